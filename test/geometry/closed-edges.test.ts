import assert from 'node:assert/strict';
import fc from 'fast-check';
import { arePlainlyClosed } from '../../src/geometry/closed-edges.js';
import { frameFromAxes, transformPoint } from '../../src/geometry/frame.js';
import { edgesOf } from '../../src/geometry/polygons/polygon.js';
import { partsAlone } from '../../src/geometry/solids/open-edges.js';
import { interpolate } from '../../src/geometry/vector.js';

const TOLERANCE = 0.01;
const whole = (min, max) => fc.integer({ min, max });

/** The faces of a turned box, far from the origin. Each is cut into strips, so that edges meet in T-junctions. */
const shell = fc
  .tuple(
    fc.tuple(whole(1, 9), whole(1, 9), whole(1, 9)),
    fc.array(whole(1, 4), { minLength: 6, maxLength: 6 }),
    whole(0, 359),
  )
  .map(([size, strips, degrees]) => {
    const angle = (degrees * Math.PI) / 180;
    const frame = frameFromAxes([4e5, 5e6, 0], [0, 0, 1], [Math.cos(angle), Math.sin(angle), 0]);
    return strips.flatMap((count, face) => {
      const corner = (u, v) =>
        transformPoint(
          frame,
          size.map((side, axis) => side * [face % 2, u, v][(axis + (face >> 1)) % 3]),
        );
      const at = (i, v) => interpolate(corner(0, v), corner(1, v), i / count);
      return Array.from({ length: count }, (_, i) => [at(i, 0), at(i + 1, 0), at(i + 1, 1), at(i, 1)]);
    });
  });

function isOpen(rings) {
  const edges = rings.flatMap(edgesOf);
  return edges.some((edge) => partsAlone(edge, edges, TOLERANCE).length > 0);
}

describe('the quick test for a closed shell', () => {
  it('knows nearly all closed shells with T-junctions, however their faces are wound', () => {
    const shells = fc.sample(shell, { seed: 1, numRuns: 200 });
    const wound = shells.map((rings) => rings.map((ring, i) => (i % 3 ? ring : ring.toReversed())));
    assert.ok(wound.filter((rings) => arePlainlyClosed(rings, TOLERANCE)).length > 190);
  });

  for (const [fault, spoil] of Object.entries({
    'is missing': () => [],
    'is moved': (ring) => [ring.map(([x, y, z]) => [x + 0.03, y + 0.03, z + 0.03])],
    'has lost a corner': (ring) => [ring.slice(1)],
  }))
    it(`passes no shell in which a face ${fault}`, () => {
      fc.assert(
        fc.property(shell, fc.nat(), (rings, number) => {
          const spoilt = rings.flatMap((ring, i) => (i === number % rings.length ? spoil(ring) : [ring]));
          assert.deepEqual([isOpen(spoilt), arePlainlyClosed(spoilt, TOLERANCE)], [true, false]);
        }),
        { seed: 2, numRuns: 100 },
      );
    });
});
