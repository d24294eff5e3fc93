import assert from 'node:assert/strict';
import { runCase } from '../../../src/index.js';
import { scratchFile } from '../../support/files.js';
import { describeRule, faultsIn, fileWith, REFERENCE } from './faults.js';

const property = (value, id = 100, name = 'p') => `#${id}=IFCPROPERTYSINGLEVALUE('${name}',$,${value},$);`;
const site = (latitude, longitude = '(0,0,0)') =>
  `#100=IFCSITE(@,$,$,$,$,.ELEMENT.,${latitude},${longitude},$,$,$);#101=IFCRELAGGREGATES(@,#50,(#100));`;
const north = (ratios) =>
  `#100=IFCDIRECTION((${ratios}));#101=IFCGEOMETRICREPRESENTATIONCONTEXT($,$,3,$,#13,#100);`;
const squareFoot = (exponent, size, base = '.AREAUNIT.,$,.SQUARE_METRE.') =>
  `#100=IFCDIMENSIONALEXPONENTS(${exponent},0,0,0,0,0,0);#101=IFCSIUNIT(*,${base});
  #102=IFCMEASUREWITHUNIT(IFCREAL(${size}),#101);#103=IFCCONVERSIONBASEDUNIT(#100,.AREAUNIT.,'SQUARE FOOT',#102);`;

describeRule('schema-value-range', [
  [property('IFCPOSITIVELENGTHMEASURE({1.|0.})'), /expected more than 0 \(IfcPositiveLengthMeasure\)/],
  [property('IFCNONNEGATIVELENGTHMEASURE({0.|-1.})'), /expected 0 or more/, 'IFC4'],
  [property('IFCNORMALISEDRATIOMEASURE({1.|1.1})'), /expected 0 to 1/],
  ['#100=IFCLOCALTIME(23,59,{59.9|60.},$,$);', /as SecondComponent/],
  ['#100=IFCINDEXEDPOLYGONALFACE(({3|0},1,2));', /as CoordIndex, expected more than 0/, 'IFC4'],
  ["#100=IFCTEXTSTYLETEXTMODEL($,{'LEFT'|'middle'},$,$,$,$,$);", /expected one of left/],
  [site('(1,0,0)', '(-77,{-30|30},0)'), /as RefLongitude, expected parts of one sign/, 'IFC4'],
  [site('(0,-1,0,{-5|5})'), /as RefLatitude, expected parts of one sign/, 'IFC4'],
]);

describeRule('schema-aggregate-size', [
  ['#100=IFCCARTESIANPOINT((1.,2.,3.{|,4.}));', /as Coordinates, expected a list of 1 to 3 items/],
  ['#100=IFCCARTESIANPOINTLIST3D(((0.,0.,0.),(1.,2.{,3.|})));', /expected a list of 3 items/, 'IFC4'],
  ['#100=IFCINDEXEDPOLYGONALFACEWITHVOIDS((1,2{,3|}),((4,5,6)));', /3 items or more/, 'IFC4'],
  [site('(48,8{,0|})'), /as RefLatitude, expected a list of 3 to 4 items/, 'IFC4'],
]);

describeRule('schema-attribute', [
  ['#100=IFCDIMENSIONALEXPONENTS({1|1.5},0,0,0,0,0,0);', /1.5 as LengthExponent, expected an integer/],
  ['#100=IFCDERIVEDUNITELEMENT(#40,{2|0.5});', /0.5 as Exponent, expected an integer/, 'IFC4'],
  [property('IFCCOUNTMEASURE({2|2.5})'), /IFCCOUNTMEASURE\(2.5\)/, 'IFC4X3_ADD2'],
  [site('(48,{59|8000},0)'), /\(48,8000,0\) as RefLatitude/, 'IFC4'],
  [site('(90,0,{0|1})'), /expected -90 to 90 degrees/, 'IFC4'],
  [site('(0,0,0)', '({-180|-181},0,0)'), /expected -180 to 180 degrees/, 'IFC4'],
]);

describeRule('where-other', [
  ["#100=IFCQUANTITYLENGTH('Height',$,$,{0.|-3.});", /has -3 as LengthValue of "Height"/],
  ["#100=IFCQUANTITYCOUNT('n',$,$,{1|-1});", /has -1 as CountValue/],
  ["#100=IFCQUANTITYAREA('a',$,{$|#40},1.);", /as Unit, which is no AREAUNIT/],
  [
    `${property('$')}${property('$', 101, '{q|p}')}#102=IFCPROPERTYSET(@,(#100,#101));`,
    /has the name "p" more than once among its HasProperties/,
  ],
  [
    `${property('$')}#101=IFCPROPERTYSET('1000000000000000000000',$,'a',$,(#100));
    #102=IFCPROPERTYSET('2000000000000000000000',$,'{b|a}',$,(#100));
    #103=IFCRELDEFINESBYPROPERTIES(@,(#51),#101);#104=IFCRELDEFINESBYPROPERTIES(@,(#51),#102);`,
    /more than one property set named "a"/,
    'IFC4',
  ],
  [north('0.,1.,{0.|1.}'), /TrueNorth that is not horizontal/],
  [north('0.,1.{|,0.}'), /as TrueNorth, which is not in 2D/, 'IFC4'],
  ['#100=IFCSIUNIT(*,.POWERUNIT.,$,{.WATT.|.JOULE.});', /.JOULE. as Name, which is no POWERUNIT/],
  [squareFoot('{2|3}', 0.0929), /not those of a AREAUNIT/],
  [squareFoot(2, 0.0929, '{.AREAUNIT.,$,.SQUARE_METRE.|.LENGTHUNIT.,$,.METRE.}'), /is converted from #101/],
  [
    '#100=IFCDERIVEDUNITELEMENT(#40,{4|1});#101=IFCDERIVEDUNIT((#100),.MOMENTOFINERTIAUNIT.,$);',
    /derives nothing/,
  ],
]);

describeRule('unit-convention', [
  [squareFoot(2, '{0.0929|0.3048}'), /makes one SQUARE FOOT 0.3048 square metre/],
  [squareFoot(2, '{92903.|92.9}', '.AREAUNIT.,.MILLI.,.SQUARE_METRE.'), /0.0000929 square metre/],
]);

describe('a doubtful value that is needed', () => {
  it('gives a failure and no warning, however often it occurs', () => {
    const circles = Array.from({ length: 30 }, (_, i) => `#${100 + i}=IFCCIRCLE(#25,-1.);`).join('');
    assert.deepEqual(
      new Set(faultsIn(fileWith(circles)).map(({ rule }) => rule)),
      new Set(['schema-attribute']),
    );
  });

  const verdictOn = async (text) => {
    assert.notEqual(text, REFERENCE);
    return (await runCase('case1-metric', scratchFile('a.ifc', Buffer.from(text, 'latin1')))).verdict;
  };

  it('fails a test case if IsExternal is both true and false', async () => {
    const text = REFERENCE.replace(/('Pset_WallCommon',\$,\()/g, '$1#90000,').replace(
      'DATA;',
      `DATA;${property('IFCBOOLEAN(.F.)', 90000, 'IsExternal')}`,
    );
    assert.equal(await verdictOn(text), 'fail');
  });
});
