import assert from 'node:assert/strict';
import { join } from 'node:path';
import { writeCampus } from '../bench/campus.js';
import { checkModel } from '../src/commands/check.js';
import { scratchFolder } from './support/files.js';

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
});
