import assert from 'node:assert/strict';
import fc from 'fast-check';
import { gapBetween } from '../../src/geometry/box.js';
import { BoxTree } from '../../src/geometry/box-tree.js';
import { Region } from '../../src/geometry/region.js';
import { isConvex } from '../../src/geometry/triangulate.js';

const whole = (min, max) => fc.integer({ min, max });
const rectangle = fc
  .tuple(whole(0, 4), whole(0, 4), whole(1, 4), whole(1, 4))
  .map(([x, y, width, height]) => [
    [x, y],
    [x + width, y],
    [x + width, y + height],
    [x, y + height],
  ]);
const triangle = fc.array(fc.tuple(whole(0, 8), whole(0, 8)), { minLength: 3, maxLength: 3 });
const near = (a, b) => assert.ok(Math.abs(a - b) < 1e-3, `${a} is not ${b}`);

/** A further corner on an edge keeps a rectangle from being known as one. */
const disguised = ([a, b, ...rest]) => Region.of([a, [(a[0] + b[0]) / 2, a[1]], b, ...rest]);

describe('shortcuts of the geometry', () => {
  it('gives for rectangles what the polygon library does', () => {
    const property = fc.property(rectangle, rectangle, triangle, whole(1, 9), (a, b, c, width) => {
      const yard = Region.of(
        [
          [-1, -1],
          [9, -1],
          [9, 9],
          [-1, 9],
        ],
        [b],
      );
      const others = [
        [Region.of(b), disguised(b)],
        [Region.of(c), Region.of(c)],
        [yard, yard],
      ];
      for (const [quick, slow] of others) {
        near(Region.of(a).intersect(quick).area(), disguised(a).intersect(slow).area());
        near(quick.intersect(Region.of(a)).area(), slow.intersect(disguised(a)).area());
        near(Region.of(a).minus(quick).area(), disguised(a).minus(slow).area());
      }
      assert.equal(Region.of(a).isWiderThan(width / 2), disguised(a).isWiderThan(width / 2));
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  it('joins two triangles to a rectangle only if they make one', () => {
    const property = fc.property(
      rectangle,
      fc.shuffledSubarray([0, 1, 2, 3], { minLength: 3, maxLength: 3 }),
      (corners, picked) => {
        const parts = [Region.of(corners.slice(0, 3)), Region.of(picked.map((i) => corners[i]))];
        near(Region.union(parts).area(), Region.union([...parts, parts[0]]).area());
      },
    );
    fc.assert(property, { seed: 2 });
  });

  it('takes neither a star nor a notched outline for convex', () => {
    const round = (step) =>
      [0, 1, 2, 3, 4].map((i) => [Math.cos(0.4 * Math.PI * step * i), Math.sin(0.4 * Math.PI * step * i)]);
    assert.deepEqual(
      [
        round(1),
        round(2),
        round(-1),
        [
          [0, 0],
          [2, 0],
          [0.5, 0.5],
          [0, 2],
        ],
      ].map(isConvex),
      [true, false, false, false],
    );
  });

  it('finds boxes in their own order, few or many, and however they are spread', () => {
    const place = fc.oneof(
      whole(0, 3),
      whole(0, 300).map((power) => 1.5 ** power),
    );
    const box = fc
      .tuple(place, place, whole(0, 3))
      .map(([x, y, size]) => ({ min: [x, y, 0], max: [x + size, y + size, 1] }));
    const property = fc.property(fc.array(box, { maxLength: 200, size: 'max' }), box, (boxes, probe) => {
      assert.deepEqual(
        new BoxTree([...boxes.keys()], (i) => boxes[i]).near(probe, 1.2),
        [...boxes.keys()].filter((i) => gapBetween(boxes[i], probe) <= 1.2),
      );
    });
    fc.assert(property, { seed: 3 });
  });

  it('takes the first of the boxes that are equally near, whatever shape the index has', () => {
    const spot = fc.tuple(whole(0, 12), whole(0, 12), whole(0, 1));
    const spots = fc.array(spot, { minLength: 1, maxLength: 500, size: 'max' });
    const property = fc.property(spots, spot, (points, probe) => {
      const boxOf = (point) => ({ min: point, max: point });
      const gaps = points.map((point) => gapBetween(boxOf(point), boxOf(probe)));
      const tree = new BoxTree([...points.keys()], (i) => boxOf(points[i]));
      assert.equal(
        tree.nearest(probe, (i) => gaps[i]),
        gaps.indexOf(Math.min(...gaps)),
      );
    });
    fc.assert(property, { seed: 4 });
  });
});
