// What is timed on each model.
import { execSync, spawnSync } from 'node:child_process';
import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromiumPath } from '../scripts/chromium.js';
import { packagePath } from '../src/platform/node.js';
import { inNode, script, type Contender } from './contest.js';

const IFC_LITE = '@ifc-lite/parser@3.15.0';
const IDS = packagePath('bench', 'twenty.ids');
const PYTHON = process.env.BPEA_PYTHON ?? 'python';

export const PROGRAM = packagePath('dist', 'bpea-test.cjs');

export interface Job {
  /** `folder` is for what it writes. */
  contender(model: string, folder: string): Contender;
  isPeer?: boolean;
  /** Makes it ready, and says whether it can run on this machine. */
  prepare?(folder: string): boolean;
}

/** `argsFor` gives all but the last argument, which is the file that the command writes. */
function command(title: string, output: string, argsFor: (model: string, folder: string) => string[]): Job {
  return {
    contender: (model, folder) => ({
      title,
      ...inNode(PROGRAM, ...argsFor(model, folder), join(folder, output)),
      // A real model may fail its check.
      statuses: [0, 1],
      output: join(folder, output),
    }),
  };
}

function call(name: string, models = 1): Job {
  return {
    contender: (model) => ({
      title: `Library: \`${name}\``,
      ...inNode(script('library.mjs'), name, ...Array<string>(models).fill(model)),
    }),
  };
}

function python(title: string, module: string, argsFor: (model: string, folder: string) => string[]): Job {
  return {
    isPeer: true,
    prepare: () => spawnSync(PYTHON, ['-c', `import ${module}`]).status === 0,
    contender: (model, folder) => ({ title, program: PYTHON, args: argsFor(model, folder), runsOnce: true }),
  };
}

function installIfcLite(folder: string): boolean {
  writeFileSync(join(folder, 'package.json'), '{}');
  execSync(`npm install --silent --ignore-scripts --prefix . ${IFC_LITE}`, { cwd: folder, stdio: 'inherit' });
  copyFileSync(script('ifc-lite.mjs'), join(folder, 'ifc-lite.mjs'));
  return true;
}

/** By the name that `--only` takes. */
export const JOBS: Record<string, Job> = {
  reader: {
    isPeer: true,
    prepare: installIfcLite,
    contender: (model, folder) => ({
      title: '@ifc-lite/parser',
      ...inNode(join(folder, 'ifc-lite.mjs'), model),
    }),
  },
  check: {
    contender: (model) => ({ title: '`check`', ...inNode(PROGRAM, 'check', model), statuses: [0, 1] }),
  },
  html: command('`check --html`', 'report.html', (model) => ['check', model, '--html']),
  reports: command('`check` with JSON, JUnit, SARIF and BCF', 'report.bcf', (model, folder) => [
    ...['check', model],
    ...['json', 'junit', 'sarif'].flatMap((format) => [`--${format}`, join(folder, `report.${format}`)]),
    '--bcf',
  ]),
  ids: command('`check --html` with an IDS', 'report.html', (model) => [
    'check',
    model,
    '--profile',
    IDS,
    '--html',
  ]),
  compare: command('`compare --json`', 'report.json', (model) => ['compare', model, model, '--json']),
  derive: command('`derive`', 'verdict.yaml', (model) => ['derive', model, '--out']),
  generate: command('`generate`', 'copy.ifc', (model) => ['generate', model, '--out']),
  repair: command('`generate --repair`', 'copy.ifc', (model) => ['generate', model, '--repair', '--out']),
  convert: command('`convert` to epJSON', 'model.epJSON', (model) => ['convert', model, '--out']),
  gbxml: command('`convert` to gbXML', 'model.xml', (model) => ['convert', model, '--out']),
  checkModel: call('checkModel'),
  compareModels: call('compareModels', 2),
  generateBoundaries: call('generateBoundaries'),
  convertModel: call('convertModel'),
  page: {
    prepare: () => chromiumPath !== undefined,
    contender: (model) => ({
      title: 'The page',
      program: process.execPath,
      args: ['--import', 'tsx', packagePath('bench', 'page.ts'), model],
    }),
  },
  'web-ifc': {
    isPeer: true,
    contender: (model) => ({ title: 'web-ifc', ...inNode(script('web-ifc.cjs'), model, '--every-line') }),
  },
  validator: python("IfcOpenShell's validator", 'ifcopenshell', (model) => [script('validate.py'), model]),
  'validator-rules': python("IfcOpenShell's validator with its rules", 'ifcopenshell, pytest', (model) => [
    script('validate.py'),
    model,
    '--rules',
  ]),
  ifctester: python('IfcTester with the same IDS', 'ifctester', (model, folder) => [
    ...['-m', 'ifctester', IDS, model],
    ...['--reporter', 'Html', '--output', join(folder, 'ifctester.html')],
  ]),
};
