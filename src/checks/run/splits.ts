import { groupBy } from '../../collections.js';
import { toLocal } from '../../geometry/frame.js';
import type { Face, Ring } from '../../geometry/polygon.js';
import { Region } from '../../geometry/region.js';
import { dot, type Vec3 } from '../../geometry/vector.js';
import type { Boundary } from '../../model/building.js';
import type { ExpectedBoundary } from '../../suite/verdict.js';
import { fail, type Outcome } from '../outcome.js';
import type { Rule } from '../rule.js';
import { listed, rounded } from '../wording.js';
import type { RunContext } from './context.js';
import { boundaryFrame, expectedRing, ringOf } from './expected-shapes.js';

export const BOUNDARY_DIVISION: Rule = {
  id: 'boundary-division',
  title: "A space's faces are divided where what lies behind them changes, and nowhere else",
  source: 'NISTIR 7687, section 3.1.3.1',
  severity: 'fail',
  mend: 'Give each space behind a face a boundary of its own (2a), and the strip in front of each wall behind it another (2b).',
};

/** A part of one face of a space that is covered, but by other pieces than expected. */
export interface Split {
  expected: ExpectedBoundary[];
  actual: Boundary[];
  outlines: Ring[];
}

interface Placed {
  boundary: Boundary;
  faces: Face[];
}

const NUMBERS = ['no', 'one', 'two', 'three', 'four', 'five', 'six', 'seven', 'eight', 'nine', 'ten'];

function regionOf(boundary: ExpectedBoundary, seenFrom: ExpectedBoundary): Region {
  const { shape } = boundary;
  const holes = 'holes' in shape ? shape.holes.map((hole) => ringOf(hole, boundaryFrame(boundary))) : [];
  return Region.ofFace({ outer: expectedRing(boundary), holes }, boundaryFrame(seenFrom));
}

/** Doors and windows lie over their wall's boundary, and are no pieces of it. */
function isFilling(element: { kind: string } | undefined): boolean {
  return element?.kind === 'door' || element?.kind === 'window';
}

export function findSplits(
  context: RunContext,
  missing: readonly ExpectedBoundary[],
  surplus: readonly Placed[],
): Split[] {
  const { tolerance } = context.measures;
  const planeOf = (one: ExpectedBoundary): string => {
    const { z, origin } = boundaryFrame(one);
    return [
      one.space.id,
      isFilling(one.element) && one.element?.id,
      ...[...z, dot(z, origin)].map((value) => rounded(value, 3)),
    ].join();
  };
  const bySpace = groupBy(surplus, ({ boundary }) => boundary.space);
  const taken = new Set<Boundary>();
  return [...groupBy(missing, planeOf).values()].flatMap((group) => {
    const first = group[0]!;
    const frame = boundaryFrame(first);
    const wanted = Region.union(group.map((one) => regionOf(one, first)));
    const isOfLayer = ({ element }: Boundary): boolean =>
      isFilling(first.element)
        ? element === context.actualOf(first.element)
        : !(element && 'kind' in element && isFilling(element));
    const pieces = (bySpace.get(context.actualOf(first.space)) ?? [])
      .filter(
        ({ boundary, faces }) =>
          !taken.has(boundary) &&
          isOfLayer(boundary) &&
          faces.every(({ outer }) => outer.every((point) => Math.abs(toLocal(frame, point)[2]) <= tolerance)),
      )
      .map(({ boundary, faces }) => ({
        boundary,
        faces,
        region: Region.union(faces.map((face) => Region.ofFace(face, frame))),
      }))
      .filter(({ region }) => region.intersect(wanted).isWiderThan(tolerance));
    const found = Region.union(pieces.map(({ region }) => region));
    const expected = group.filter((one) => regionOf(one, first).intersect(found).isWiderThan(tolerance));
    const covered = Region.union(expected.map((one) => regionOf(one, first)));
    const isSameArea =
      !covered.minus(found).isWiderThan(2 * tolerance) && !found.minus(covered).isWiderThan(2 * tolerance);
    if (expected.length === pieces.length || !isSameArea) return [];
    for (const { boundary } of pieces) taken.add(boundary);
    return [
      {
        expected,
        actual: pieces.map(({ boundary }) => boundary),
        outlines: pieces.flatMap(({ faces }) => faces.map(({ outer }) => outer)),
      },
    ];
  });
}

function whatIsBehind(boundary: ExpectedBoundary, all: readonly ExpectedBoundary[]): string {
  if (boundary.type === '2b')
    return boundary.dueTo.length > 1
      ? `${boundary.dueTo[0]!.kind}s`
      : `a ${boundary.dueTo[0]?.kind ?? 'building element'}`;
  if (boundary.external)
    return boundary.element ? `the outside, through ${boundary.element.label},` : 'the outside';
  const own = regionOf(boundary, boundary);
  const partners = all.filter(
    (other) =>
      other.element === boundary.element &&
      'outline' in other.shape &&
      other.space !== boundary.space &&
      dot(boundaryFrame(other).z, boundaryFrame(boundary).z) < 0 &&
      own.intersect(regionOf(other, boundary)).area() > own.area() / 10,
  );
  const spaces = [...new Set(partners.map(({ space }) => space.label))];
  return spaces.join(' with ') || 'an element';
}

function nameOfFace(normal: Vec3): [face: string, where: string] {
  if (Math.abs(normal[2]) > 0.5) return normal[2] > 0 ? ['ceiling', 'above'] : ['floor', 'below'];
  const side =
    Math.abs(normal[0]) > Math.abs(normal[1])
      ? normal[0] > 0
        ? 'east'
        : 'west'
      : normal[1] > 0
        ? 'north'
        : 'south';
  return [`${side} side`, 'behind'];
}

export function describeSplit(
  { expected, actual, outlines }: Split,
  all: readonly ExpectedBoundary[],
): Outcome {
  const first = expected[0]!;
  const frame = boundaryFrame(first);
  const [face, where] = nameOfFace(frame.z);
  const number = (count: number): string => NUMBERS[count] ?? String(count);
  const onFace = all.filter(
    (one) =>
      one.space === first.space && !isFilling(one.element) && dot(boundaryFrame(one).z, frame.z) > 0.999,
  );
  const whole = isFilling(first.element)
    ? first.label
    : `${onFace.length > expected.length ? 'Part of ' : ''}${first.space.label}'s ${face}`;
  const startOf = (one: ExpectedBoundary): number => Math.min(...expectedRing(one).map(([x, y]) => x + y));
  const behind = listed(
    expected.toSorted((a, b) => startOf(a) - startOf(b)).map((one) => whatIsBehind(one, all)),
  ).replace(/,,/g, ',');
  const reason = expected.length > 1 ? `, since ${behind} are ${where} it` : ` for ${behind} ${where} it`;
  const found = `${number(actual.length)} ${actual.length === 1 ? 'boundary' : 'boundaries'}`;
  return fail(`${whole} is ${found}; expected ${number(expected.length)}${reason}.`, {
    expected: expected.length,
    actual: actual.length,
    entity: actual[0]?.entity,
    related: actual.slice(1).map(({ entity }) => entity),
    outlines: { expected: expected.map(expectedRing), actual: outlines },
    cause: actual.length < expected.length ? 'too few' : 'too many',
  });
}
