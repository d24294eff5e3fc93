// Whether a failure that a baseline knows has got worse.
import { amountOf } from './areas.js';
import type { Finding } from './finding.js';
import { ALLOWED_DEGREES } from './measures.js';

/** Of the expected value, for a figure that has no tolerance of its own. */
const SHARE = 0.01;

/** Results of the first two releases have the number only in their words. Each pattern has what it leaves out. */
const STORED_COUNTS: readonly [RegExp, number][] = [
  [/There are (\d+) more (?:like it|of this kind)/, 1],
  [/^(\d+) (?:\w+ alike|of (?:its )?\d+)/, 0],
];

/** How many faults a finding stands for. */
export function countOf({ count, message }: Finding): number {
  if (count !== undefined) return count;
  const stored = STORED_COUNTS.map(([pattern, own]) => Number(pattern.exec(message)?.[1]) + own);
  return stored.find(Number.isFinite) ?? 1;
}

function gapOf({ expected, actual }: Finding): number | undefined {
  return typeof expected === 'number' && typeof actual === 'number' ? Math.abs(actual - expected) : undefined;
}

/** Says how its size has grown by more than the tolerance, which is in metres. Nothing if it has not. */
export function growthInSize(now: Finding, before: Finding, tolerance: number): string | undefined {
  const grown = (
    from: number | undefined,
    to: number | undefined,
    allowed: number,
    unit = '',
  ): string | undefined =>
    from !== undefined && to !== undefined && to - from > allowed + 1e-9
      ? `from ${amountOf(from)}${unit} to ${amountOf(to)}${unit} off`
      : undefined;
  const { unit = 'm', expected, actual, area } = now;
  const areCounts = [expected, actual, before.actual].every(Number.isInteger);
  return (
    grown(
      before.deviation,
      now.deviation,
      { m: tolerance, deg: ALLOWED_DEGREES, arcsec: 1 }[unit],
      ` ${unit}`,
    ) ??
    // Each edge of a square may move by the tolerance.
    grown(before.area, area, 4 * tolerance * Math.sqrt(before.area ?? 0), ' m²') ??
    (now.deviation === undefined
      ? grown(gapOf(before), gapOf(now), areCounts ? 0 : SHARE * Math.abs(Number(expected)))
      : undefined)
  );
}
