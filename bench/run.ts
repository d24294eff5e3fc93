// Times whole processes side by side. docs/performance.md has the method and the figures.
import { execSync } from 'node:child_process';
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { sumBy } from '../src/collections.js';
import { packagePath } from '../src/platform/node.js';
import { contest, measure, type Contender, type Measurement } from './contest.js';
import { hallText } from './hall.js';
import { buildings, prepare, REAL_STATUSES, type Model } from './models.js';

const IFC_LITE = '@ifc-lite/parser@3.15.0';
const PROGRAM = packagePath('dist', 'bpea-test.cjs');
const script = (name: string): string => packagePath('bench', 'processes', name);
/** A short process varies more, so it gets this many times the rounds. */
const SHORT_FACTOR = 3;
/** The second has ten times the spaces of the first. */
const CAMPUSES = ['100', '1000'];
const FOLDER_MODELS = 50;
const HALL_CORNERS = [1000, 8000];

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '5' }, 'no-peers': { type: 'boolean', default: false } },
});
const rounds = Number(values.rounds);
const folder = mkdtempSync(join(tmpdir(), 'bpea-bench-'));
const ifcLite = join(folder, 'ifc-lite.mjs');

function installIfcLite(): void {
  writeFileSync(join(folder, 'package.json'), '{}');
  execSync(`npm install --silent --ignore-scripts --prefix . ${IFC_LITE}`, { cwd: folder, stdio: 'inherit' });
  copyFileSync(script('ifc-lite.mjs'), ifcLite);
}

const withPeers = (ours: Contender[], peers: Contender[]): Contender[] =>
  values['no-peers'] ? ours : [...ours, ...peers];

function timeCases(): void {
  for (const [name, fixture] of [
    ['case1', 'case1-metric.literal.ifc'],
    ['case3', 'case3.literal.ifc'],
  ] as const) {
    const file = packagePath('test', 'fixtures', 'exports', 'correct', fixture);
    const run = [PROGRAM, 'run', name, file];
    const ours = [
      { name: `bpea-test run ${name} --no-html`, args: [...run, '--no-html'] },
      { name: `bpea-test run ${name}`, args: [...run, '--html', join(folder, 'report.html')] },
    ];
    contest(
      fixture,
      rounds * SHORT_FACTOR,
      withPeers(ours, [{ name: 'web-ifc: load and open', args: [script('web-ifc.cjs'), file] }]),
    );
  }
}

const checkOf = ({ file, statuses }: Model): Contender => ({
  name: 'bpea-test check',
  args: [PROGRAM, 'check', file],
  statuses,
});

function printRatio(title: string, one: Measurement, base: Measurement): void {
  const times = (key: keyof Measurement): string => (one[key] / base[key]).toFixed(2);
  console.log(`${times('seconds').padStart(7)} × ${times('megabytes').padStart(6)} ×   ${title}`);
}

/** One run each: on a large model they take minutes. */
function timeValidator({ title, file }: Model, program: string): void {
  contest(title, 1, [
    { name: 'IfcOpenShell: validate', program, args: [script('validate.py'), file] },
    {
      name: 'IfcOpenShell: validate, with its rules',
      program,
      args: [script('validate.py'), file, '--rules'],
    },
  ]);
}

function timeModel(model: Model): void {
  const { title, file, statuses } = model;
  const copy = join(folder, 'copy.ifc');
  const ours = [
    checkOf(model),
    { name: 'checkModel of the library', args: [script('library.mjs'), file] },
    { name: 'bpea-test generate', args: [PROGRAM, 'generate', file, '--out', copy], statuses },
    { name: 'bpea-test compare with itself', args: [PROGRAM, 'compare', file, file] },
  ];
  const peers = [
    { name: '@ifc-lite/parser: parse, extract every entity', args: [ifcLite, file] },
    { name: 'web-ifc: open, read every line', args: [script('web-ifc.cjs'), file, '--every-line'] },
  ];
  const [check, library, generate, compare, reader] = contest(title, rounds, withPeers(ours, peers));
  // Node also ends a crash with status 1.
  if (!existsSync(copy)) throw new Error(`generate wrote no copy of ${title}.`);
  rmSync(copy);
  if (reader) printRatio('check against @ifc-lite/parser', check!, reader);
  if (reader) printRatio('generate against @ifc-lite/parser', generate!, reader);
  printRatio('compare against check', compare!, check!);
  printRatio('the library against check', library!, check!);
  if (process.env.BPEA_PYTHON && reader) timeValidator(model, process.env.BPEA_PYTHON);
}

function timeIds(model: Model): void {
  const args = [PROGRAM, 'check', model.file, '--profile', packagePath('bench', 'twenty.ids')];
  const [check, ids] = contest(model.title, rounds, [
    checkOf(model),
    { name: 'bpea-test check with an IDS', args, statuses: REAL_STATUSES },
  ]);
  printRatio('the IDS against the bpea profile', ids!, check!);
}

/** One call for a folder of small models, against a call for each. */
function timeFolder(): void {
  const [exports, models] = [packagePath('test', 'fixtures', 'exports', 'correct'), join(folder, 'models')];
  const sources = readdirSync(exports).filter((name) => name.endsWith('.ifc'));
  mkdirSync(models);
  const calls = Array.from({ length: FOLDER_MODELS }, (_, i): Contender => {
    const file = join(models, `${i}.ifc`);
    copyFileSync(join(exports, sources[i % sources.length]!), file);
    return { name: file, args: [PROGRAM, 'check', file] };
  });
  const [together] = contest(`${FOLDER_MODELS} small models`, rounds, [
    { name: 'bpea-test check <folder>', args: [PROGRAM, 'check', models] },
  ]);
  const seconds = sumBy(calls, (call) => measure(call).seconds);
  console.log(`${seconds.toFixed(2).padStart(7)} s ${''.padStart(9)}  a call for each model, added up`);
  console.log(
    `${(together!.seconds / seconds).toFixed(2).padStart(7)} × ${''.padStart(9)}  the folder against the calls`,
  );
}

/** One run each. A body with eight times the corners should take no more than eight times as long. */
function timeHall(): void {
  const [model, copy] = [join(folder, 'hall.ifc'), join(folder, 'hall-copy.ifc')];
  const commands = [
    { name: 'bpea-test generate', args: [PROGRAM, 'generate', model, '--out', copy] },
    { name: 'bpea-test check of the copy', args: [PROGRAM, 'check', copy], statuses: REAL_STATUSES },
    { name: 'bpea-test compare of the copy with itself', args: [PROGRAM, 'compare', copy, copy] },
  ];
  const [few, many] = HALL_CORNERS.map((corners) => {
    writeFileSync(model, hallText(corners));
    return contest(`A hall with ${corners} corners`, 1, commands);
  });
  commands.forEach(({ name }, i) =>
    printRatio(`${name}: the larger hall against the smaller`, many![i]!, few![i]!),
  );
}

const subjects =
  positionals.length > 0 ? positionals : ['cases', 'folder', 'ids', 'hall', ...CAMPUSES, ...buildings()];
try {
  console.log(`Node ${process.versions.node}`);
  if (!values['no-peers']) installIfcLite();
  for (const subject of subjects) {
    if (subject === 'cases') timeCases();
    else if (subject === 'folder') timeFolder();
    else if (subject === 'hall') timeHall();
    else if (subject === 'ids') timeIds(await prepare(CAMPUSES[1]!, folder));
    else timeModel(await prepare(subject, folder));
  }
} finally {
  rmSync(folder, { recursive: true });
}
