import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { loadProfile } from '../../../src/criteria/profiles.js';
import { packagePath } from '../../../src/platform/node.js';
import { expectedRows, exportPath } from '../../support/files.js';
import { assess } from './assess.js';

describe('the BPEA profile on correct exports', () => {
  const paths = [
    ...expectedRows()
      .filter(
        ({ file, command, status }) =>
          file.startsWith('correct/') || (command[0] === 'check' && status === 0),
      )
      .map(({ file }) => exportPath(file)),
    ...readdirSync(packagePath('reference-ifc')).map((name) => packagePath('reference-ifc', name)),
  ];
  for (const path of new Set(paths)) {
    it(`has at worst warnings for ${path.split(/[\\/]/).at(-1)}`, async () => {
      const { findings, passes } = await assess(loadProfile('bpea'), readFileSync(path, 'latin1'));
      assert.deepEqual(
        findings.filter(({ status }) => status !== 'warn'),
        [],
      );
      assert.ok(passes['element-geometry'] >= 6);
    });
  }
});
