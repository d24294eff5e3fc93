import type { ComparedResult } from '../../checks/baseline.js';
import { STATUSES, type Finding, type Status } from '../../checks/finding.js';
import { identified } from '../../checks/wording.js';
import { groupBy } from '../../collections.js';
import type { Source } from '../../model/evidence.js';
import { ruleIn } from '../description.js';
import { markup, type Content, type Markup } from '../safe-text.js';
import { drawOutlines } from './drawing.js';
import { quoteSource } from './source-lines.js';
import { compareValues } from './values.js';

/** For each rule and status, so that one fault which is everywhere neither hides the others nor stalls the page. */
const [MAX_LISTED, MAX_ILLUSTRATED] = [500, 25];
const MAX_OPEN = 3;

const HEADINGS: Record<Status, string> = {
  fail: 'Failures',
  unchecked: 'Could not be checked',
  warn: 'Warnings',
  note: 'Notes',
  blocked: 'Blocked by another finding',
  pass: 'Passes',
};

export interface Listing {
  /** In the order of the page. */
  findings: Finding[];
  illustrated: Set<Finding>;
}

/** Worst first, and new failures before known ones. */
export function listingOf({ findings, baseline }: ComparedResult): Listing {
  const known = new Set(baseline?.known);
  const rank = ({ id, status }: Finding): number => 2 * STATUSES.indexOf(status) + Number(known.has(id));
  const sorted = findings.toSorted((a, b) => rank(a) - rank(b));
  const groups = [...groupBy(sorted, ({ status, rule }) => `${status} ${rule}`).values()];
  const first = (count: number): Set<Finding> => new Set(groups.flatMap((group) => group.slice(0, count)));
  const listed = first(MAX_LISTED);
  return { findings: sorted.filter((finding) => listed.has(finding)), illustrated: first(MAX_ILLUSTRATED) };
}

export function badge(status: string, text = status): Markup {
  return markup`<b class="badge ${status}">${text}</b>`;
}

/** The way through UTF-8 replaces half a surrogate pair, which encodeURI refuses. */
function linkTo(id: string): Markup {
  return markup`<a href="#${encodeURI(Buffer.from(id).toString())}">${id}</a>`;
}

function explanation(
  finding: Finding,
  result: ComparedResult,
  isIllustrated: boolean,
  source?: Source,
): Content {
  const { mend, why } = ruleIn(result, finding.rule);
  return [
    compareValues(finding),
    isIllustrated && drawOutlines(finding),
    mend && markup`<p class="mend"><b>To mend:</b> ${mend}</p>`,
    isIllustrated && [
      why && markup`<p><b>Why it matters:</b> ${why}</p>`,
      source && quoteSource(finding, source),
    ],
  ];
}

export function listFindings(
  result: ComparedResult,
  { findings, illustrated }: Listing,
  source?: Source,
): Content {
  const [fresh, known] = [new Set(result.baseline?.new), new Set(result.baseline?.known)];
  const card = (finding: Finding, position: number): Markup => {
    const { id, rule, status, subject, message, entity, clause, erratum, blockedBy } = finding;
    const age = fresh.has(id) ? 'new' : known.has(id) && 'known';
    const isOpen = status === 'fail' && position < MAX_OPEN;
    return markup`<details class="finding" id="${id}" data-status="${status}" data-rule="${rule}"${isOpen && markup` open`}><summary>${badge(status)} ${age && badge(age)} <strong>${subject}</strong> ${
      entity && markup`<small>line ${entity.line}</small>`
    } <span>${message}</span></summary>${status !== 'pass' && status !== 'blocked' && explanation(finding, result, illustrated.has(finding), source)}${
      erratum && markup`<p>${erratum}</p>`
    }<p class="meta">${blockedBy && markup`Blocked by ${linkTo(blockedBy)}<br>`}${entity && markup`${identified(entity)}<br>`}${clause && markup`${clause}<br>`}${linkTo(id)}</p></details>\n`;
  };
  return [...groupBy(findings, ({ status }) => status)].map(([status, group]) => {
    const total = result.counts[status];
    const isOpen = STATUSES.indexOf(status) <= STATUSES.indexOf('warn') || status === findings[0]?.status;
    const rest =
      total > group.length &&
      markup`<p>Each rule lists its first ${MAX_LISTED}. The JSON result holds the other ${total - group.length}.</p>`;
    return markup`<details class="group"${isOpen && markup` open`}><summary><h2>${HEADINGS[status]} <small>${total}</small></h2></summary>\n${group.map(card)}${rest}</details>\n`;
  });
}
