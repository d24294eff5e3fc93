import { append } from '../../collections.js';
import { boxAround } from '../../geometry/box.js';
import { arcLength, placeOnArc } from '../../geometry/facets.js';
import { toLocal } from '../../geometry/frame.js';
import { areaVector, type Face } from '../../geometry/polygon.js';
import { dot, dropZ, normalise } from '../../geometry/vector.js';
import type { Boundary } from '../../model/building.js';
import { valueOf } from '../../model/problem.js';
import type { ExpectedBoundary, Facets } from '../../suite/verdict.js';
import type { RunContext } from './context.js';
import { boxOfFaces, facesOf } from './element-pairing.js';
import { boundaryFrame, expectedRing } from './expected-shapes.js';
import { boxDifference, Pairing, type Located } from './pairing.js';
import { findSplits, type Split } from './splits.js';

export interface PairedBoundaries {
  /** One boundary for a plane face, and all the facets for a curved one. */
  actualOf: Map<ExpectedBoundary, Boundary[]>;
  splits: Split[];
  surplus: Boundary[];
}

/** In metres: how far a boundary of another element may be from a missing one and still be taken for it. */
const NEAR = 0.5;

function liesOnCurve(
  expected: ExpectedBoundary,
  { start, arc }: Facets,
  faces: readonly Face[],
  tolerance: number,
): boolean {
  const frame = boundaryFrame(expected);
  const isOnArc = ({ along, off }: { along: number; off: number }): boolean =>
    Math.abs(off) <= tolerance && along >= -tolerance && along <= arcLength(start, arc) + tolerance;
  const isFacet = ({ outer }: Face): boolean =>
    Math.abs(dot(normalise(areaVector(outer)), frame.z)) < 0.5 &&
    outer.every((point) => isOnArc(placeOnArc(start, arc, dropZ(toLocal(frame, point)))));
  return faces.length > 0 && faces.every(isFacet);
}

export function pairBoundaries(context: RunContext, list: readonly ExpectedBoundary[]): PairedBoundaries {
  const {
    model,
    alignment,
    measures: { tolerance },
  } = context;
  const faces = new Map(
    model.boundaries.map((one) => [one, facesOf(one, (space) => alignment.restoringFrame(space))]),
  );
  const isOf = (role: 'space' | 'element', expected: ExpectedBoundary, actual: Boundary): boolean =>
    valueOf(actual[role]) !== undefined && actual[role] === context.actualOf(expected[role]);
  const mismatches = (expected: ExpectedBoundary, actual: Boundary): number =>
    Number(!isOf('space', expected, actual)) + Number(!isOf('element', expected, actual));

  const actualOf = new Map<ExpectedBoundary, Boundary[]>();
  const taken = new Set<Boundary>();
  const unpaired = (): Pairing<ExpectedBoundary, Boundary> =>
    new Pairing(
      list
        .filter((one) => 'outline' in one.shape && !actualOf.has(one))
        .map((item) => ({ item, box: boxAround(expectedRing(item)) })),
      model.boundaries
        .filter((one) => !taken.has(one))
        .map((item) => ({ item, box: boxOfFaces(faces.get(item)!) })),
    );
  const take = (expected: ExpectedBoundary, actual: Boundary): void => {
    append(actualOf, expected, actual);
    taken.add(actual);
  };
  const pairWithin = (
    reach: number,
    cost: (expected: Located<ExpectedBoundary>, actual: Located<Boundary>) => number,
  ): void => {
    const pairing = unpaired();
    pairing.pair(reach, cost);
    for (const [expected, actual] of pairing.actualOf) take(expected, actual);
  };

  // In the right place. Relationships only break ties, as between the two sides of an air wall.
  pairWithin(tolerance, (expected, actual) => {
    const difference = boxDifference(expected.box, actual.box);
    return difference <= 4 * tolerance ? difference + mismatches(expected.item, actual.item) : Infinity;
  });
  for (const expected of list) {
    const { shape } = expected;
    if ('outline' in shape) continue;
    const isFacet = (one: Boundary): boolean =>
      mismatches(expected, one) === 0 ||
      (mismatches(expected, one) === 1 && liesOnCurve(expected, shape, faces.get(one)!, 2 * tolerance));
    for (const one of model.boundaries) if (!taken.has(one) && isFacet(one)) take(expected, one);
  }

  const rest = unpaired();
  const splits = findSplits(
    context,
    rest.missing().map(({ item }) => item),
    rest.surplus().map(({ item }) => ({ boundary: item, faces: faces.get(item)! })),
  );
  for (const { expected, actual } of splits) {
    for (const one of expected) actualOf.set(one, []);
    for (const one of actual) taken.add(one);
  }

  // In the wrong place, or nowhere: here the relationships are all that there is to go by.
  pairWithin(Infinity, (expected, actual) => {
    const difference = boxDifference(expected.box, actual.box);
    const isOfElement = isOf('element', expected.item, actual.item);
    const isPlausible =
      difference < NEAR ||
      isOfElement ||
      (isOf('space', expected.item, actual.item) && !valueOf(actual.item.element));
    return isPlausible
      ? difference + (difference < NEAR ? 0.01 : 100) * mismatches(expected.item, actual.item)
      : Infinity;
  });
  return { actualOf, splits, surplus: model.boundaries.filter((one) => !taken.has(one)) };
}
