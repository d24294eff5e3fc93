import assert from 'node:assert/strict';
import fc from 'fast-check';
import { electricalExample } from '../../../scripts/examples/electrical.js';
import { block, polyline, representation, shaped } from '../../../scripts/examples/shapes.js';
import { polygonLoop } from '../../../src/geometry/curves/loop.js';
import { IDENTITY } from '../../../src/geometry/frame.js';
import { extrude } from '../../../src/geometry/solids/extrusion.js';
import { Solid } from '../../../src/geometry/solids/solid.js';
import { intrusionInto } from '../../../src/rules/profiles/electrical/intrusion.js';
import { adding, assessorOf, having } from './exchange.js';

const prism = (points, z, depth) =>
  new Solid(
    extrude(
      { outer: polygonLoop(points), holes: [] },
      { position: { ...IDENTITY, origin: [0, 0, z] }, direction: [0, 0, 1], depth, cuts: [] },
    ),
  );
const cuboid = ([x, y, z], [w, d, h]) =>
  prism(
    [
      [x, y],
      [x + w, y],
      [x + w, y + d],
      [x, y + d],
    ],
    z,
    h,
  );

describe('intrusion into a clearance', () => {
  const enters = (room, body, voids = []) => intrusionInto([room], [body], voids, 0.01) !== undefined;
  const ROOM = cuboid([0, 0, 0], [1, 1, 2]);

  it('is found for boxes just when they overlap on all three axes', () => {
    const triple = (min, max) =>
      fc.tuple(...[0, 1, 2].map(() => fc.integer({ min, max }).map((tenths) => tenths / 10)));
    const overlap = fc.property(triple(-10, 20), triple(1, 30), (corner, size) => {
      const expected = [1, 1, 2].every((end, i) => corner[i] < end - 0.05 && corner[i] + size[i] > 0.05);
      return enters(ROOM, cuboid(corner, size)) === expected;
    });
    fc.assert(overlap, { seed: 9, numRuns: 200 });
  });

  it('allows the tolerance, and no more', () => {
    for (const corner of [(by) => [1 - by, -1, -1], (by) => [-1, -1, 2 - by]]) {
      assert.equal(enters(ROOM, cuboid(corner(0.008), [5, 5, 5])), false);
      assert.equal(enters(ROOM, cuboid(corner(0.012), [5, 5, 5])), true);
    }
  });

  it('finds a thin sheet that passes right through, and a body that fills the room exactly', () => {
    assert.ok(enters(ROOM, cuboid([-1, -1, 0.7], [3, 3, 0.001])));
    assert.ok(enters(ROOM, ROOM));
  });

  it('goes by shapes, not by bounding boxes', () => {
    const corner = prism(
      [
        [0, 0],
        [3, 0],
        [3, 1],
        [1, 1],
        [1, 3],
        [0, 3],
      ],
      0,
      2,
    );
    assert.equal(enters(corner, cuboid([1, 1, 0], [1, 1, 1])), false);
    assert.equal(enters(cuboid([1, 1, 0], [1, 1, 1]), corner), false);
  });
});

describe('the clearance rule', () => {
  const assess = assessorOf('electrical', electricalExample);
  const partition = shaped(
    'partition',
    { is: 'IfcWall' },
    [0, 0.8, 0],
    block('Body', [0, 0, 0], [4, 0.1, 3]),
  );
  const doorway = (width) => ({
    ...shaped(
      'doorway',
      { is: 'IfcOpeningElement' },
      [0.9, 0.8, 0],
      block('Body', [0, 0, 0], [width, 0.1, 2.1]),
    ),
    voids: {
      is: 'IfcRelVoidsElement',
      RelatingBuildingElement: 'partition',
      RelatedOpeningElement: 'doorway',
    },
  });
  const tetrahedron = (identifier, [x, y, z]) =>
    representation(identifier, 'Tessellation', {
      is: 'IfcTriangulatedFaceSet',
      Coordinates: {
        is: 'IfcCartesianPointList3D',
        CoordList: [
          [x, y, z],
          [x + 1, y, z],
          [x, y + 1, z],
          [x, y, z + 1],
        ],
      },
      CoordIndex: [
        [1, 3, 2],
        [1, 2, 4],
        [2, 3, 4],
        [1, 4, 3],
      ],
    });

  it('names what stands in the way', async () => {
    const [finding] = (await assess(adding(partition))).of('clearance-free');
    assert.match(
      finding.message,
      /^Has its clearance entered by #\d+ IfcWall \(line \d+\) at \(1\.3, 0\.85, /,
    );
    assert.deepEqual(
      [finding.entity.type, finding.related[0].type],
      ['IfcElectricDistributionBoard', 'IfcWall'],
    );
  });

  it('lets a clearance through an opening that is wide enough', async () => {
    assert.deepEqual((await assess(adding(partition, doorway(0.8)))).statuses('clearance-free'), []);
    assert.deepEqual((await assess(adding(partition, doorway(0.7)))).statuses('clearance-free'), ['fail']);
  });

  it('lets clearances overlap', async () => {
    const result = await assess(
      adding(shaped('other', { is: 'IfcFurniture' }, [1, 0.5, 0], block('Clearance', [0, 0, 0], [1, 1, 1]))),
    );
    assert.deepEqual([result.statuses('clearance-free'), result.passes('clearance-free')], [[], 2]);
  });

  it('meshes bodies and clearances that are no extrusions', async () => {
    const added = (identifier, corner) =>
      adding(shaped('other', { is: 'IfcFurniture' }, [0, 0, 0], tetrahedron(identifier, corner)));
    assert.deepEqual((await assess(added('Body', [1, 0.5, 0]))).statuses('clearance-free'), ['fail']);
    assert.deepEqual((await assess(added('Clearance', [2, -0.1, 0]))).statuses('clearance-free'), ['fail']);
    assert.deepEqual((await assess(added('Clearance', [2, 2, 0]))).statuses('clearance-free'), []);
  });

  it('does not pass a clearance that is no solid', async () => {
    const flat = having('board/Clearance', { Items: [polyline([0, 0], [1, 0])] });
    assert.deepEqual((await assess(flat)).statuses('clearance-free'), ['unchecked']);
  });
});
