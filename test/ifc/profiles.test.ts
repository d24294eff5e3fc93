import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { IDENTITY } from '../../src/geometry/frame.js';
import { Mesh } from '../../src/geometry/solids/mesh.js';
import { Solid } from '../../src/geometry/solids/solid.js';
import { IfcFile } from '../../src/ifc/file/ifc-file.js';
import { schemaNamed } from '../../src/ifc/file/schema.js';
import { openInWebIfc, trianglesOfProduct } from '../../src/ifc/shapes/meshes.js';
import { isMeshedRightly } from '../../src/ifc/shapes/trusted-profiles.js';
import { compareModels } from '../../src/index.js';
import { solidsOf } from '../../src/model/shape.js';
import { Unreadable } from '../../src/model/unreadable.js';
import { packagePath, startWebIfc } from '../../src/platform/node.js';
import { scratchFile } from '../support/files.js';
import { assertNear, modelOf } from '../support/judging.js';
import {
  centreLine,
  closed,
  parabola,
  polyline,
  PROFILE,
  SAMPLES,
  shape,
  SLAB,
  slabFile,
} from '../support/profile-samples.js';

const NOT_EVALUATED =
  `IfcProfileDef IfcArbitraryOpenProfileDef IfcOpenCrossProfileDef IfcCraneRailAShapeProfileDef
IfcCraneRailFShapeProfileDef IfcOffsetCurve2D IfcOffsetCurve3D IfcOffsetCurveByDistances IfcPcurve IfcSurfaceCurve
IfcIntersectionCurve IfcSeamCurve IfcPolynomialCurve IfcClothoid IfcCosineSpiral IfcSineSpiral
IfcSecondOrderPolynomialSpiral IfcThirdOrderPolynomialSpiral IfcSeventhOrderPolynomialSpiral IfcGradientCurve
IfcSegmentedReferenceCurve`.split(/\s/);
const CURVE_SEGMENT = 'IFCCURVESEGMENT(.CONTINUOUS.,#8,IFCLENGTHMEASURE(0.),IFCLENGTHMEASURE(1.),$)';

const solidsIn = async (sample) => solidsOf((await modelOf(slabFile(sample))).elements[0], IDENTITY);
const fileOf = (sample) => new IfcFile(Buffer.from(slabFile(sample)), 'test.ifc');

function assertMeasures(solid, { area, box }, share) {
  assertNear(solid.volume(), area, share * area);
  assertNear([solid.box.min, solid.box.max], [box[0], box[1], 0, box[2], box[3], 1], 2 * share);
}

async function assertUnchecked(sample, reason) {
  const problem = await solidsIn(sample);
  assert.ok(problem instanceof Unreadable, sample.text);
  assert.match(problem.message, reason);
  assert.equal(problem.fault, undefined);
}

describe('profiles and curves', () => {
  for (const [name, sample] of Object.entries(SAMPLES)) {
    it(`evaluates: ${name}`, async () => {
      const [slab] = (await modelOf(slabFile(sample))).elements;
      assert.equal(slab.body.items[0].mesh, undefined);
      assertMeasures(solidsOf(slab, IDENTITY)[0], sample, 5e-4);
    });
  }

  it('trusts web-ifc only where its mesh has the known volume', async () => {
    const api = await startWebIfc();
    const trusted = Object.values(SAMPLES).filter((sample) => isMeshedRightly(fileOf(sample).byId(PROFILE)));
    assert.ok(trusted.length > 0);
    for (const sample of trusted) {
      const model = openInWebIfc(api, Buffer.from(slabFile(sample)));
      assertMeasures(new Solid(Mesh.of(trianglesOfProduct(api, model, SLAB, 1))), sample, 5e-3);
      api.CloseModel(model);
    }
  });

  for (const schema of ['IFC2X3', 'IFC4', 'IFC4X3'] as const) {
    it(`has a sample for each class of ${schema}, or leaves it unchecked`, async () => {
      const sampled = Object.values(SAMPLES)
        .map(({ text }) => text)
        .join();
      for (const name of Object.keys(
        JSON.parse(readFileSync(packagePath('ifc-tables', `${schema}.json`), 'utf8')),
      )) {
        const keyword = name.toUpperCase();
        const { classes, isAbstract, names } = schemaNamed(schema).definition(keyword);
        if (isAbstract || !(classes.has('IfcProfileDef') || classes.has('IfcCurve'))) continue;
        if (sampled.includes(`${keyword}(`)) continue;
        assert.ok(NOT_EVALUATED.includes(name), `${name} has no sample`);
        const instance = `${keyword}(${names.map((attribute) => (attribute === 'Segments' ? `(${CURVE_SEGMENT})` : '$'))})`;
        const sample = { text: classes.has('IfcCurve') ? closed(instance) : instance, schema };
        assert.ok(!isMeshedRightly(fileOf(sample).byId(PROFILE)), name);
        await assertUnchecked(sample, /is not evaluated/);
      }
    });
  }

  for (const [name, text, reason] of [
    ['a sloped flange', shape('USHAPE', '4.,2.,0.2,0.3,$,$,5.'), /FlangeSlope/],
    ['a rounding that has no room', shape('ROUNDEDRECTANGLE', '1.,2.,0.6'), /do not fit/],
    ['a wall that fills a tube', shape('CIRCLEHOLLOW', '1.,1.'), /do not fit/],
    ['flanges that overlap', shape('ISHAPE', '2.,1.,0.2,0.6,$,$,$'), /do not fit/],
    ['a centre line that turns back', centreLine(polyline(0, 0, 2, 0, 0, 0.01)), /too sharply/],
  ]) {
    it(`leaves ${name} unchecked`, () => assertUnchecked({ text }, reason));
  }

  for (const [name, text, message] of [
    ['too few knots', closed(parabola('(3,2),(0.,1.)')), /KnotMultiplicities.*sum of 6/],
    ['knots that fall', closed(parabola('(3,3),(1.,0.)')), /rising order/],
    ['a profile that mirrors itself', `IFCMIRROREDPROFILEDEF(.AREA.,$,#${PROFILE},*,$)`, /depends on itself/],
  ]) {
    it(`blames the file for ${name}`, async () =>
      assert.match((await solidsIn({ text })).fault.message, message));
  }

  const column = (name) => packagePath('test', 'fixtures', 'inputs', 'reading', `column-${name}.ifc`);

  for (const [reference, other, verdict] of [
    ['square', 'rounded-rectangle', 'fail'],
    ['circle', 'rounded-rectangle', 'pass'],
    ['rounded-rectangle', 'circle', 'pass'],
    ['bspline-as-polyline', 'bspline', 'pass'],
    ['bspline', 'bspline-as-polyline', 'pass'],
  ]) {
    it(`compares a column as ${other} with one as ${reference}: ${verdict}`, async () => {
      assert.equal((await compareModels(column(reference), column(other))).verdict, verdict);
    });
  }

  it('passes no comparison with a profile that is not evaluated', async () => {
    const text = readFileSync(column('square'), 'latin1').replace(
      /#260=.*/,
      '#260=IFCISHAPEPROFILEDEF(.AREA.,$,$,1.,1.,0.1,0.1,$,$,0.1);',
    );
    const { verdict, findings } = await compareModels(column('square'), scratchFile('sloped.ifc', text));
    assert.notEqual(verdict, 'pass');
    assert.ok(findings.some(({ status, message }) => status === 'unchecked' && /FlangeSlope/.test(message)));
  });
});
