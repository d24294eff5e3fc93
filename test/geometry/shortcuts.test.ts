import assert from 'node:assert/strict';
import { Clipper, FillRule } from 'clipper2-ts';
import fc from 'fast-check';
import { sumBy } from '../../src/collections.js';
import { furthestOfRing } from '../../src/geometry/compare/strays.js';
import { polygonLoop, signedArea } from '../../src/geometry/curves/loop.js';
import { IDENTITY } from '../../src/geometry/frame.js';
import { FlatFace, mergeCoplanar } from '../../src/geometry/polygons/flat-face.js';
import { areaOf } from '../../src/geometry/polygons/polygon.js';
import { Region } from '../../src/geometry/polygons/region.js';
import { hasCornersOf } from '../../src/geometry/polygons/rings.js';
import { unionOfTiles } from '../../src/geometry/polygons/seams.js';
import { isConvex, triangulate } from '../../src/geometry/polygons/triangulate.js';
import { BoxTree } from '../../src/geometry/search/box-tree.js';
import { boxAround, gapBetween } from '../../src/geometry/search/box.js';
import { extrude } from '../../src/geometry/solids/extrusion.js';
import { crossSection } from '../../src/geometry/solids/section.js';
import { boxDifference, Matching, searchAmong } from '../../src/matching/matching.js';
import { rounded } from '../../src/rounding.js';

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

  it('starts what is left of a rectangle at the corner where the polygon library does', () => {
    const property = fc.property(rectangle, rectangle, (a, b) => {
      const [whole, cut] = [Region.of(a), Region.of(b)];
      fc.pre(whole.intersect(cut).area() > 0);
      const corners = (paths) => paths.map((path) => path.map(({ x, y }) => [x, y]));
      assert.deepEqual(
        corners(whole.minus(cut).paths),
        corners(Clipper.difference(whole.paths, cut.paths, FillRule.NonZero)),
      );
    });
    fc.assert(property, { seed: 5, numRuns: 500 });
  });

  it('joins tiles without their seams, and leaves pieces that overlap to the library', () => {
    const squares = fc.array(fc.tuple(whole(0, 6), whole(0, 6)), {
      minLength: 1,
      maxLength: 30,
      size: 'max',
    });
    const property = fc.property(squares, (corners) => {
      const halves = corners.flatMap(([x, y]) => [
        [
          [x, y],
          [x + 1, y],
          [x + 1, y + 1],
        ],
        [
          [x, y],
          [x + 1, y + 1],
          [x, y + 1],
        ],
      ]);
      const union = unionOfTiles(halves.flatMap((half) => Region.of(half).paths));
      const overlap = new Set(corners.map(String)).size < corners.length;
      assert.equal(union && Clipper.areaPaths(union) / 1e10, overlap ? undefined : corners.length);
    });
    fc.assert(property, { seed: 6, numRuns: 500 });
  });

  it('meets along a ray the boxes that a walk along it meets', () => {
    const spot = fc.tuple(whole(0, 6), whole(0, 6), whole(0, 6));
    const step = fc.tuple(whole(-1, 1), whole(-1, 1), whole(-1, 1)).filter((one) => one.some(Boolean));
    const property = fc.property(
      fc.array(spot, { maxLength: 80, size: 'max' }),
      spot,
      step,
      (spots, start, direction) => {
        const boxOf = (i) => ({
          min: spots[i].map((one) => one - 0.25),
          max: spots[i].map((one) => one + 0.25),
        });
        const walked = Array.from({ length: 7 }, (_, n) =>
          start.map((one, axis) => one + n * direction[axis]).join(),
        );
        const met = [];
        new BoxTree([...spots.keys()], boxOf).someAhead(start, direction, (i) => met.push(i) < 0);
        assert.deepEqual(
          met.sort((a, b) => a - b),
          [...spots.keys()].filter((i) => walked.includes(spots[i].join())),
        );
      },
    );
    fc.assert(property, { seed: 7, numRuns: 300 });
  });

  it('rounds as toFixed does', () => {
    const value = fc.oneof(
      fc.double(),
      whole(-1e7, 1e7).map((one) => one / 2000),
      fc.double({ min: -1e4, max: 1e4 }),
    );
    const property = fc.property(value, whole(0, 12), (one, decimals) =>
      assert.equal(rounded(one, decimals), Number(one.toFixed(decimals)) + 0),
    );
    fc.assert(property, { seed: 8, numRuns: 5000 });
  });

  it('knows a ring from any start and in either direction, but not in another order', () => {
    const [a, b, c, d] = [
      [0, 0, 0],
      [2, 0, 0],
      [2, 1, 0],
      [0, 1, 0],
    ];
    const others = [
      [c, d, a, b],
      [b, a, d, c],
      [a, c, b, d],
      [a, b, c],
      [a, b, c, [0, 1.1, 0]],
    ];
    assert.deepEqual(
      others.map((other) => hasCornersOf([a, b, c, d], other, 0.01)),
      [true, true, false, false, false],
    );
  });

  describe('on an outline of 1,200 corners', () => {
    const gear = Array.from({ length: 1200 }, (_, i) =>
      [Math.cos, Math.sin].map((part) => (i % 2 ? 10 : 9.5) * part((i * Math.PI) / 600)),
    );
    const area = signedArea(polygonLoop(gear));
    const nearly = (found) => assert.ok(Math.abs(found - area) < 0.01, `${found} is not ${area}`);

    it('cuts a section of few pieces with its area', () => {
      const prism = extrude(
        { outer: polygonLoop(gear), holes: [] },
        { position: IDENTITY, direction: [0, 0, 1], depth: 3, cuts: [] },
      );
      const pieces = crossSection(prism, { normal: [0, 0, 1], offset: 1 });
      nearly(sumBy(pieces, areaOf));
      assert.ok(pieces.length < 4 * gear.length, `It has ${pieces.length} pieces.`);
    });

    it('joins its triangles to one face', () => {
      const faces = triangulate(gear).map(
        (corners) => new FlatFace({ outer: corners.map(([x, y]) => [x, y, 0]), holes: [] }),
      );
      const [face, ...others] = mergeCoplanar(faces, 1e-4);
      assert.equal(others.length, 0);
      nearly(face.area);
    });

    it('finds the one corner that has moved', () => {
      const ring = gear.map(([x, y]) => [x, y, 0]);
      const moved = [ring[301][0], ring[301][1], 0.2];
      assert.deepEqual(furthestOfRing(ring.with(301, moved), ring).point, moved);
    });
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

describe('searches that leave candidates out', () => {
  const point = fc.tuple(whole(0, 6), whole(0, 6), whole(0, 6));
  const points = (count) => fc.array(point, { minLength: count, maxLength: count });

  it('finds that a box may overlap a face exactly if its corners may', () =>
    fc.assert(
      fc.property(points(3), points(2), (outer, ends) => {
        fc.pre(areaOf(outer) > 0);
        const face = new FlatFace({ outer, holes: [] });
        const corners = [0, 1, 2, 3, 4, 5, 6, 7].map((bits) =>
          [0, 1, 2].map((i) => ends[(bits >> i) & 1][i]),
        );
        assert.equal(face.mayOverlapBox(boxAround(ends), 0.0137), face.mayOverlap(corners, 0.0137));
      }),
      { seed: 1, numRuns: 500 },
    ));

  it('finds every box within reach that differs little enough, in their order', () =>
    fc.assert(
      fc.property(
        fc.array(points(2).map(boxAround), { minLength: 20, maxLength: 60 }),
        points(2).map(boxAround),
        whole(0, 2),
        whole(0, 6),
        (boxes, box, reach, most) => {
          const things = boxes.map((one, item) => ({ item, box: one }));
          const differsLittle = (one) => boxDifference(one.box, box) <= most;
          assert.deepEqual(
            searchAmong(things, reach, most)(box).filter(differsLittle),
            things.filter((one) => gapBetween(one.box, box) <= reach && differsLittle(one)),
          );
        },
      ),
      { seed: 1 },
    ));
});

describe('pairs of boxes', () => {
  const box = fc
    .tuple(whole(0, 20), whole(0, 20), whole(0, 3), whole(0, 3))
    .map(([x, y, width, depth]) => ({ min: [x, y, 0], max: [x + width, y + depth, 1] }));

  it('are those that a look at each finds, for few boxes and for many', () => {
    fc.assert(
      fc.property(fc.array(box, { maxLength: 160, size: 'max' }), (boxes) => {
        const found = [];
        new BoxTree([...boxes.keys()], (i) => boxes[i]).eachPair(1, (i, k) => found.push([i, k]) < 0);
        const wanted = boxes.flatMap((one, i) =>
          boxes.slice(0, i).flatMap((other, k) => (gapBetween(one, other) <= 1 ? [[i, k]] : [])),
        );
        assert.deepEqual(found, wanted);
      }),
      { seed: 1, numRuns: 40 },
    );
  });

  it('are matched as if the doubt were asked of every pair', () => {
    const located = fc
      .array(box, { maxLength: 30 })
      .map((boxes) => boxes.map((one, item) => ({ item: { number: item, entity: {} }, box: one })));
    const cost = (a, b) => Math.floor(boxDifference(a.box, b.box) / 3);
    const doubt = (a, b) => ((a.item.number * 7 + b.item.number * 3) % 5) / 2;
    fc.assert(
      fc.property(located, located, (expected, actual) => {
        const [lazy, eager] = [new Matching(expected, actual), new Matching(expected, actual)];
        lazy.pair(1, cost, { doubt });
        eager.pair(1, (a, b) => cost(a, b) + doubt(a, b));
        assert.deepEqual(lazy.actualOf, eager.actualOf);
      }),
      { seed: 1, numRuns: 200 },
    );
  });
});
