import type { ChalkInstance } from 'chalk';
import type { Result } from '../../findings/result.js';
import { remarksOf, titleOf } from '../description.js';
import { printable } from '../safe-text.js';
import { countsLine, verdictLabel } from '../summary.js';
import { caseLines } from './case.js';
import { wholeModelLines } from './check.js';
import { wrapped } from './columns.js';

export interface TerminalOptions {
  chalk: ChalkInstance;
  /** List every failure, warning and note, not only the first few. */
  verbose?: boolean;
}

const SCREEN_LINES = 40;

function headingLines(result: Result, chalk: ChalkInstance): string[] {
  const { file, verdict } = result;
  const about = [file.schema, file.exporter].filter(Boolean).join(', ');
  return [
    `${verdictLabel(verdict, chalk)}  ${chalk.bold(printable(file.name))}`,
    printable(titleOf(result)) + chalk.dim(printable(` (${about})`)),
    ...remarksOf(result).map(printable),
    '',
  ];
}

export function formatTerminal(result: Result, { chalk, verbose = false }: TerminalOptions): string {
  const lines = headingLines(result, chalk);
  const lastLine = `${verdictLabel(result.verdict, chalk)}  ${countsLine(result)}`;
  if (result.rules) {
    const wrap = (some: string[]): string[] => some.flatMap((line) => wrapped(line));
    const room = SCREEN_LINES - wrap(lines).length - 1;
    const all = [...lines, ...wholeModelLines(result, chalk, verbose, room), lastLine];
    // A list of findings keeps each message on one line, where scripts look for it.
    return `${(['generate', 'convert', 'simulate'].includes(result.command) ? wrap(all) : all).join('\n')}\n`;
  }
  return `${[...lines, ...caseLines(result, chalk, verbose), lastLine].join('\n')}\n`;
}
