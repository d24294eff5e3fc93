import { sumBy } from '../../../collections.js';
import type { MeasuresEntry } from '../../../criteria/verdict-format.js';
import type { Measures } from '../../../findings/measures.js';
import { fail, pass, type CriterionResult } from '../../../findings/rule-result.js';
import { rounded } from '../../../findings/wording.js';
import { DIRECTIONS, outermost, reachOf } from '../../../geometry/compare/extremes.js';
import { areaOf, type Face } from '../../../geometry/polygons/polygon.js';
import { boxAround } from '../../../geometry/search/box.js';
import { distance, type Vec3 } from '../../../geometry/vector.js';
import { describeSide, joinSides } from './shape-difference.js';

export function areaOfFaces(faces: readonly Face[]): number {
  return sumBy(faces, ({ outer, holes }) => areaOf(outer) - sumBy(holes, areaOf));
}

export function measuresOfFaces(faces: readonly Face[]): MeasuresEntry {
  return {
    outermost: outermost(faces.flatMap(({ outer }) => outer)),
    area: areaOfFaces(faces),
  };
}

/** A solid's volume, or a surface's area, may differ by what moving its faces within the tolerance could change. */
function compareSize(
  { tolerance }: Measures,
  expected: MeasuresEntry,
  actual: MeasuresEntry,
  uncut: number,
): CriterionResult {
  const { min, max } = boxAround(expected.outermost);
  const [what, unit, wanted, found, allowed] =
    expected.volume === undefined
      ? ['area', 'm²', expected.area, actual.area, 4 * tolerance * distance(min, max)]
      : ['volume', 'm³', expected.volume, actual.volume ?? 0, tolerance * expected.area + 1e-6];
  const details = { expected: wanted, actual: found };
  if (found >= wanted - allowed && found <= wanted + allowed + uncut)
    return pass(`Its extent and ${what} are right.`, details);
  return fail(
    `Its ${what} is ${rounded(found, 3)} ${unit}, expected ${rounded(wanted, 3)} ${unit}.`,
    details,
  );
}

/** For a shape that is not stated exactly. `uncut` is the volume of openings that only the expected body lacks. */
export function compareMeasures(
  measures: Measures,
  expected: MeasuresEntry,
  actual: MeasuresEntry,
  uncut = 0,
): CriterionResult {
  const sidesOff = (directions: readonly Vec3[]): CriterionResult[] =>
    directions.flatMap((direction) => {
      const [wanted, found] = [reachOf(expected.outermost, direction), reachOf(actual.outermost, direction)];
      // The tolerance holds for each coordinate, so a diagonal has more.
      const allowed = measures.tolerance * sumBy(direction, Math.abs);
      return Math.abs(found - wanted) > allowed ? describeSide(measures, direction, wanted, found) : [];
    });
  const sides = sidesOff(DIRECTIONS.slice(0, 6));
  if (sides.length > 0) return joinSides(sides);
  return sidesOff(DIRECTIONS.slice(6))[0] ?? compareSize(measures, expected, actual, uncut);
}
