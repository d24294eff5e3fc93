import assert from 'node:assert/strict';
import fc from 'fast-check';
import { sumBy } from '../../src/collections.js';
import { frameFromAxes, IDENTITY } from '../../src/geometry/frame.js';
import { areaVector } from '../../src/geometry/polygons/polygon.js';
import { combine } from '../../src/geometry/solids/boolean.js';
import { boxMesh } from '../../src/geometry/solids/extrusion.js';
import { oriented } from '../../src/geometry/solids/orient.js';
import { flipped } from '../../src/geometry/solids/skin.js';
import { transformTriangles } from '../../src/geometry/solids/solid.js';
import { dot } from '../../src/geometry/vector.js';
import { assertNear } from '../support/judging.js';

const box = (min, max) => boxMesh(IDENTITY, { min, max }).triangles();
const cube = (low, high) => box([low, low, low], [high, high, high]);
const signedVolume = (surface) => sumBy(surface, (one) => dot(one[0], areaVector(one))) / 3;
const less = (inFirst, inSecond) => inFirst && !inSecond;

describe('oriented', () => {
  for (const [name, [surface, volume]] of Object.entries({
    'a box': [cube(0, 2), 8],
    'two boxes apart': [[...cube(0, 2), ...cube(3, 4)], 9],
    'two boxes that cross': [[...cube(0, 2), ...cube(1, 3)], 16],
    'two boxes with a common edge': [[...cube(0, 2), ...box([2, 2, 0], [3, 3, 2])], 10],
    'a box with a cavity': [[...cube(0, 3), ...cube(1, 2)], 26],
    'a box in the cavity of another': [[...cube(0, 5), ...cube(1, 4), ...cube(2, 3)], 99],
    'a body with T-junctions': [combine(cube(0, 3), box([1, 0.5, 2], [2, 1.5, 4]), less), 26],
  })) {
    it(`turns every face outward, however they are wound: ${name}`, () => {
      const flips = fc.array(fc.boolean(), { minLength: surface.length, maxLength: surface.length });
      const property = fc.property(flips, fc.integer({ min: -3, max: 3 }), (isFlipped, tilt) => {
        const turned = transformTriangles(frameFromAxes([10, 20, 30], [tilt, 1, 2]), surface);
        const mixed = turned.map((triangle, i) => (isFlipped[i] ? flipped(triangle) : triangle));
        assertNear(signedVolume(oriented(mixed)), volume, 1e-6);
      });
      fc.assert(property, { seed: 1, numRuns: 30 });
    });
  }

  it('leaves an open sheet as it is', () => {
    for (const sign of [1, -1]) {
      const sheet = cube(1, 2).filter((triangle) => sign * areaVector(triangle)[2] > 0);
      assert.deepEqual(oriented(sheet), sheet);
    }
  });
});

describe('combine', () => {
  it('subtracts a box whose faces are any hair away from those of a wall', () => {
    const hair = fc.constantFrom(0, 1e-7, 1e-6, -1e-6, 1e-5, -1e-5, 1e-4, -1e-4, 7e-4);
    const property = fc.property(hair, hair, hair, (a, b, c) => {
      const result = combine(box([0, 0, 0], [6, 0.25, 3]), box([1, a, b], [2, 0.25 + c, 2]), less);
      assertNear(signedVolume(result), 4, 5e-3);
    });
    fc.assert(property, { seed: 2, numRuns: 100 });
  });
});
