import assert from 'node:assert/strict';
import { checkModel } from '../../src/index.js';
import { inputPath } from '../support/files.js';
import { assertNear } from '../support/judging.js';

const simulated = (name) => checkModel(inputPath(`thermal/${name}`), { profile: 'simulation' });
const rulesOf = ({ findings }, status) =>
  findings.filter((one) => one.status === status).map(({ rule }) => rule);
const uValueAt = ({ tables }, position) =>
  tables.find(({ id }) => id === 'constructions').rows.find((row) => row.position === position).uValue;

describe('the construction of a surface', () => {
  for (const [name, position, expected] of [
    ['layers-on-parts.ifc', 'roof', 0.191],
    ['roof-of-two-slabs.ifc', 'roof', 0.191],
    ['closed-gap-with-conductivity.ifc', 'wall', 1.65],
    ['two-layers-half-filled.xml', 'wall', 0.224],
  ])
    it(`of ${name} has a U-value of ${expected}`, async () => {
      const result = await simulated(name);
      assert.equal(result.verdict, 'pass');
      assertNear(uValueAt(result, position), expected, 0.002);
    });

  it('has no U-value behind a ventilated gap', async () => {
    const result = await simulated('ventilated-gap-with-conductivity.ifc');
    assert.equal(uValueAt(result, 'wall'), null);
    assert.deepEqual(rulesOf(result, 'warn'), ['construction-data-missing']);
  });

  for (const [name, status, rule] of [
    ['insulation-named-cavity.ifc', 'fail', 'material-data-missing'],
    ['glazed-roof-without-solar-gain.ifc', 'fail', 'glazing-data-missing'],
    ['window-u-impossible.xml', 'warn', 'u-value-invalid'],
    ['door-five-corners.xml', 'warn', 'glazing-shape'],
  ])
    it(`of ${name} gives ${rule}`, async () =>
      assert.ok(rulesOf(await simulated(name), status).includes(rule)));

  for (const name of ['window-u-winter.ifc', 'loads-in-design-criteria.ifc'])
    it(`of ${name} is complete`, async () => assert.deepEqual((await simulated(name)).findings, []));
});
