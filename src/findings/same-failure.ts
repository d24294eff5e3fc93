import { groupBy, maxBy } from '../collections.js';
import { boxAround, centreOf } from '../geometry/search/box.js';
import { distance, type Vec3 } from '../geometry/vector.js';
import type { Finding } from './finding.js';

/** How far, in metres, a fault may have moved and still be the same one. */
const SAME_PLACE = 0.01;

/** One way to know a failure again. */
interface Likeness {
  /** Nothing if the finding cannot be known this way. */
  keyOf(finding: Finding): string | undefined;
  byPlace?: boolean;
  /** It would take one object for another, so it serves only where the earlier GlobalId is gone. */
  isLoose?: boolean;
}

export function positionOf({ position, outlines }: Finding): Vec3 | undefined {
  const points = (outlines?.actual?.length ? outlines.actual : (outlines?.expected ?? [])).flat();
  return points.length > 0 ? centreOf(boxAround(points)) : position;
}

/** Phrases of messages in stored baselines, each with today's wording. Add one when a message is reworded. */
const REWORDED: readonly [earlier: string, today: string][] = [
  [' partner ', ' corresponding boundary '],
  ['two partners', 'two corresponding boundaries'],
  ['be held to', 'be checked against'],
  ['be held against', 'be checked against'],
];

/** A finding's words, less all that a re-export renumbers. */
function wordingOf({ subject, message }: Finding): string {
  const text = REWORDED.reduce((all, [earlier, today]) => all.replaceAll(earlier, today), message);
  return `${subject} ${text}`.replace(/#\d+|\b(lines?|column) \d+|(?<![\w$])[0-3][\w$]{21}(?![\w$])/g, '');
}

function kindOf({ rule, status, entity }: Finding): string | undefined {
  return entity && `${rule} ${status} ${entity.type}`;
}

function wordedKindOf(finding: Finding): string | undefined {
  return kindOf(finding) && `${kindOf(finding)} ${wordingOf(finding)}`;
}

const BY_ID: Likeness = { keyOf: ({ id, status }) => `${status} ${id}` };
const FALLBACKS: readonly Likeness[] = [
  { keyOf: (one) => positionOf(one) && wordedKindOf(one), byPlace: true },
  { keyOf: wordedKindOf, byPlace: true, isLoose: true },
  { keyOf: (one) => positionOf(one) && kindOf(one), byPlace: true, isLoose: true },
];

/**
 * Pairs each failure with at most one earlier failure. `globalIds` are those of today's model. `idMayChange` picks
 * the earlier failures that can be known by more than their id.
 */
export function pairFailures(
  current: readonly Finding[],
  earlier: readonly Finding[],
  globalIds: ReadonlySet<string | undefined>,
  idMayChange: (finding: Finding) => boolean,
): Map<Finding, Finding> {
  const pairs = new Map<Finding, Finding>();
  const free = new Set(earlier);
  const positions = new Map([...current, ...earlier].map((one) => [one, positionOf(one)]));
  for (const likeness of [BY_ID, ...FALLBACKS]) {
    const eligible = [...free]
      .filter((one) => likeness === BY_ID || idMayChange(one))
      .filter(({ entity }) => !(likeness.isLoose && globalIds.has(entity?.globalId)));
    const candidates = groupBy(eligible, (one) => likeness.keyOf(one));
    candidates.delete(undefined);
    for (const finding of current.filter((one) => !pairs.has(one))) {
      const gapTo = (other: Finding): number => {
        const [a, b] = [positions.get(finding), positions.get(other)];
        return likeness.byPlace && a && b ? distance(a, b) : 0;
      };
      const alike = candidates.get(likeness.keyOf(finding)) ?? [];
      // The first in the same place ends the search, which would else be quadratic in the failures of one kind.
      const match = alike.find((one) => gapTo(one) === 0) ?? maxBy(alike, (one) => -gapTo(one));
      if (!match || gapTo(match) > SAME_PLACE) continue;
      alike.splice(alike.indexOf(match), 1);
      free.delete(match);
      pairs.set(finding, match);
    }
  }
  return pairs;
}
