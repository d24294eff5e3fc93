import type { ExpectedMaterial } from '../../../criteria/case-criteria.js';
import { fail, pass, type CriterionResult } from '../../../findings/rule-result.js';
import { VERDICT_CRITERIA, type Rule } from '../../../findings/rule.js';
import { quoted } from '../../../findings/wording.js';
import { namesMaterial } from '../../../matching/text-match.js';
import type { Material } from '../../../model/building.js';

export const MATERIAL: Rule = {
  id: 'material',
  title: 'Each layer and column has the expected material',
  source: VERDICT_CRITERIA,
  severity: 'fail',
  why: "The analysis finds conductivity and heat capacity by the material's name.",
  defect: 'Materials are wrong',
  mend: 'Give the IfcMaterial a name that contains the key words of the expected material. Letter case, punctuation and added words do not matter.',
};

export function checkMaterial(
  what: string,
  expected: ExpectedMaterial,
  actual: string | undefined,
): CriterionResult {
  const details = { expected: expected.name, actual: actual ?? null };
  if (namesMaterial(actual, expected)) return pass(`${what} is ${quoted(actual)}.`, details);
  return fail(`${what} is ${quoted(actual)}, expected "${expected.name}".`, {
    ...details,
    cause: `${actual}`,
  });
}

export function checkSingleMaterial(
  expected: ExpectedMaterial,
  { name, layers, alsoNamed }: Material,
): CriterionResult {
  const outcome = checkMaterial('The material', expected, layers?.length === 1 ? layers[0]!.material : name);
  return outcome.status === 'pass' || !alsoNamed
    ? outcome
    : checkMaterial('The material', expected, alsoNamed);
}
