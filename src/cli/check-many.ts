import { availableParallelism } from 'node:os';
import { basename, dirname, extname, join } from 'node:path';
import { maxBy, sumBy } from '../collections.js';
import { checkerFor, requireProfilesUsed, type Checker } from '../commands/check-each.js';
import type { CheckRun, CheckRuns } from '../findings/suite-result.js';
import { errorOf, LARGE_MODEL_BYTES, memoryBytes, modelBytes, Pool } from '../library/pool.js';
import { pairByFile, readBaseline, requireQuestion, vanishedFrom } from '../library/read-baseline.js';
import type { ModelFile } from '../model-file.js';
import { tuneEngine } from '../platform/engine.js';
import { formatCheckRuns } from '../report/terminal/check-runs.js';
import { failure, runJob, type Job, type Outcome, type Plan } from './check-job.js';
import { findModels, type FoundModel } from './find-models.js';
import { ProgressLine } from './progress.js';
import { deliverAll, requireReportFiles, type ReportFlags } from './reports.js';
import { settingsInputs } from './settings.js';
import { pipedModel, STDIN_NAME } from './standard-input.js';
import type { Terminal } from './terminal.js';
import type { OutputFile } from './write-files.js';

/** Each report's path from the index page: `index-models/a/model.ifc.html` for `index.html`. */
function reportPaths(models: readonly FoundModel[], index: string): string[] {
  const taken = new Set<string>();
  return models.map(({ name }) => {
    const stem = `${basename(index, extname(index))}-models/${name.replace(/[<>:"|?*\\]/g, '_')}`;
    let path = `${stem}.html`;
    // Some file systems do not tell capitals from small letters.
    for (let count = 2; taken.has(path.toLowerCase()); count++) path = `${stem}-${count}.html`;
    taken.add(path.toLowerCase());
    return path;
  });
}

/** Each thread loads and optimises the code anew. With less to do than this, that costs more than it gains. */
const BYTES_PER_THREAD = LARGE_MODEL_BYTES;
/** What a file costs whatever its size, in bytes that take as long. */
const BYTES_PER_FILE = 2 ** 15;
/** A model's text, its index and its heap, and what a thread needs for itself. */
const [MEMORY_PER_BYTE, MEMORY_PER_THREAD] = [10, 200 * 2 ** 20];

/** 0 if the files are checked sooner without any. Even one is of use: if it runs out of memory, the others go on. */
export function threadsFor(jobs: readonly Pick<Job, 'bytes'>[], cores = availableParallelism()): number {
  const worthwhile = Math.floor(sumBy(jobs, ({ bytes }) => bytes + BYTES_PER_FILE) / BYTES_PER_THREAD);
  const largest = maxBy(jobs, ({ bytes }) => bytes)?.bytes ?? 0;
  const fitting = Math.max(
    1,
    Math.floor(memoryBytes() / 2 / (MEMORY_PER_THREAD + MEMORY_PER_BYTE * largest)),
  );
  return worthwhile < 2 ? 0 : Math.min(worthwhile, cores, jobs.length, fitting);
}

async function runJobs(
  jobs: readonly Job[],
  plan: Plan,
  check: Checker,
  terminal: Terminal,
): Promise<Map<string, Outcome>> {
  const outcomes = new Map<string, Outcome>();
  const line = new ProgressLine(terminal);
  const threads = threadsFor(jobs);
  const showProgress = (): void =>
    line.show(`Checked ${outcomes.size} of ${jobs.length} models`, threads > 0);
  const onDone = ({ file }: Job, outcome: Outcome): void => {
    outcomes.set(file, outcome);
    showProgress();
  };
  showProgress();
  if (threads > 0) {
    tuneEngine();
    const pool = new Pool(threads);
    const run = async (job: Job): Promise<void> =>
      onDone(
        job,
        await pool.run<Outcome, never>('checkJob', { job, plan }).catch((error) => failure(error, job.file)),
      );
    // The largest file first, so that the threads end together.
    await Promise.all(jobs.toSorted((a, b) => b.bytes - a.bytes).map(run)).finally(() => pool.close());
  } else for (const job of jobs) onDone(job, await runJob(job, plan, check));
  line.clear();
  return outcomes;
}

function runOf({ file, name }: FoundModel, { result, error }: Outcome): CheckRun {
  if (!error) return { file, name, result };
  const cause = errorOf(error);
  return { file, name, error: `${cause.message} ${cause.advice}` };
}

/** `check` for several files, or for a folder. Gives the exit status. */
export async function checkMany(
  args: readonly string[],
  options: Plan['options'],
  flags: ReportFlags,
  terminal: Terminal,
): Promise<number> {
  // A mistake in the call is reported before the long part starts.
  const { html: index, bcf, baseline } = flags;

  const check = await checkerFor(options);
  const models = findModels(args);
  if (models.length === 1 && models[0]!.error) throw models[0]!.error;
  const inputs = [...models.map(({ file }) => file), ...settingsInputs(options)];
  await requireReportFiles(flags, inputs);
  const earlier = baseline === undefined ? [] : readBaseline(baseline);
  if (baseline !== undefined) requireQuestion([], earlier, baseline);
  const counterparts = pairByFile(models, earlier);

  const jobs: Job[] = [];
  for (const [i, model] of models.entries()) {
    const { file, name } = model;
    let piped: ModelFile | undefined;
    try {
      if (file === STDIN_NAME) piped = pipedModel(terminal);
    } catch (error) {
      model.error = error as Error;
    }
    if (!model.error)
      jobs.push({ file, name, piped, bytes: modelBytes(piped ?? file), earlier: counterparts[i]?.result });
  }
  const plan: Plan = { options, baseline, html: Boolean(index), bcf: Boolean(bcf) };
  const done = await runJobs(jobs, plan, check, terminal);
  const outcomes = models.map(({ file, error }) => done.get(file) ?? failure(error, file));
  const runs = models.map((model, i) => runOf(model, outcomes[i]!));
  const results = runs.flatMap(({ result }) => result ?? []);
  requireProfilesUsed(options, runs);
  if (baseline !== undefined) requireQuestion(results, earlier, baseline);
  const verdict = runs.every(({ result }) => result?.verdict === 'pass') ? 'pass' : 'fail';
  const vanished = vanishedFrom(
    earlier,
    counterparts,
    models.map(({ file }) => file),
  );
  const json: CheckRuns = {
    formatVersion: 1,
    command: 'check',
    mode: 'default',
    verdict,
    runs,
    ...(vanished.length > 0 && { vanished }),
  };

  const pages: OutputFile[] = [];
  const reports = index ? reportPaths(models, index) : [];
  const paths = index ? reports.map((report) => join(dirname(index), report)) : [];
  if (index) {
    const { formatCheckIndex } = await import('../report/html/check-index.js');
    pages.push(...outcomes.flatMap(({ html }, i) => (html ? { path: paths[i]!, content: html } : [])));
    pages.push({ path: index, content: formatCheckIndex(json, reports) });
  }
  if (bcf) {
    const { zipBcf } = await import('../report/bcf/bcf.js');
    pages.push({ path: bcf, content: await zipBcf(outcomes.map(({ topics = {} }) => topics)) });
  }
  return deliverAll(
    {
      runs: runs.map((run, i) => ({ ...run, html: paths[i] })),
      json,
      pages,
      inputs,
      summary: (style) => formatCheckRuns(json, style),
    },
    { ...flags, bcf: undefined },
    terminal,
  );
}
