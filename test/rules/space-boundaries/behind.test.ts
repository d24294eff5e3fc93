import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { IDENTITY } from '../../../src/geometry/frame.js';
import { edgesOf } from '../../../src/geometry/polygons/polygon.js';
import { checkModel } from '../../../src/index.js';
import { solidsOf } from '../../../src/model/shape.js';
import { packagePath } from '../../../src/platform/node.js';
import { EditableFile } from '../../support/editable-file.js';
import { scratchFile } from '../../support/files.js';
import { renumbered, seeded } from '../../support/rewriting.js';
import { assertGives } from '../support.js';
import { assertClean, Building, level, only, rectangle, reshape, shift, upright } from './building.js';
import { corridor, twoRooms } from './samples.js';

const summary = (building) => building.assess().causes.map(({ id, count, area }) => [id, count, area]);

/** A room with a shaft of 1 by 5 m behind its east wall. */
function besideShaft() {
  const building = new Building();
  const room = building.room('Room', rectangle(0, 0, 4, 5));
  for (const outline of [rectangle(4, -0.2, 5.4, 0), rectangle(4, 5, 5.4, 5.2), rectangle(5.2, 0, 5.4, 5)])
    building.prism('wall', 'shaft', outline, 0, 3);
  building.prism('slab', 'lid', rectangle(4, -0.2, 5.4, 5.2), 3, 3.2);
  building.prism('slab', 'pit', rectangle(4, -0.2, 5.4, 5.2), -0.2, 0);
  return { building, wall: room.walls[1] };
}

describe('the type of a boundary', () => {
  it('fails 2b between two spaces, on both sides', () => {
    const { building, pair } = twoRooms();
    for (const boundary of pair) boundary.description = '2b';
    assert.deepEqual(summary(building), [['wrongly-2b', 2, 30]]);
  });

  it('fails the 2b one of two corresponding boundaries', () => {
    const { building, pair } = twoRooms();
    pair[1].description = '2b';
    assert.equal(only(building, 'boundary-type-wrong').entity, pair[1].entity);
  });

  it('fails 2a at the end of a wall, and passes 2b there', () => {
    const { building, hall } = corridor();
    assertClean(building);
    hall.walls[3].description = '2a';
    assert.deepEqual(summary(building), [['wrongly-2a', 1, 0.6]]);
  });

  it('knows 2b in its other spellings', () => {
    for (const spelling of [{ description: '2B' }, { name: '3rdLevel', description: undefined }]) {
      const { building, west } = twoRooms();
      Object.assign(west.roof, spelling);
      only(building, 'boundary-type-wrong');
    }
  });

  it('passes 2a on one very thick wall', () => {
    const building = new Building();
    const thick = building.prism('wall', 'thick', rectangle(4, 0, 5.5, 5), 0, 3);
    const { walls } = building.room('Vault', rectangle(0, 0, 4, 5), (i) => i === 1 && thick);
    only(building, 'envelope-not-closed');
    walls[1].internalOrExternal = 'EXTERNAL';
    assertClean(building);
  });
});

describe('a void behind a boundary', () => {
  it('is a warning, whether the boundary is internal or external', () => {
    const { building, wall } = besideShaft();
    assert.match(only(building, 'boundary-side-wrong', 'warn').message, /EXTERNAL, but a closed void/);
    wall.internalOrExternal = 'INTERNAL';
    const { warnings, failures } = building.assess();
    assert.match(warnings[0].message, /a void inside the building/);
    // It takes a fifth of this small envelope.
    assert.deepEqual(
      failures.map(({ rule }) => rule),
      ['envelope-not-closed'],
    );
  });
});

describe('the ground behind a boundary', () => {
  const twoStoreys = () => {
    const building = new Building();
    const cellar = building.room('Cellar', rectangle(0, 0, 4, 5));
    const space = building.prism('space', 'Upper', rectangle(0, 0, 4, 5), 3.2, 6);
    cellar.roof.internalOrExternal = 'INTERNAL';
    building.bound(space, cellar.roof.element, level(rectangle(0, 0, 4, 5), 3.2).reverse(), 'INTERNAL');
    building.bound(
      space,
      building.prism('slab', 'roof', rectangle(0, 0, 4, 5), 6, 6.2),
      level(rectangle(0, 0, 4, 5), 6),
    );
    for (const [from, to] of edgesOf(rectangle(0, 0, 4, 5))) building.outerWall(space, from, to, 3.2, 6);
    return { building, cellar };
  };

  it('fails one wall against earth, and only warns if the whole storey may be a basement', () => {
    const { building, cellar } = twoStoreys();
    cellar.walls[0].internalOrExternal = 'EXTERNAL_EARTH';
    only(building, 'boundary-ground-wrong');
    for (const wall of cellar.walls) wall.internalOrExternal = 'EXTERNAL_EARTH';
    only(building, 'boundary-ground-wrong', 'warn');
  });

  it('only warns if no storey is near elevation 0', async () => {
    const file = new EditableFile(
      readFileSync(
        packagePath('test', 'fixtures', 'inputs', 'boundaries', 'roof-and-window-on-earth.ifc'),
        'latin1',
      ),
    );
    file.all('BUILDINGSTOREY')[0].args[9] = '-10.';
    assertGives('boundary-ground-wrong', 'warn', await checkModel(scratchFile('model.ifc', String(file))));
  });

  it('goes by the terrain', () => {
    const { building, cellar } = twoStoreys();
    building.terrain = solidsOf(
      new Building().prism('slab', 'hill', rectangle(-9, -9, 9, 9), -1, 3),
      IDENTITY,
    );
    assert.match(only(building, 'boundary-ground-wrong', 'warn').message, /3 m below the terrain/);
    for (const wall of cellar.walls) wall.internalOrExternal = 'EXTERNAL_EARTH';
    assertClean(building);
  });
});

describe('boundaries on the centre lines of the walls', () => {
  function centred() {
    const { building, west, east, glass, pair } = twoRooms();
    building.remove(glass);
    building.elements = building.elements.filter(({ kind }) => kind !== 'window' && kind !== 'opening');
    for (const [room, plan] of [
      [west, rectangle(-0.1, -0.1, 4.1, 5.1)],
      [east, rectangle(4.1, -0.1, 8.3, 5.1)],
    ]) {
      reshape(room.floor, level(plan, 0).reverse());
      reshape(room.roof, level(plan, 3));
      edgesOf(plan).forEach(([from, to], i) => reshape(room.walls[i], upright(from, to, 0, 3)));
    }
    return { building, pair };
  }

  it('are one failure, with their effect on area and volume', () => {
    const { message } = only(centred().building, 'boundary-off-space');
    assert.match(
      message,
      /2 spaces .* 200.16 m² instead of 188 m² \(\+6 %\)\. They enclose 131.04 m³ instead of 120 m³ \(\+9 %\)/,
    );
  });

  it('are still checked for their side, pairing and splitting', () => {
    const { building, pair } = centred();
    const { passes } = building.assess();
    assert.deepEqual([passes['boundary-unpaired'], passes['boundary-not-split']], [2, 12]);
    pair[0].internalOrExternal = 'EXTERNAL';
    assert.deepEqual(
      building.assess().causes.map(({ id }) => id),
      ['centre-lines', 'external-inside'],
    );
  });
});

describe('virtual boundaries that line an opening in a slab', () => {
  it('belong to the shell, though another boundary is parallel and near', () => {
    const building = new Building();
    building.schema = 'IFC2X3';
    const { space, roof } = building.room('Room', rectangle(0, 0, 4, 5));
    const well = rectangle(0.2, 1, 1.2, 2);
    building.prism('opening', 'well', well, 3, 3.2, { host: roof.element });
    space.body = undefined;
    reshape(roof, level(rectangle(0, 0, 4, 5), 3), [level(well, 3).reverse()]);
    const air = building.element('virtual', 'air');
    for (const [from, to] of edgesOf(well)) building.bound(space, air, upright(from, to, 3, 3.2));
    building.bound(space, building.prism('slab', 'hatch', well, 3.2, 3.3), level(well, 3.2));
    assert.equal(building.assess().passes['space-not-closed'], 1);
  });
});

describe('the causes of failures', () => {
  it('put the largest area first, and have each failure once', () => {
    const { building, hall, offices } = corridor(3);
    building.remove(hall.walls[3], hall.walls[5]);
    offices[0].roof.internalOrExternal = 'EXTERNAL_EARTH';
    assert.deepEqual(summary(building), [
      ['boundary-ground-wrong', 1, 14.44],
      ['type-2b-missing', 1, 1.2],
    ]);
  });

  it('count a boundary that is out of place once', () => {
    const { building, west } = twoRooms();
    shift(west.roof, [0, 0, 0.1]);
    assert.equal(only(building, 'boundary-off-space').entity, west.roof.entity);
  });

  const expected = {
    'control-house': [],
    'envelope-all-internal': ['internal-outside'],
    'all-2b': ['wrongly-2b'],
    'roof-and-window-on-earth': ['boundary-ground-wrong'],
    'space-twice': ['spaces-overlap'],
    'space-inside-space': ['spaces-overlap'],
    'room-through-ceiling': ['spaces-overlap'],
    'basement-in-open-air': [],
  };
  for (const [name, ids] of Object.entries(expected)) {
    it(`are ${ids[0] ?? 'none'} for ${name}, in any order of the instances`, async () => {
      const path = packagePath('test', 'fixtures', 'inputs', 'boundaries', `${name}.ifc`);
      const { causes, findings } = await checkModel(path);
      assert.deepEqual(
        causes.map(({ id }) => id),
        ids,
      );
      assert.deepEqual(
        causes.flatMap((cause) => cause.findings).sort(),
        findings
          .filter(({ status }) => status === 'fail')
          .map(({ id }) => id)
          .sort(),
      );
      assert.equal(
        findings.some(({ rule }) => rule === 'boundary-ground-wrong'),
        /earth|basement/.test(name),
      );
      const shuffled = await checkModel(
        scratchFile('model.ifc', renumbered(readFileSync(path, 'latin1'), seeded(1))),
      );
      const kinds = (all) =>
        all
          .filter(({ status }) => status !== 'blocked')
          .map(({ status, rule }) => `${status} ${rule}`)
          .sort();
      assert.deepEqual(kinds(shuffled.findings), kinds(findings));
    });
  }
});
