import { maxBy } from '../../../collections.js';
import type { Measures } from '../../../findings/measures.js';
import { fail, type CriterionResult } from '../../../findings/rule-result.js';
import { rounded, tuple } from '../../../findings/wording.js';
import { reachOf } from '../../../geometry/compare/extremes.js';
import type { Stray } from '../../../geometry/compare/strays.js';
import type { Frame } from '../../../geometry/frame.js';
import { AXES } from '../../../geometry/search/box.js';
import type { Solid } from '../../../geometry/solids/solid.js';
import { dot, scale, Z_AXIS, type Vec3 } from '../../../geometry/vector.js';

const SIDE_NAMES = [
  ['West side', 'East side'],
  ['South side', 'North side'],
  ['Bottom', 'Top'],
] as const;

export function describeSide(
  measures: Measures,
  direction: Vec3,
  wanted: number,
  found: number,
): CriterionResult {
  const deviation = Math.abs(found - wanted);
  const axis = AXES.find((i) => Math.abs(direction[i]) > 0.999999);
  const common = { deviation, unit: 'm', cause: `${rounded(found - wanted, 4)} ${axis === 2}` } as const;
  if (axis === undefined) {
    const way = found > wanted ? 'out' : 'in';
    return fail(
      `The side that faces ${tuple(direction, 3)} is too far ${way}: ${measures.offBy(deviation)}.`,
      { ...common, expected: wanted, actual: found },
    );
  }
  const sign = Math.sign(direction[axis]);
  const [expected, actual] = [sign * wanted, sign * found];
  const place = `${SIDE_NAMES[axis][sign > 0 ? 1 : 0]} is at ${'xyz'[axis]} = ${measures.length(actual)}`;
  return fail(`${place}, expected ${measures.length(expected)}: ${measures.offBy(deviation)}.`, {
    ...common,
    expected,
    actual,
  });
}

/** One failure for the sides that are off. */
export function joinSides(sides: readonly CriterionResult[]): CriterionResult {
  const message = sides.slice(0, 3).map((side) => side.message);
  return { ...sides[0]!, message: message.join(' ') };
}

/** Says in a builder's terms how two bodies differ: by the sides that have moved, or else by the worst point. */
export function describeDifference(
  measures: Measures,
  frame: Frame,
  expected: Solid,
  actual: readonly Solid[],
  strays: readonly Stray[],
): CriterionResult {
  const { tolerance } = measures;
  const axes = Math.abs(frame.z[2]) > 0.999999 ? [Z_AXIS, frame.y, frame.x] : [Z_AXIS, frame.z, frame.x];
  const corners = [[expected], actual].map((solids) => solids.flatMap((solid) => solid.corners()));
  const sides = axes
    .flatMap((axis) => [axis, scale(axis, -1)])
    .flatMap((direction) => {
      const [wanted, found] = corners.map((points) => reachOf(points, direction)) as [number, number];
      // A wall's end also differs where it only joins otherwise; then no stray point lies there.
      const isAtFault = strays.some(
        ({ point }) => dot(point, direction) >= Math.max(wanted, found) - tolerance,
      );
      return Math.abs(found - wanted) > tolerance && isAtFault
        ? [describeSide(measures, direction, wanted, found)]
        : [];
    });
  if (sides.length > 0) return joinSides(sides);
  const { point, nearest, gap } = maxBy(strays, (stray) => stray.gap)!;
  const isOfActual = actual.some((solid) => solid.touches(point, tolerance));
  const what = isOfActual
    ? `Its surface passes through ${measures.point(point)}, where none is expected`
    : `Its surface misses ${measures.point(point)}`;
  const [wanted, found] = isOfActual ? [nearest, point] : [point, nearest];
  return fail(`${what}: ${measures.offBy(gap)}.`, {
    expected: wanted,
    actual: found,
    deviation: gap,
    unit: 'm',
    cause: `${rounded(gap, 4)}`,
  });
}
