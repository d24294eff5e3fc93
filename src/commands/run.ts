import { groupBy } from '../collections.js';
import type { CaseCriteria } from '../criteria/case-criteria.js';
import { casesOtherThan, findVerdict } from '../criteria/catalogue.js';
import { isFailure } from '../findings/baseline.js';
import { conclude, type CaseFindings } from '../findings/conclude.js';
import type { PassOrFail, Result } from '../findings/result.js';
import { levelsOf, type AppliedSettings, type RuleLevel } from '../findings/rule-levels.js';
import { isCheckedByShape, isComparedInShape, isShapedKind } from '../matching/found-shapes.js';
import type { ModelSource } from '../model-file.js';
import { valueOf } from '../model/unreadable.js';
import { checkCase, type CaseOptions } from '../rules/test-cases/check-case.js';
import { TEST_CASE_RULES } from '../rules/test-cases/rules.js';
import { VALIDITY_RULES } from '../rules/validity/rules.js';
import type { FromSettings } from './check-options.js';
import type { CommandOutput, OpenedModel } from './command-output.js';
import { openModel } from './open-model.js';
import { signature } from './signature.js';

export interface RunOptions {
  /** Ask for the report's own numbers, not only for the same building. */
  strict?: boolean;
  /** Another level for some rules, by rule id. */
  rules?: Readonly<Record<string, RuleLevel>>;
  /** List every pass among the findings, also for a model that has more than 10,000. */
  verbose?: boolean;
}

/** More than any test case has. A large model has a million, and they would outweigh all the rest. */
const MAX_LISTED_PASSES = 10_000;

const RULES = [...TEST_CASE_RULES, ...Object.values(VALIDITY_RULES)];

export async function executeRun(
  testCase: string,
  source: ModelSource,
  options: RunOptions & FromSettings,
): Promise<CommandOutput> {
  const verdictFor = findVerdict(testCase);
  const opened = await openModel(source, isCheckedByShape);
  const criteria = verdictFor(valueOf(opened.model.lengthUnit)?.name);
  return checkAgainst(criteria, opened, options, () => casesOtherThan(testCase));
}

function appliedLevels(
  { relevelled }: CaseFindings,
  levels: ReadonlyMap<string, RuleLevel>,
  verdict: PassOrFail,
  ownFailures: number,
): AppliedSettings['rules'] {
  const byRule = groupBy(relevelled, ({ rule }) => rule);
  const wouldFail = ownFailures > 0 || relevelled.some(({ was }) => was !== 'warn');
  return [...levels].map(([rule, level]) => {
    const changed = byRule.get(rule) ?? [];
    const changedVerdict =
      verdict === 'pass'
        ? changed.some(({ was }) => was !== 'warn')
        : !wouldFail && level === 'fail' && changed.length > 0;
    return { rule, level, findings: changed.length, changedVerdict };
  });
}

export async function checkAgainst(
  criteria: CaseCriteria,
  { model, file }: OpenedModel,
  { strict, rules = {}, verbose, settings }: RunOptions & FromSettings,
  otherCases?: CaseOptions['otherCases'],
): Promise<CommandOutput> {
  if (
    criteria.ignoreConventions ||
    !criteria.elements.every((one) => isShapedKind(one.kind) || one.fills || one.kind === 'virtual')
  )
    await model.meshFinely?.(isComparedInShape);
  const levels = levelsOf(RULES, rules);
  let passes = 0;
  const listsPass = verbose ? undefined : (): boolean => ++passes <= MAX_LISTED_PASSES;
  const judged = checkCase(model, criteria, { otherCases, listsPass, levels, isStrict: strict });
  const { findings, counts, ...conclusion } = conclude(judged, strict ? 'strict' : 'default', RULES);
  const unlistedPasses = Math.max(0, passes - MAX_LISTED_PASSES);
  const ownFailures = findings.filter(
    (one) => isFailure(one, { command: 'run' }) && levels.get(one.rule) !== 'fail',
  ).length;
  const { id, title, source } = criteria;
  const result: Result = {
    ...signature(),
    command: 'run',
    case: {
      id,
      title,
      source,
      ...(source?.startsWith('NISTIR') && !criteria.ignoreConventions && { published: true }),
    },
    tolerance: criteria.tolerance,
    file,
    ...conclusion,
    counts: { ...counts, pass: counts.pass + unlistedPasses },
    ...(unlistedPasses > 0 && { unlistedPasses }),
    ...(levels.size > 0 && {
      settings: {
        file: settings?.file,
        rules: appliedLevels(judged, levels, conclusion.verdict, ownFailures),
      },
    }),
    findings,
  };
  return { result, model };
}
