import type { Command } from 'commander';
import type { Result } from '../checks/result.js';
import { formatJson } from '../report/json.js';
import { printable } from '../report/safe-text.js';
import { formatTerminal } from '../report/terminal.js';
import { coloursFor, type Terminal } from './terminal.js';
import { writeFiles, type OutputFile } from './write-files.js';

export interface ReportFlags {
  /** A path, or false for --no-html. */
  html?: string | false;
  json?: string;
  verbose?: boolean;
}

/** The options of every command that gives a result. */
export function addReportOptions(command: Command): Command {
  return command
    .option('--html <file>', 'where to write the HTML report')
    .option('--no-html', 'write no HTML report')
    .option('--json <file>', 'write the result as JSON; - for standard output')
    .option('--verbose', 'list every failure, warning and note');
}

/** Writes the reports that the flags ask for, prints the summary, and gives the exit status. */
export async function deliver(
  result: Result,
  flags: ReportFlags,
  inputs: readonly string[],
  terminal: Terminal,
): Promise<number> {
  const jsonToStdout = flags.json === '-';
  const files: OutputFile[] = [];
  if (flags.html) {
    const { formatHtml } = await import('../report/html.js');
    files.push({ path: flags.html, content: formatHtml(result) });
  }
  if (flags.json && !jsonToStdout) files.push({ path: flags.json, content: formatJson(result) });
  writeFiles(files, inputs);

  if (jsonToStdout) terminal.stdout.write(formatJson(result));
  const stream = jsonToStdout ? terminal.stderr : terminal.stdout;
  stream.write(formatTerminal(result, { chalk: coloursFor(stream, terminal), verbose: flags.verbose }));
  for (const { path } of files) stream.write(`Report: ${printable(path)}\n`);
  return result.verdict === 'pass' ? 0 : 1;
}
