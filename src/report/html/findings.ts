import { groupBy } from '../../collections.js';
import { STATUSES, type Finding, type Status } from '../../findings/finding.js';
import type { Result } from '../../findings/result.js';
import type { Evidence } from '../../model/evidence.js';
import { causeIndices } from '../causes.js';
import { ruleIn } from '../description.js';
import { markup, type Content, type Markup } from '../safe-text.js';
import { card, subjectCard } from './card.js';
import { linkTo } from './labels.js';
import { inOrderOfNeed, isBrief } from './listing.js';

/** Up to so many failures are all open. More findings than that get an overview by rule. */
const FEW = 3;
/** So many are illustrated even if there is no room. */
const MIN_ILLUSTRATED = 10;

const HEADINGS: Record<Status, string> = {
  fail: 'Failures',
  unchecked: 'Could not be checked',
  warn: 'Warnings',
  note: 'Notes',
  blocked: 'Blocked by another finding',
  pass: 'Passes',
};

function sizeOf(content: Content): number {
  return Buffer.byteLength(markup`${content}`.text);
}

/** How often each rule is broken, with a link to the first time. */
function overview(group: readonly Finding[], result: Result): Content {
  const byRule = groupBy(group, ({ rule }) => rule);
  if (group.length <= FEW || byRule.size === 1) return undefined;
  const all = groupBy(result.findings, ({ status, rule }) => `${status} ${rule}`);
  const items = [...byRule].map(([rule, [first]]) => {
    const { length } = all.get(`${first!.status} ${rule}`)!;
    return markup`<li><b>${length}</b>${linkTo(first!.id, ruleIn(result, rule).title ?? rule)}</li>`;
  });
  return markup`<nav class="overview"><small>How often each rule is not met</small><ul>${items}</ul></nav>`;
}

/** The findings under their statuses, in about `room` bytes if leaving out illustrations can achieve that. */
export function listFindings(
  result: Result,
  listing: readonly Finding[],
  evidence: Evidence,
  room: number,
): Content {
  const [fresh, known] = [new Set(result.baseline?.new), new Set(result.baseline?.known)];
  const open = new Set(listing.slice(0, result.counts.fail <= FEW ? result.counts.fail : 1));
  const causes = causeIndices(result);
  const cardOf = (finding: Finding, isIllustrated: boolean): Markup => {
    const age = fresh.has(finding.id) ? 'new' : known.has(finding.id) ? 'known' : undefined;
    return card(finding, result, evidence, {
      isOpen: open.has(finding),
      age,
      cause: causes.get(finding.id),
      isIllustrated,
    });
  };
  const cards = new Map(inOrderOfNeed(listing).map((finding) => [finding, cardOf(finding, false)]));
  const groups = [...groupBy(listing, ({ status }) => status)].map(([status, group]) => ({
    status,
    group,
    subjects: isBrief(status) && [...groupBy(group, ({ subject }) => subject).values()].map(subjectCard),
  }));

  let left = room - sizeOf([...cards.values(), ...groups.map(({ subjects }) => subjects)]);
  const illustrated = new Set<Finding>();
  for (const [finding, plain] of cards) {
    if (left <= 0 && illustrated.size >= MIN_ILLUSTRATED) break;
    cards.set(finding, cardOf(finding, true));
    left -= sizeOf(cards.get(finding)) - sizeOf(plain);
    illustrated.add(finding);
  }

  return groups.map(({ status, group, subjects }) => {
    const total = result.counts[status];
    const isOpen = STATUSES.indexOf(status) <= STATUSES.indexOf('warn') || status === listing[0]?.status;
    const bare = subjects ? 0 : group.filter((finding) => !illustrated.has(finding)).length;
    const remarks = [
      bare > 0 && `To keep this page small, ${bare} of these have no drawing and quote only one line.`,
      total > group.length && `${total - group.length} more are only in the JSON result.`,
    ];
    return markup`<details class="group" data-status="${status}"${isOpen && markup` open`}><summary><h2>${HEADINGS[status]} <small>${total}</small></h2></summary>
${subjects || [!causes.has(group[0]!.id) && overview(group, result), group.map((finding) => cards.get(finding))]}${remarks.map((text) => text && markup`<p><small>${text}</small></p>`)}</details>\n`;
  });
}
