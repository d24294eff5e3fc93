import { maxBy } from '../../../collections.js';
import { ALLOWED_DEGREES, compareDirection } from '../../../findings/measures.js';
import { note, warn, type CriterionResult } from '../../../findings/rule-result.js';
import { VERDICT_CRITERIA, type Rule } from '../../../findings/rule.js';
import { located, rounded } from '../../../findings/wording.js';
import { transformVector, type Frame } from '../../../geometry/frame.js';
import { degreesBetween, Y_AXIS, Z_AXIS, type Vec3 } from '../../../geometry/vector.js';
import type { North } from '../../../model/building.js';

export const TRUE_NORTH: Rule = {
  id: 'true-north',
  title: 'The building has the expected orientation to true north',
  source: VERDICT_CRITERIA,
  severity: 'fail',
  why: 'A wrong orientation gives every facade the wrong solar gain.',
  defect: 'True north is wrong',
  mend: "Set TrueNorth of the model's context to the direction of north in the project's coordinates.",
};

/** In degrees: about the most by which the grid north of a UTM zone differs from true north. */
const GRID_CONVERGENCE = 3;

/** Exporters write the y axis where nobody has set north. */
function isTurned({ direction }: North): boolean {
  return degreesBetween(direction, Y_AXIS) > 1e-6;
}

/** `expected` is in the building's frame. A map conversion and TrueNorth say the same thing twice, and never add up. */
export function checkNorth(stated: readonly North[], fromWorld: Frame, expected: Vec3): CriterionResult {
  const upright = compareDirection("In the building's frame, up", Z_AXIS, transformVector(fromWorld, Z_AXIS));
  if (upright.status !== 'pass') return upright;
  const inBuilding = (north?: North): Vec3 => transformVector(fromWorld, north?.direction ?? Y_AXIS);
  const checkAll = (all: readonly North[]): CriterionResult => {
    const worst = maxBy(all, (north) => degreesBetween(inBuilding(north), expected));
    const what = worst ? "In the building's frame, true north" : 'TrueNorth is unset, so north';
    return { ...compareDirection(what, expected, inBuilding(worst)), entity: worst?.entity };
  };
  const givenBy = (means: string, { actual, entity }: CriterionResult): CriterionResult =>
    note(`North is right, and is given by ${means} instead of TrueNorth alone.`, {
      expected,
      actual,
      entity,
    });

  const contexts = stated.filter(({ source }) => source === 'context');
  const conversions = stated.filter(({ source }) => source === 'map conversion');
  const [byContext, byMap] = [checkAll(contexts), checkAll(conversions)];
  const isMapTurned = conversions.some(isTurned);
  if (byContext.status !== 'pass') {
    if (!isMapTurned || contexts.some(isTurned)) return byContext;
    return byMap.status === 'pass' ? givenBy('a map conversion', byMap) : byMap;
  }
  if (conversions.length > 0 && byMap.status !== 'pass') {
    const { entity, actual, deviation = 0 } = byMap;
    const differs = `True north is right, and the north of ${located(entity!)} is ${rounded(deviation, 2)}° from it`;
    const details = { expected, actual, entity };
    if (deviation <= GRID_CONVERGENCE) return note(`${differs}, as a map's grid north may be.`, details);
    return isMapTurned
      ? byMap
      : warn(`${differs}. Set XAxisAbscissa and XAxisOrdinate: some programs read only these.`, details);
  }
  const isAsPrinted = contexts.some(
    ({ direction }) => degreesBetween(direction, expected) <= ALLOWED_DEGREES,
  );
  return isAsPrinted || degreesBetween(expected, Y_AXIS) === 0
    ? byContext
    : givenBy('turning the site or the building', byContext);
}
