import { identified } from '../../findings/wording.js';
import { drawOutlines } from '../drawing/outlines.js';
import { markup, type Markup } from '../safe-text.js';
import { badge, linkTo, withCode } from './labels.js';
import type { CardContext, PageFinding } from './page-data.js';
import { quoteSource } from './source-lines.js';
import { compareValues } from './values.js';

/** A finding in full. The script makes it for the finding that is chosen, so this runs in the browser too. */
export function card({ finding, group, age, quotation }: PageFinding, context: CardContext): Markup {
  const { id, rule, status, subject, message, entity, clause, erratum, blockedBy } = finding;
  const { title, why } = context.rules[rule] ?? {};
  const { mend } = context.groups[group]!;
  const body = [
    compareValues(finding),
    mend && markup`<p><b>To fix:</b> ${withCode(mend)}</p>`,
    drawOutlines(finding),
    blockedBy && markup`<p>Blocked by ${linkTo(blockedBy)}</p>`,
    quotation && quoteSource(finding, quotation, context.metresPerUnit),
    mend && why && markup`<p><b>Why it matters:</b> ${withCode(why)}</p>`,
    erratum && markup`<p>${erratum}</p>`,
  ];
  const meta = [
    title ? `${title} (${rule})` : rule,
    clause,
    // A space that a repair has added has no line.
    entity && `${identified(entity)}${entity.line > 0 ? `, line ${entity.line}` : ''}`,
  ];
  return markup`<article class="finding" data-rule="${rule}"><h3>${badge(status)} ${age && badge(age)} ${subject}</h3>
<p class="message">${message}</p>${body}<p class="meta">${meta.map((line) => line && markup`${line}<br>`)}${linkTo(id)}</p></article>\n`;
}
