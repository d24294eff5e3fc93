import assert from 'node:assert/strict';
import { IDENTITY } from '../../src/geometry/frame.js';
import { schemaNamed } from '../../src/ifc/file/schema.js';
import { checkModel } from '../../src/index.js';
import { solidsOf } from '../../src/model/shape.js';
import { Unreadable } from '../../src/model/unreadable.js';
import { readPackageJson } from '../../src/package-files.js';
import { packagePath } from '../../src/platform/node.js';
import { assertNear, modelOf } from '../support/judging.js';
import {
  advancedFace,
  axes,
  block,
  boolean,
  direction,
  edge,
  fileWith,
  mapped,
  point,
  polyline,
  solidIn,
  SOLIDS,
} from '../support/solids.js';

const UNIT_BLOCK = block([0, 0, 0], [1, 2, 3]);
const boxOf = ({ box }) => [...box.min, ...box.max];

function assertUnchecked(reading, reason) {
  assert.ok(reading instanceof Unreadable);
  assert.equal(reading.fault, undefined);
  assert.match(reading.message, reason);
}

describe('solids', () => {
  for (const [name, [item, volume, schema]] of Object.entries(SOLIDS)) {
    it(`has the known volume, in metres and in decimetres: ${name}`, async () => {
      const within = Number.isInteger(2 * volume) ? 5e-4 : 5e-3;
      assertNear((await solidIn(fileWith(item, { schema }))).volume() / volume, 1, within);
      assertNear(
        ((await solidIn(fileWith(item, { schema, prefix: '.DECI.' }))).volume() * 1000) / volume,
        1,
        within,
      );
    });
  }

  const ROOTS = [
    'IfcSolidModel',
    'IfcTessellatedFaceSet',
    'IfcHalfSpaceSolid',
    'IfcBooleanResult',
    'IfcCsgPrimitive3D',
    'IfcShellBasedSurfaceModel',
    'IfcFaceBasedSurfaceModel',
    'IfcSectionedSpine',
    'IfcBoundingBox',
  ];
  for (const name of ['IFC2X3', 'IFC4', 'IFC4X3'] as const) {
    it(`holds every solid of ${name} against a volume, or leaves it unchecked at any depth`, async () => {
      const tested = Object.values(SOLIDS).join().replaceAll('IFCBOUNDINGBOX', '');
      for (const type of Object.keys(readPackageJson('ifc-tables', `${name}.json`))) {
        const keyword = type.toUpperCase();
        const { classes, isAbstract, names } = schemaNamed(name).definition(keyword);
        if (isAbstract || !ROOTS.some((root) => classes.has(root)) || tested.includes(`${keyword}[`))
          continue;
        const item = `${keyword}[${names.map(() => '$')}]`;
        for (const body of [item, `IFCCSGSOLID[${boolean('DIFFERENCE', UNIT_BLOCK, item)}]`])
          assertUnchecked(
            await solidIn(fileWith(body, { schema: name })),
            RegExp(`${type} .* is not evaluated`),
          );
      }
    });
  }

  it('gives the volume of booleans between boxes that share faces and edges', async () => {
    for (const at of [
      [0, 0, 0],
      [0, 1, 0],
      [1, 0, 0],
      [0.5, 0.5, 2],
      [5, 5, 5],
      [-0.5, 1, 1],
    ]) {
      const common = [1, 2, 3].reduce(
        (all, size, i) => all * Math.max(0, Math.min(size, at[i] + 1) - Math.max(0, at[i])),
        1,
      );
      for (const [operator, volume] of Object.entries({
        DIFFERENCE: 6 - common,
        UNION: 7 - common,
        INTERSECTION: common,
      })) {
        const solid = await solidIn(fileWith(boolean(operator, UNIT_BLOCK, block(at, [1, 1, 1]))));
        if (volume === 0) assertUnchecked(solid, /empty mesh/);
        else assertNear(solid.volume(), volume, 1e-4);
      }
    }
  });

  it('splits a turned block into parts that add up', async () => {
    const turned = `IFCBLOCK[${axes([0.2, -0.3, 0.1], [1, 2, 3], [1, 0, 0])},1.,2.,3.]`;
    for (const other of [UNIT_BLOCK, `IFCRIGHTCIRCULARCONE[${axes()},2.,1.]`]) {
      const volume = async (operator) => (await solidIn(fileWith(boolean(operator, turned, other)))).volume();
      assertNear((await volume('DIFFERENCE')) + (await volume('INTERSECTION')), 6, 1e-4);
    }
  });

  it('blames the file for an index beyond the points', async () => {
    const item = SOLIDS['triangulated face set'][0].replace('(1,4,3)', '(1,4,9)');
    assert.match((await solidIn(fileWith(item))).fault.message, /indices from 1 to 8/);
  });

  it('draws a body that it cannot check, and does not check the drawing', async () => {
    const rod = await modelOf(fileWith(`IFCSWEPTDISKSOLID[${polyline([0, 0, 0], [0, 0, 4])},0.5,$,0.,4.]`));
    assertUnchecked(solidsOf(rod.elements[0], IDENTITY), /outside its directrix/);
    await rod.meshForDrawing(() => true);
    assert.equal(solidsOf(rod.elements[0], IDENTITY).length, 1);
    await rod.meshFinely(() => true);
    assertUnchecked(solidsOf(rod.elements[0], IDENTITY), /outside its directrix/);
  });
});

describe('faces over edge loops', () => {
  const faceWith = (...face) =>
    solidIn(fileWith(`IFCSHELLBASEDSURFACEMODEL[(IFCOPENSHELL[(${advancedFace(...face)})])]`));
  const [east, west] = [
    [2, 0, 0],
    [-2, 0, 0],
  ];
  const circle = `IFCCIRCLE[${axes()},2.]`;
  for (const [name, [curved, area, low, high]] of Object.entries({
    'an arc': [edge(east, west, circle), 2 * Math.PI, 0, 2],
    'an arc against its circle': [edge(east, west, circle, 'F'), 2 * Math.PI, -2, 0],
    'a reversed arc': [edge(west, east, circle, 'T', 'F'), 2 * Math.PI, -2, 0],
    'an ellipse': [edge(east, west, `IFCELLIPSE[${axes()},2.,1.]`), Math.PI, 0, 1],
    'a bent polyline': [edge(east, west, polyline(west, [0, 1, 0], east), 'F'), 2, 0, 1],
  })) {
    it(`follows ${name}`, async () => {
      const solid = await faceWith([curved, edge(west, east)]);
      assertNear([solid.area(), solid.box.min[1], solid.box.max[1]], [area, low, high], 1e-3);
    });
  }

  it('leaves a curved face unchecked if its bounds do not close it', async () => {
    const cylinder = `IFCCYLINDRICALSURFACE[${axes()},2.]`;
    assertUnchecked(
      await faceWith([edge(east, east, circle)], cylinder),
      /no one part of its IfcCylindricalSurface/,
    );
  });

  it('blames the file for edges that do not join', async () => {
    assert.match(
      (await faceWith([edge(east, west, circle), edge(east, west)])).fault.message,
      /does not end where/,
    );
  });
});

describe('transformation operators', () => {
  const origin = point(0, 0, 0);
  for (const [name, [operator, box]] of Object.entries({
    'mirrors with Axis1 reversed and Axis2 unset': [
      `3D[${direction(-1, 0, 0)},$,${origin},$,$]`,
      [-1, 0, 0, 0, 2, 3],
    ],
    'mirrors with Axis3 reversed and Axis2 unset': [
      `3D[$,$,${origin},$,${direction(0, 0, -1)}]`,
      [0, 0, -3, 1, 2, 0],
    ],
    'turns by a right angle': [`3D[${direction(0, 1, 0)},$,${origin},$,$]`, [-2, 0, 0, 0, 1, 3]],
    'scales each axis': [`3DNONUNIFORM[$,$,${origin},2.,$,$,3.]`, [0, 0, 0, 2, 4, 9]],
    'turns in 2D with Axis1 alone': [`2D[${direction(-1, 0)},$,${point(0, 0)},$]`, [-1, -2, 0, 0, 0, 3]],
    'turns in 2D with Axis2 alone': [
      `2DNONUNIFORM[$,${direction(-1, 0)},${point(0, 0)},$,2.]`,
      [-4, 0, 0, 0, 1, 3],
    ],
  })) {
    it(name, async () => {
      const item = mapped(UNIT_BLOCK, `IFCCARTESIANTRANSFORMATIONOPERATOR${operator}`);
      assertNear(boxOf(await solidIn(fileWith(item))), box);
    });
  }
});

describe('placements', () => {
  const axis = (curve, sameSense = 'T') => `IFCGRIDAXIS[$,${curve},.${sameSense}.]`;
  const [east, north] = [axis(polyline([0, 2], [9, 2])), axis(polyline([5, 0], [5, 9]))];
  const crossing = (pair, offsets = '0.,0.') => `IFCVIRTUALGRIDINTERSECTION[(${pair}),(${offsets})]`;
  const ring = axis(`IFCCIRCLE[IFCAXIS2PLACEMENT2D[${point(0, 2)},$],4.]`);
  const onGrid = async (pair, offsets, reference = '$', schema = 'IFC4') => {
    const ofGrid = `IFCLOCALPLACEMENT[$,${axes([100, 0, 0])}]`;
    const more = `#4=IFCGRID('g',$,$,$,$,${ofGrid},$,(${pair[0]}),(${pair[1]}),$,$);`;
    const placement = `IFCGRIDPLACEMENT[${schema === 'IFC4' ? '' : `${ofGrid},`}${crossing(pair, offsets)},${reference}]`;
    const model = await modelOf(fileWith(UNIT_BLOCK, { placement, more, schema }));
    const frame = model.elements.find(({ entity }) => entity.id === 3).placement;
    return frame instanceof Unreadable ? frame : [...frame.origin, ...frame.x];
  };

  it('finds a grid intersection, with offsets to the left of each axis', async () => {
    assertNear(await onGrid([east, north], '1.,2.,3.'), [103, 3, 3, 1, 0, 0]);
    assertNear(await onGrid([east, north], '1.,2.,3.', '$', 'IFC4X3_ADD2'), [103, 3, 3, 1, 0, 0]);
    assertNear(await onGrid([axis(polyline([5, 0], [5, 9]), 'F'), east], '1.,0.'), [106, 2, 0, 0, -1, 0]);
  });

  it('turns towards a direction or a second intersection', async () => {
    assertNear(await onGrid([east, north], '0.,0.', direction(0, 1)), [105, 2, 0, 0, 1, 0]);
    assertNear(
      await onGrid([east, north], '0.,0.', crossing([east, north], '4.,-3.')),
      [105, 2, 0, 0.6, 0.8, 0],
    );
  });

  it('follows a radial grid', async () => {
    assertNear(await onGrid([ring, east], '1.,0.'), [103, 2, 0, 0, 1, 0]);
  });

  it('blames the file for parallel axes', async () => {
    assert.match(
      (await onGrid([east, axis(polyline([0, 3], [9, 3]))], '0.,0.')).fault.message,
      /do not cross/,
    );
  });

  it('leaves a linear placement unchecked', async () => {
    const text = fileWith(UNIT_BLOCK, { schema: 'IFC4X3_ADD2', placement: 'IFCLINEARPLACEMENT[$,$,$]' });
    assertUnchecked(await solidIn(text), /IfcLinearPlacement/);
  });
});

describe('a hut in other geometry', () => {
  const check = (name) => checkModel(packagePath('test', 'fixtures', 'inputs', 'reading', `${name}.ifc`));
  for (const name of [
    'hut',
    'pnindex-triangulated',
    'boxed-half-space',
    'mirror-axis1-only',
    'face-surface-edge-loop',
  ]) {
    it(`passes with nothing unchecked: ${name}`, async () => {
      const { findings } = await check(name);
      assert.deepEqual(
        findings.filter(({ status }) => ['fail', 'unchecked', 'blocked'].includes(status)),
        [],
      );
    });
  }

  it('fails for an open shell on a grid placement', async () => {
    const { verdict, findings } = await check('grid-placement-open-shell');
    assert.deepEqual([verdict, findings.filter(({ status }) => status === 'unchecked')], ['fail', []]);
  });
});
