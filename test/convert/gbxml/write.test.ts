import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { sumBy } from '../../../src/collections.js';
import { verdictNames } from '../../../src/criteria/catalogue.js';
import { checkModel, convertModel, runCase } from '../../../src/index.js';
import { block, envelope } from '../../boundaries/generation/scene.js';
import { Building, rectangle } from '../../rules/space-boundaries/building.js';
import { referencePath } from '../../simulate/models.js';
import { exportPath } from '../../support/files.js';
import { assertNear } from '../../support/judging.js';
import { box, gbxml, room } from '../support.js';
import { energyOf, simulationOf, written } from './written.js';

const asGbxml = (model) => convertModel(model, { format: 'gbxml', config: false });
const problemsOf = ({ findings }) =>
  findings.filter(({ status }) => status === 'fail' || status === 'warn').map(({ id }) => id);
const boxOf = ({ boundary }) => {
  const { outer } = boundary.surface.faces[0];
  return [Math.min, Math.max].map((pick) => [0, 1, 2].map((i) => pick(...outer.map((corner) => corner[i]))));
};
const ofType = ({ surfaces }, type) => surfaces.filter((surface) => surface.type === type);

/** Two rooms in 10 by 4 m, with the wall between them from x = 4 to 4.2. */
function pair() {
  const building = new Building();
  const { south } = envelope(building, [0, 0, 0], [10, 4, 3]);
  block(building, 'space', 'A', [0, 0, 0], [4, 4, 3]);
  block(building, 'space', 'B', [4.2, 0, 0], [10, 4, 3]);
  block(building, 'wall', 'partition', [4, 0, 0], [4.2, 4, 3]);
  building.window(south, rectangle(1, 1, 3, 2), -0.3, 0);
  return building;
}

describe('gbXML that is written', () => {
  it('has one surface midway through a wall, and roofs and slabs on their inner faces', async () => {
    const { model, findings } = await written(simulationOf(energyOf(pair())));
    assert.deepEqual(problemsOf({ findings }), []);
    assertNear(ofType(model, 'InteriorWall').flatMap(boxOf), [
      [4.1, -0.15, 0],
      [4.1, 4.15, 3],
    ]);
    assertNear(boxOf(ofType(model, 'Roof')[0]), [
      [-0.15, -0.15, 3],
      [4.1, 4.15, 3],
    ]);
    assertNear(boxOf(ofType(model, 'SlabOnGrade')[0]), [
      [-0.15, -0.15, 0],
      [4.1, 4.15, 0],
    ]);
    assertNear(model.surfaces.flatMap(({ inserts }) => inserts).flatMap(boxOf), [
      [1, -0.15, 1],
      [3, -0.15, 2],
    ]);
    assertNear(
      model.spaces.map(({ area, volume }) => [area, volume]),
      [
        [16, 48],
        [23.2, 69.6],
      ],
      1e-3,
    );
  });

  it('divides a wall at the ground, and knows the slab of a basement', async () => {
    const { model, failures } = await written(simulationOf(energyOf(pair(), 1), [0, 0, 1]));
    assert.deepEqual(failures, []);
    assert.deepEqual(
      ['UndergroundWall', 'ExteriorWall', 'UndergroundSlab'].map((type) => ofType(model, type).length),
      [6, 6, 2],
    );
    for (const wall of ofType(model, 'UndergroundWall'))
      assertNear(
        boxOf(wall).map(([, , z]) => z),
        [-1, 0],
      );
  });

  it('has a wall of glass as an opening that fills it', async () => {
    const building = pair();
    building.elements.find(({ name }) => name === 'west').name = 'glass';
    const { energy, failures } = await written(simulationOf(energyOf(building)));
    assert.deepEqual(failures, []);
    assertNear(
      sumBy(energy.zones[0].apertures, ({ polygon }) => polygon.area),
      2 + 4.3 * 3,
      1e-3,
    );
  });

  it('adds an unheated space behind walls that have none behind them', async () => {
    const building = pair();
    building.elements = building.elements.filter(({ name }) => name !== 'B');
    block(building, 'wall', 'second', [6, 0, 0], [6.2, 4, 3]);
    block(building, 'space', 'C', [6.2, 0, 0], [10, 4, 3]);
    const { model, failures, flaws, text } = await written(simulationOf(energyOf(building)));
    assert.deepEqual(
      [failures, flaws, model.spaces.map(({ name }) => name)],
      [[], [], ['A', 'C', 'Void (added)']],
    );
    assertNear(
      ofType(model, 'InteriorWall').map((wall) => boxOf(wall)[0][0]),
      [4.1, 6.1],
    );
    assert.equal(text.match(/"Unconditioned"/g).length, 1);
  });

  it('keeps the names of the model as text', async () => {
    const building = pair();
    building.elements.find(({ name }) => name === 'A').name = '</Name>&"<b> ü';
    assert.equal((await written(simulationOf(energyOf(building)))).model.spaces[0].name, '</Name>&"<b> ü');
  });

  it('keeps north, the layers and the windows of gbXML', async () => {
    const source = Buffer.from(gbxml(box(rectangle(1, 1, 2, 2)), { azimuth: 30 }));
    const again = Buffer.from((await asGbxml(source)).text);
    const [before, after] = await Promise.all(
      [source, again].map((one) => checkModel(one, { profile: 'simulation', config: false })),
    );
    const uValuesOf = ({ tables }) =>
      tables
        .find(({ id }) => id === 'constructions')
        .rows.map(({ uValue }) => uValue)
        .sort();
    assert.match(String(again), /<CADModelAzimuth>30</);
    assert.deepEqual(new Set(uValuesOf(after)), new Set(uValuesOf(before)));
  });

  for (const name of verdictNames())
    it(`passes check and the test case, for ${name}`, async () => {
      const text = Buffer.from((await asGbxml(referencePath(name))).text);
      assert.deepEqual(problemsOf(await checkModel(text, { config: false })), []);
      assert.equal((await runCase(name, text)).verdict, 'pass');
    });

  it('passes check, for a tower', async () => {
    const { text } = await asGbxml(readFileSync(exportPath('towers/small.millimetres.ifc')));
    assert.deepEqual(problemsOf(await checkModel(Buffer.from(text), { config: false })), []);
  });
});

describe('gbxml-incomplete', () => {
  const findingsOf = async (surfaces) =>
    (await asGbxml(Buffer.from(gbxml(surfaces)))).result.findings.filter(
      ({ rule }) => rule === 'gbxml-incomplete',
    );

  it('passes a closed room', async () => assert.deepEqual(await findingsOf(box()), []));

  it('fails a space that lies in the place of another', async () => {
    const plan = rectangle(0, 0, 5, 4);
    const [{ status, message }] = await findingsOf([...room('A', plan), ...room('B', plan)]);
    assert.equal(status, 'fail');
    assert.match(message, /not in the file/);
  });

  it('fails an inner wall that can be written only as an outer one', async () => {
    const surfaces = box();
    surfaces[2].type = 'InteriorWall';
    const [{ status, area }] = await findingsOf(surfaces);
    assert.deepEqual([status, Math.round(area)], ['fail', 15]);
  });
});
