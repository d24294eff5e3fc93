import assert from 'node:assert/strict';
import { isNeededInShape } from '../../../src/boundaries/bodies.js';
import { frameFromAxes } from '../../../src/geometry/frame.js';
import { assertClean, atY, only, rectangle, reshape, shift } from './building.js';
import { corridor, twoRooms, WINDOW } from './samples.js';

describe("a window's boundary", () => {
  it('fails once if it is missing, and names the window', () => {
    const { building, window, glass } = twoRooms();
    building.remove(glass);
    assert.equal(only(building, 'opening-boundary-missing').entity, window.entity);
  });

  it('fails once if it lies beside the opening', () => {
    const { building, glass } = twoRooms();
    shift(glass, [0, 0, 0.9]);
    assert.equal(only(building, 'boundary-off-opening').entity, glass.entity);
  });

  it('fails if it is larger than the opening', () => {
    const { building, glass } = twoRooms();
    reshape(glass, atY(rectangle(0.9, 1, 3, 2), 0));
    only(building, 'boundary-off-opening');
  });

  it('may leave out a frame, but not half of the window', () => {
    const { building, glass } = twoRooms();
    reshape(glass, atY(rectangle(1.09, 1.09, 2.91, 1.91), 0));
    assertClean(building);
    reshape(glass, atY(rectangle(1, 1, 2, 2), 0));
    assert.match(only(building, 'opening-boundary-missing').message, /leaves 1 m² of the opening bare/);
  });

  it('is doubtful if it is set back into the opening', () => {
    const { building, glass } = twoRooms();
    shift(glass, [0, -0.1, 0]);
    only(building, 'opening-outside-host', 'warn');
  });

  it('fails if it floats in the room or beyond the wall', () => {
    for (const step of [0.3, -0.4]) {
      const { building, glass } = twoRooms();
      shift(glass, [0, step, 0]);
      assert.deepEqual(
        building.assess().failures.map(({ rule }) => rule),
        ['boundary-off-opening'],
      );
    }
  });

  it('fails if it reaches past its host', () => {
    const { building, east } = twoRooms();
    const tall = rectangle(5, 2, 6, 3.5);
    building.bound(east.space, building.window(east.walls[0].element, tall, -0.2, 0), atY(tall, 0));
    assert.match(only(building, 'opening-outside-host').message, /0\.5 m² of its 1\.5 m²/);
  });

  it('does not take the wall across the room for its host, however the building is turned', () => {
    const { building, hall } = corridor();
    building.bound(hall.space, building.window(hall.walls[0].element, WINDOW, -0.2, 0), atY(WINDOW, 0));
    building.remove(hall.walls[0]);
    for (const element of building.elements)
      element.placement = frameFromAxes([0, 0, 0], [0, 0, 1], [1, 1, 0]);
    assert.match(building.assess().failures.at(-1).message, /No boundary of the space lies around it/);
  });

  it('may lie over two hosts in one plane', () => {
    const { building, south } = twoRooms();
    reshape(south, atY(rectangle(0, 0, 2, 3), 0));
    building.bound(south.space, south.element, atY(rectangle(2, 0, 4, 3), 0));
    assertClean(building);
  });

  it('fills a hole that is cut for it, with a warning', () => {
    const { building, south } = twoRooms();
    south.surface.faces[0].holes = [atY(WINDOW, 0)];
    only(building, 'hole-cut-for-opening', 'warn');
  });

  it('is needed in each of two rooms that share the window', () => {
    const { building, west, east } = twoRooms();
    const wall = building.prism('wall', 'north', rectangle(0, 5, 8.2, 5.2), 0, 3);
    west.walls[2].element = east.walls[2].element = wall;
    const window = building.window(wall, rectangle(3, 1, 5.2, 2), 5, 5.2);
    building.bound(west.space, window, atY(rectangle(3, 1, 4, 2), 5).reverse());
    assert.match(only(building, 'opening-boundary-missing').message, /no boundary in Space East/);
    building.bound(east.space, window, atY(rectangle(4.2, 1, 5.2, 2), 5).reverse());
    assertClean(building);
  });

  it('is needed on both sides of an inner wall', () => {
    const { building, hall, offices, spine } = corridor();
    const window = building.window(spine, WINDOW, 2, 2.2);
    building.bound(offices[0].space, window, atY(WINDOW, 2.2), 'INTERNAL');
    assert.deepEqual(
      building.assess().failures.map(({ rule }) => rule),
      ['boundary-unpaired', 'opening-boundary-missing'],
    );
    building.bound(hall.space, window, atY(WINDOW, 2).reverse(), 'INTERNAL');
    assertClean(building);
  });

  it('may name its host as ParentBoundary, and no other', () => {
    const { building, glass, south, west } = twoRooms();
    glass.parent = south.entity;
    assertClean(building);
    glass.parent = west.walls[2].entity;
    only(building, 'boundary-link-wrong');
  });
});

describe('the bodies that check has meshed', () => {
  it('include every opening and whatever it is cut from, but no furniture', () => {
    const { building, window } = twoRooms();
    const other = (more) =>
      building.element('wall', 'X', { kind: 'other', classes: new Set(['IfcFurniture']), ...more });
    const { opening } = window;
    assert.deepEqual(
      [opening, other({ openings: [opening] }), { ...window, openings: [opening] }, other({})].map(
        isNeededInShape,
      ),
      [true, true, true, false],
    );
  });
});
