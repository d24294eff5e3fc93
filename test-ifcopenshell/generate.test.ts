import assert from 'node:assert/strict';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { packagePath } from '../src/platform/node.js';
import { generated } from '../test/boundaries/generation/support.js';
import { exportPath, scratchFile } from '../test/support/files.js';
import { requireModules, runPython } from './python.js';
import { isAboutEmptyOpening, modelsIn, type ValidatorError } from './validator.js';

interface Trial {
  input: string;
  withRules: boolean;
  /** Changes the copy before IfcOpenShell sees it. */
  spoil?: (text: string) => string;
}

/** In bytes. Larger real models would double the time of these tests. */
const SMALL = 200_000;
/** IfcOpenShell has no schema for this release candidate of IFC4. */
const UNKNOWN_SCHEMA = 'ifcengine_example-ifc4rc4.ifc';
/** The EXPRESS rules take seconds for each file. These have every schema and every kind of boundary. */
const WITH_RULES = ['case3.ifc', 'case7.ifc', 'case2.ifc4.ifc', 'case5.IFC4X3.ifc'];
const FIXTURES = [
  'towers/small.ifc4.ifc',
  'towers/small.millimetres.ifc',
  'authored/case1-metric.IFC4.ifc',
  'authored/case3.IFC2X3.ifc',
  'authored/case5.IFC4X3.ifc',
  'correct/case1-imperial.ifc4.ifc',
  'correct/case2.ifc4.ifc',
  'habits/reference-view.ifc',
];

function realModels(): string[] {
  const root = process.env.BPEA_CORPUS;
  if (!root || !existsSync(root)) return [];
  return ['ifc', 'lbnl']
    .flatMap((folder) => modelsIn(join(root, folder)))
    .filter((path) => statSync(path).size < SMALL && basename(path) !== UNKNOWN_SCHEMA)
    .filter((path) => /=\s*IFCSPACE\s*\(/.test(readFileSync(path, 'latin1')));
}

describe('the copy from generate, as IfcOpenShell validates it', () => {
  const trials: Trial[] = [];
  const outcomes = new Map<Trial, { errors: ValidatorError[]; text: string } | Error>();

  function itValidates(title: string, trial: Trial, test: (errors: ValidatorError[]) => void): void {
    trials.push(trial);
    it(title, () => {
      const outcome = outcomes.get(trial)!;
      if (outcome instanceof Error) throw outcome;
      test(outcome.errors.filter((error) => !isAboutEmptyOpening(error, outcome.text)));
    });
  }

  // One process validates all the files, since IfcOpenShell takes longer to load than to read one.
  before('generate and validate', async () => {
    // IfcOpenShell runs the EXPRESS rules with pytest's assertions.
    requireModules('ifcopenshell', 'pytest');
    const copies: { trial: Trial; text: string; copy: string }[] = [];
    for (const trial of trials) {
      try {
        const { text: whole } = await generated(trial.input, {});
        const text = trial.spoil?.(whole) ?? whole;
        copies.push({ trial, text, copy: scratchFile('copy.ifc', Buffer.from(text, 'latin1')) });
      } catch (cause) {
        outcomes.set(trial, new Error(`generate failed: ${String(cause)}`, { cause }));
      }
    }
    const orders = copies.map(({ trial: { input, withRules }, copy }) => ({ input, withRules, copy }));
    const answer = runPython('new_errors.py', orders).trim().split('\n').at(-1)!;
    const errors = JSON.parse(answer) as ValidatorError[][];
    for (const [i, { trial, text }] of copies.entries()) outcomes.set(trial, { errors: errors[i]!, text });
  });

  for (const input of [
    ...modelsIn(packagePath('reference-ifc')),
    ...FIXTURES.map(exportPath),
    ...realModels(),
  ]) {
    const withRules = WITH_RULES.includes(basename(input));
    itValidates(
      `has no new error for ${basename(input)}${withRules ? ', with the EXPRESS rules' : ''}`,
      { input, withRules },
      (errors) => assert.deepEqual(errors, []),
    );
  }

  const input = packagePath('reference-ifc', 'case1-metric.ifc');
  const rulesOf = (errors: ValidatorError[]): (string | null)[] => errors.map(({ rule }) => rule);

  itValidates(
    'has an error if a boundary loses a required attribute',
    { input, withRules: false, spoil: (text) => text.replace('.PHYSICAL.', () => '$') },
    (errors) => assert.deepEqual(rulesOf(errors), ['IfcRelSpaceBoundary.PhysicalOrVirtualBoundary']),
  );

  itValidates(
    'has an error if a boundary refers to a missing instance',
    { input, withRules: false, spoil: (text) => text.replace(/#\d+(?=,\.PHYSICAL\.)/, '#999999') },
    (errors) => assert.match(errors.map(({ message }) => message).join('\n'), /#999999/),
  );

  itValidates(
    'breaks an EXPRESS rule if the boundary of a solid element is made VIRTUAL',
    { input, withRules: true, spoil: (text) => text.replace('.PHYSICAL.', '.VIRTUAL.') },
    (errors) => assert.deepEqual(rulesOf(errors), ['IfcRelSpaceBoundary.WR1']),
  );

  const faulty = readFileSync(input, 'latin1').replace(/(IFCBUILDING\()'[^']*'/, "$1'short'");
  itValidates(
    'is not blamed for an error of its input',
    { input: scratchFile('faulty.ifc', Buffer.from(faulty, 'latin1')), withRules: false },
    (errors) => {
      assert.match(faulty, /'short'/);
      assert.deepEqual(errors, []);
    },
  );
});
