import assert from 'node:assert/strict';
import fc from 'fast-check';
import { sumBy } from '../../src/collections.js';
import { circleLoop } from '../../src/geometry/curves/loop.js';
import { frameFromAxes, transformPoint, transformVector } from '../../src/geometry/frame.js';
import { FlatFace, mergeCoplanar } from '../../src/geometry/polygons/flat-face.js';
import { areaOf, edgesOf } from '../../src/geometry/polygons/polygon.js';
import { selfCrossing } from '../../src/geometry/polygons/self-crossing.js';
import { extrude } from '../../src/geometry/solids/extrusion.js';
import { chained, openEdges } from '../../src/geometry/solids/open-edges.js';
import { Solid } from '../../src/geometry/solids/solid.js';
import { interpolate, mean } from '../../src/geometry/vector.js';
import { assertNear } from '../support/judging.js';

const number = (min, max) => fc.integer({ min: min * 1000, max: max * 1000 }).map((value) => value / 1000);
const triple = (limit) => fc.tuple(number(-limit, limit), number(-limit, limit), number(-limit, limit));
const frame = fc
  .tuple(triple(1e6), triple(1), triple(1))
  .map((parts) => frameFromAxes(...parts))
  .filter(Boolean);
/** A simple polygon, seldom convex, that has all its corners in sight of the origin. */
const star = fc
  .array(number(1, 5), { minLength: 4, maxLength: 14 })
  .map((radii) =>
    radii.map((radius, i) => [
      radius * Math.cos((2 * Math.PI * i) / radii.length),
      radius * Math.sin((2 * Math.PI * i) / radii.length),
      0,
    ]),
  );
const placed = (where, ring) => ring.map((point) => transformPoint(where, point));
const faceOf = (outer) => new FlatFace({ outer, holes: [] });
const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 7687, numRuns: 60 });

describe('plane faces, wherever they are placed', () => {
  it('keep their area, and have their inner point on them', () => {
    holds(star, frame, (ring, where) => {
      const face = faceOf(placed(where, ring));
      assertNear([face.area, face.regionOf().area()], [areaOf(ring), areaOf(ring)], 1e-3);
      assert.ok(face.covers(face.inner));
      assert.ok(!face.covers(transformPoint(where, [5.1, 0, 0])));
    });
  });

  it('have the outline of their mirror image behind them, but not of a shifted one', () => {
    holds(star, frame, (ring, where) => {
      const face = faceOf(placed(where, ring));
      const behind = (step) =>
        faceOf(
          placed(
            where,
            ring.map(([x, y]) => [x + step, y, 0.3]),
          ).reverse(),
        );
      assert.ok(face.hasOutlineOf(behind(0.005), 0.01));
      assert.ok(!face.hasOutlineOf(behind(0.03), 0.01));
    });
  });

  it('join from their triangles', () => {
    holds(star, frame, (ring, where) => {
      const triangles = edgesOf(ring).map((edge) => faceOf(placed(where, [[0, 0, 0], ...edge])));
      const joined = mergeCoplanar(triangles, 1e-4);
      assert.equal(joined.length, 1);
      assertNear(joined[0].area, areaOf(ring), 1e-3);
    });
  });

  it('cross themselves only if they are twisted', () => {
    holds(star, frame, number(1, 5), (ring, where, width) => {
      assert.equal(selfCrossing([placed(where, ring)], 0.001), undefined);
      const bowTie = placed(where, [
        [0, 0, 0],
        [width, 0, 0],
        [0, 1, 0],
        [width, 1, 0],
      ]);
      assertNear(selfCrossing([bowTie], 0.001), mean(bowTie));
    });
  });
});

describe('the open edges of a prism whose sides meet in T-junctions', () => {
  const shellOf = (ring, share) => {
    const up = ([x, y]) => [x, y, 3];
    const sides = edgesOf(ring).flatMap(([from, to]) => {
      const middle = interpolate(from, to, share);
      return [
        [from, middle, up(middle), up(from)],
        [middle, to, up(to), up(middle)],
      ];
    });
    return [ring, ring.map(up), ...sides];
  };

  it('are none, or else the outline of the face that is left out', () => {
    holds(star, frame, number(0.2, 0.8), fc.nat(), (ring, where, share, index) => {
      const shell = shellOf(ring, share).map((face) => placed(where, face));
      assert.deepEqual(openEdges(shell, 0.001), []);
      const [missing] = shell.splice(index % shell.length, 1);
      const loops = chained(openEdges(shell, 0.001), 0.05);
      assertNear(sumBy(loops, areaOf) / areaOf(missing), 1, 0.01);
    });
  });
});

describe('a body of many triangles', () => {
  const area = { outer: circleLoop([0, 0], 2), holes: [circleLoop([0, 0], 1)] };
  const tubeAt = (position) =>
    new Solid(extrude(area, { position, direction: [0, 0, 1], depth: 1, cuts: [] }));

  it('contains the points that its formula does', () => {
    holds(frame, fc.array(triple(2), { minLength: 20 }), (where, points) => {
      const tube = tubeAt(where);
      for (const [x, y, z] of points) {
        const depth = Math.min(z, 1 - z, Math.hypot(x, y) - 1, 2 - Math.hypot(x, y));
        if (Math.abs(depth) > 1e-3) assert.equal(tube.contains(transformPoint(where, [x, y, z])), depth > 0);
      }
    });
  });

  it('gives the stretches of a line that are inside it', () => {
    holds(frame, number(0, 6), (where, angle) => {
      const direction = transformVector(where, [Math.cos(angle), Math.sin(angle), 0]);
      assertNear(
        tubeAt(where).spansAlong(transformPoint(where, [0, 0, 0.4]), direction),
        [
          [-2, -1],
          [1, 2],
        ],
        1e-3,
      );
    });
  });
});
