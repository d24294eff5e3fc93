import type { Model } from '../../model/building.js';
import { isSameUnit, METRES_PER, type UnitName } from '../../model/length-units.js';
import { Problem } from '../../model/problem.js';
import { fail, pass, unreadable, type Outcome } from '../outcome.js';
import { VERDICT_CRITERIA, type Rule } from '../rule.js';
import type { RunContext } from './context.js';
import { judgeName, judgePresence, NAME, PRESENT } from './identity.js';

export const LENGTH_UNIT: Rule = {
  id: 'length-unit',
  title: 'Lengths are in the unit of the case',
  source: VERDICT_CRITERIA,
  severity: 'fail',
  mend: "Assign that length unit in the project's IfcUnitAssignment, and write every length in it.",
};

function judgeUnit(expected: UnitName, unit: Model['lengthUnit']): Outcome {
  if (unit instanceof Problem) return unreadable(unit);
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

export function checkProject({ model, verdict, ledger, unlessUnitIsWrong }: RunContext): void {
  const { project } = model;
  if (!project && verdict.ignoreConventions && !verdict.project) return;
  const sheet = ledger.sheet(
    { id: 'project', label: 'Project', heading: 'Project' },
    project,
    project?.entity,
  );
  sheet.record('exists', PRESENT, judgePresence(project?.entity, 'The file has no IfcProject.'));
  const longName = verdict.project?.longName;
  if (longName) sheet.check('name', NAME, (actual) => judgeName([longName], { LongName: actual.longName }));
  // Where any unit will do, it is wrong only if the numbers are those of another.
  const isAnyUnit = verdict.ignoreConventions && !unlessUnitIsWrong.explainedBy?.length;
  sheet.check('unit', LENGTH_UNIT, () =>
    isAnyUnit && !(model.lengthUnit instanceof Problem)
      ? pass('Any length unit will do.')
      : judgeUnit(verdict.unit, model.lengthUnit),
  );
}
