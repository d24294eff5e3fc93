import { fail, pass, type CriterionResult } from '../../../findings/rule-result.js';
import { VERDICT_CRITERIA, type Rule } from '../../../findings/rule.js';
import { rounded } from '../../../findings/wording.js';
import type { Model } from '../../../model/building.js';
import { isSameUnit, METRES_PER, unitNameOf, type UnitName } from '../../../model/length-units.js';
import type { Unreadable } from '../../../model/unreadable.js';

export const LENGTH_UNIT: Rule = {
  id: 'length-unit',
  title: 'Lengths are in the unit of the test case',
  source: VERDICT_CRITERIA,
  severity: 'fail',
  why: 'A wrong length unit scales every length, area and volume in the analysis.',
  defect: 'The length unit is wrong',
  mend: "Assign that length unit in the project's IfcUnitAssignment, and write every length in it.",
};

type Unit = Exclude<Model['lengthUnit'], Unreadable>;

/** `factor` brings the building to its right size. */
export function describeScale(factor: number, unit: Unit): CriterionResult {
  const meant = unitNameOf(factor * (unit?.metres ?? 1));
  const size = `Every length is ${rounded(Math.max(factor, 1 / factor), 3)} times too ${factor < 1 ? 'large' : 'small'}`;
  const cause =
    meant && unit ? `: the length unit is the ${unit.name}, and the numbers are for the ${meant}` : '';
  return fail(`${size}${cause}.`, { entity: unit?.entity });
}

export function checkUnit(expected: UnitName, unit: Unit): CriterionResult {
  if (!unit)
    return fail(`The project assigns no length unit, expected the ${expected}.`, { expected, actual: null });
  const details = { expected, actual: unit.name, entity: unit.entity };
  if (isSameUnit(unit.metres, METRES_PER[expected]))
    return pass(`The length unit is the ${expected}.`, details);
  return fail(
    `The length unit is the ${unit.name} (${unit.metres} m), expected the ${expected} (${METRES_PER[expected]} m).`,
    details,
  );
}
