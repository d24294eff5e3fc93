import assert from 'node:assert/strict';
import fc from 'fast-check';
import { bulgeAt, convexParts, signedAreaOf } from '../../../src/geometry/polygons/convex-parts.js';
import { Region } from '../../../src/geometry/polygons/region.js';

const rectangle = (x, y, toX, toY) => [
  [x, y],
  [toX, y],
  [toX, toY],
  [x, toY],
];

describe('convexParts', () => {
  it('covers any star-shaped outline exactly once, with convex parts', () =>
    fc.assert(
      fc.property(fc.array(fc.integer({ min: 100, max: 9000 }), { minLength: 3, maxLength: 40 }), (radii) => {
        const outline = radii.map((radius, i) =>
          [Math.cos, Math.sin].map((part) => (radius / 1000) * part((2 * Math.PI * i) / radii.length)),
        );
        const parts = convexParts(outline, 1e-6);
        const area = signedAreaOf(outline);
        assert.ok(parts.every((part) => part.every((_, i) => bulgeAt(part, i) >= -1e-6)));
        assert.ok(Math.abs(parts.reduce((sum, part) => sum + signedAreaOf(part), 0) - area) < 1e-9);
        assert.ok(Math.abs(Region.union(parts.map((part) => Region.of(part))).area() - area) < 5e-3);
      }),
      { seed: 34, numRuns: 200 },
    ));

  it('takes the longer cut to spare a window', () => {
    const outline = [
      [0, 0],
      [6, 0],
      [6, 1],
      [4, 1],
      [4, 3],
      [0, 3],
    ];
    const areasOf = (spared) =>
      convexParts(outline, 1e-6, spared)
        .map(signedAreaOf)
        .sort((a, b) => a - b);
    assert.deepEqual(areasOf([]), [2, 12]);
    assert.ok(!areasOf([rectangle(3.5, 0.2, 4.5, 0.8)]).includes(2));
  });
});
