import { groupBy } from '../../collections.js';
import { STATUSES, type Finding, type Status } from '../../findings/finding.js';
import type { Result } from '../../findings/result.js';
import { causeIndices } from '../causes.js';

/** For each cause, or else each rule and status, so that one fault which is everywhere neither hides the others nor stalls the page. */
const MAX_LISTED = 500;
/** Passes, and blocked criteria. The comparison of a large model has tens of thousands. */
const MAX_BRIEF = 4000;

/** These leave nothing to mend, so each is one line under its subject. */
export function isBrief(status: Status): boolean {
  return status === 'pass' || status === 'blocked';
}

/** The findings in the order of the page: worst first, new failures before known ones, and like with like. */
export function listingOf(result: Result): Finding[] {
  const { findings, baseline } = result;
  const causes = causeIndices(result);
  const places = new Map([...causes.keys()].map((id, i) => [id, i]));
  const known = new Set(baseline?.known);
  const rank = ({ id, status }: Finding): number => 2 * STATUSES.indexOf(status) + Number(known.has(id));
  const kindOf = (one: Finding): string =>
    `${rank(one)} ${isBrief(one.status) ? one.subject : (causes.get(one.id) ?? one.rule)}`;
  const sorted = findings.toSorted(
    (a, b) => rank(a) - rank(b) || (places.get(a.id) ?? 0) - (places.get(b.id) ?? 0),
  );
  const listed = [...groupBy(sorted, kindOf).values()].flatMap((alike) => alike.slice(0, MAX_LISTED));
  return [...groupBy(listed, ({ status }) => status)].flatMap(([status, group]) =>
    isBrief(status) ? group.slice(0, MAX_BRIEF) : group,
  );
}

/** Those that could have a drawing and their lines, as they get them while there is room: each rule in turn. */
export function inOrderOfNeed(listing: readonly Finding[]): Finding[] {
  const full = listing.filter(({ status }) => !isBrief(status));
  return [...groupBy(full, ({ status }) => status).values()].flatMap((group) =>
    [...groupBy(group, ({ rule }) => rule).values()]
      .flatMap((alike) => alike.map((finding, turn) => ({ finding, turn })))
      .sort((a, b) => a.turn - b.turn)
      .map(({ finding }) => finding),
  );
}
