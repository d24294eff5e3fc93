import type { Finding } from '../../findings/finding.js';
import type { Result } from '../../findings/result.js';
import { identified } from '../../findings/wording.js';
import type { Evidence } from '../../model/evidence.js';
import { mendOf, ruleIn } from '../description.js';
import { drawOutlines } from '../drawing/outlines.js';
import { markup, type Markup } from '../safe-text.js';
import { badge, linkTo } from './labels.js';
import { quoteEntity, quoteSource } from './source-lines.js';
import { compareValues } from './values.js';

interface CardOptions {
  isOpen?: boolean;
  /** Against a baseline. */
  age?: 'new' | 'known';
  /** The index of its cause. */
  cause?: number;
  /** Without it, a card has no drawing and quotes only its entity's own line. */
  isIllustrated?: boolean;
}

/** A finding in full. */
export function card(finding: Finding, result: Result, evidence: Evidence, options: CardOptions): Markup {
  const { id, rule, status, subject, message, entity, clause, erratum } = finding;
  const { isOpen, age, cause, isIllustrated } = options;
  const { title, why } = ruleIn(result, rule);
  const mend = mendOf(finding, result);
  const summary = [
    markup`${badge(status)} ${age && badge(age)} <strong>${subject}</strong> `,
    entity && markup`<small>line ${entity.line}</small> `,
    markup`<span>${message}</span>`,
  ];
  const body = [
    compareValues(finding),
    isIllustrated && drawOutlines(finding),
    mend && markup`<p><b>To fix:</b> ${mend}</p>`,
    isIllustrated ? quoteSource(finding, evidence) : quoteEntity(finding, evidence),
    isIllustrated && why && markup`<p><b>Why it matters:</b> ${why}</p>`,
    erratum && markup`<p>${erratum}</p>`,
  ];
  const meta = [title ? `${title} (${rule})` : rule, clause, entity && identified(entity)];
  return markup`<details class="finding" id="${id}" data-rule="${rule}"${cause !== undefined && markup` data-cause="${cause}"`}${isOpen && markup` open`}><summary>${summary}</summary>${body}<p class="meta">${meta.map((line) => line && markup`${line}<br>`)}${linkTo(id)}</p></details>\n`;
}

function row({ id, rule, message, erratum }: Finding): Markup {
  return markup`<p class="finding" id="${id}" data-rule="${rule}">${linkTo(id)} ${message}${erratum && markup` <small>${erratum}</small>`}</p>`;
}

/** The passes of one subject, or what is blocked of it: a line each. */
export function subjectCard(findings: readonly Finding[]): Markup {
  const { status, subject, entity } = findings[0]!;
  const distinct = (valueOf: (one: Finding) => string | undefined): string[] => [
    ...new Set(findings.flatMap((one) => valueOf(one) ?? [])),
  ];
  const meta = [
    ...distinct(({ blockedBy }) => blockedBy).map((id) => markup`Blocked by ${linkTo(id)}`),
    ...distinct(({ clause }) => clause),
    entity && `${identified(entity)}, line ${entity.line}`,
  ];
  return markup`<details class="subject"><summary>${badge(status)} <strong>${subject}</strong> <small>${findings.length}</small></summary>${findings.map(row)}<p class="meta">${meta.map((line) => line && markup`${line}<br>`)}</p></details>\n`;
}
