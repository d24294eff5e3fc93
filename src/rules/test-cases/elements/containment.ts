import { criterionId, type ExpectedStorey } from '../../../criteria/case-criteria.js';
import { blocked, note, pass, warn, type CriterionResult } from '../../../findings/rule-result.js';
import type { Rule } from '../../../findings/rule.js';
import { quoted } from '../../../findings/wording.js';
import type { Element } from '../../../model/building.js';
import type { CaseContext } from '../case-context.js';

export const CONTAINMENT: Rule = {
  id: 'containment',
  title: 'Elements and spaces belong to their storey',
  source: 'ISO 16739 (IFC), spatial structure',
  severity: 'warn',
  why: 'Importers find elements and spaces through their storey. They miss an object that has no storey, and group one in the wrong storey wrongly.',
  defect: 'Elements or spaces are in the wrong storey',
  mend: 'Contain each element in its storey with IfcRelContainedInSpatialStructure, and aggregate each space into it.',
};

export function checkStorey(
  { alignment, spareLevels }: CaseContext,
  expected: ExpectedStorey,
  { storey }: Element,
): CriterionResult {
  if (!alignment.storeys.has(expected)) return blocked(criterionId(expected, 'exists'));
  const details = { expected: expected.label, actual: storey?.name ?? null };
  if (storey === alignment.storeys.get(expected)) return pass(`It is in ${quoted(storey?.name)}.`, details);
  return (storey && spareLevels.has(storey) ? note : warn)(
    `It is in ${storey ? quoted(storey.name) : 'no storey'}, expected "${expected.label}".`,
    details,
  );
}
