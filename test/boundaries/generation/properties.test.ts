import assert from 'node:assert/strict';
import fc from 'fast-check';
import { groupBy, sumBy } from '../../../src/collections.js';
import { verdictNames } from '../../../src/criteria/catalogue.js';
import { IDENTITY } from '../../../src/geometry/frame.js';
import { solidsOf } from '../../../src/model/shape.js';
import { Building, rectangle } from '../../rules/space-boundaries/building.js';
import { onFarSite } from '../../support/far-site.js';
import { assertNear, exportWith } from '../../support/judging.js';
import { renumbered, seeded } from '../../support/rewriting.js';
import { areasOf, block, boundariesOf, envelope } from './scene.js';
import { areasIn, differingAreas, generatedFrom, referenceText } from './support.js';

const ROUNDS = Number(process.env.BPEA_ROUNDS ?? 3);
const between = (min, max) => fc.integer({ min: min * 20, max: max * 20 }).map((steps) => steps / 20);
const partitions = fc.array(fc.record({ width: between(1, 2.5), wall: fc.constantFrom(0, 0.1, 0.25) }), {
  minLength: 1,
  maxLength: 3,
});
const plans = fc.record({
  storeys: fc.tuple(partitions, partitions),
  base: between(-2, 0),
  sill: between(0.5, 1.5),
});
const frames = fc
  .record({
    angle: fc.double({ min: 0, max: 6.28, noNaN: true }),
    x: between(-5e6, 5e6),
    y: between(-900, 900),
    mirror: fc.constantFrom(1, -1),
  })
  .map(({ angle, x, y, mirror }) => ({
    origin: [x, y, 0],
    x: [Math.cos(angle), Math.sin(angle), 0],
    y: [-mirror * Math.sin(angle), mirror * Math.cos(angle), 0],
    z: [0, 0, 1],
  }));

/** Two storeys whose partitions do not line up, with a window in each room. */
function house({ storeys, base, sill }) {
  const building = new Building();
  const { south } = envelope(building, [0, 0, base], [10, 4, base + 6.25]);
  block(building, 'slab', 'deck', [0, 0, base + 3], [10, 4, base + 3.25]);
  storeys.forEach((rooms, level) => {
    const [z0, z1] = [base + level * 3.25, base + level * 3.25 + 3];
    let x = 0;
    for (const [i, { width, wall }] of [...rooms, {}].entries()) {
      const end = width ? x + width : 10;
      block(building, 'space', `${level}.${i}`, [x, 0, z0], [end, 4, z1]);
      building.window(south, rectangle(x + 0.2, z0 + sill, x + 0.8, z0 + sill + 1), -0.3, 0);
      if (wall) block(building, 'wall', `wall ${level}.${i}`, [end, 0, z0], [end + wall, 4, z1]);
      x = end + wall;
    }
  });
  return building;
}

const assertSameAreas = (expected, actual) => assert.deepEqual(differingAreas(expected, actual, 0.001), []);

describe('properties of generated boundaries', () => {
  const holds = (...arbitraries) =>
    fc.assert(fc.property(...arbitraries), { seed: 7687, numRuns: 10 * ROUNDS });

  it('turning, moving, mirroring and reordering a building changes no area', () => {
    holds(plans, frames, (plan, frame) => {
      const moved = house(plan);
      for (const element of moved.elements.reverse()) element.placement = frame;
      assertSameAreas(areasOf(boundariesOf(house(plan))), areasOf(boundariesOf(moved)));
    });
  });

  it('covers each space once, and gives corresponding boundaries equal areas', () => {
    holds(plans, frames, (plan, frame) => {
      const building = house(plan);
      for (const element of building.elements) element.placement = frame;
      const boundaries = boundariesOf(building);
      for (const one of boundaries.filter(({ adjacent }) => adjacent)) {
        assert.equal(one.corresponding.corresponding, one);
        assertNear(one.polygon.area, one.corresponding.polygon.area, 1e-3);
      }
      for (const [space, own] of groupBy(
        boundaries.filter(({ parent }) => !parent),
        ({ space }) => space,
      ))
        assertNear(
          sumBy(own, ({ polygon }) => polygon.area),
          solidsOf(space, IDENTITY)[0].area(),
          2e-3,
        );
    });
  });

  const byNames = ({ space, element, description, internalOrExternal }) =>
    [space.name, element.kind === 'virtual' || element.name, description, internalOrExternal].join(' ');
  const areasFrom = async (text) => areasIn((await generatedFrom(text)).path, byNames);

  verdictNames().forEach((name, seed) => {
    it(`the unit, the site and the order of the instances change no area of ${name}`, async () => {
      const random = seeded(seed + 1);
      const expected = await areasFrom(referenceText(name));
      const unit = ['millimetre', 'foot', 'centimetre', 'inch'][seed % 4];
      const rewritten = exportWith(name, (verdict) => (verdict.unit = unit));
      assertSameAreas(expected, await areasFrom(onFarSite(renumbered(rewritten, random))));
    });
  });
});
