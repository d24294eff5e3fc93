import type { Command } from 'commander';
import type { CommandOutput } from '../commands/command-output.js';
import { passesGate } from '../findings/baseline.js';
import type { Result } from '../findings/result.js';
import type { CheckRuns, SuiteResult, SuiteRun } from '../findings/suite-result.js';
import { InputError } from '../input-error.js';
import { againstBaseline } from '../library/read-baseline.js';
import type { BcfModel } from '../report/bcf/bcf.js';
import { hasTopics } from '../report/bcf/has-topics.js';
import { formatJunit } from '../report/ci/junit.js';
import { formatSarif } from '../report/ci/sarif.js';
import { formatSmallBaseline } from '../report/ci/small-baseline.js';
import { formatJson } from '../report/json.js';
import { printable } from '../report/safe-text.js';
import { formatBaseline, vanishedIn, vanishedLine } from '../report/terminal/baseline.js';
import { formatTerminal, type TerminalOptions } from '../report/terminal/terminal.js';
import { reportToGithub, uriInRepository } from './github-actions.js';
import type { OutputKind } from './protected-files.js';
import { coloursFor, COULD_NOT_JUDGE, isGithubActions, type Terminal } from './terminal.js';
import { refuseClashes, writeFiles, writeTo, type OutputFile } from './write-files.js';

export interface ReportFlags {
  /** A path, or false for --no-html. */
  html?: string | false;
  json?: string;
  junit?: string;
  sarif?: string;
  bcf?: string;
  baseline?: string;
  saveBaseline?: string;
  verbose?: boolean;
}

const OUTPUT_LABELS: Partial<Record<OutputKind, string>> = {
  settings: 'Settings',
  converted: 'Energy model',
};

/** What a command has to hand over, for one file or for several. */
interface Delivery {
  runs: (Omit<SuiteRun, 'case'> & Partial<Omit<CommandOutput, 'result'>> & { html?: string })[];
  json: Result | SuiteResult | CheckRuns;
  /** Files besides the runs' own reports. */
  pages?: OutputFile[];
  /** The models that the command has made. */
  copies?: OutputFile[];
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
    .option('--bcf <file>', 'write a BCF 2.1 archive, with a topic for each cause')
    .option('--baseline <file>', 'an earlier result: only what has got worse gives exit status 1')
    .option('--save-baseline <file>', 'write the failures as a small file for --baseline')
    .option('--verbose', 'list every failure, warning and note, and in a report every pass');
}

/** The reports that show the model. Their code is loaded only if one is asked for. */
async function illustratedReports({ runs }: Delivery, { bcf }: ReportFlags): Promise<OutputFile[]> {
  const files: OutputFile[] = [];
  const models: BcfModel[] = [];
  for (const { result, model, overlays, uValues, energy, html } of runs) {
    if (!result || !model || !(html || (bcf && hasTopics(result)))) continue;
    const { gatherEvidence } = await import('../commands/evidence.js');
    const evidence = await gatherEvidence({
      result,
      model,
      uValues,
      energy,
      overlays: html ? overlays : undefined,
    });
    if (bcf) models.push({ result, evidence });
    if (html)
      files.push({
        path: html,
        content: (await import('../report/html/report.js')).formatHtml(result, evidence),
      });
  }
  if (bcf) files.push({ path: bcf, content: await (await import('../report/bcf/bcf.js')).formatBcf(models) });
  return files;
}

/** A wrong path should not cost the user a long run. */
export async function requireReportFiles(
  flags: ReportFlags,
  inputs: readonly string[],
  others: readonly Omit<OutputFile, 'content'>[] = [],
): Promise<void> {
  const { html, junit, sarif, bcf, saveBaseline, json, baseline } = flags;
  const paths = [html, junit, sarif, bcf, saveBaseline];
  if (paths.includes('-'))
    throw new InputError('Only --json can write to standard output.', 'Give the other reports a file name.');
  const reports = [...paths, json !== '-' && json].flatMap((path) => (path ? { path } : []));
  await refuseClashes([...reports, ...others], baseline ? [...inputs, baseline] : inputs);
}

/** Writes the reports that the flags ask for, prints the summary, and gives the exit status. */
export async function deliverAll(
  delivery: Delivery,
  flags: ReportFlags,
  terminal: Terminal,
): Promise<number> {
  const { runs, json, pages = [], copies = [], inputs } = delivery;
  const jsonToStdout = flags.json === '-';
  const files = [...(await illustratedReports(delivery, flags)), ...pages];
  if (flags.json && !jsonToStdout) files.push({ path: flags.json, content: formatJson(json) });
  if (flags.saveBaseline) files.push({ path: flags.saveBaseline, content: formatSmallBaseline(json) });
  if (flags.junit)
    files.push({
      path: flags.junit,
      content: formatJunit([
        ...runs,
        ...vanishedIn(json).map((file) => ({ file, error: vanishedLine([file]) })),
      ]),
    });
  if (flags.sarif)
    files.push({
      path: flags.sarif,
      content: formatSarif(runs.map((run) => ({ ...run, uri: uriInRepository(run.file, terminal) }))),
    });
  await writeFiles([...files, ...copies], flags.baseline ? [...inputs, flags.baseline] : inputs, terminal);
  if (jsonToStdout) await writeTo(terminal.stdout, formatJson(json));
  const stream = jsonToStdout ? terminal.stderr : terminal.stdout;
  // An index page leads to the runs' own.
  const named = files.filter(({ path }) => pages.length === 0 || !runs.some(({ html }) => html === path));
  const text = [
    delivery.summary({ chalk: coloursFor(stream, terminal), verbose: flags.verbose }),
    formatBaseline(json),
    ...copies.map(({ path, kind }) => `${OUTPUT_LABELS[kind ?? 'copy'] ?? 'Copy'}: ${printable(path)}\n`),
    ...named.map(
      ({ path }) => `${path === flags.saveBaseline ? 'Baseline' : 'Report'}: ${printable(path)}\n`,
    ),
  ];
  await writeTo(stream, text);
  if (isGithubActions(terminal)) reportToGithub(runs, vanishedIn(json), stream, terminal);
  return runs.some(({ result }) => !result) ? COULD_NOT_JUDGE : passesGate(json) ? 0 : 1;
}

/** `deliverAll` for a command that checks one file. */
export async function deliver(
  judged: CommandOutput,
  flags: ReportFlags,
  inputs: readonly string[],
  terminal: Terminal,
): Promise<number> {
  const result = againstBaseline(judged, flags.baseline);
  const runs = [{ ...judged, file: result.file.name, result, html: flags.html || undefined }];
  return deliverAll(
    { runs, json: result, inputs, summary: (options) => formatTerminal(result, options) },
    flags,
    terminal,
  );
}
