import { fail, pass, type CriterionResult } from '../../../findings/rule-result.js';
import { VERDICT_CRITERIA, type Rule } from '../../../findings/rule.js';
import { length, scale } from '../../../geometry/vector.js';
import { POSITION_CRITERION } from '../../../matching/alignment.js';
import type { CaseContext } from '../case-context.js';

export const POSITION: Rule = {
  id: 'position',
  title: 'The building and each storey are at the expected position',
  source: VERDICT_CRITERIA,
  severity: 'fail',
  why: 'A shifted building or storey has the wrong position relative to the ground, the other storeys and the shading.',
  defect: 'A storey or the whole building has moved',
  mend: 'Fix the placement that the elements share. Apply an offset only once, not in both a parent placement and its children.',
};

export function checkPosition({ alignment, measures }: CaseContext): CriterionResult {
  const moved = alignment.displacements.find(({ criterion }) => criterion === POSITION_CRITERION);
  if (!moved) return pass('The elements are not shifted as a whole.');
  const shift = scale(moved.undo.origin, -1);
  const message = `The elements are shifted as a whole by ${measures.point(shift)} from the building's origin: ${measures.offBy(length(shift))}.`;
  return fail(message, { expected: [0, 0, 0], actual: shift, deviation: length(shift), unit: 'm' });
}
