import type { CaseCriteria } from '../criteria/case-criteria.js';
import { casesOtherThan, findVerdict } from '../criteria/catalogue.js';
import { isPath } from '../criteria/unknown-name.js';
import { isGbxml } from '../gbxml/detect.js';
import { isCheckedByShape, isComparedInShape, isShapedKind } from '../matching/found-shapes.js';
import type { ModelSource } from '../model-file.js';
import { valueOf } from '../model/unreadable.js';
import { checkCase, type CaseOptions } from '../rules/test-cases/check-case.js';
import type { OtherCase } from '../rules/test-cases/other-case.js';
import { TEST_CASE_RULES } from '../rules/test-cases/rules.js';
import { VALIDITY_RULES } from '../rules/validity/rules.js';
import type { FromSettings } from './check-options.js';
import type { CommandOutput, OpenedModel } from './command-output.js';
import { concludeRun, type RunOptions } from './conclude-run.js';
import { openModel, readSource } from './open-model.js';

export type { RunOptions };

const RULES = [...TEST_CASE_RULES, ...Object.values(VALIDITY_RULES)];

export async function executeRun(
  testCase: string,
  source: ModelSource,
  options: RunOptions & FromSettings,
): Promise<CommandOutput> {
  const verdictFor = findVerdict(testCase);
  const [file, otherCases] = [readSource(source), (): OtherCase[] => casesOtherThan(testCase)];
  if ((isPath(testCase) && verdictFor().energyModel) || isGbxml(file.content))
    return (await import('./compare-energy.js')).runOnEnergyModel(verdictFor, file, options, otherCases);
  const opened = await openModel(file, isCheckedByShape);
  return checkAgainst(verdictFor(valueOf(opened.model.lengthUnit)?.name), opened, options, otherCases);
}

export async function checkAgainst(
  criteria: CaseCriteria,
  { model, file }: OpenedModel,
  options: RunOptions & FromSettings,
  otherCases?: CaseOptions['otherCases'],
): Promise<CommandOutput> {
  if (
    criteria.ignoreConventions ||
    !criteria.elements.every((one) => isShapedKind(one.kind) || one.fills || one.kind === 'virtual')
  )
    await model.meshFinely?.(isComparedInShape);
  const { id, title, source, tolerance } = criteria;
  const isPublished = source?.startsWith('NISTIR') && !criteria.ignoreConventions;
  const result = concludeRun(
    { case: { id, title, source, ...(isPublished && { published: true }) }, tolerance, file, rules: RULES },
    options,
    (collecting) => checkCase(model, criteria, { otherCases, ...collecting }),
  );
  return { result, model };
}
