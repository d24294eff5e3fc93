import type { CheckRun, CheckRuns } from '../../findings/suite-result.js';
import { counted } from '../../findings/wording.js';
import { causesIn } from '../causes.js';
import { remarksOf } from '../description.js';
import { printable } from '../safe-text.js';
import { countsLine, verdictLabel } from '../summary.js';
import { inColumns, wrapped } from './columns.js';
import { formatTerminal, type TerminalOptions } from './terminal.js';

const CAUSES_SHOWN = 3;

/** Such as "7 of 10 models passed, 2 failed, 1 could not be checked". */
export function tallyOf(runs: readonly CheckRun[]): string {
  const count = (verdict?: string): number => runs.filter(({ result }) => result?.verdict === verdict).length;
  return [
    `${count('pass')} of ${counted(runs.length, 'model')} passed`,
    count('fail') > 0 && `${count('fail')} failed`,
    count(undefined) > 0 && `${count(undefined)} could not be checked`,
  ]
    .filter(Boolean)
    .join(', ');
}

/** The remarks that every result has, which are said once. */
export function sharedRemarks(runs: readonly CheckRun[]): string[] {
  const [first = [], ...others] = runs.flatMap(({ result }) => (result ? [remarksOf(result)] : []));
  return first.filter((remark) => others.every((remarks) => remarks.includes(remark)));
}

/** Why a file was not checked, or else its largest causes and its own remarks. */
export function troubleWith({ result, error = '' }: CheckRun, shared: readonly string[]): string[] {
  if (!result) return [error];
  const causes = causesIn(result);
  return [
    ...causes
      .slice(0, CAUSES_SHOWN)
      .map(({ title, extent }) => `${title.trim().replace(/\.$/, '')}: ${extent}`),
    ...(causes.length > CAUSES_SHOWN ? [`and ${counted(causes.length - CAUSES_SHOWN, 'more cause')}`] : []),
    ...remarksOf(result).filter((remark) => !shared.includes(remark)),
  ];
}

export function formatCheckRuns({ runs, verdict }: CheckRuns, options: TerminalOptions): string {
  const { chalk, verbose } = options;
  const shared = sharedRemarks(runs);
  const details = runs.flatMap((run) => {
    if (verbose && run.result) return formatTerminal(run.result, options);
    const lines = troubleWith(run, shared).flatMap((line) => wrapped(`  ${printable(line)}`, 4));
    return lines.length > 0 ? [chalk.bold(printable(run.file)), ...lines, ''] : [];
  });
  const rows = runs.map(({ file, result }) =>
    result
      ? [verdictLabel(result.verdict, chalk), printable(file), countsLine(result)]
      : [chalk.yellow.bold('ERROR'), printable(file), 'could not be checked'],
  );
  const hasMore = !verbose && runs.some(({ result }) => result?.verdict === 'fail');
  return [
    ...details,
    ...inColumns(rows),
    '',
    ...shared.flatMap((remark) => wrapped(printable(remark), 2)),
    ...(hasMore ? [chalk.dim('To see how to fix a model, check it alone, or add --verbose or --html.')] : []),
    `${verdictLabel(verdict, chalk)}  ${tallyOf(runs)}`,
    '',
  ].join('\n');
}
