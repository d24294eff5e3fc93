import assert from 'node:assert/strict';
import { IDENTITY } from '../../src/geometry/frame.js';
import { solidsOf } from '../../src/model/shape.js';
import { assertNear, modelOf, stepFile } from '../support/judging.js';

const METRE = '#2=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);';
const DEGREE = `#3=IFCCONVERSIONBASEDUNIT($,.PLANEANGLEUNIT.,'DEGREE',#4);#4=IFCMEASUREWITHUNIT(IFCPLANEANGLEMEASURE(0.0174532925199),#5);#5=IFCSIUNIT(*,.PLANEANGLEUNIT.,$,.RADIAN.);`;

/** A model of one slab whose body is #100. */
const slab = (geometry, { unit = METRE, schema = 'IFC4', placement = '$' } = {}) =>
  modelOf(
    stepFile(
      `#1=IFCPROJECT('p',$,$,$,$,$,$,$,#6);${unit}${DEGREE}#6=IFCUNITASSIGNMENT((#2,#3));
#7=IFCCARTESIANPOINT((0.,0.,0.));#8=IFCAXIS2PLACEMENT3D(#7,$,$);#9=IFCDIRECTION((0.,0.,1.));
#10=IFCSLAB('s',$,$,$,$,${placement},#11,$,$);#11=IFCPRODUCTDEFINITIONSHAPE($,$,(#12));#12=IFCSHAPEREPRESENTATION($,'Body','SweptSolid',(#100));
#13=IFCCARTESIANPOINT((0.,0.));#14=IFCAXIS2PLACEMENT2D(#13,$);${geometry}`,
      schema,
    ),
  );
const solidOf = async (...args) => solidsOf((await slab(...args)).elements[0], IDENTITY)[0];
const swept = (profile) => `#100=IFCEXTRUDEDAREASOLID(#101,#8,#9,1.);#101=${profile};`;
const BOX = swept('IFCRECTANGLEPROFILEDEF(.AREA.,$,#14,2.,4.)');
const CURVE = swept('IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#102)');
const corners = ({ box }) => [box.min, box.max];

describe('IFC layer', () => {
  it('converts prefixed units, and units that are based on other converted ones', async () => {
    assertNear(
      (await solidOf(BOX, { unit: '#2=IFCSIUNIT(*,.LENGTHUNIT.,.CENTI.,.METRE.);' })).box.max,
      [0.01, 0.02, 0.01],
    );
    const unit = `#2=IFCCONVERSIONBASEDUNIT($,.LENGTHUNIT.,'FT',#20);#20=IFCMEASUREWITHUNIT(IFCRATIOMEASURE(12.),#21);
#21=IFCCONVERSIONBASEDUNIT($,.LENGTHUNIT.,'IN',#22);#22=IFCMEASUREWITHUNIT(IFCRATIOMEASURE(25.4),#23);#23=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);`;
    assert.equal((await slab(BOX, { unit })).lengthUnit.name, 'foot');
  });

  it('reads properties when asked, but has a broken set on record beforehand', async () => {
    const withSet = (members) =>
      slab(`${BOX}#50=IFCRELDEFINESBYPROPERTIES('r',$,$,$,(#10),#51);#51=IFCPROPERTYSET('p',$,'Own',$,${members});
#52=IFCPROPERTYSINGLEVALUE('A',$,IFCREAL(1.),$);#53=IFCPROPERTYSINGLEVALUE('B',$,IFCBOOLEAN(.T.),$);`);
    const faultsOfSet = ({ faults }) => faults.filter(({ message }) => message.includes('HasProperties'));
    const [sound, broken] = [await withSet('(#52,#53)'), await withSet('(#52,7)')];
    const valuesOf = (model, only) => Object.fromEntries(model.elements[0].properties(only).get('Own'));
    assert.deepEqual(
      [valuesOf(sound), valuesOf(sound, 'B'), valuesOf(broken)],
      [{ A: 1, B: true }, { B: true }, { A: 1 }],
    );
    assert.deepEqual([faultsOfSet(sound).length, faultsOfSet(broken).length], [0, 1]);
  });

  it('resolves a chain of placements with a RefDirection that is not square to its Axis', async () => {
    const chain = `#30=IFCLOCALPLACEMENT(#31,#32);#31=IFCLOCALPLACEMENT($,#33);#32=IFCAXIS2PLACEMENT3D(#34,$,$);
#33=IFCAXIS2PLACEMENT3D(#34,#9,#35);#34=IFCCARTESIANPOINT((10.,0.,0.));#35=IFCDIRECTION((0.,3.,7.));`;
    assertNear(corners(await solidOf(BOX + chain, { placement: '#30' })), [
      [8, 9, 0],
      [12, 11, 1],
    ]);
  });

  it('applies a mapping that scales and mirrors', async () => {
    const mapped = `#100=IFCMAPPEDITEM(#40,#41);#40=IFCREPRESENTATIONMAP(#8,#42);#42=IFCSHAPEREPRESENTATION($,'Body','SweptSolid',(#43));
#41=IFCCARTESIANTRANSFORMATIONOPERATOR3DNONUNIFORM($,#44,#7,2.,$,$,3.);#44=IFCDIRECTION((0.,-1.,0.));
#43=IFCEXTRUDEDAREASOLID(#45,#46,#9,1.);#45=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,2.,2.);#46=IFCAXIS2PLACEMENT3D(#47,$,$);#47=IFCCARTESIANPOINT((0.,5.,0.));`;
    assertNear(corners(await solidOf(mapped)), [
      [-2, -12, 0],
      [2, -8, 3],
    ]);
  });

  const halfDisc = (
    arc,
    sameSense = 'T',
  ) => `${CURVE}#102=IFCCOMPOSITECURVE((#103,#104),.F.);#103=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.${sameSense}.,#105);
#104=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,#106);#105=IFCTRIMMEDCURVE(#107,${arc});#107=IFCCIRCLE(#14,2.);
#106=IFCTRIMMEDCURVE(#110,(IFCPARAMETERVALUE(0.)),(IFCPARAMETERVALUE(2.)),.T.,.PARAMETER.);#110=IFCLINE(#109,#111);#111=IFCVECTOR(#112,2.);#112=IFCDIRECTION((1.,0.));
#108=IFCCARTESIANPOINT((2.,0.));#109=IFCCARTESIANPOINT((-2.,0.));`;
  for (const [name, geometry] of Object.entries({
    'trimmed by points': halfDisc('(#108),(#109),.T.,.CARTESIAN.'),
    'trimmed by degrees': halfDisc('(IFCPARAMETERVALUE(0.)),(IFCPARAMETERVALUE(180.)),.T.,.PARAMETER.'),
    'run against its circle and its segment': halfDisc('(#109),(#108),.F.,.CARTESIAN.', 'F'),
    'given by arc indices': `${CURVE}#102=IFCINDEXEDPOLYCURVE(#103,(IFCARCINDEX((1,2,3)),IFCLINEINDEX((3,1))),.F.);#103=IFCCARTESIANPOINTLIST2D(((2.,0.),(0.,2.),(-2.,0.)));`,
  })) {
    it(`reads an arc ${name}`, async () => {
      const solid = await solidOf(geometry);
      assertNear([solid.volume(), ...corners(solid).flat()], [2 * Math.PI, -2, 0, 0, 2, 2, 1], 1e-3);
    });
  }

  it('has web-ifc mesh a profile and a face set that it does not evaluate itself', async () => {
    const unit = '#2=IFCSIUNIT(*,.LENGTHUNIT.,.DECI.,.METRE.);';
    assertNear(
      corners(await solidOf(swept('IFCELLIPSEPROFILEDEF(.AREA.,$,#14,3.,2.)'), { unit })),
      [
        [-0.3, -0.2, 0],
        [0.3, 0.2, 0.1],
      ],
      1e-3,
    );
    const faceSet =
      '#100=IFCTRIANGULATEDFACESET(#101,$,.T.,((1,3,2),(1,2,4),(2,3,4),(3,1,4)),$);#101=IFCCARTESIANPOINTLIST3D(((0.,0.,0.),(1.,0.,0.),(0.,2.,0.),(0.,0.,3.)));';
    const solid = await solidOf(faceSet);
    assertNear([solid.volume(), ...solid.box.max], [1, 1, 2, 3], 1e-5);
  });
});
