import assert from 'node:assert/strict';
import fc from 'fast-check';
import { DIRECTIONS, outermost, reachOf } from '../../src/geometry/compare/extremes.js';
import { trueCorners, withArcs } from '../../src/geometry/curves/arc-fitting.js';
import { facetRows } from '../../src/geometry/curves/facet-rows.js';
import { polygonLoop, rectangleLoop, signedArea } from '../../src/geometry/curves/loop.js';
import { frameFromAxes, IDENTITY, transformPoint } from '../../src/geometry/frame.js';
import { areaOf } from '../../src/geometry/polygons/polygon.js';
import { extrude } from '../../src/geometry/solids/extrusion.js';
import { asPrism } from '../../src/geometry/solids/prism.js';
import { Solid } from '../../src/geometry/solids/solid.js';
import { assertNear } from '../support/judging.js';

const between = (min, max) => fc.integer({ min: min * 100, max: max * 100 }).map((value) => value / 100);
const point = fc.tuple(between(-50, 50), between(-50, 50), between(-50, 50));
const frame = fc.tuple(point, point, point).map(([origin, z, x]) => frameFromAxes(origin, z, x) ?? IDENTITY);
const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 7687, numRuns: 60 });
const onArc = (radius, sweep, chords) =>
  Array.from({ length: chords + 1 }, (_, i) => [
    radius * Math.cos((sweep * i) / chords),
    radius * Math.sin((sweep * i) / chords),
  ]);
const rotated = (items, by) => items.map((_, i) => items[(i + by) % items.length]);

describe('fitting', () => {
  it('finds the arc of a finely faceted sector, wherever the outline starts', () =>
    holds(
      between(0.5, 20),
      between(1, 3),
      fc.integer({ min: 16, max: 60 }),
      fc.nat(60),
      (radius, sweep, chords, start) => {
        const loop = withArcs(rotated([[0, 0], ...onArc(radius, sweep, chords)], start), 0.001);
        assert.deepEqual([loop.length, loop.filter(({ arc }) => arc).length], [3, 1]);
        assertNear(signedArea(loop), (radius ** 2 * sweep) / 2, 1e-6);
      },
    ));

  it('finds a whole circle, and leaves a coarse one as it is', () => {
    const circle = (sides) => withArcs(onArc(2, 2 * Math.PI, sides).slice(0, -1), 0.001);
    assertNear([circle(32).length, signedArea(circle(32))], [1, 4 * Math.PI]);
    assert.equal(circle(16).length, 16);
  });

  it('drops points along an edge and repeated ones, and no corner', () =>
    holds(fc.nat(6), between(0.1, 3.9), (start, x) => {
      assert.equal(
        trueCorners(
          rotated(
            [
              [0, 0],
              [x, 0],
              [4, 0],
              [4, 0],
              [4, 3],
              [0, 3],
            ],
            start,
          ),
        ).length,
        4,
      );
    }));

  it('finds the row of facets in any frame and order', () =>
    holds(
      frame,
      between(1, 10),
      fc.integer({ min: 6, max: 30 }),
      fc.nat(30),
      (place, radius, count, start) => {
        const base = onArc(radius, 1.5, count);
        const facets = base.slice(1).map((to, i) =>
          [
            [...base[i], 0],
            [...to, 0],
            [...to, 3],
            [...base[i], 3],
          ].map((corner) => transformPoint(place, corner)),
        );
        const rows = facetRows(rotated(facets, start), 0.001);
        assert.deepEqual(
          rows.map((row) => row.facets.length),
          [count],
        );
        assertNear([Math.abs(rows[0].arc.sweep), rows[0].depth], [1.5, 3], 1e-4);
      },
    ));

  it('finds the extrusion that a mesh is, and none in a sheared one', () =>
    holds(frame, between(0.1, 20), (position, depth) => {
      const area = {
        outer: polygonLoop([
          [0, 0],
          [5, 0],
          [4, 3],
          [2, 2],
          [0, 4],
        ]),
        holes: [rectangleLoop([1, 1], 0.5, 0.5)],
      };
      const swept = (direction) => new Solid(extrude(area, { position, direction, depth, cuts: [] }));
      const prism = asPrism(swept([0, 0, 1]));
      assertNear(
        [prism.depth, areaOf(prism.base.outer), prism.base.holes.length],
        [depth, signedArea(area.outer), 1],
        1e-3,
      );
      assert.equal(asPrism(swept([0.6, 0, 0.8])), undefined);
    }));

  it('keeps the reach of a cloud in its outermost points', () =>
    holds(fc.array(point, { minLength: 1, maxLength: 60 }), (points) => {
      const furthest = (direction) =>
        Math.max(...points.map((one) => one.reduce((sum, value, i) => sum + value * direction[i], 0)));
      assertNear(
        DIRECTIONS.map((direction) => reachOf(outermost(points), direction)),
        DIRECTIONS.map(furthest),
      );
    }));
});
