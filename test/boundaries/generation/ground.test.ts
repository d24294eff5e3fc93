import assert from 'node:assert/strict';
import { findGround } from '../../../src/commands/ground.js';
import { IDENTITY } from '../../../src/geometry/frame.js';
import { Building, rectangle } from '../../rules/space-boundaries/building.js';
import { assertNear } from '../../support/judging.js';
import { areasOf, block, boundariesOf, envelope } from './scene.js';

const storey = (name, elevation) => ({
  name,
  elevation,
  placement: { ...IDENTITY, origin: [0, 0, elevation ?? 0] },
});

/** A room from z = -3 to 0 and one above it, with doors at these levels. */
function house(...sills) {
  const building = Object.assign(new Building(), {
    storeys: [storey('Lower', -3), storey('Upper', 0)],
    buildings: [],
  });
  const { south } = envelope(building, [0, 0, -3], [5, 4, 3]);
  block(building, 'slab', 'deck', [0, 0, -0.2], [5, 4, 0]);
  block(building, 'space', 'Lower', [0, 0, -3], [5, 4, -0.2]);
  block(building, 'space', 'Upper', [0, 0, 0], [5, 4, 3]);
  for (const z of sills) building.window(south, rectangle(1, z, 2, z + 2), -0.3, 0).kind = 'door';
  return building;
}

describe('the guessed ground', () => {
  it('is the storey at elevation 0, and not one that has no elevation', async () => {
    const building = house(0);
    building.storeys = [storey('Roof', undefined), storey('Ground floor', 0.18)];
    assert.match((await findGround(building, undefined)).source, /z = 0.18 m, .* "Ground floor"/);
  });

  it('goes down to the external doors if it would bury them all', async () => {
    const { ground, source } = await findGround(house(-3), undefined);
    assertNear(ground.level, -3);
    assert.match(source, /lowest external door/);
  });

  it('stays where there is a door too, and leaves the one below in the open air', async () => {
    const building = house(-3, 0);
    const areas = areasOf(boundariesOf(building, (await findGround(building, undefined)).ground));
    assertNear(areas.get('Lower/W/outside'), 2, 1e-3);
    assertNear(areas.get('Lower/south/ground'), 14 - 2.8, 1e-3);
  });

  it('does not bury a whole building', async () => {
    const building = house();
    building.storeys = [storey('Roof', 3.2)];
    assertNear((await findGround(building, undefined)).ground.level, -3);
  });

  it('is its own for a house that stands apart, lower on the slope', async () => {
    const building = Object.assign(new Building(), { storeys: [storey('Down', -4), storey('Up', 0)] });
    for (const [x, level] of [
      [20, building.storeys[0]],
      [0, building.storeys[1]],
    ]) {
      const [min, max] = [
        [x, 0, level.elevation],
        [x + 5, 4, level.elevation + 3],
      ];
      for (const one of [
        block(building, 'space', level.name, min, max),
        ...Object.values(envelope(building, min, max)),
      ])
        one.storey = level;
    }
    const areas = areasOf(boundariesOf(building, (await findGround(building, undefined)).ground));
    assert.deepEqual([...areas.keys()].filter((key) => key.endsWith('ground')).sort(), [
      'Down/floor/ground',
      'Up/floor/ground',
    ]);
  });

  it('is not guessed if the user gives it', async () => {
    assert.equal((await findGround(house(-3), 1)).ground.level, 1);
  });
});
