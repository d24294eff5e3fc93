import { groupBy } from '../collections.js';
import { isFailure } from '../findings/baseline.js';
import { conclude, type CaseFindings } from '../findings/conclude.js';
import type { PassOrFail, Result } from '../findings/result.js';
import { levelsOf, type AppliedSettings, type RuleLevel } from '../findings/rule-levels.js';
import type { Rule } from '../findings/rule.js';
import type { CollectorOptions } from '../rules/test-cases/criteria-collector.js';
import type { FromSettings } from './check-options.js';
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

/** The result of `run`, from the criteria that `judge` checks at the user's rule levels. */
export function concludeRun(
  { rules: known, ...about }: Pick<Result, 'case' | 'tolerance' | 'file'> & { rules: readonly Rule[] },
  { strict, rules = {}, verbose, settings }: RunOptions & FromSettings,
  judge: (options: CollectorOptions) => CaseFindings,
): Result {
  const levels = levelsOf(known, rules);
  let passes = 0;
  const listsPass = verbose ? undefined : (): boolean => ++passes <= MAX_LISTED_PASSES;
  const judged = judge({ listsPass, levels, isStrict: strict });
  const { findings, counts, ...conclusion } = conclude(judged, strict ? 'strict' : 'default', known);
  const unlistedPasses = Math.max(0, passes - MAX_LISTED_PASSES);
  const ownFailures = findings.filter(
    (one) => isFailure(one, { command: 'run' }) && levels.get(one.rule) !== 'fail',
  ).length;
  return {
    ...signature(),
    command: 'run',
    ...about,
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
}
