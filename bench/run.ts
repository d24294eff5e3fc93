// Times whole processes side by side, and prints Markdown tables. docs/measurements.md has the method and the figures.
import { copyFileSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir, type } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { once, sumBy } from '../src/collections.js';
import { packagePath } from '../src/platform/node.js';
import { contest, inNode, measure, script, type Contender, type Measurement } from './contest.js';
import { JOBS, PROGRAM, type Job } from './jobs.js';
import { buildings, prepare } from './models.js';
import { cell, printTable, times } from './tables.js';

/** A short process varies more, so it gets this many times the rounds. */
const SHORT_FACTOR = 3;
const FOLDER_MODELS = 50;
const EXPORTS = packagePath('test', 'fixtures', 'exports', 'correct');

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: 'string', default: '3' },
    only: { type: 'string' },
    corpus: { type: 'string', default: process.env.BPEA_CORPUS },
    'no-peers': { type: 'boolean', default: false },
  },
});
const rounds = Number(values.rounds);
// PowerShell passes a list with commas on as one with blanks.
const names = values.only?.split(/[, ]+/) ?? Object.keys(JOBS);
if (!(rounds >= 1) || names.some((name) => !Object.hasOwn(JOBS, name))) {
  console.error(`--rounds takes 1 or more, and --only takes some of ${Object.keys(JOBS).join(', ')}.`);
  process.exit(2);
}
const folder = mkdtempSync(join(tmpdir(), 'bpea-bench-'));

function readyJobs(withPeers: boolean): Job[] {
  return names.flatMap((name) => {
    const job = JOBS[name]!;
    if (job.isPeer && (!withPeers || values['no-peers'])) return [];
    if (job.prepare?.(folder) !== false) return [job];
    console.error(`${name} is left out: what it needs is not installed.`);
    return [];
  });
}

const ourJobs = once(() => readyJobs(false));

/** A row for each job and a column for each model. With `withGrowth`, the second model is held against the first. */
async function timeModels(
  subjects: readonly string[],
  jobs: readonly Job[],
  withGrowth = false,
): Promise<void> {
  const titles: string[] = [];
  const columns: (Measurement | undefined)[][] = [];
  for (const subject of subjects) {
    const { title, file } = await prepare(subject, folder, values.corpus);
    const contenders = jobs.map((job) => job.contender(file, folder));
    console.error(`Timing ${title}`);
    titles.push(title);
    columns.push(contest(contenders, rounds, folder));
  }
  const reader = jobs.indexOf(JOBS.reader!);
  printTable(
    ['Process', ...titles, ...(withGrowth ? ['Growth'] : [])],
    jobs.map((job, i) => [
      job.contender('', folder).title,
      ...columns.map((column) => cell(column[i], column[reader])),
      ...(withGrowth ? [times(columns[1]![i], columns[0]![i])] : []),
    ]),
  );
}

function timeCases(): void {
  const cases = { case1: 'case1-metric.literal.ifc', case3: 'case3.literal.ifc' };
  const [first, second] = Object.entries(cases).map(([name, fixture]) => {
    const file = join(EXPORTS, fixture);
    const contenders = [
      { title: '`run --no-html`', ...inNode(PROGRAM, 'run', name, file, '--no-html') },
      { title: '`run`', ...inNode(PROGRAM, 'run', name, file, '--html', join(folder, 'report.html')) },
      ...(values['no-peers']
        ? []
        : [{ title: 'web-ifc, only to open the file', ...inNode(script('web-ifc.cjs'), file) }]),
    ];
    return contest(contenders, rounds * SHORT_FACTOR, folder).map((one, i) => [
      contenders[i]!.title,
      cell(one),
    ]);
  });
  printTable(
    ['Process', ...Object.keys(cases)],
    first!.map((row, i) => [...row, second![i]![1]!]),
  );
}

/** One call for a folder of small models, against a call for each. */
function timeFolder(): void {
  const models = join(folder, 'models');
  const sources = readdirSync(EXPORTS).filter((name) => name.endsWith('.ifc'));
  mkdirSync(models);
  const calls = Array.from({ length: FOLDER_MODELS }, (_, i): Contender => {
    const file = join(models, `${i}.ifc`);
    copyFileSync(join(EXPORTS, sources[i % sources.length]!), file);
    return { title: file, ...inNode(PROGRAM, 'check', file) };
  });
  const title = '`check` of the folder';
  const [together] = contest([{ title, ...inNode(PROGRAM, 'check', models) }], rounds, folder);
  const seconds = sumBy(calls, (call) => measure(call, folder)?.seconds ?? NaN);
  printTable(
    ['Process', `${FOLDER_MODELS} small models`],
    [
      [title, cell(together)],
      ['`check` of each file, added up', cell({ seconds })],
    ],
  );
}

/** The subjects that have a table of their own. */
const TABLES: Record<string, () => unknown> = {
  cases: timeCases,
  folder: timeFolder,
  campus: () => timeModels(['campus-100', 'campus-1000'], ourJobs(), true),
  hall: () => timeModels(['hall-800', 'hall-8000'], ourJobs(), true),
};

const subjects = positionals.length > 0 ? positionals : [...buildings(values.corpus), ...Object.keys(TABLES)];
const models = subjects.filter((subject) => !Object.hasOwn(TABLES, subject));
try {
  const machine = `${type()}, ${availableParallelism()} cores of ${cpus()[0]?.model}`;
  console.log(
    `Node ${process.versions.node} on ${machine}. ${rounds === 1 ? 'One run' : `Median of ${rounds} runs`}.`,
  );
  if (models.length > 0) await timeModels(models, readyJobs(true));
  for (const subject of subjects) if (!models.includes(subject)) await TABLES[subject]!();
} finally {
  rmSync(folder, { recursive: true });
}
