import assert from 'node:assert/strict';
import { packageVersion } from '../../src/package-files.js';
import { cli } from '../support/files.js';

describe('help', () => {
  for (const command of [
    [],
    ['run'],
    ['suite'],
    ['check'],
    ['compare'],
    ['derive'],
    ['generate'],
    ['show'],
    ['explain'],
    ['web'],
  ]) {
    it(`has an example for ${command[0] ?? 'the program'}`, async () => {
      const { status, stdout } = await cli([...command, '--help']);
      assert.equal(status, 0);
      assert.match(stdout, new RegExp(`Examples?:\\n  bpea-test ${command[0] ?? ''}`));
    });
  }

  it('gives the version', async () => {
    assert.equal((await cli(['--version'])).stdout.trim(), packageVersion());
  });

  const MISTYPED = {
    compare: ['compair', 'a.ifc', 'b.ifc'],
    case3: ['run', 'Case_3', 'a.ifc'],
    'case1-imperial': ['show', 'case1-imperal'],
    electrical: ['check', 'reference-ifc/case4.ifc', '--profile', 'electric'],
  };
  for (const [meant, args] of Object.entries(MISTYPED)) {
    it(`suggests ${meant} for ${args.join(' ')}`, async () => {
      const { status, stderr } = await cli(args);
      assert.equal(status, 2);
      assert.ok(stderr.includes(`Did you mean ${meant}?`), stderr);
    });
  }
});
