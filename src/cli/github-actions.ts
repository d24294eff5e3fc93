import { appendFileSync } from 'node:fs';
import { isAbsolute, relative, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { SuiteRun } from '../findings/suite-result.js';
import { annotation, formatAnnotations, formatErrorSummary, formatJobSummary } from '../report/ci/github.js';
import { vanishedLine } from '../report/terminal/baseline.js';
import type { OutputStream, Terminal } from './terminal.js';

/** From the root of the repository under GitHub Actions, and else from the current folder. */
function pathInRepository(file: string, { env }: Terminal): string {
  return relative(env.GITHUB_WORKSPACE ?? '.', file).replaceAll(sep, '/');
}

export function uriInRepository(file: string, terminal: Terminal): string {
  const path = pathInRepository(file, terminal);
  return path.startsWith('../') || isAbsolute(path)
    ? pathToFileURL(file).href
    : path.split('/').map(encodeURIComponent).join('/');
}

/** GitHub drops the summary of a step if it is larger than 1 MiB. */
const MAX_SUMMARY_BYTES = 1e6;

function jobSummary(runs: readonly Omit<SuiteRun, 'case'>[]): string {
  let [summary, bytes] = ['', 0];
  for (const [i, { file, result, error = '' }] of runs.entries()) {
    const part = result ? formatJobSummary(result) : formatErrorSummary(file, error);
    if ((bytes += Buffer.byteLength(part)) > MAX_SUMMARY_BYTES && i > 0)
      return `${summary}The log lists the other models: ${runs.length - i}.\n`;
    summary += part;
  }
  return summary;
}

/** Annotates the files and adds to the job's summary. The runner reads commands from either stream. */
export function reportToGithub(
  checked: readonly Omit<SuiteRun, 'case'>[],
  vanished: readonly string[],
  stream: OutputStream,
  terminal: Terminal,
): void {
  const { env } = terminal;
  const runs = [...checked, ...vanished.map((file) => ({ file, error: vanishedLine([file]) }))];
  const command = (text: string): unknown => (stream.unfiltered ?? stream).write(text);
  command(formatAnnotations(runs.map((run) => ({ ...run, file: pathInRepository(run.file, terminal) }))));
  const summary = jobSummary(runs);
  try {
    if (env.GITHUB_STEP_SUMMARY) appendFileSync(env.GITHUB_STEP_SUMMARY, summary);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    command(annotation('warning', { title: 'bpea-test' }, [`The job summary cannot be written (${code}).`]));
  }
}
