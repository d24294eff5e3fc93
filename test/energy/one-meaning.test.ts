import assert from 'node:assert/strict';
import { checkModel } from '../../src/index.js';
import { inputPath } from '../support/files.js';

describe('one meaning for a boundary and for a property', () => {
  it('gives the same external area in the tables of spaces and of the impact', async () => {
    const { tables } = await checkModel(inputPath('regressions/named-flat-2b.ifc'), { impact: true });
    const [[space], [impact]] = ['spaces', 'impact'].map((name) => tables.find(({ id }) => id === name).rows);
    assert.equal(space.externalArea.toFixed(1), '163.4');
    assert.equal((impact.externalWallExported + impact.roofExported).toFixed(1), '163.4');
  });

  it("takes the type's value where the element's own is empty", async () => {
    const { findings } = await checkModel(inputPath('regressions/value-on-type.ifc'));
    assert.deepEqual(
      findings.filter(({ rule }) => rule.includes('external')),
      [],
    );
  });
});
