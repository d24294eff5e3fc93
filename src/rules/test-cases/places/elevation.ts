import type { Defect } from '../../../findings/causes.js';
import { fail, type CriterionResult } from '../../../findings/rule-result.js';
import { VERDICT_CRITERIA, type Rule } from '../../../findings/rule.js';
import { IDENTITY, transformPoint } from '../../../geometry/frame.js';
import type { Storey } from '../../../model/building.js';
import { valueOf } from '../../../model/unreadable.js';
import type { CaseContext } from '../case-context.js';
import { elsewhere } from '../name.js';

export const ELEVATION: Rule = {
  id: 'elevation',
  title: 'The site, building and storeys have the expected elevations',
  source: VERDICT_CRITERIA,
  severity: 'fail',
  why: 'Elevations give the height above sea level and above the ground, which affects air density, wind and ground contact.',
  defect: 'Elevations are wrong',
  mend: "Write the expected height into the attribute that the message names, in the project's length unit.",
};

const UNPLACED_STOREY: Defect = {
  id: 'storey-unplaced',
  title: 'Storeys have no elevation and no placement',
  mend: 'Give each storey its Elevation, and an ObjectPlacement at that height.',
};

export function checkElevation(
  { alignment, measures }: CaseContext,
  expected: number,
  storey: Storey,
): CriterionResult {
  const placement = valueOf(storey.placement);
  if (storey.elevation !== undefined || !placement)
    return measures.compareLength('Elevation', expected, storey.elevation);
  if (placement === IDENTITY && Math.abs(expected) > measures.tolerance)
    return fail(`It has neither an Elevation nor a placement, expected it at ${measures.length(expected)}.`, {
      expected,
      actual: null,
      defect: UNPLACED_STOREY,
    });
  const [, , height] = transformPoint(alignment.fromWorld, placement.origin);
  return elsewhere(
    measures.compareLength('Elevation is unset, and the height of its placement', expected, height),
    'Elevation',
  );
}
