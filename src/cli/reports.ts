import type { Command } from 'commander';
import type { CommandOutput } from '../commands/command-output.js';
import { compareWithBaseline, passesGate, type ComparedResult } from '../findings/baseline.js';
import type { Result } from '../findings/result.js';
import type { CheckRuns, SuiteResult, SuiteRun } from '../findings/suite-result.js';
import { InputError } from '../input-error.js';
import { formatBaseline } from '../report/baseline-text.js';
import type { BcfModel } from '../report/bcf.js';
import { formatJson } from '../report/json.js';
import { formatJunit } from '../report/junit.js';
import { printable } from '../report/safe-text.js';
import { formatSarif } from '../report/sarif.js';
import { formatTerminal, type TerminalOptions } from '../report/terminal.js';
import { isGithubActions, reportToGithub, uriInRepository } from './github-actions.js';
import { counterpartsIn } from './read-baseline.js';
import { coloursFor, type Terminal } from './terminal.js';
import { writeFiles, type OutputFile } from './write-files.js';

export interface ReportFlags {
  /** A path, or false for --no-html. */
  html?: string | false;
  json?: string;
  junit?: string;
  sarif?: string;
  bcf?: string;
  baseline?: string;
  verbose?: boolean;
}

/** What a command has to hand over, for one file or for several. */
interface Delivery {
  runs: (Omit<SuiteRun, 'case'> & Partial<Omit<CommandOutput, 'result'>> & { html?: string })[];
  json: Result | SuiteResult | CheckRuns;
  /** Files besides the runs' own reports. */
  pages?: OutputFile[];
  /** The model that `generate` has written. */
  copy?: OutputFile;
  summary(options: TerminalOptions): string;
  /** What no report may overwrite. */
  inputs: readonly string[];
}

/** The options of every command that gives a result. */
export function addReportOptions(command: Command, html = 'where to write the HTML report'): Command {
  return command
    .option('--html <file>', html)
    .option('--no-html', 'write no HTML report')
    .option('--json <file>', 'write the result as JSON; - for standard output')
    .option('--junit <file>', 'write JUnit XML, with a test case for each finding')
    .option('--sarif <file>', 'write SARIF 2.1.0, for code scanning')
    .option('--bcf <file>', 'write a BCF 2.1 archive, with a topic for each failure')
    .option('--baseline <file>', 'an earlier JSON result: only new failures give exit status 1')
    .option('--verbose', 'list every failure, warning and note');
}

/** Gives the function that sets each of `results` against the baseline, if the flags name one. */
export function baselineFor(
  results: readonly Result[],
  { baseline }: ReportFlags,
): (judged: CommandOutput) => ComparedResult {
  if (baseline === undefined) return ({ result }) => result;
  const counterpartOf = counterpartsIn(baseline, results);
  return ({ result, model }) => compareWithBaseline(result, model, counterpartOf(result), baseline);
}

/** The reports that show the model. Their code is loaded only if one is asked for. */
async function illustratedReports({ runs }: Delivery, { bcf }: ReportFlags): Promise<OutputFile[]> {
  const files: OutputFile[] = [];
  const models: BcfModel[] = [];
  for (const { result, model, overlays, uValues, html } of runs) {
    if (!result || !model || !(html || (bcf && result.counts.fail > 0))) continue;
    const { gatherEvidence } = await import('../commands/evidence.js');
    const evidence = await gatherEvidence({ result, model, uValues, overlays: html ? overlays : undefined });
    if (bcf) models.push({ result, evidence });
    if (html)
      files.push({ path: html, content: (await import('../report/html.js')).formatHtml(result, evidence) });
  }
  if (bcf) files.push({ path: bcf, content: await (await import('../report/bcf.js')).formatBcf(models) });
  return files;
}

/** Whether more of a result is needed than the terminal shows. It shows neither the passes nor the file's hash. */
export function needsWholeResult({ html, json, junit, sarif, bcf, baseline }: ReportFlags): boolean {
  return [html, json, junit, sarif, bcf, baseline].some((path) => typeof path === 'string');
}

export function requireReportFiles(flags: ReportFlags): void {
  if ([flags.html, flags.junit, flags.sarif, flags.bcf].includes('-')) {
    throw new InputError('Only --json can write to standard output.', 'Give the other reports a file name.');
  }
}

/** Writes the reports that the flags ask for, prints the summary, and gives the exit status. */
export async function deliverAll(
  delivery: Delivery,
  flags: ReportFlags,
  terminal: Terminal,
): Promise<number> {
  const { runs, json, pages = [], copy, inputs } = delivery;
  requireReportFiles(flags);
  const jsonToStdout = flags.json === '-';
  const files = [...(await illustratedReports(delivery, flags)), ...pages];
  if (flags.json && !jsonToStdout) files.push({ path: flags.json, content: formatJson(json) });
  if (flags.junit) files.push({ path: flags.junit, content: formatJunit(runs) });
  if (flags.sarif)
    files.push({
      path: flags.sarif,
      content: formatSarif(runs.map((run) => ({ ...run, uri: uriInRepository(run.file, terminal) }))),
    });
  writeFiles(copy ? [...files, copy] : files, flags.baseline ? [...inputs, flags.baseline] : inputs);

  if (jsonToStdout) terminal.stdout.write(formatJson(json));
  const stream = jsonToStdout ? terminal.stderr : terminal.stdout;
  // An index page leads to the runs' own.
  const named = files.filter(({ path }) => pages.length === 0 || !runs.some(({ html }) => html === path));
  const text = [
    delivery.summary({ chalk: coloursFor(stream, terminal), verbose: flags.verbose }),
    formatBaseline(runs.flatMap(({ result }) => result ?? [])),
    copy ? `Copy: ${printable(copy.path)}\n` : '',
    ...named.map(({ path }) => `Report: ${printable(path)}\n`),
  ].join('');
  stream.write(text);
  if (isGithubActions(terminal)) reportToGithub(runs, stream, terminal);
  return Math.max(0, ...runs.map(({ result }) => (!result ? 2 : passesGate(result) ? 0 : 1)));
}

/** `deliverAll` for a command that checks one file. */
export async function deliver(
  judged: CommandOutput,
  flags: ReportFlags,
  inputs: readonly string[],
  terminal: Terminal,
): Promise<number> {
  const result = baselineFor([judged.result], flags)(judged);
  const runs = [{ ...judged, file: result.file.name, result, html: flags.html || undefined }];
  return deliverAll(
    { runs, json: result, inputs, summary: (options) => formatTerminal(result, options) },
    flags,
    terminal,
  );
}
