import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import fc from 'fast-check';
import { Names } from '../../src/convert/names.js';
import { packagePath } from '../../src/platform/node.js';
import { inputPath, scratchFile } from '../support/files.js';
import { assertNear } from '../support/judging.js';
import {
  aperturesOf,
  bearingIn,
  box,
  converted,
  differingAreas,
  findingsOf,
  flawsOf,
  gbxml,
  HARD_PLANS,
  layersOf,
  moved,
  planeOf,
  rectangle,
  room,
  shadesOf,
  surfacesOf,
  totalArea,
  twoRooms,
} from './support.js';

const reference = (name) => packagePath('reference-ifc', name);
const resistanceOf = (objects, name) =>
  layersOf(objects, name).reduce((sum, layer) => {
    const one =
      objects.Material?.[layer] ?? objects['Material:NoMass']?.[layer] ?? objects['Material:AirGap'][layer];
    return sum + (one.thermal_resistance ?? one.thickness / one.conductivity);
  }, 0);

async function sound(model, options?) {
  const output = await converted(model, options);
  assert.deepEqual(flawsOf(output.objects), []);
  assert.deepEqual(findingsOf(output, 'engine-will-warn'), []);
  assert.equal(output.result.verdict, 'pass');
  return output;
}

describe('the surfaces of an EnergyPlus file', () => {
  for (const name of readdirSync(reference('')))
    it(`have the areas of the boundaries in ${name}`, async () => {
      const { objects, result } = await sound(reference(name));
      assert.deepEqual(differingAreas(objects, result), []);
    });

  it('fit the engine where the facets of a curved wall differ on its two sides', () =>
    sound(reference('case6.ifc'), { boundaries: 'exported' }));

  for (const [name, plan] of Object.entries(HARD_PLANS))
    it(`are convex outdoors and keep their area for the plan "${name}"`, async () => {
      const { objects } = await sound(gbxml(moved(room('A', plan), 33)));
      const roofs = surfacesOf(objects).filter(({ surface_type }) => surface_type === 'Roof');
      const { area } = planeOf(plan.map((point) => [...point, 0]));
      assertNear(totalArea(roofs), area, 0.002 * area);
    });

  it('fit the engine for any star-shaped room, turned any way', async () => {
    const radii = fc.array(fc.integer({ min: 2000, max: 9000 }), { minLength: 4, maxLength: 14 });
    await fc.assert(
      fc.asyncProperty(radii, fc.integer({ min: 0, max: 359 }), async (all, azimuth) => {
        const plan = all.map((radius, i) =>
          [Math.cos, Math.sin].map((part) => (radius / 1000) * part((2 * Math.PI * i) / all.length)),
        );
        const surfaces = room('A', plan);
        const { objects } = await sound(gbxml(surfaces, { azimuth }));
        const area = totalArea(surfaces.map(({ ring }) => planeOf(ring)));
        assertNear(totalArea(surfacesOf(objects)), area, 0.001 * area);
      }),
      { seed: 34, numRuns: 40 },
    );
  });

  it('keep the area of any window, in triangles and rectangles', async () => {
    const radii = fc.array(fc.integer({ min: 400, max: 1400 }), { minLength: 3, maxLength: 20 });
    await fc.assert(
      fc.asyncProperty(radii, async (all) => {
        const outline = all.map((radius, i) =>
          [Math.cos, Math.sin].map((part) => 1.5 + (radius / 1000) * part((2 * Math.PI * i) / all.length)),
        );
        const { objects } = await sound(gbxml(box(outline)));
        const { area } = planeOf(outline.map((point) => [...point, 0]));
        assertNear(totalArea(aperturesOf(objects)), area, 0.01 * area);
      }),
      { seed: 34, numRuns: 40 },
    );
  });

  it('leave a rim around a window that fills its wall', async () => {
    const { objects } = await sound(gbxml(box(rectangle(0, 0, 5, 3))));
    assertNear(totalArea(aperturesOf(objects)), 15, 0.02);
  });

  it('make a curtain wall of windows around its door', async () => {
    const { objects } = await sound(inputPath('envelope/curtain-wall-with-door.ifc'));
    assertNear(totalArea(aperturesOf(objects)), 15, 0.05);
    assert.ok(aperturesOf(objects).some(({ surface_type }) => surface_type === 'Window'));
  });

  it('face the right way for true north, and stand near the origin', async () => {
    for (const [azimuth, bearing] of [
      [0, 'south'],
      [90, 'west'],
      [180, 'north'],
      [-80, 'east'],
    ]) {
      const { objects } = await sound(
        gbxml(moved(box(rectangle(1, 1, 2, 2)), 0, [5e5, 4e6, 300]), { azimuth }),
      );
      assert.equal(bearingIn(objects, aperturesOf(objects)[0].normal), bearing);
      assert.ok(surfacesOf(objects).every(({ ring }) => ring.flat().every((part) => Math.abs(part) < 10)));
    }
  });

  it('are air boundaries where they are virtual, and adiabatic where they are 2b', async () => {
    const { objects } = await sound(reference('case2.ifc'));
    const air = surfacesOf(objects).filter(
      ({ construction_name }) => objects['Construction:AirBoundary'][construction_name],
    );
    assert.ok(air.length > 0 && air.every((one) => one.outside_boundary_condition === 'Surface'));
    assert.ok(surfacesOf(objects).some((one) => one.outside_boundary_condition === 'Adiabatic'));
  });

  it('have the shades of a model, and none for its walls and roofs', async () => {
    const names = shadesOf((await sound(reference('case4.ifc'))).objects).map(({ name }) => name);
    const own = ['Curtain wall shade', 'Door shade', 'Window shade'];
    assert.deepEqual(
      names.sort(),
      own.flatMap((name) => [name, `${name} through the wall`]),
    );
    assert.equal(shadesOf((await sound(reference('case2.ifc'))).objects).length, 0);
  });
});

describe('the constructions of an EnergyPlus file', () => {
  it('run from the outside in, and in reverse for the partner', async () => {
    const { objects } = await sound(gbxml(twoRooms()));
    const orders = surfacesOf(objects)
      .filter(({ surface_type }) => surface_type === 'Wall')
      .map((one) => `${one.outside_boundary_condition}: ${layersOf(objects, one.construction_name)}`);
    assert.deepEqual([...new Set(orders)].sort(), [
      'Outdoors: Layer 0 100 mm,Layer 1 200 mm',
      'Surface: Layer 0 100 mm,Layer 1 200 mm',
      'Surface: Layer 1 200 mm,Layer 0 100 mm',
    ]);
  });

  it('keep their resistance, whatever their layers', async () => {
    const layer = fc.tuple(
      fc.constantFrom(0.002, 0.02, 0.2, 1.5, 2.9),
      fc.constantFrom(0.03, 0.5, 2),
      fc.constantFrom(undefined, 30, 2400),
    );
    await fc.assert(
      fc.asyncProperty(fc.array(layer, { minLength: 1, maxLength: 16 }), async (layers) => {
        const { objects } = await sound(gbxml(twoRooms(), { layers }));
        const expected = layers.reduce((sum, [thickness, conductivity]) => sum + thickness / conductivity, 0);
        for (const one of surfacesOf(objects))
          assertNear(resistanceOf(objects, one.construction_name), expected, 1e-4 * expected);
      }),
      { seed: 34, numRuns: 40 },
    );
  });

  it('keep the layers that have values, and name the others as assumed', async () => {
    const { objects, result } = await sound(
      gbxml(box(), {
        layers: [
          [0.12, undefined, undefined, 'Dämmung'],
          [0.2, 2, 2300],
        ],
      }),
    );
    const { construction_name: name } = surfacesOf(objects)[0];
    assert.match(name, /^Assumed/);
    assertNear(resistanceOf(objects, name), 0.12 / 0.03 + 0.1, 1e-4);
    assert.match(result.assumptions!.join(' '), /Assumed values make up 100 % of the envelope/);
  });
});

describe('the set points of an EnergyPlus file', () => {
  it('take one room temperature for heating only, unless the settings give it for both', async () => {
    const zone = '<Zone id="z"><DesignHeatT>15</DesignHeatT><DesignCoolT>15</DesignCoolT></Zone></gbXML>';
    const text = gbxml(box()).replace('<Space id="A"', '$& zoneIdRef="z"').replace('</gbXML>', zone);
    const config = scratchFile('bpea-test.yaml', 'formatVersion: 1\nspaces:\n  A: { cooling: 15 }');
    const namesOf = async (options) =>
      Object.keys((await sound(text, options)).objects['ThermostatSetpoint:DualSetpoint']);
    assert.deepEqual(await namesOf({}), ['heating at 15 C and Assumed cooling at 24 C']);
    assert.deepEqual(await namesOf({ config }), ['heating at 15 C and cooling at 15 C']);
  });
});

describe('the names of an EnergyPlus file', () => {
  it('are unique whatever the letter case, short enough, and hold no separator', () =>
    fc.assert(
      fc.property(
        fc.array(
          fc.oneof(fc.string({ unit: 'binary', maxLength: 150 }), fc.constantFrom('a', 'A', 'a (2)', 'a,')),
        ),
        (wanted) => {
          const names = new Names();
          const given = wanted.map((name) => names.take(name));
          assert.equal(new Set(given.map((name) => name.toUpperCase())).size, wanted.length);
          for (const name of given)
            assert.ok(name && Buffer.byteLength(name) < 100 && !/[,;!\n]/.test(name), name);
        },
      ),
      { seed: 34 },
    ));

  it('cannot add an object to an IDF', async () => {
    const names = { A: 'Ärger;\nZone, Extra; !', B: '__proto__' };
    const { text } = await converted(gbxml(twoRooms(), { names }), { format: 'idf' });
    const zones = text
      .replace(/!.*/g, '')
      .split(';')
      .map((record) => record.split(',').map((field) => field.trim()))
      .filter(([type]) => type === 'Zone');
    assert.deepEqual(
      zones.map(([, name]) => name),
      ['_Ärger Zone Extra', '__proto__'],
    );
  });
});
