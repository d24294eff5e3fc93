import assert from 'node:assert/strict';
import { checkValidity } from '../../../src/rules/validity/check-validity.js';
import { describeRule, faultsIn, fileWith } from './faults.js';

const property = (value) => `#100=IFCPROPERTYSINGLEVALUE('p',$,${value},$);`;
const group = (id, globalId) => `#${id}=IFCGROUP('${globalId}',#5,$,$,$);`;
const GLOBAL_ID = '3_$EHgvNCN3k2dqAWXLuDM';

describeRule('schema-entity', [
  ['#100={IFCPLANE|IFCPLAIN}(#13);#101=IFCHALFSPACESOLID(#100,.T.);', /#100 IFCPLAIN is no entity of IFC2X3/],
  ['#100={IFCPLANE|IFCELEMENTARYSURFACE}(#13);', /IfcElementarySurface is abstract in IFC2X3/],
  ['{|#100=IFCCARTESIANPOINTLIST2D(((0.,0.)));}', /IFCCARTESIANPOINTLIST2D is no entity of IFC2X3/],
  ['#100={IFCPROFILEDEF(.AREA.,$)|IFCREPRESENTATIONCONTEXT($,$)};', /is abstract in IFC4:/, 'IFC4'],
  ['{|#100=IFCBUILDINGELEMENTTYPE(@,$,$,$,$,$);}', /is no entity of IFC4X3/, 'IFC4X3_ADD2'],
]);

describeRule('schema-attribute', [
  ["#100=IFCMATERIAL('m'{|,$,$});", /has 3 attributes, expected 1 in IFC2X3: Name/],
  ["#100=IFCMATERIAL('m'{,$,$|});", /has 1 attributes, expected 3 in IFC4/, 'IFC4'],
  ["#100=IFCMATERIAL({'m'|$});", /has no Name, expected a string/],
  ["#100=IFCMATERIAL({'m'|*});", /has \* as Name/],
  ["#100=IFCMATERIAL({'m'|7});", /has 7 as Name, expected a string \(IfcLabel\)/],
  ["#100=IFCMATERIAL({'m'|IFCLABEL('m')});", /has IFCLABEL\('m'\) as Name/],
  ["#100=IFCVECTOR(#11,{1.|'1'});", /has '1' as Magnitude, expected a real/],
  ['#100=IFCOWNERHISTORY(#3,#4,$,.ADDED.,$,$,$,{1|1.5});', /has 1.5 as CreationDate, expected an integer/],
  ['#100=IFCHALFSPACESOLID(#32,{.F.|.U.});', /has .U. as AgreementFlag, expected .T. or .F./],
  [
    '#100=IFCSIUNIT(*,.MASSUNIT.,{.KILO.|.KILOS.},.GRAM.);',
    /has .KILOS. as Prefix, expected one of IfcSIPrefix/,
  ],
  [
    '#100=IFCPLANE({#13|#25});',
    /#25 \(IfcAxis2Placement2D\) as Position, expected a reference to IfcAxis2Placement3D/,
  ],
  ['#100=IFCLOCALPLACEMENT($,{#25|#10});', /as RelativePlacement, expected one of IfcAxis2Placement/],
  ['#100=IFCCARTESIANPOINT({(1.,2.)|1.});', /has 1. as Coordinates, expected a list/],
  ['#100=IFCCARTESIANPOINT((1.,{2.|$}));', /has \(1.,\$\) as Coordinates/],
  [
    '#100=IFCCARTESIANPOINTLIST2D({((1.,2.))|(1.,2.)});',
    /as CoordList, expected a list, each item a list/,
    'IFC4',
  ],
  ['#100=IFCMATERIALLAYERWITHOFFSETS($,1.,$,$,$,$,$,.AXIS1.,{(0.,1.)|1.});', /as OffsetValues/, 'IFC4'],
  [property("{IFCLABEL('x')|'x'}"), /has 'x' as NominalValue, expected one of IfcValue/],
  [property('{IFCREAL|IFCLABEL}(1.)'), /has IFCLABEL\(1.\) as NominalValue/],
  [property("{IFCTEXT|IFCSTRING}('x')"), /has IFCSTRING\('x'\) as NominalValue/],
]);

describeRule('schema-empty-set', [
  ['#100=IFCCURVEBOUNDEDPLANE(#32,#26,{()|$});', /has \$ as InnerBoundaries, expected \(\)/],
  ["#100=IFCPRESENTATIONLAYERWITHSTYLE('l',$,(#31),$,.T.,.F.,.F.,{()|$});", /has \$ as LayerStyles/, 'IFC4'],
  ["#100=IFCORGANIZATION($,'o',$,{$|()},$);", /has \(\) as Roles, expected at least one item, or \$/],
  ['#100=IFCUNITASSIGNMENT(({#40|}));', /has \(\) as Units, expected at least one item\./],
]);

describeRule('schema-value-form', [
  ['#100=IFCCARTESIANPOINT((1.,{2.|2}));', /has \(1.,2\) as Coordinates, expected a point in each real/],
  [property('IFCINTEGER({2|2.})'), /has IFCINTEGER\(2.\) as NominalValue/],
  ['#100=IFCSIUNIT({*|$},.MASSUNIT.,$,.GRAM.);', /has \$ as Dimensions, expected \*/],
]);

describeRule('global-id-form', [
  [group(100, `${GLOBAL_ID}{|x}`), /GlobalId ".{23}", expected 22 characters/],
  [group(100, `{3|4}${GLOBAL_ID.slice(1)}`), /GlobalId "4/],
  [group(100, `${GLOBAL_ID.slice(0, -1)}{_|-}`), /GlobalId ".*-"/],
]);

describeRule('global-id-unique', [
  [
    group(100, GLOBAL_ID) + group(101, `{${GLOBAL_ID.toLowerCase()}|${GLOBAL_ID}}`),
    /#101 .* as has #100 IfcGroup/,
  ],
]);

describe('schema-version', () => {
  for (const schema of ['IFC2X3', 'ifc2x3', 'IFC4', 'IFC4X3', 'IFC4X3_ADD2'])
    it(`passes ${schema}`, () => assert.deepEqual(faultsIn(fileWith('', schema)), []));

  for (const [schema, nearest] of Object.entries({
    IFC2X2_FINAL: 'IFC2X3',
    IFC4RC4: 'IFC4',
    IFC4X3_RC1: 'IFC4X3',
  })) {
    it(`reads ${schema} as ${nearest}, and says so`, () =>
      assert.deepEqual(
        faultsIn(fileWith('', schema)).map(({ rule, message }) => [rule, message]),
        [['schema-version', `The schema ${schema} is read as ${nearest}.`]],
      ));
  }

  it('neither fails nor passes what differs from a schema that is only the nearest', () => {
    const { findings, passes } = checkValidity(faultsIn(fileWith("#100=IFCMATERIAL('m',$);", 'IFC2X_FINAL')));
    assert.deepEqual(
      findings.map(({ status }) => status),
      ['warn', 'warn'],
    );
    assert.deepEqual([passes['schema-attribute'], passes['global-id-unique']], [0, 1]);
  });
});
