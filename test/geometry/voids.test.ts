import assert from 'node:assert/strict';
import fc from 'fast-check';
import { straysOfVoids } from '../../src/geometry/compare/voids.js';
import { polygonLoop } from '../../src/geometry/curves/loop.js';
import { frameFromAxes, IDENTITY } from '../../src/geometry/frame.js';
import { extrude } from '../../src/geometry/solids/extrusion.js';
import { Solid, transformTriangles } from '../../src/geometry/solids/solid.js';

const TOLERANCE = 0.005;
const between = (min, max) => fc.double({ min, max, noNaN: true });

function block(angle, [x0, y0, z0], [x1, y1, z1]) {
  const outer = polygonLoop([
    [x0, y0],
    [x1, y0],
    [x1, y1],
    [x0, y1],
  ]);
  const sweep = {
    position: { ...IDENTITY, origin: [0, 0, z0] },
    direction: [0, 0, 1],
    depth: z1 - z0,
    cuts: [],
  };
  const frame = frameFromAxes([3, -2, 1], [0, 0, 1], [Math.cos(angle), Math.sin(angle), 0]);
  return new Solid(transformTriangles(frame, extrude({ outer, holes: [] }, sweep)));
}

describe('the void that an opening cuts', () => {
  const cases = fc.record({
    angle: between(0, 6.28),
    before: between(0, 5),
    behind: between(0, 5),
    seam: between(1.1, 1.9),
    error: between(0.012, 0.09),
  });
  const straysOf = ({ angle }, cutters) =>
    straysOfVoids(
      [block(angle, [1, 0, 1], [2, 0.3, 2])],
      cutters,
      [block(angle, [0, 0, 0], [5, 0.3, 3])],
      TOLERANCE,
    );
  const holds = (property) => fc.assert(fc.property(cases, property), { seed: 14, numRuns: 40 });

  it('is the same however far the opening reaches, and however it is divided', () =>
    holds((one) => {
      const { angle, before, behind, seam } = one;
      const halves = [
        block(angle, [1, -before, 1], [seam, 0.3, 2]),
        block(angle, [seam, 0, 1], [2, 0.3 + behind, 2]),
      ];
      assert.deepEqual(straysOf(one, halves), []);
    }));

  it('differs where the opening is too wide, too narrow or not through', () =>
    holds((one) => {
      const { angle, before, behind, error } = one;
      for (const far of [
        [2 + error, 0.3 + behind, 2],
        [2, 0.3 + behind, 2 - error],
        [2, 0.3 - error, 2],
      ])
        assert.ok(straysOf(one, [block(angle, [1, -before, 1], far)]).length > 0);
    }));
});
