// Files for the rules on what lies behind a surface, each with every finding that it must have.
import {
  addRoom,
  emptyModel,
  houseWith,
  join,
  shade,
  southWindow,
  withoutOptionalParts,
  write,
} from '../../gbxml/house.js';
import { edited } from '../../support/judging.js';

const WALLS = ['south', 'east', 'north', 'west'];
const bareHouse = (change) =>
  houseWith((surfaces, spaces, model) => {
    change(surfaces, spaces, model);
    withoutOptionalParts(spaces);
  });
const retype = (surfaces, room, sides, type) =>
  sides.forEach((side) => (surfaces[`${room}-${side}`].type = type));

/** Free-standing rooms, with surfaces only. */
export function rooms(boxes, change = () => {}) {
  const model = emptyModel();
  for (const [id, [min, max]] of Object.entries(boxes)) addRoom(model, id, min, max);
  withoutOptionalParts(model.spaces);
  change(model.surfaces, model.spaces, model);
  return write(model);
}
const box = (x, z = 0, width = 4) => [
  [x, 0, z],
  [x + width, 4, z + 3],
];
const CLOSET = [
  [1, 1, 0],
  [2, 2, 3],
];

export const SIDE_CASES = {
  'a roof that is one empty opening': [
    houseWith(({ 'loft-top': roof }) =>
      roof.openings.push({ ...roof, id: 'hole', type: 'Air', openings: [] }),
    ),
    'fail envelope-not-closed gbXML',
    'warn gbxml-insertion-point loft-top-0',
  ],
  'a facade that is written as a column': [
    bareHouse((surfaces) => retype(surfaces, 'loft', ['north'], 'EmbeddedColumn')),
    'fail gbxml-type-place loft-north',
  ],
  'a room written twice': [rooms({ a: box(0), b: box(0) }), 'fail spaces-overlap b'],
  'a room written twice, with the same surfaces': [
    rooms({ a: box(0) }, (s, spaces) => {
      spaces.b = spaces.a;
      for (const surface of Object.values(s)) surface.spaces.push('b');
    }),
    'fail spaces-overlap b',
  ],
  'a room written twice, with the wall to its neighbour': [
    rooms({ a: box(0), b: box(0), c: box(4) }, (s, _, model) => {
      Object.assign(s['b-east'], { type: 'InteriorWall', spaces: ['b', 'c'] });
      join(model, 'a-east', 'c-west', 'InteriorWall');
    }),
    'fail spaces-overlap b',
  ],
  'a closet in a room that is not cut around it': [
    rooms({ a: box(0), closet: CLOSET }),
    'fail spaces-overlap closet',
  ],
  'a closet whose walls name the room that is not cut around it': [
    rooms({ a: box(0), closet: CLOSET }, (s) => {
      for (const side of WALLS)
        Object.assign(s[`closet-${side}`], { type: 'InteriorWall', spaces: ['closet', 'a'] });
    }),
    'fail spaces-overlap closet',
  ],
  'two exterior walls 0.2 m apart': [rooms({ a: box(0), b: box(4.2) }), 'warn gbxml-back-to-back b-west'],
  'two buildings with a path between them': [rooms({ a: box(0), b: box(5) })],
  'a roof under the raised floor of the next storey': [
    rooms({ a: box(0), b: box(0, 3.8) }, (s) => (s['b-floor'].type = 'RaisedFloor')),
    'warn gbxml-back-to-back b-floor',
  ],
  'an exterior wall with a space behind it': [
    bareHouse((s) => Object.assign(s['hall-east'], { type: 'ExteriorWall', spaces: ['hall'] })),
    'fail gbxml-adjacency hall-east',
  ],
  'an interior wall with the open air behind it': [
    bareHouse((s) => Object.assign(s['hall-west'], { type: 'InteriorWall', spaces: ['hall', 'kitchen'] })),
    'fail gbxml-adjacency hall-west',
  ],
  'a building with no exterior surface': [
    rooms({ a: box(0) }, (s) => {
      retype(s, 'a', WALLS, 'InteriorWall');
      s['a-top'].type = 'Ceiling';
    }),
    'fail gbxml-envelope-missing gbXML',
  ],
  'a building that lies wholly in the ground': [
    rooms({ a: box(0, -3) }, (s) => {
      retype(s, 'a', WALLS, 'UndergroundWall');
      [s['a-top'].type, s['a-floor'].type] = ['UndergroundCeiling', 'UndergroundSlab'];
    }),
  ],
  'underground walls on the ground floor, under an upper storey': [
    rooms({ a: box(0), b: box(0, 3) }, (s, _, model) => {
      join(model, 'b-floor', 'a-top', 'InteriorFloor');
      retype(s, 'a', WALLS, 'UndergroundWall');
    }),
    ...WALLS.map((side) => `warn gbxml-wall-across-grade a-${side}`),
  ],
  'a basement whose floor is a SlabOnGrade': [
    rooms({ a: box(0, -3), b: box(0) }, (s, _, model) => {
      join(model, 'b-floor', 'a-top', 'InteriorFloor');
      retype(s, 'a', WALLS, 'UndergroundWall');
    }),
  ],
  'a basement in the open air': [
    rooms({ a: box(0, -3) }, (s) => (s['a-floor'].type = 'UndergroundSlab')),
    ...WALLS.map((side) => `warn gbxml-wall-across-grade a-${side}`),
  ],
  'a roof against earth': [
    bareHouse((s) => (s['loft-top'].type = 'UndergroundCeiling')),
    'warn gbxml-ground-contact loft-top',
  ],
  'a basement floor in the open air': [
    rooms({ a: box(0, -3) }, (s) => {
      retype(s, 'a', WALLS, 'UndergroundWall');
      s['a-floor'].type = 'RaisedFloor';
    }),
    'warn gbxml-ground-contact a-floor',
  ],
  'a window in the ground': [
    rooms({ a: box(0, -3) }, (s) => {
      retype(s, 'a', WALLS, 'UndergroundWall');
      s['a-floor'].type = 'UndergroundSlab';
      s['a-south'].openings.push({ ...southWindow(1, -2), insertion: [1, 1] });
    }),
    'warn gbxml-ground-contact a-south',
  ],
  'a free wall with no sun': [
    bareHouse((s) => (s['hall-south'].sun = 0)),
    'warn gbxml-sun-exposure hall-south',
  ],
  'a wall with no sun, behind another building': [
    rooms({ a: box(0), b: box(5) }, (s) => (s['a-east'].sun = false)),
  ],
  'a shade through two rooms': [
    bareHouse((s) => (s.deck = shade([2, -1, 0], [6, 2, 2]))),
    'warn gbxml-shade-in-space deck',
  ],
  'a shade that reaches into a wall, and one on a roof': [
    bareHouse((s) =>
      Object.assign(s, { canopy: shade([0, -1, 0], [4, 0.2, 2]), panel: shade([1, 1, 0], [3, 3, 5.5]) }),
    ),
  ],
  'a loop that runs around a door': [
    rooms({ a: box(0) }, (s) => {
      const door = { ...southWindow(1, 0), type: 'NonSlidingDoor' };
      const [first, ...rest] = s['a-south'].loop;
      const loop = [first, ...[0, 3, 2, 1].map((i) => door.loop[i]), ...rest];
      Object.assign(s['a-south'], { loop, width: undefined, openings: [door] });
    }),
    'fail boundary-malformed a-south',
  ],
  'a wrong volumeUnit': [edited(houseWith(), ['CubicMeters', 'CubicFeet']), 'fail gbxml-volume hall'],
  'a wrong lengthUnit': [
    edited(houseWith(), ['lengthUnit="Meters"', 'lengthUnit="Feet"']),
    'fail gbxml-area hall',
  ],
  'a wrong area, and the volume that follows from it': [
    houseWith((_, { hall }) => Object.assign(hall, { area: 40, volume: 120 })),
    'fail gbxml-area hall',
  ],
  'the net figures of a narrow shaft': [
    rooms({ a: box(0, 0, 0.4) }, (_, { a }) => Object.assign(a, { area: 0.5625, volume: 1.6875 })),
  ],
  'a room on another storey than it names': [
    edited(houseWith(), [
      '</BuildingStorey>',
      '</BuildingStorey><BuildingStorey id="upper"><Level>3</Level></BuildingStorey>',
    ]),
    'warn gbxml-storeys loft',
  ],
};
