import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { openModel } from '../../src/commands/open-model.js';
import { addedKindOf } from '../../src/model/new-space.js';
import { cli, cliJson, inputPath, scratchFolder } from '../support/files.js';
import { TestModel } from './model.js';
import { FORMATS, officeBlock } from './office.js';
import { assertWithin, repaired, soundlyRepaired } from './support.js';

async function spacesIn(content) {
  const { model } = await openModel({ path: 'copy.ifc', content }, () => true);
  return model.elements
    .filter(({ kind }) => kind === 'space')
    .map((space) => ({
      ...space,
      stated: Object.fromEntries(
        model.quantitiesOf(space, () => true).map(({ name, value }) => [name, value]),
      ),
    }));
}

function twoRooms(format?) {
  const model = new TestModel(format).storey(0);
  for (const level of [0, 3.2]) model.slab([0, 0], [8.1, 4], level);
  model.walls([0, 0, 0], [8.1, 4, 3]);
  model.block('WALL', 'Partition', [4, 0, 0], [4.1, 4, 3]);
  return model;
}

describe('the copy of a repaired model', () => {
  for (const format of FORMATS) {
    it(`has new quantities in ${format.schema} and ${format.unit}s, also where two spaces shared them`, async () => {
      const model = twoRooms(format);
      model.block('COVERING', 'Ceiling', [4.1, 0, 2.5], [8.1, 4, 2.52]);
      const spaces = [0, 4.1].map((x) => model.block('SPACE', `At ${x}`, [x, 0, 0], [x + 4, 4, 2.5]));
      model.quantities(spaces, 2.5, 40);
      const bytes = model.bytes();
      const [grown, kept, plenum] = await spacesIn((await soundlyRepaired(bytes)).ifc);
      for (const [{ stated }, height] of [
        [grown, 3],
        [kept, 2.5],
        [plenum, 0.48],
      ] as const) {
        assertWithin(stated.Height, height, 1e-5);
        assertWithin(stated.NetVolume, 16 * height, 1e-5);
      }
      assert.equal(grown.entity.globalId, (await spacesIn(bytes))[0].entity.globalId);
      assert.deepEqual([grown, plenum].map(addedKindOf), [undefined, 'plenum']);
      assert.deepEqual([plenum.name, plenum.storey.name], ['Added plenum 1', 'Level 0']);
    });
  }

  it('gives a doubled space the new body too, so that it stays the double', async () => {
    const model = twoRooms();
    for (const name of ['Room', 'Double']) model.block('SPACE', name, [0, 0, 0], [4, 4, 2.5]);
    const first = await repaired(model.bytes());
    assert.deepEqual(
      first.changes.map(({ gained }) => gained),
      [48, 8, 8],
    );
    assert.equal(first.areas.External.up, 32);
    assert.deepEqual((await repaired(first.ifc)).changes, []);
  });

  it('keeps the shape that a changed space shared with another', async () => {
    const model = twoRooms();
    model.block('COVERING', 'Ceiling', [4.1, 0, 2.5], [8.1, 4, 2.52]);
    model.block('SPACE', 'West', [0, 0, 0], [4, 4, 2.5]);
    const [, shape] = /,(#\d+),\$,\.ELEMENT/.exec(model.lines.at(-1));
    const place = model.add(`IFCLOCALPLACEMENT(${model.place},${model.axes([4.1, 0, 0])})`);
    model.storeys
      .get(0)
      .spaces.push(model.root('IFCSPACE', `'East',$,$,${place},${shape},$,.ELEMENT.,.INTERNAL.,$`));
    const { changes } = await soundlyRepaired(model.bytes());
    assert.deepEqual(
      changes.map(({ space }) => space),
      ['West', 'Added plenum 1'],
    );
  });

  it('is the same on each run, says that it is repaired, and keeps no old body', async () => {
    const { bytes } = officeBlock(4, ['lowered']);
    const { text } = await repaired(bytes);
    assert.equal((await repaired(bytes)).text, text);
    assert.match(text, /Comment \[Spaces repaired by bpea-test\]/);
    const solidsIn = (file) => file.match(/IFCEXTRUDEDAREASOLID/g).length;
    assert.equal(solidsIn(text), solidsIn(bytes.toString()));
  });
});

describe('generate --repair', () => {
  const run = (name, ...more) => {
    const copy = join(scratchFolder(), 'copy.ifc');
    return ['generate', inputPath(`envelope/${name}.ifc`), '--out', copy, '--repair', ...more];
  };
  const rowsOf = ({ tables }, id) => tables.find((table) => table.id === id).rows;

  it('grows a space to its roof', async () => {
    const result = await cliJson(run('space-below-roof'));
    assert.deepEqual([result.status, rowsOf(result, 'areas')[0].total.toFixed(2)], [0, '163.45']);
  });

  it('makes the void over a ceiling a space, which has the roof', async () => {
    const result = await cliJson(run('ceiling-under-roof'));
    assert.deepEqual([result.status, rowsOf(result, 'areas')[0].up.toFixed(2)], [0, '63.65']);
    assert.deepEqual(
      rowsOf(result, 'repair').map(({ change }) => change),
      ['added'],
    );
  });

  it('has an added space in the HTML report', async () => {
    const html = join(scratchFolder(), 'report.html');
    assert.equal((await cli(run('ceiling-under-roof', '--html', html))).status, 0);
    assert.match(readFileSync(html, 'utf8'), /This plenum was added with 17.81 m³/);
  });
});
