import assert from 'node:assert/strict';
import fc from 'fast-check';
import { straysOfSolid } from '../../src/geometry/compare/strays.js';
import {
  arcThrough,
  circleLoop,
  polygonLoop,
  rectangleLoop,
  reversed,
  signedArea,
} from '../../src/geometry/curves/loop.js';
import {
  compose,
  determinant,
  frameFromAxes,
  IDENTITY,
  invert,
  scaling,
  transformPoint,
} from '../../src/geometry/frame.js';
import { BoxTree } from '../../src/geometry/search/box-tree.js';
import { boxAround, gapBetween } from '../../src/geometry/search/box.js';
import { extrude } from '../../src/geometry/solids/extrusion.js';
import { Solid } from '../../src/geometry/solids/solid.js';
import { distance, dot, Z_AXIS } from '../../src/geometry/vector.js';
import { assertNear } from '../support/judging.js';

const number = (min, max) => fc.integer({ min: min * 1000, max: max * 1000 }).map((value) => value / 1000);
const point = fc.tuple(number(-5, 5), number(-5, 5), number(-5, 5));
const frame = fc
  .tuple(point, point, point)
  .map((parts) => frameFromAxes(...parts))
  .filter(Boolean);
const star = fc
  .array(number(1, 5), { minLength: 4, maxLength: 10 })
  .map((radii) =>
    polygonLoop(
      radii.map((radius, i) => [
        radius * Math.cos((2 * Math.PI * i) / radii.length),
        radius * Math.sin((2 * Math.PI * i) / radii.length),
      ]),
    ),
  );
const prism = (outer, depth, more = {}, holes = []) =>
  new Solid(extrude({ outer, holes }, { position: IDENTITY, direction: Z_AXIS, depth, cuts: [], ...more }));
const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 7, numRuns: 60 });

describe('geometry', () => {
  it('makes right-handed unit axes from any two directions', () => {
    holds(frame, (axes) =>
      assertNear([determinant(axes), dot(axes.x, axes.z), dot(axes.x, axes.x)], [1, 0, 1]),
    );
  });

  it('has no frame for zero or parallel directions', () => {
    assert.equal(frameFromAxes([0, 0, 0], [0, 0, 0]), undefined);
    assert.equal(frameFromAxes([0, 0, 0], [0, 0, 1], [0, 0, -2]), undefined);
  });

  it('undoes a scaled frame with its inverse', () => {
    holds(frame, number(1, 9), point, (axes, factor, p) => {
      const scaled = compose(axes, scaling(factor));
      assertNear(transformPoint(invert(scaled), transformPoint(scaled, p)), p);
    });
  });

  it('extrudes to area times depth, however the loop runs and wherever it is placed', () => {
    holds(star, number(1, 9), frame, fc.boolean(), (loop, depth, position, backwards) => {
      assertNear(
        prism(backwards ? reversed(loop) : loop, depth, { position }).volume(),
        signedArea(loop) * depth,
      );
    });
  });

  it('leaves out the holes of an area', () => {
    const solid = prism(rectangleLoop([0, 0], 4, 4), 2, {}, [circleLoop([0, 0], 1)]);
    assertNear(solid.volume(), 2 * (16 - Math.PI), 1e-3);
    assert.deepEqual([solid.contains([0, 0, 1]), solid.contains([1.5, 0, 1])], [false, true]);
  });

  it('cuts a body into two parts that add up, by either agreement flag', () => {
    holds(star, frame, (loop, plane) => {
      const [kept, other] = [true, false].map((agreement) =>
        prism(loop, 3, { cuts: [{ plane, agreement }] }),
      );
      assertNear(kept.volume() + other.volume(), signedArea(loop) * 3, 1e-4);
      assert.ok(kept.triangles.flat().every((p) => dot(plane.z, p) >= dot(plane.z, plane.origin) - 1e-6));
    });
  });

  it('cuts only within the boundary of a bounded half space, concave or not', () => {
    holds(star, (outline) => {
      const cuts = [
        {
          plane: { ...IDENTITY, origin: [0, 0, 2] },
          agreement: false,
          bound: { position: IDENTITY, outline },
        },
      ];
      assertNear(prism(rectangleLoop([0, 0], 12, 12), 3, { cuts }).volume(), 432 - signedArea(outline), 2e-3);
    });
  });

  it('leaves a closed surface where several cuts share one slanted plane', () => {
    holds(star, fc.tuple(number(-0.1, 0.1), number(-0.1, 0.1)), (outline, [x, y]) => {
      const plane = frameFromAxes([0, 0, 2], [x, y, 1]);
      const whole = { plane, agreement: false };
      const bounded = { ...whole, bound: { position: IDENTITY, outline } };
      const [once, inParts] = [[whole], [bounded, bounded, whole]].map((cuts) =>
        prism(rectangleLoop([0, 0], 12, 12), 4, { cuts }),
      );
      assertNear(inParts.volume(), 288, 1e-2);
      assert.deepEqual(straysOfSolid(once, [inParts], 1e-4), []);
    });
  });

  it('finds the arc through three points, and its exact area', () => {
    const arc = arcThrough([2, 0], [0, 2], [-2, 0]);
    assertNear([...arc.centre, arc.sweep], [0, 0, Math.PI]);
    assertNear(signedArea([{ point: [2, 0], arc }, { point: [-2, 0] }]), 2 * Math.PI);
    assert.equal(arcThrough([0, 0], [1, 1], [2, 2]), undefined);
  });

  it('tells a body from one with a moved face, but not from itself written otherwise', () => {
    holds(star, (loop) => {
      const fromTheTop = prism(reversed(loop), 3, {
        position: { ...IDENTITY, origin: [0, 0, 3] },
        direction: [0, 0, -1],
      });
      assert.deepEqual(straysOfSolid(fromTheTop, [prism(loop, 3)], 1e-6), []);
      assertNear(
        Math.max(...straysOfSolid(prism(loop, 3.01), [prism(loop, 3)], 0.002).map(({ gap }) => gap)),
        0.01,
      );
    });
  });

  it('finds in a box tree what a search of everything finds', () => {
    holds(fc.array(point, { minLength: 1, maxLength: 80, size: 'max' }), point, (points, probe) => {
      const tree = new BoxTree(points, (p) => boxAround([p]));
      const spot = boxAround([probe]);
      assert.deepEqual(
        new Set(tree.near(spot, 3)),
        new Set(points.filter((p) => gapBetween(boxAround([p]), spot) <= 3)),
      );
      assertNear(
        distance(
          tree.nearest(probe, (p) => distance(p, probe)),
          probe,
        ),
        Math.min(...points.map((p) => distance(p, probe))),
      );
    });
  });
});
