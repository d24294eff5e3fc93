import { isFailure } from '../../findings/baseline.js';
import type { Finding } from '../../findings/finding.js';
import type { Result } from '../../findings/result.js';
import { followsFromAnother } from '../../findings/root-cause.js';
import { positionOf } from '../../findings/same-failure.js';
import type { CheckRuns, SuiteResult } from '../../findings/suite-result.js';
import { formatJson } from '../json.js';

/** A baseline needs of a finding only what tells it from others, and its size. */
function essentialsOf(finding: Finding, { case: testCase }: Result): Finding {
  const { id, rule, status, subject, message, expected, actual, deviation, unit, area, count } = finding;
  const figures = typeof expected === 'number' && typeof actual === 'number' && { expected, actual };
  const core = { id, rule, status, subject, message, ...figures, deviation, unit, area, count };
  if (testCase && !id.startsWith('file/')) return core;
  return { ...core, entity: finding.entity, related: finding.related, position: positionOf(finding) };
}

function ofResult(result: Result): Result {
  const { formatVersion, tool, command, mode, verdict, verdicts, profile, tolerance, file, counts } = result;
  const findings = result.findings
    .filter((one) => isFailure(one, result) || (result.case && followsFromAnother(one)))
    .map((one) => essentialsOf(one, result));
  return {
    ...{ formatVersion, tool, command, mode, verdict, verdicts, case: result.case, profile, tolerance },
    // The hash changes with each export, and would show in every diff.
    file: { name: file.name, schema: file.schema, sha256: '' },
    counts: { ...counts, pass: 0, note: 0, warn: 0, blocked: 0 },
    findings,
  };
}

/** A result with only its failures, and each of those on one line. It is fit to be committed. */
export function formatSmallBaseline(outcome: Result | SuiteResult | CheckRuns): Iterable<string> {
  const small =
    'runs' in outcome
      ? {
          ...outcome,
          vanished: undefined,
          runs: outcome.runs.map((run) => ({ ...run, result: run.result && ofResult(run.result) })),
        }
      : ofResult(outcome);
  return formatJson(small, 'compact');
}
