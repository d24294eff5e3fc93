import { isAir } from '../boundaries/bounded-space.js';
import { append, gather, groupBy } from '../collections.js';
import type { ExpectedBoundary, Facets } from '../criteria/case-criteria.js';
import { expectedRing } from '../criteria/expected-shapes.js';
import { reachGap } from '../geometry/compare/extremes.js';
import type { Face } from '../geometry/polygons/polygon.js';
import { hasCornersOf } from '../geometry/polygons/rings.js';
import { boxAround } from '../geometry/search/box.js';
import type { Boundary } from '../model/building.js';
import { valueOf } from '../model/unreadable.js';
import { liesOnCurve, unlikeness } from './boundary-likeness.js';
import { boxOfFaces, facesOf, type ElementMatches } from './element-matching.js';
import { boxDifference, inSteps, Matching, type Located, type PairOptions } from './matching.js';
import { standsForSlab } from './roofs.js';
import { findSplits, type Split } from './splits.js';

export interface BoundaryMatches {
  /** One boundary for a plane face, and all the facets for a curved one. */
  actualOf: Map<ExpectedBoundary, Boundary[]>;
  splitOf: Map<ExpectedBoundary, Split>;
  surplus: Boundary[];
}

/** In metres: how far a boundary of another element may be from a missing one and still be taken for it. */
const NEAR = 0.5;

class BoundaryMatcher {
  private readonly actualOf = new Map<ExpectedBoundary, Boundary[]>();
  private readonly taken = new Set<Boundary>();
  private readonly tolerance: number;

  constructor(
    private readonly matches: ElementMatches,
    private readonly list: readonly ExpectedBoundary[],
  ) {
    this.tolerance = matches.tolerance;
  }

  pair(): BoundaryMatches {
    const { matches, list, actualOf, taken } = this;
    const all = matches.model.boundaries;
    this.pairAmong(list, all, this.tolerance, (expected, actual) => this.costInPlace(expected, actual), {
      maxDifference: 4 * this.tolerance,
      doubt: (expected, actual) => this.doubtInPlace(expected.item, actual.item),
    });
    this.gatherFacets(all.filter((one) => !taken.has(one)));
    const splits = findSplits(
      matches,
      list.filter((one) => 'outline' in one.shape && !actualOf.has(one)),
      all.filter((one) => !taken.has(one)).map((boundary) => ({ boundary, faces: this.facesOf(boundary) })),
    );
    for (const { expected, actual } of splits) {
      for (const one of expected) actualOf.set(one, []);
      for (const one of actual) taken.add(one);
    }
    const bySpace = groupBy(
      all.filter((one) => !taken.has(one)),
      ({ space }) => space,
    );
    const spaces = [...groupBy(list, ({ space }) => space)].map(
      ([space, expected]) => [expected, bySpace.get(matches.actualOf(space)) ?? []] as const,
    );
    // Space by space first, which keeps the number of pairs to weigh small.
    for (const [expected, actual] of [...spaces, [list, all] as const])
      this.pairAmong(expected, actual, Infinity, (wanted, found) => this.costOutOfPlace(wanted, found));
    return {
      actualOf,
      splitOf: new Map(splits.flatMap((split) => split.expected.map((one) => [one, split] as const))),
      surplus: all.filter((one) => !taken.has(one)),
    };
  }

  private facesOf(boundary: Boundary): Face[] {
    return facesOf(boundary, (space) => this.matches.alignment.restoringFrame(space));
  }

  private isOf(role: 'space' | 'element', expected: ExpectedBoundary, actual: Boundary): boolean {
    const found = valueOf(actual[role]);
    const wanted = this.matches.actualOf(expected[role]);
    if (
      role === 'element' &&
      expected.virtual &&
      [expected.element, found].every((one) => !one || isAir(one))
    )
      return true;
    return expected[role]
      ? found !== undefined && (found === wanted || standsForSlab(found, wanted))
      : !found;
  }

  private mismatches(expected: ExpectedBoundary, actual: Boundary): number {
    return Number(!this.isOf('space', expected, actual)) + Number(!this.isOf('element', expected, actual));
  }

  private take(expected: ExpectedBoundary, actual: Boundary): void {
    append(this.actualOf, expected, actual);
    this.taken.add(actual);
  }

  private pairAmong(
    expected: readonly ExpectedBoundary[],
    actual: readonly Boundary[],
    reach: number,
    cost: (expected: Located<ExpectedBoundary>, actual: Located<Boundary>) => number,
    options?: PairOptions<ExpectedBoundary, Boundary>,
  ): void {
    const missing = expected.filter((one) => !('arc' in one.shape) && !this.actualOf.has(one));
    if (missing.length === 0) return;
    const matching = new Matching(
      missing.map((item) => {
        const ring = expectedRing(item);
        return { item, box: ring.length > 0 ? boxAround(ring) : undefined };
      }),
      actual
        .filter((one) => !this.taken.has(one))
        .map((item) => ({ item, box: boxOfFaces(this.facesOf(item)) })),
    );
    matching.pair(reach, cost, options);
    for (const [wanted, found] of matching.actualOf) this.take(wanted, found);
  }

  private costInPlace(expected: Located<ExpectedBoundary>, actual: Located<Boundary>): number {
    const difference = boxDifference(expected.box, actual.box);
    return difference > 4 * this.tolerance ? Infinity : inSteps(difference, this.tolerance);
  }

  /** Relationships only break ties, as between the two sides of an air wall. */
  private doubtInPlace(expected: ExpectedBoundary, actual: Boundary): number {
    const { tolerance } = this;
    const corners = gather(this.facesOf(actual), ({ outer }) => outer);
    const ring = expectedRing(expected);
    const isOtherShape = !hasCornersOf(ring, corners, tolerance) && reachGap(ring, corners) > 4 * tolerance;
    return this.mismatches(expected, actual) + (Number(isOtherShape) + unlikeness(expected, actual)) / 5;
  }

  /** In the wrong place, or nowhere: here the relationships are all that there is to go by. */
  private costOutOfPlace(expected: Located<ExpectedBoundary>, actual: Located<Boundary>): number {
    const difference = boxDifference(expected.box, actual.box);
    const [wanted, found] = [this.matches.actualOf(expected.item.element), valueOf(actual.item.element)];
    const isPlausible =
      difference < NEAR ||
      (wanted &&
        found &&
        (wanted === found || wanted.parts?.includes(found) || found.parts?.includes(wanted))) ||
      (this.isOf('space', expected.item, actual.item) && !found);
    if (!isPlausible) return Infinity;
    const doubts = unlikeness(expected.item, actual.item) + Number(!expected.box !== !actual.box);
    return (
      difference +
      (difference < NEAR ? 0.01 : 100) * this.mismatches(expected.item, actual.item) +
      doubts / 1000
    );
  }

  /** Facets go to the surface that they lie on. Those that lie on none go by their relationships. */
  private gatherFacets(candidates: readonly Boundary[]): void {
    const { matches, taken } = this;
    const byRole = [
      groupBy(candidates, ({ space }) => space),
      groupBy(candidates, ({ element }) => element),
    ] as const;
    const takeWhere = (
      isFacet: (expected: ExpectedBoundary, shape: Facets, one: Boundary) => boolean,
    ): void => {
      for (const expected of this.list) {
        const { shape, space, element } = expected;
        if (!('arc' in shape)) continue;
        const related = [
          byRole[0].get(matches.actualOf(space)),
          element && byRole[1].get(matches.actualOf(element)),
        ];
        for (const one of related.flatMap((group) => group ?? []))
          if (!taken.has(one) && isFacet(expected, shape, one)) this.take(expected, one);
      }
    };
    const liesOn = (expected: ExpectedBoundary, shape: Facets, one: Boundary): boolean =>
      liesOnCurve(expected, shape, this.facesOf(one), 2 * this.tolerance);
    const isRelated = (expected: ExpectedBoundary, one: Boundary): boolean =>
      this.mismatches(expected, one) === 0;
    takeWhere(
      (expected, shape, one) =>
        isRelated(expected, one) && unlikeness(expected, one) === 0 && liesOn(expected, shape, one),
    );
    takeWhere((expected, shape, one) => this.mismatches(expected, one) <= 1 && liesOn(expected, shape, one));
    takeWhere((expected, _, one) => isRelated(expected, one));
  }
}

export function matchBoundaries(matches: ElementMatches, list: readonly ExpectedBoundary[]): BoundaryMatches {
  return new BoundaryMatcher(matches, list).pair();
}
