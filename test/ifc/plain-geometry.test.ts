import assert from 'node:assert/strict';
import fc from 'fast-check';
import { mutantNumbered } from '../../scripts/fuzz/trial.js';
import { unpacked } from '../../src/geometry/curves/packed-loop.js';
import { attempt } from '../../src/ifc/file/faults.js';
import { IfcFile } from '../../src/ifc/file/ifc-file.js';
import { Coordinates } from '../../src/ifc/shapes/coordinates.js';
import { readLoop, readPackedLoop } from '../../src/ifc/shapes/curves.js';
import { recordFileFaults } from '../../src/ifc/validation/file-faults.js';
import { InputError } from '../../src/input-error.js';
import { stepFile } from '../support/judging.js';

const NOTHING_IS_PLAIN = {
  isValid: () => false,
  isPoint: () => false,
  point() {},
  frame() {},
  polyline() {},
};

/** The faults of a file, its placements and its polylines, with the quick reader or with the careful one alone. */
function readingOf(content, isQuick) {
  const file = new IfcFile(content, 'test.ifc');
  if (!isQuick) file.plain = NOTHING_IS_PLAIN;
  recordFileFaults(file);
  const coordinates = new Coordinates({ metres: 0.001, radians: 1 });
  const loopOf = (curve) =>
    isQuick ? unpacked(readPackedLoop(curve, coordinates)) : readLoop(curve, coordinates);
  const placements = [...file.all('IfcAxis2Placement3D'), ...file.all('IfcAxis2Placement2D')];
  return JSON.stringify([
    placements.map((one) => attempt(() => coordinates.frame(one))),
    file.all('IfcPolyline').map((one) => attempt(() => loopOf(one))),
    file.faults.all(),
  ]);
}

const mostly = (usual, odd) =>
  fc.oneof({ arbitrary: fc.constantFrom(...usual), weight: 12 }, fc.constantFrom(...odd));
const number = mostly(
  ['0.', '1.', '-1.', '0.70710678118', '2.5E3'],
  ['1', '1.E999', '1.E14', "'1'", '$', '(1.)'],
);
const numbers = mostly([2, 3], [1, 4]).chain((length) =>
  fc.array(number, { minLength: length, maxLength: length }),
);
const point = mostly(['#1', '#2', '#3'], ['#4', '#99', '$', '(#1)']);
const direction = mostly(['#4', '#5', '$'], ['#1', '#99', '*', '#4,$']);

describe('the quick reader of points, placements and polylines', () => {
  it('gives the values and the faults that the careful one gives', () => {
    const seen = new Set();
    const parts = [
      fc.tuple(numbers, numbers, numbers, numbers, numbers),
      point,
      direction,
      direction,
      fc.array(point, { maxLength: 5 }),
    ];
    fc.assert(
      fc.property(...parts, (lists, location, axis, reference, points) => {
        const lines = [
          ...lists.map((list, i) => `#${i + 1}=${i < 3 ? 'IFCCARTESIANPOINT' : 'IFCDIRECTION'}((${list}));`),
          `#6=IFCAXIS2PLACEMENT3D(${location},${axis},${reference});`,
          `#7=IFCAXIS2PLACEMENT2D(${location},${reference});`,
          `#8=IFCPOLYLINE((${points}));`,
        ];
        const content = Buffer.from(stepFile(lines.join('\n')));
        assert.equal(readingOf(content, true), readingOf(content, false));
        const { plain } = new IfcFile(content, 'test.ifc');
        for (const index of [3, 5, 6, 7]) seen.add(`${index} ${plain.isValid(index)}`);
      }),
      { seed: 1, numRuns: 1500 },
    );
    assert.equal(seen.size, 8);
  });

  it('does so in damaged exports too', () => {
    let read = 0;
    for (let number = 0; number < 60; number++) {
      try {
        assert.equal(readingOf(mutantNumbered(number), true), readingOf(mutantNumbered(number), false));
        read++;
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
    }
    assert.ok(read > 20);
  });
});
