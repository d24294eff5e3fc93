import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { generated } from '../test/boundaries/generation/support.js';
import { officeBlock } from '../test/repair/office.js';
import { untidyHouse } from '../test/repair/untidy.js';
import { scratchFile } from '../test/support/files.js';
import { requireModules, runPython } from './python.js';
import { isAboutEmptyOpening, type ValidatorError } from './validator.js';

/** Small ones from several exporters, whose spaces are grown, cut and added. */
const REAL = [
  'architects/archicad22_triangle.ifc',
  'architects/revit2016_pilot-2.ifc',
  'architects/revit2017_flat.ifc',
  'ifc/bonsai_simple-house.ifc',
  'ifc/revit2025_projeto.ifc',
];

describe('the copy from generate --repair, as IfcOpenShell reads it', () => {
  const root = process.env.BPEA_CORPUS;
  // Each schema has its own seed. The EXPRESS rules take seconds for each file.
  const inputs = [
    ...[0, 1, 2].map((seed) =>
      scratchFile(`office-${seed}.ifc`, officeBlock(seed, undefined, [3, 2, 1]).bytes),
    ),
    ...[1, 3].map((seed) => scratchFile(`vault-${seed}.ifc`, untidyHouse(seed, 'vaulted').bytes)),
    ...(root && existsSync(root) ? REAL.map((name) => join(root, name)) : []),
  ];
  let copies: Awaited<ReturnType<typeof generated>>[];
  let errors: ValidatorError[][];
  let volumes: Record<string, number>[];

  before('repair, validate and measure', async () => {
    requireModules('ifcopenshell', 'pytest');
    copies = [];
    for (const input of inputs) copies.push(await generated(input, { repair: true }));
    const orders = copies.map(({ path }, i) => ({ input: inputs[i], copy: path, withRules: i < 4 }));
    const answerOf = (script) => JSON.parse(runPython(script, orders).trim().split('\n').at(-1));
    [errors, volumes] = [answerOf('new_errors.py'), answerOf('space_volumes.py')];
  });

  for (const [i, input] of inputs.entries()) {
    it(`has no new error for ${basename(input)}, and spaces of the reported volumes`, () => {
      const { result, text } = copies[i];
      assert.deepEqual(
        errors[i].filter((error) => !isAboutEmptyOpening(error, text)),
        [],
      );
      for (const { globalId, gained, lost } of result.tables.find(({ id }) => id === 'repair').rows) {
        const growth = volumes[i][globalId];
        assert.ok(Math.abs(growth - (+gained - +lost)) < 0.02, `${globalId}: ${growth}, ${gained}, ${lost}`);
      }
    });
  }
});
