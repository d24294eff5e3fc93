import type { ChalkInstance } from 'chalk';
import { findRule } from '../checks/all-rules.js';
import type { Finding, Status } from '../checks/finding.js';
import type { PassOrFail, Result } from '../checks/result.js';
import { groupBy } from '../collections.js';
import { printable } from './safe-text.js';
import { countsLine, QUESTIONS } from './summary.js';

export interface TerminalOptions {
  chalk: ChalkInstance;
  /** List every failure, warning and note, not only the first few. */
  verbose?: boolean;
}

const SHOWN: [Status, 'red' | 'magenta' | 'yellow' | 'cyan', number][] = [
  ['fail', 'red', 25],
  ['unchecked', 'magenta', 5],
  ['warn', 'yellow', 5],
  ['note', 'cyan', 0],
];

function findingLines(finding: Finding, label: string, result: Result, chalk: ChalkInstance): string[] {
  const { id, subject, message, entity, erratum } = finding;
  const place =
    entity &&
    `${result.file.name}:${entity.line}  #${entity.id} ${entity.type} ${entity.globalId ?? ''}`.trimEnd();
  return [
    `${label} ${chalk.bold(printable(subject))}  ${chalk.dim(printable(id))}`,
    ...[message, erratum, place].flatMap((text) => (text ? `     ${printable(text)}` : [])),
  ];
}

export function verdictLabel(verdict: PassOrFail, chalk: ChalkInstance): string {
  return verdict === 'pass' ? chalk.green.bold('PASS') : chalk.red.bold('FAIL');
}

export function formatTerminal(result: Result, { chalk, verbose }: TerminalOptions): string {
  const { file, verdicts, mode } = result;
  const about = [file.schema, file.exporter].filter(Boolean).join(', ');
  const lines = [
    chalk.bold(printable(`${result.case?.title ?? result.command}: ${file.name}`)) +
      chalk.dim(printable(` (${about})`)),
    '',
  ];
  const byStatus = groupBy(result.findings, ({ status }) => status);
  const advised = new Set<string>();
  for (const [status, colour, limit] of SHOWN) {
    const all = byStatus.get(status) ?? [];
    const shown = verbose ? all : all.slice(0, limit);
    for (const finding of shown) {
      lines.push(...findingLines(finding, chalk[colour].bold(status.toUpperCase()), result, chalk));
      const mend = status === 'fail' && !advised.has(finding.rule) && findRule(finding.rule)?.mend;
      if (mend) lines.push(chalk.dim(`     To mend: ${mend}`));
      advised.add(finding.rule);
      lines.push('');
    }
    if (shown.length === all.length) continue;
    const hidden = all.length - shown.length;
    const what =
      status === 'note'
        ? `${hidden} noted: other conventions than the report's`
        : `${hidden} more of status ${status}`;
    lines.push(chalk.dim(`${what}. --verbose lists them.`), '');
  }
  for (const key of ['default', 'strict'] as const) {
    const remark =
      key === mode
        ? ''
        : chalk.dim(key === 'strict' ? ' (decides with --strict)' : ' (decides without --strict)');
    lines.push(`${verdictLabel(verdicts[key], chalk)}  ${QUESTIONS[key]}${remark}`);
  }
  return `${[...lines, countsLine(result)].join('\n')}\n`;
}
