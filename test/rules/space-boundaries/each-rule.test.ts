import assert from 'node:assert/strict';
import { IDENTITY } from '../../../src/geometry/frame.js';
import { Unreadable } from '../../../src/model/unreadable.js';
import { assertGives, once } from '../support.js';
import { atY, level, rectangle, reshape, shift, stateExternal, upright } from './building.js';
import { corridor, twoRooms, WINDOW } from './samples.js';

/** Rooms with a wall between them, and with none. They have the optional data that some rules need. */
const correct = once(() =>
  [twoRooms(), twoRooms({ wall: 0 })].map(({ building, west, glass, south }) => {
    west.roof.surface.plane = { position: IDENTITY };
    glass.parent = south.entity;
    stateExternal(south.element, true);
    return building.assess();
  }),
);

function describeRule(rule, status, what, spoil, build: () => { building } = twoRooms) {
  describe(rule, () => {
    it('passes a correct building', () => {
      assert.deepEqual(
        correct().flatMap(({ findings }) => findings),
        [],
      );
      assert.ok(correct().some(({ passes }) => passes[rule] > 0));
    });
    it(`gives ${status} for ${what}`, () => {
      const sample = build();
      spoil(sample);
      assertGives(rule, status, sample.building.assess());
    });
  });
}

describeRule('boundaries-missing', 'fail', 'a file with none', ({ building }) => (building.boundaries = []));
describeRule('boundary-malformed', 'fail', 'no geometry', ({ west }) => (west.roof.surface = undefined));
describeRule('space-not-closed', 'fail', 'a missing roof', ({ building, west }) =>
  building.remove(west.roof),
);
describeRule('envelope-not-closed', 'fail', 'a room with no roof', ({ building, west }) => {
  building.elements = building.elements.filter((element) => element !== west.roof.element);
  Object.assign(west.roof, { physical: 'VIRTUAL', element: building.element('virtual', 'air') });
});
describeRule('boundaries-overlap', 'fail', 'a doubled roof', ({ building, west }) =>
  building.bound(west.space, west.roof.element, level(rectangle(0, 0, 4, 5), 3)),
);
describeRule('boundary-off-space', 'fail', 'a shell beside its space', ({ west, glass }) => {
  for (const boundary of [west.floor, west.roof, ...west.walls, glass]) shift(boundary, [0, 7, 0]);
});
describeRule(
  'space-volume-differs',
  'fail',
  'a body with a part that has no boundaries',
  ({ building, west }) => {
    const annex = building.prism('space', 'Annex', rectangle(0, 10, 4, 15), 0, 3);
    building.elements.pop();
    west.space.body.items.push(...annex.body.items);
  },
);
describeRule('boundary-element-wrong', 'fail', 'no element', ({ west }) => (west.roof.element = undefined));
describeRule(
  'boundary-off-element',
  'fail',
  "the neighbour's roof",
  ({ west, east }) => (west.roof.element = east.roof.element),
);
describeRule('boundary-off-opening', 'fail', 'a window too high up', ({ glass }) =>
  shift(glass, [0, 0, 0.9]),
);
describeRule('opening-outside-host', 'fail', 'a window that reaches past its wall', ({ building, east }) => {
  const tall = rectangle(5, 2, 6, 3.5);
  building.bound(east.space, building.window(east.walls[0].element, tall, -0.2, 0), atY(tall, 0));
});
describeRule('opening-boundary-missing', 'fail', 'a window with none', ({ building, glass }) =>
  building.remove(glass),
);
describeRule(
  'boundary-not-split',
  'fail',
  'two spaces behind one boundary',
  ({ building, hall }) => {
    building.remove(hall.walls[3], hall.walls[4]);
    reshape(hall.walls[2], upright([7.8, 2], [0, 2], 0, 3));
  },
  corridor,
);
describeRule('boundary-unpaired', 'fail', 'one side only', ({ building, pair }) => building.remove(pair[1]));
describeRule('virtual-boundary-apart', 'fail', 'a pair that is a wall apart', ({ building, pair }) => {
  const element = building.element('virtual', 'air');
  for (const boundary of pair) Object.assign(boundary, { physical: 'VIRTUAL', element });
});
describeRule(
  'boundary-link-wrong',
  'fail',
  'a wrong parent',
  ({ glass, west }) => (glass.parent = west.roof.entity),
);
describeRule(
  'boundary-side-wrong',
  'fail',
  'an EXTERNAL partition',
  ({ pair }) => (pair[0].internalOrExternal = 'EXTERNAL'),
);
describeRule('element-side-differs', 'warn', 'a wrong IsExternal', ({ south }) =>
  stateExternal(south.element, false),
);
describeRule(
  'boundary-axis-inward',
  'warn',
  'a floor whose axis points up',
  ({ west }) => (west.floor.surface.plane = { position: IDENTITY }),
);
describeRule('boundary-winding-inward', 'warn', 'a reversed roof', ({ west }) =>
  west.roof.surface.faces[0].outer.reverse(),
);
describeRule(
  'hole-cut-for-opening',
  'warn',
  'a window',
  ({ south }) => (south.surface.faces[0].holes = [atY(WINDOW, 0)]),
);
describeRule('boundary-name-wrong', 'warn', 'a number', ({ west }) => (west.roof.name = 'SB12'));
describeRule('boundary-description-wrong', 'warn', 'none', ({ west }) => (west.roof.description = undefined));
describeRule(
  'boundary-view-missing',
  'warn',
  'another view',
  ({ building }) => (building.views = 'ViewDefinition [CoordinationView]'),
);

describeRule('spaces-overlap', 'fail', 'a room that is exported twice', ({ building }) =>
  building.room('Again', rectangle(0, 0, 4, 5)),
);
describeRule(
  'space-not-evaluated',
  'fail',
  'geometry that is not supported',
  ({ west }) => (west.roof.surface = new Unreadable('A spline is not evaluated.')),
);
describeRule(
  'boundary-type-wrong',
  'fail',
  'a roof of type 2b',
  ({ west }) => (west.roof.description = '2b'),
);
describeRule(
  'boundary-ground-wrong',
  'fail',
  'a roof against earth',
  ({ west }) => (west.roof.internalOrExternal = 'EXTERNAL_EARTH'),
);
