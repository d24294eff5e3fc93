import type { ChalkInstance } from 'chalk';
import type { SuiteResult, SuiteRun } from '../../findings/suite-result.js';
import { remarksOf } from '../description.js';
import { printable } from '../safe-text.js';
import { countsLine, hasStrictVerdict, verdictLabel } from '../summary.js';
import { inColumns } from './columns.js';
import { formatTerminal, type TerminalOptions } from './terminal.js';

const FAILURES_SHOWN = 3;

function troubleWith({ file, result, error }: SuiteRun, chalk: ChalkInstance): string[] {
  const failures = result?.findings.filter(({ status }) => status === 'fail' || status === 'unchecked') ?? [];
  const lines = error
    ? [error]
    : failures.slice(0, FAILURES_SHOWN).map(({ subject, message }) => `${subject}: ${message}`);
  if (failures.length > FAILURES_SHOWN) lines.push(`and ${failures.length - FAILURES_SHOWN} more`);
  if (result) lines.push(...remarksOf(result));
  return lines.length > 0
    ? [chalk.bold(printable(file)), ...lines.map((line) => `  ${printable(line)}`), '']
    : [];
}

export function formatSuite(suite: SuiteResult, options: TerminalOptions): string {
  const { chalk, verbose } = options;
  const rows = suite.runs.map(({ case: testCase, file, result }) => [
    testCase,
    printable(file),
    ...(result
      ? [
          verdictLabel(result.verdicts.default, chalk),
          !hasStrictVerdict(result)
            ? ''
            : result.mode === 'strict'
              ? verdictLabel(result.verdict, chalk)
              : chalk.dim(result.verdicts.strict),
          countsLine(result),
        ]
      : ['-', '-', 'could not be checked']),
  ]);
  const passed = suite.runs.filter(({ result }) => result?.verdict === 'pass').length;
  const named = (label: string, names: string[]): string[] =>
    names.length > 0 ? [`${label}: ${printable(names.join(', '))}`] : [];
  const verdict = `${verdictLabel(suite.verdict, chalk)}  ${passed} of ${suite.runs.length} pass in the ${suite.mode} mode`;
  return [
    verdict,
    '',
    ...suite.runs.flatMap((run) =>
      verbose && run.result ? formatTerminal(run.result, options) : troubleWith(run, chalk),
    ),
    ...inColumns([
      ['Case', 'File', 'Same building', 'Strict', 'Criteria'].map((title) => chalk.bold(title)),
      ...rows,
    ]),
    '',
    ...named('Cases without a file', suite.casesWithoutFile),
    ...named('Files without a case', suite.filesWithoutCase),
    verdict,
    '',
  ].join('\n');
}
