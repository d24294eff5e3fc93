import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { checkModel } from '../../src/index.js';
import { packagePath } from '../../src/platform/node.js';
import { cli, inputPath, scratchFile } from '../support/files.js';
import { assertNear } from '../support/judging.js';

const MODEL = inputPath('thermal/insulation-named-cavity.ifc');
const settings = (text) => scratchFile('bpea-test.yaml', `formatVersion: 1\nprofiles: simulation\n${text}`);
const checked = (text, model = MODEL) => checkModel(model, { config: settings(text) });
const wallOf = ({ tables }) =>
  tables.find(({ id }) => id === 'constructions').rows.find(({ position }) => position === 'wall');
const unused = ({ findings }) => findings.filter(({ rule }) => rule === 'setting-unused');

describe('data from the settings file', () => {
  it('completes a material, and the result says so', async () => {
    assert.equal((await checked('')).verdict, 'fail');
    const result = await checked(
      'materials:\n  cavity*: { conductivity: 0.04, density: 30, specificHeat: 1000 }',
    );
    assert.equal(result.verdict, 'pass');
    assertNear(wallOf(result).uValue, 0.2275, 0.001);
    assert.deepEqual(result.settings.supplied, ['materials: cavity*']);
  });

  it('gives a construction a U-value or layers', async () => {
    assert.equal(wallOf(await checked('constructions:\n  WA34: { uValue: 0.3 }')).statedUValue, 0.3);
    const layers =
      '[{ material: Block, thickness: 0.3, conductivity: 0.1, density: 500, specificHeat: 1000 }]';
    assertNear(
      wallOf(await checked(`constructions:\n  IfcWall: { layers: ${layers} }`)).uValue,
      1 / 3.17,
      1e-4,
    );
  });

  it('lets * fill gaps, but never replace what the model says', async () => {
    const { tables } = await checked('constructions:\n  "*": { uValue: 5 }');
    const { rows } = tables.find(({ id }) => id === 'constructions');
    assert.deepEqual(
      rows.filter(({ statedUValue }) => statedUValue === 5).map(({ name }) => name),
      ['WA34'],
    );
  });

  it('takes a U-value as all the data of a door', async () => {
    const text = readFileSync(packagePath('reference-ifc', 'case1-metric.ifc'), 'latin1');
    const model = scratchFile('door.ifc', text);
    const aboutDoors = async (supplied) =>
      (await checked(supplied, model)).findings.filter(
        ({ rule, entity }) => rule === 'construction-data-missing' && /Door/.test(entity.type),
      );
    assert.equal((await aboutDoors('')).length, 1);
    assert.deepEqual(await aboutDoors('constructions:\n  IfcDoor: { uValue: 1.8 }'), []);
  });

  it('leaves a space out', async () =>
    assert.equal((await checked('spaces:\n  "*": { leaveOut: true }')).verdict, 'pass'));

  it('mends a wrong location and wrong set points', async () => {
    for (const [name, text] of [
      ['elevation-30000.xml', 'location: { elevation: 30 }'],
      ['heating-above-cooling.xml', 'spaces:\n  office: { heating: 20 }'],
    ])
      assert.equal((await checked(text, inputPath(`thermal/${name}`))).verdict, 'pass');
  });

  it('names the line of a misspelt key, and the nearest key', async () => {
    const { status, stderr } = await cli([
      'check',
      MODEL,
      '--config',
      settings('materials:\n  Brick: { conductivty: 1 }'),
    ]);
    assert.equal(status, 2);
    assert.match(stderr, /(line |:)4[^]*Did you mean conductivity/);
  });

  it('reads a settings file of the first format', async () => {
    const config = packagePath('test', 'fixtures', 'format-1', 'settings.yaml');
    const { settings: applied } = await checkModel(MODEL, { config });
    assert.ok(applied.rules.length > 0);
    for (const { rule, level } of applied.rules)
      assert.ok(readFileSync(config, 'utf8').includes(`${rule}: ${level}`));
  });
});

describe('setting-unused', () => {
  it('passes names that match', async () =>
    assert.deepEqual(unused(await checked('constructions:\n  wa*: { uValue: 0.3 }')), []));
  it('warns of a name that matches nothing', async () =>
    assert.match(
      unused(await checked('materials:\n  Granite: { conductivity: 3 }'))[0].message,
      /materials: Granite/,
    ));
});
