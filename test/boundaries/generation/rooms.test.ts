import assert from 'node:assert/strict';
import { findRooms } from '../../../src/boundaries/generation/rooms.js';
import { Building } from '../../rules/space-boundaries/building.js';
import { block, envelope } from './scene.js';

/** Two rooms under one roof, with `more` besides. Gives the reasons by the names of the spaces that are no rooms. */
function notRoomsWith(more, leftOut = '') {
  const building = new Building();
  const parts = envelope(building, [0, 0, 0], [10, 4, 3]);
  block(building, 'space', 'A', [0, 0, 0], [5, 4, 3]);
  block(building, 'space', 'B', [5, 0, 0], [10, 4, 3]);
  more(building, parts);
  const { notRooms } = findRooms(building.elements, {
    tolerance: 0.01,
    isLeftOut: ({ name }) => name === leftOut,
  });
  return Object.fromEntries([...notRooms].map(([{ name }, { reason }]) => [name, reason]));
}

const withSpace = (min, max, name = 'X') =>
  notRoomsWith((building) => block(building, 'space', name, min, max));

describe('which spaces are rooms', () => {
  for (const [what, min, max, reason] of [
    ['a gross volume', [-0.3, -0.3, -0.2], [10.3, 4.3, 3.2], 'gross'],
    ['a thin gross floor area', [-0.3, -0.3, 0], [10.3, 4.3, 0.1], 'gross'],
    ['a second space for one room', [-0.1, -0.1, 0], [5, 4.1, 3], 'doubled'],
    ['a space on the roof', [0, 0, 3.2], [10, 4, 6], 'outdoors'],
    ['a space far away', [100, 0, 0], [105, 4, 3], 'outdoors'],
  ]) {
    it(`not ${what}`, () => assert.deepEqual(withSpace(min, max), { X: reason }));
  }

  it('not a gross volume of which a room is left out, but the double of such a room', () => {
    const over = (x) =>
      notRoomsWith((building) => block(building, 'space', 'X', [0, 0, 0], [x, 4.1, 3]), 'A');
    assert.deepEqual([over(10), over(5)], [{ X: 'gross', A: 'left-out' }, { A: 'left-out' }]);
  });

  it('a small space within a room, and that room', () =>
    assert.deepEqual(withSpace([1, 1, 0], [2, 2, 3]), {}));

  it('one that reaches through its roof', () => {
    const taller = ({ elements }) =>
      (elements.find(({ name }) => name === 'A').body.items[0].extrusion.depth = 8);
    assert.deepEqual(notRoomsWith(taller), {});
  });

  it('those whose roof is not modelled', () => {
    const without = (building, { roof }) =>
      (building.elements = building.elements.filter((one) => one !== roof));
    assert.deepEqual(notRoomsWith(without), {});
  });

  it('one that lacks a wall, unless its name says that it is a loggia', () => {
    const named = (name) =>
      notRoomsWith((building, { east }) => {
        building.elements = building.elements.filter((one) => one !== east);
        building.elements.find((one) => one.name === 'B').longName = name;
      });
    assert.deepEqual([named('Office'), named('Loggia')], [{}, { B: 'outdoors' }]);
  });
});
