import { compareTexts } from '../collections.js';
import { BoxTree } from '../geometry/search/box-tree.js';
import { gapBetween, type Box } from '../geometry/search/box.js';
import { distance } from '../geometry/vector.js';
import type { EntityRef } from '../model/unreadable.js';

/** A thing and where it is, if that is known. */
export interface Located<T> {
  item: T;
  box?: Box;
}

/** Further than any two things of a building are apart. */
const UNKNOWN_DISTANCE = 1e6;
/** Past this many candidate pairs, things that are nowhere near their places stay unpaired. */
const MAX_DISTANT_PAIRS = 1_000_000;

/** How far the corners of two boxes are apart: 0 for the same place and size. */
export function boxDifference(a: Box | undefined, b: Box | undefined): number {
  return a && b ? distance(a.min, b.min) + distance(a.max, b.max) : UNKNOWN_DISTANCE;
}

/** A distance in whole tolerances, so that rounding does not decide between two things in one place. */
export function inSteps(metres: number, tolerance: number): number {
  return Math.floor(metres / tolerance) * tolerance;
}

/**
 * Gives the search for the things within `reach` of a box, in their own order. It may leave out those whose
 * `boxDifference` is over `maxDifference`, such as all the rooms that a slab touches.
 */
export function searchAmong<T>(
  things: readonly Located<T>[],
  reach: number,
  maxDifference = Infinity,
): (box: Box) => Located<T>[] {
  const placed = things.filter(({ box }) => box);
  if (maxDifference === Infinity) {
    const boxes = new BoxTree(placed, ({ box }) => box!);
    return (box) => boxes.near(box, reach);
  }
  // If two boxes differ by at most `maxDifference`, so do their `min` corners.
  const corners = new BoxTree(placed, ({ box }) => ({ min: box!.min, max: box!.min }));
  return (box) =>
    corners
      .near({ min: box.min, max: box.min }, maxDifference)
      .filter((one) => gapBetween(one.box!, box) <= reach);
}

export interface PairOptions<E, A> {
  /** Picks the expected things to pair. All by default. */
  only?: (expected: E) => boolean;
  /** The `boxDifference` beyond which the cost is infinite. */
  maxDifference?: number;
  /** Adds to the cost. It is only asked where there is a choice. */
  doubt?: (expected: Located<E>, actual: Located<A>) => number;
}

/** Pairs expected and actual things one to one, the cheapest pairs first. */
export class Matching<E extends { heading?: string }, A extends { entity: EntityRef }> {
  readonly actualOf = new Map<E, A>();
  readonly expectedOf = new Map<A, E>();
  private readonly differences = new Map<E, number>();

  constructor(
    private readonly expected: readonly Located<E>[],
    private readonly actual: readonly Located<A>[],
  ) {}

  /** How far its box is from its partner's. Infinite if it has no partner. */
  differenceOf(expected: E): number {
    return this.differences.get(expected) ?? Infinity;
  }

  missing(): Located<E>[] {
    return this.expected.filter(({ item }) => !this.actualOf.has(item));
  }

  surplus(): Located<A>[] {
    return this.actual.filter(({ item }) => !this.expectedOf.has(item));
  }

  /** Pairs what is still unpaired, among things within `reach` of each other. An infinite cost forbids a pair. */
  pair(
    reach: number,
    cost: (expected: Located<E>, actual: Located<A>) => number,
    { only, maxDifference, doubt }: PairOptions<E, A> = {},
  ): void {
    const missing = this.missing().filter(({ item }) => only?.(item) ?? true);
    if (missing.length === 0) return;
    const surplus = this.surplus();
    const near = reach === Infinity ? undefined : searchAmong(surplus, reach, maxDifference);
    if (!near && missing.length * surplus.length > MAX_DISTANT_PAIRS) return;
    const offers: { expected: Located<E>; actual: Located<A>; cost: number }[] = [];
    const sought = new Map<Located<A>, number>();
    for (const expected of missing) {
      for (const actual of near ? (expected.box ? near(expected.box) : []) : surplus) {
        const price = cost(expected, actual);
        if (!(price < Infinity)) continue;
        offers.push({ expected, actual, cost: price });
        if (doubt) sought.set(actual, (sought.get(actual) ?? 0) + 1);
      }
    }
    offers.forEach((offer, i) => {
      const { expected, actual } = offer;
      const hasRival = offers[i - 1]?.expected === expected || offers[i + 1]?.expected === expected;
      if (doubt && (hasRival || sought.get(actual)! > 1)) offer.cost += doubt(expected, actual);
    });
    // Between things that nothing tells apart, the choice must still not depend on their order in the file.
    // The heading of a derived criterion ends with the GlobalId of its object in the reference.
    const keyOf = ({ expected, actual }: (typeof offers)[number]): string => {
      const { globalId = '' } = actual.item.entity;
      return expected.item.heading?.endsWith(globalId) ? '' : globalId;
    };
    offers.sort((a, b) => a.cost - b.cost || compareTexts(keyOf(a), keyOf(b)));
    for (const { expected, actual } of offers) {
      if (this.actualOf.has(expected.item) || this.expectedOf.has(actual.item)) continue;
      this.actualOf.set(expected.item, actual.item);
      this.expectedOf.set(actual.item, expected.item);
      this.differences.set(expected.item, boxDifference(expected.box, actual.box));
    }
  }
}
