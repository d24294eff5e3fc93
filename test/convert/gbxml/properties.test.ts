import assert from 'node:assert/strict';
import fc from 'fast-check';
import { sumBy } from '../../../src/collections.js';
import { isExposed } from '../../../src/energy/model.js';
import { block } from '../../boundaries/generation/scene.js';
import { Building, rectangle } from '../../rules/space-boundaries/building.js';
import { assertNear } from '../../support/judging.js';
import { energyOf, simulationOf, written } from './written.js';

const ROUNDS = Number(process.env.BPEA_ROUNDS ?? 3);
const [COLUMNS, ROWS, WIDTH, HEIGHT] = [3, 2, 4, 3];
const listOf = (item, length) => fc.array(item, { minLength: length, maxLength: length });
/** How far a wall reaches to either side of its grid line. */
const reach = fc.constantFrom(0.05, 0.06, 0.1, 0.175, 0.3);
const plans = fc.record({
  storeys: listOf(fc.integer({ min: 0, max: 2 }), COLUMNS * ROWS).filter((all) => all.some(Boolean)),
  reaches: listOf(reach, 80),
  slab: fc.constantFrom(0.15, 0.4),
  angle: fc.double({ min: 0, max: 6.28, noNaN: true }),
  // The plan is sheared, so that its walls meet at another angle than a right one.
  shear: fc.constantFrom(0, 0, 0.3),
  east: fc.constantFrom(0, 4.5e6),
});

/** Rooms on a grid, in stacks of up to two. No two walls need have the same thickness, or be in line. */
function blocks({ storeys, reaches, slab, angle, shear, east }) {
  const building = new Building();
  const stack = (i, j) => (i >= 0 && i < COLUMNS && j >= 0 && j < ROWS ? storeys[i * ROWS + j] : 0);
  const walls = new Map();
  const wallAt = (axis, i, j, level, z0, z1) => {
    const key = [axis, i, j, level].join();
    if (walls.has(key)) return walls.get(key);
    const [before, after] = reaches.slice(2 * walls.size);
    const [x, y] = [i * WIDTH, j * WIDTH];
    const element =
      axis === 'x'
        ? block(building, 'wall', key, [x - before, y - 0.05, z0], [x + after, y + WIDTH + 0.05, z1])
        : block(building, 'wall', key, [x - 0.05, y - before, z0], [x + WIDTH + 0.05, y + after, z1]);
    walls.set(key, { before, after, element });
    return walls.get(key);
  };
  for (let i = 0; i < COLUMNS; i++)
    for (let j = 0; j < ROWS; j++)
      for (let level = 0; level < stack(i, j); level++) {
        const [x, y, z0] = [i * WIDTH, j * WIDTH, level * (HEIGHT + slab)];
        const z1 = z0 + HEIGHT;
        const [west, right] = [i, i + 1].map((at) => wallAt('x', at, j, level, z0, z1));
        const [south, north] = [j, j + 1].map((at) => wallAt('y', i, at, level, z0, z1));
        const far = [x + WIDTH - right.before, y + WIDTH - north.before, z1];
        block(building, 'space', `${i}.${j}.${level}`, [x + west.after, y + south.after, z0], far);
        building.window(
          south.element,
          rectangle(x + 1, z0 + 1, x + 2, z0 + 2),
          y - south.before,
          y + south.after,
        );
        for (const z of level === 0 ? [-slab, z1] : [z1])
          block(building, 'slab', 'slab', [x, y, z], [x + WIDTH, y + WIDTH, z + slab]);
      }
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const y = [shear * cos - sin, shear * sin + cos, 0];
  for (const element of building.elements)
    element.placement = { origin: [east, 0, 0], x: [cos, sin, 0], y, z: [0, 0, 1] };
  return building;
}

const windowArea = ({ zones }) =>
  sumBy(zones, ({ apertures }) => sumBy(apertures.filter(isExposed), ({ polygon }) => polygon.area));
const neighboursIn = ({ zones }) =>
  zones.map(({ space, surfaces }) => {
    const wide = surfaces.filter(({ adjacent, polygon }) => adjacent && polygon.area > 4);
    return `${space.name}: ${[...new Set(wide.map(({ adjacent }) => adjacent.space.name))].sort()}`;
  });

describe('properties of written gbXML', () => {
  it('closes every space, and keeps its neighbours, its volume and its windows', () =>
    fc.assert(
      fc.asyncProperty(plans, async (plan) => {
        const source = energyOf(blocks(plan));
        const { failures, flaws, energy, model } = await written(simulationOf(source, [plan.east, 0, 0]));
        assert.deepEqual(failures, []);
        assert.deepEqual(
          flaws.map(({ kind, area }) => [kind, area]),
          [],
        );
        // Walls that do not fill their corner leave a void.
        const hasVoid = source.zones.some(({ surfaces }) =>
          surfaces.some((one) => one.behind === 'zone' && !one.adjacent),
        );
        assert.deepEqual(
          neighboursIn(energy).slice(0, hasVoid ? source.zones.length : undefined),
          neighboursIn(source),
        );
        assertNear(windowArea(energy), windowArea(source), 0.01);
        source.zones.forEach(({ volume }, i) => {
          assertNear(model.spaces[i].volume, volume, 0.01);
          assert.ok(energy.zones[i].volume > volume && energy.zones[i].volume < 1.6 * volume);
        });
      }),
      { seed: 7687, numRuns: 8 * ROUNDS, endOnFailure: true },
    ));
});
