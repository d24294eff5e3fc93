import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { writeCampus } from '../../bench/campus.js';
import { checkModel } from '../../src/index.js';
import { packagePath } from '../../src/platform/node.js';
import { scratchFolder } from '../support/files.js';

describe("the benchmark's campus", () => {
  it('passes check, with every boundary of every building judged', async () => {
    const file = join(scratchFolder(), 'campus.ifc');
    writeCampus(file, 5);
    const { verdict, findings, rules } = await checkModel(file);
    const passesOf = (rule) => rules.find(({ id }) => id === rule).passes;
    assert.equal(verdict, 'pass');
    assert.deepEqual([...new Set(findings.map(({ rule }) => rule))], ['space-type']);
    assert.deepEqual([passesOf('space-not-closed'), passesOf('boundary-side-wrong')], [5 * 5, 5 * 48]);
  });

  it('gets the same result from the bundled program, with its settings of V8, as from the library', async () => {
    const file = join(scratchFolder(), 'campus.ifc');
    writeCampus(file, 20);
    const args = [packagePath('dist', 'bpea-test.cjs'), 'check', file, '--json', '-'];
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
    assert.equal(status, 0);
    assert.doesNotMatch(stderr, /unrecognized flag/);
    assert.deepEqual(JSON.parse(stdout), JSON.parse(JSON.stringify(await checkModel(file))));
  });
});
