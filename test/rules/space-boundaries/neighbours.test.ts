import assert from 'node:assert/strict';
import { IDENTITY } from '../../../src/geometry/frame.js';
import { BOUNDARY_RULES } from '../../../src/rules/space-boundaries/rules.js';
import { assertClean, only, rectangle, reshape, stateExternal, upright } from './building.js';
import { corridor, twoRooms } from './samples.js';

describe('the splitting of boundaries', () => {
  it('fails once where two spaces lie behind one', () => {
    const { building, hall } = corridor();
    building.remove(hall.walls[3], hall.walls[4]);
    reshape(hall.walls[2], upright([7.8, 2], [0, 2], 0, 3));
    const { entity, message } = only(building, 'boundary-not-split');
    assert.equal(entity, hall.walls[2].entity);
    assert.match(
      message,
      /Office \d \(11\.4 m²\), Space Office \d \(11\.4 m²\) and no other space \(0\.6 m²\)/,
    );
  });

  it('fails where a boundary takes in the strip in front of a wall', () => {
    const { building, hall } = corridor();
    building.remove(hall.walls[3]);
    reshape(hall.walls[2], upright([7.8, 2], [3.8, 2], 0, 3));
    only(building, 'boundary-not-split');
  });

  it('is not asked for by a shade, or by a room across a yard', () => {
    const { building } = twoRooms();
    building.prism('slab', 'shade', rectangle(1, -1.2, 3, -0.2), 2.2, 2.3);
    building.room('Shed', rectangle(1, 6, 3, 8));
    assertClean(building);
  });
});

describe('the pairing of boundaries', () => {
  it('fails where the two sides are split differently', () => {
    const { building, east, partition } = twoRooms();
    reshape(east.walls[3], upright([4.2, 5], [4.2, 2], 0, 3));
    building.bound(east.space, partition, upright([4.2, 2], [4.2, 0], 0, 3), 'INTERNAL');
    assert.deepEqual([...new Set(building.assess().failures.map(({ rule }) => rule))], ['boundary-unpaired']);
  });

  it('fails where the partner is missing', () => {
    const { building, pair } = twoRooms();
    building.remove(pair[1]);
    assert.deepEqual(
      building.assess().failures.map(({ rule }) => rule),
      ['space-not-closed', 'boundary-unpaired'],
    );
  });

  it('holds CorrespondingBoundary to the geometry', () => {
    const { building, pair, east } = twoRooms();
    [pair[0].corresponding, pair[1].corresponding] = [pair[1].entity, pair[0].entity];
    assertClean(building);
    pair[0].corresponding = east.walls[1].entity;
    assert.equal(only(building, 'boundary-link-wrong').entity, pair[0].entity);
  });

  it('fails virtual boundaries that are a wall apart', () => {
    const { building, pair } = twoRooms();
    const element = building.element('virtual', 'air');
    for (const boundary of pair) Object.assign(boundary, { physical: 'VIRTUAL', element });
    assert.deepEqual(
      building.assess().failures.map(({ rule }) => rule),
      ['virtual-boundary-apart'],
    );
  });
});

describe('the side of a boundary', () => {
  it('fails EXTERNAL with a space behind it, on one side or on both', () => {
    const { building, pair } = twoRooms();
    pair[0].internalOrExternal = 'EXTERNAL';
    assert.equal(only(building, 'boundary-side-wrong').entity, pair[0].entity);
    pair[1].internalOrExternal = 'EXTERNAL';
    assert.equal(building.assess().failures.length, 2);
  });

  it('fails EXTERNAL on the strip in front of a partition', () => {
    const { building, hall } = corridor();
    hall.walls[3].internalOrExternal = 'EXTERNAL';
    assert.match(only(building, 'boundary-side-wrong').message, /between two spaces/);
  });

  it('fails INTERNAL with the open air behind it, unless its element says that it is not external', () => {
    const { building, west } = twoRooms();
    west.roof.internalOrExternal = 'INTERNAL';
    only(building, 'boundary-side-wrong');
    stateExternal(west.roof.element, false);
    only(building, 'boundary-side-wrong', 'warn');
    Object.assign(west.roof, { physical: 'VIRTUAL', element: building.element('virtual', 'air') });
    only(building, 'boundary-side-wrong');
  });

  it('fails NOTDEFINED', () => {
    const { building, west } = twoRooms();
    west.roof.internalOrExternal = 'NOTDEFINED';
    only(building, 'boundary-side-wrong');
  });

  it('warns where IsExternal says otherwise', () => {
    const { building, south, partition } = twoRooms();
    stateExternal(south.element, false);
    only(building, 'element-side-differs', 'warn');
    stateExternal(south.element, true);
    stateExternal(partition, true);
    assert.equal(only(building, 'element-side-differs', 'warn').entity, partition.entity);
  });

  it('accepts either IsExternal where an internal boundary has no space behind it', () => {
    for (const stated of [true, false]) {
      const { building, spine } = corridor();
      stateExternal(spine, stated);
      assertClean(building);
    }
  });
});

describe('every boundary rule', () => {
  it('passes something in a building that is right', () => {
    const buildings = [twoRooms(), twoRooms({ wall: 0 })].map(({ building, west, glass, south }) => {
      west.roof.surface.plane = { position: IDENTITY };
      glass.parent = south.entity;
      stateExternal(south.element, true);
      assertClean(building);
      return building.assess().passes;
    });
    assert.deepEqual(
      BOUNDARY_RULES.filter(({ id }) => !buildings.some((passes) => passes[id] > 0)),
      [],
    );
  });
});
