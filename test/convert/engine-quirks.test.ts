import assert from 'node:assert/strict';
import { fitLayers, masslessLayer, resistanceOfLayers } from '../../src/convert/layers.js';
import { Names } from '../../src/convert/names.js';
import { assertNear } from '../support/judging.js';

const solid = (thickness, conductivity, density) => ({
  name: 'Solid',
  thickness,
  resistance: thickness / conductivity,
  mass: { conductivity, density, specificHeat: 800 },
  isAir: false,
});

describe('what would stop EnergyPlus', () => {
  it('leaves no sliver of a layer when the core loses its mass', () => {
    const given = [solid(0.15, 0.032, 28), solid(0.25, 1.7, 2300), solid(0.2, 0.12, 450)];
    const { layers, changes } = fitLayers(given, 'Wall');
    assert.equal(changes.length, 1);
    assert.ok(layers.every(({ mass, thickness }) => !mass || thickness >= 1e-3));
    assertNear(resistanceOfLayers(layers), resistanceOfLayers(given), 1e-9);
  });

  it('joins a face with no mass and hardly any resistance to the layer behind it', () => {
    const [nothing, concrete] = [masslessLayer('Roof', 0), solid(0.3, 0.53, 1280)];
    for (const given of [
      [nothing, concrete],
      [concrete, nothing],
    ]) {
      const { layers } = fitLayers(given, 'Wall');
      assert.deepEqual(
        layers.map(({ thickness }) => thickness),
        [0.3],
      );
      assertNear(resistanceOfLayers(layers), resistanceOfLayers(given), 1e-9);
    }
    assert.deepEqual(fitLayers([nothing], 'Roof').layers, [nothing]);
  });

  it('numbers a name that differs from another only in leading zeros', () => {
    const names = new Names();
    assert.deepEqual(
      ['Door 2', 'Door 02', 'Door 20', 'Door 102', 'Door 12'].map((name) => names.take(name)),
      ['Door 2', 'Door 02 (2)', 'Door 20', 'Door 102', 'Door 12'],
    );
  });
});
