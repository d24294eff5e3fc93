import assert from 'node:assert/strict';
import { openEdges } from '../../src/geometry/solids/open-edges.js';
import { assertNear } from '../support/judging.js';
import {
  advancedFace,
  axes,
  direction,
  edge,
  fileWith,
  point,
  polyline,
  solidIn,
} from '../support/solids.js';

const { PI } = Math;
const brep = (...faces) => `IFCADVANCEDBREP[IFCCLOSEDSHELL[(${faces})]]`;
const circle = (z, radius) => `IFCCIRCLE[${axes([0, 0, z])},${radius}.]`;
const upright = (radius, x = 0) => `IFCCIRCLE[${axes([x, 0, 0], [0, -1, 0], [1, 0, 0])},${radius}.]`;
const around = (z, radius, sense = 'T') => edge([radius, 0, z], [radius, 0, z], circle(z, radius), sense);
const ringed = (surface, ...loops) =>
  `IFCADVANCEDFACE[(${loops.map((edges) => `IFCFACEBOUND[IFCEDGELOOP[(${edges})],.T.]`)}),${surface},.T.]`;
const straight = (...ring) => ring.map((at, i) => edge(at, ring[(i + 1) % ring.length]));
const CYLINDER = `IFCCYLINDRICALSURFACE[${axes()},2.]`;
const revolved = (curve) =>
  `IFCSURFACEOFREVOLUTION[IFCARBITRARYOPENPROFILEDEF[.CURVE.,$,${curve}],$,IFCAXIS1PLACEMENT[${point(0, 0, 0)},$]]`;

/** A parabola from (-2, 0) over (0, 2) to (2, 0), which has 16/3 under it. */
const ARCH = [
  [-2, 0],
  [0, 4],
  [2, 0],
];
const arch = (z) =>
  `IFCBSPLINECURVEWITHKNOTS[2,(${ARCH.map((at) => point(...at, z))}),.UNSPECIFIED.,.F.,.F.,(3,3),(0.,1.),.UNSPECIFIED.]`;
const net = (rows) =>
  `IFCBSPLINESURFACEWITHKNOTS[${rows.length - 1},1,(${rows.map((row) => `(${row.map((at) => point(...at))})`)}),.UNSPECIFIED.,.F.,.F.,.F.,(${rows.length},${rows.length}),(2,2),(0.,5.),(3.,4.),.UNSPECIFIED.]`;

/** A room 3 m high between the x axis and a curve from (-2, 0) to (2, 0). */
function bay(curveAt, sense, surface) {
  const [west, east] = [-2, 2].map((x) => (z) => [x, 0, z]);
  const curved = (z, orientation) => edge(west(z), east(z), curveAt(z), sense, orientation);
  return brep(
    advancedFace([curved(0, 'T'), edge(east(0), west(0))]),
    advancedFace([curved(3, 'F'), edge(west(3), east(3))]),
    advancedFace(straight(west(0), east(0), east(3), west(3))),
    advancedFace([curved(0, 'F'), edge(west(0), west(3)), curved(3, 'T'), edge(east(3), east(0))], surface),
  );
}

function twistedBox() {
  const corner = (i, z) => [
    Math.cos(((i + z * (2 / 3)) * PI) / 2),
    Math.sin(((i + z * (2 / 3)) * PI) / 2),
    z,
  ];
  const side = (i) =>
    advancedFace(
      straight(corner(i, 0), corner(i + 1, 0), corner(i + 1, 1), corner(i, 1)),
      net([0, 1].map((z) => [corner(i, z), corner(i + 1, z)])),
    );
  const cap = (z) => advancedFace(straight(...[0, 1, 2, 3].map((i) => corner(i, z))));
  return brep(cap(0), cap(1), ...[0, 1, 2, 3].map(side));
}

function halfDome(surface) {
  const [east, west, top] = [
    [2, 0, 0],
    [-2, 0, 0],
    [0, 0, 2],
  ];
  const [base, up, down] = [
    edge(east, west, circle(0, 2)),
    edge(west, top, upright(2), 'F'),
    edge(top, east, upright(2), 'F'),
  ];
  return brep(
    advancedFace([base, up, down], surface),
    advancedFace([base, edge(west, east)]),
    advancedFace([up, down, edge(east, west)]),
  );
}

function halfTorus() {
  const [east, west] = [
    [4, 0, 0],
    [-4, 0, 0],
  ];
  const [here, there] = [edge(east, east, upright(1, 3)), edge(west, west, upright(1, -3))];
  const side = [here, edge(east, west, circle(0, 4)), there, edge(east, west, circle(0, 4), 'T', 'F')];
  return brep(
    advancedFace([here]),
    advancedFace([there]),
    advancedFace(side, `IFCTOROIDALSURFACE[${axes()},3.,1.]`),
  );
}

const SLOPING = `IFCELLIPSE[${axes([0, 0, 3], [-0.6, 0, 0.8], [0.8, 0, 0.6])},2.5,2.]`;
const CAPS = [advancedFace([around(0, 2, 'F')]), advancedFace([around(3, 2)])];
const SEAM = [around(0, 2), edge([2, 0, 0], [2, 0, 3]), around(3, 2, 'F'), edge([2, 0, 3], [2, 0, 0])];

describe('advanced Breps with curved faces', () => {
  for (const [name, [item, volume]] of Object.entries({
    'half a cylinder': [bay((z) => circle(z, 2), 'F', CYLINDER), 6 * PI],
    'a cylinder between two circles': [
      brep(...CAPS, ringed(CYLINDER, [around(0, 2)], [around(3, 2, 'F')])),
      12 * PI,
    ],
    'a cylinder with a seam': [brep(...CAPS, advancedFace(SEAM, CYLINDER)), 12 * PI],
    'a cylinder under a sloping roof': [
      brep(
        CAPS[0],
        advancedFace([edge([2, 0, 4.5], [2, 0, 4.5], SLOPING)]),
        ringed(CYLINDER, [around(0, 2)], [edge([2, 0, 4.5], [2, 0, 4.5], SLOPING, 'F')]),
      ),
      12 * PI,
    ],
    'an extruded B-spline': [
      bay(
        arch,
        'T',
        `IFCSURFACEOFLINEAREXTRUSION[IFCARBITRARYOPENPROFILEDEF[.CURVE.,$,${arch(0)}],${axes([0, 0, 3])},${direction(0, 0, -1)},3.]`,
      ),
      16,
    ],
    'an extruded B-spline that ignores its Position, as in Revit 2020': [
      bay(
        arch,
        'T',
        `IFCSURFACEOFLINEAREXTRUSION[IFCARBITRARYOPENPROFILEDEF[.CURVE.,$,${arch(0)}],${axes([-2, 0, 0], [0, 0, -1], [0, 1, 0])},${direction(0, 0, -1)},3.]`,
      ),
      16,
    ],
    'a B-spline surface': [bay(arch, 'T', net(ARCH.map((at) => [0, 3].map((z) => [...at, z])))), 16],
    'twisted B-spline surfaces': [twistedBox(), 5 / 3],
    'a cone without its tip': [
      brep(
        CAPS[0],
        advancedFace([around(3, 1)]),
        ringed(revolved(polyline([2, 0, 0], [1, 0, 3])), [around(0, 2)], [around(3, 1, 'F')]),
      ),
      7 * PI,
    ],
    'half a dome on a sphere': [halfDome(`IFCSPHERICALSURFACE[${axes()},2.]`), (8 * PI) / 3],
    'half a dome on a revolved arc': [
      halfDome(
        revolved(`IFCTRIMMEDCURVE[${upright(2)},(${point(2, 0, 0)}),(${point(0, 0, 2)}),.T.,.CARTESIAN.]`),
      ),
      (8 * PI) / 3,
    ],
    'half a torus': [halfTorus(), 3 * PI * PI],
  })) {
    it(`is closed, and has the known volume: ${name}`, async () => {
      const solid = await solidIn(fileWith(item));
      assert.equal(solid.message, undefined);
      assertNear(solid.volume() / volume, 1, 7e-3);
      assert.deepEqual(openEdges(solid.triangles, 1e-4), []);
    });
  }

  it('leaves a face unchecked whose bounds are not on its surface', async () => {
    const elsewhere = revolved(polyline([5, 0, 0], [5, 0, 3]));
    assert.match((await solidIn(fileWith(bay(arch, 'T', elsewhere)))).message, /do not lie on it/);
  });

  it('leaves out a hole in a cylinder', async () => {
    const [east, north] = [(z) => [2, 0, z], (z) => [0, 2, z]];
    const hole = [
      edge(east(1), north(1), circle(1, 2)),
      edge(north(1), north(2)),
      edge(north(2), east(2), circle(2, 2), 'F'),
      edge(east(2), east(1)),
    ];
    const wall = await solidIn(
      fileWith(`IFCSHELLBASEDSURFACEMODEL[(IFCOPENSHELL[(${ringed(CYLINDER, SEAM, hole)})])]`),
    );
    assertNear(wall.area(), 11 * PI, 1e-2);
  });

  it('follows a B-spline edge only between its vertices', async () => {
    const [from, to] = [
      [-1, 1.5, 0],
      [1, 1.5, 0],
    ];
    const face = advancedFace([edge(to, from, arch(0), 'F'), edge(from, to)]);
    assertNear(
      (await solidIn(fileWith(`IFCSHELLBASEDSURFACEMODEL[(IFCOPENSHELL[(${face})])]`))).area(),
      2 / 3,
      2e-3,
    );
  });
});
