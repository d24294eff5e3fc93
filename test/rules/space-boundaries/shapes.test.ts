import assert from 'node:assert/strict';
import fc from 'fast-check';
import { frameFromAxes } from '../../../src/geometry/frame.js';
import { assertNear } from '../../support/judging.js';
import { assertClean, only, shift } from './building.js';
import { barrelVault, curvedPartition, SAMPLES, slabOpening, taperingPartition } from './samples.js';

const SEEDED = { seed: 7687, numRuns: 20 };
const sample = fc.constantFrom(...Object.keys(SAMPLES));
const summary = ({ findings, passes }) => [
  findings.map(({ id, status }) => `${status} ${id}`).sort(),
  passes,
];
const pick = (building, index) => building.boundaries[index % building.boundaries.length];

describe('the boundary rules on buildings of many shapes', () => {
  for (const [name, build] of Object.entries(SAMPLES))
    it(`find nothing in ${name}`, () => assertClean(build().building));

  it('fail a vault whose facets lose more than 1 % of its volume', () => {
    assert.match(only(barrelVault(8).building, 'space-volume-differs').message, /2\.\d % off/);
  });

  it('fail a curved or tapering partition, or a slab opening, that is marked external', () => {
    for (const { building } of [
      curvedPartition(12, 12, true),
      curvedPartition(5, 5, false),
      taperingPartition(),
      slabOpening('between'),
      slabOpening('lower'),
    ]) {
      building.boundaries.findLast(
        ({ internalOrExternal, description }) => internalOrExternal === 'INTERNAL' && description === '2a',
      ).internalOrExternal = 'EXTERNAL';
      only(building, 'boundary-side-wrong');
    }
  });

  it('fail a slab opening with a boundary on one side only', () => {
    const { building, pair } = slabOpening('between');
    building.remove(pair[1]);
    assert.equal(only(building, 'boundary-unpaired').entity, pair[0].entity);
  });

  it('fail any of them with any boundary left out or doubled', () => {
    fc.assert(
      fc.property(sample, fc.nat(), fc.boolean(), (name, index, isDoubled) => {
        const { building } = SAMPLES[name]();
        const boundary = pick(building, index);
        if (isDoubled) building.boundaries.push({ ...boundary });
        else building.remove(boundary);
        assert.notEqual(building.assess().failures.length, 0);
      }),
      SEEDED,
    );
  });

  it('depend neither on the order of the boundaries nor, but for a warning, on their winding', () => {
    fc.assert(
      fc.property(sample, fc.infiniteStream(fc.nat()), (name, numbers) => {
        const { building } = SAMPLES[name]();
        const keys = new Map(building.boundaries.map((boundary) => [boundary, numbers.next().value]));
        building.boundaries.sort((a, b) => keys.get(a) - keys.get(b));
        for (const [{ surface }, key] of keys) if (key % 2) surface.faces[0].outer.reverse();
        assert.deepEqual(
          building.assess().findings.filter(({ rule }) => rule !== 'boundary-winding-inward'),
          [],
        );
      }),
      SEEDED,
    );
  });

  it('give the same result for a building that is turned and moved up to 10 000 km', () => {
    const far = fc.integer({ min: -1e7, max: 1e7 }).map((metres) => metres + 0.123);
    const fault = fc.constantFrom('none', 'gone', 'shifted', 'external');
    fc.assert(
      fc.property(
        sample,
        fault,
        fc.nat(),
        far,
        far,
        fc.integer({ min: 0, max: 359 }),
        (name, kind, index, x, y, degrees) => {
          const { building } = SAMPLES[name]();
          const boundary = pick(building, index);
          if (kind === 'gone') building.remove(boundary);
          if (kind === 'shifted') shift(boundary, [0.07, 0.07, 0.07]);
          if (kind === 'external') boundary.internalOrExternal = 'EXTERNAL';
          const near = building.assess();
          const angle = (degrees * Math.PI) / 180;
          const placement = frameFromAxes([x, y, 412.3], [0, 0, 1], [Math.cos(angle), Math.sin(angle), 0]);
          for (const element of building.elements) element.placement = placement;
          const moved = building.assess();
          assert.deepEqual(summary(moved), summary(near));
          const figures = ({ rows }) =>
            rows.map(({ floorArea, volume, externalArea, gapArea }) => [
              floorArea,
              volume,
              externalArea,
              gapArea,
            ]);
          assertNear(figures(moved), figures(near), 0.002);
        },
      ),
      SEEDED,
    );
  });
});
