import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { required, usualWeather } from '../scripts/run-engine.js';
import { convertModel, simulateModel } from '../src/index.js';
import { box, gbxml } from '../test/convert/support.js';
import { referencePath, withInternalRoof } from '../test/simulate/models.js';

const simulate = async (model, options = {}) => {
  const energyplus = required('BPEA_ENERGYPLUS', 'the program of EnergyPlus');
  return (await simulateModel(model, usualWeather(), { energyplus, config: false, ...options })).result;
};
const buildingIn = ({ tables }, id) => tables.find((table) => table.id === id).rows[0];

describe('simulate, with the real engine', () => {
  it('shows a clearly lower heating demand for a roof that is marked INTERNAL', async () => {
    const { heatingDemand } = buildingIn(await simulate(withInternalRoof(), { impact: true }), 'load-impact');
    assert.ok(heatingDemand < -10, `${heatingDemand} %`);
  });

  it('shows no impact for right boundaries', async () => {
    const result = await simulate(readFileSync(referencePath('case1-metric')), { impact: true });
    assert.ok(Math.abs(buildingIn(result, 'load-impact').heatingDemand) < 1);
  });

  it('gives the line of a space whose load stops the engine', async () => {
    const inSpace = '<EquipPowerPerArea unit="WattPerSquareMeter">9000</EquipPowerPerArea>';
    const text = gbxml(box(), { inSpace }).replace('<Space ', '\n<Space conditionType="Unconditioned" ');
    const { verdict, findings } = await simulate(Buffer.from(text));
    const { entity } = findings.find(({ rule }) => rule === 'engine-error');
    assert.equal(verdict, 'fail');
    assert.match(text.split('\n')[entity.line - 1], /^<Space /);
  });

  // Its surfaces lie midway through the walls, so they are about a tenth larger.
  it('gives a somewhat higher heating demand for the gbXML of a model', async () => {
    const path = referencePath('case7');
    const { text } = await convertModel(path, { format: 'gbxml', config: false });
    const [direct, viaGbxml] = [await simulate(path), await simulate(Buffer.from(text))];
    const ratio = buildingIn(viaGbxml, 'loads').heatingDemand / buildingIn(direct, 'loads').heatingDemand;
    assert.ok(ratio > 1 && ratio < 1.2, String(ratio));
  });
});
