import assert from 'node:assert/strict';
import { checkModel } from '../../../../src/index.js';
import { scratchFile } from '../../../support/files.js';
import { stepFile } from '../../../support/judging.js';
import { entity, facet, idsFile, idsFindings, specification } from './support.js';

const id = (n) => `'${String(n).padStart(22, '0')}',$`;
const IFC4 = `
#1=IFCPROJECT(${id(1)},'P',$,$,$,$,$,#3);
#2=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);
#4=IFCSIUNIT(*,.THERMODYNAMICTEMPERATUREUNIT.,$,.DEGREE_CELSIUS.);
#5=IFCSIUNIT(*,.LENGTHUNIT.,.CENTI.,.METRE.);
#3=IFCUNITASSIGNMENT((#2,#4));
#10=IFCWALL(${id(10)},'W 01','',$,$,$,$,$);
#11=IFCWALLTYPE(${id(11)},'Type',$,$,(#21),$,$,'Party',.USERDEFINED.);
#12=IFCRELDEFINESBYTYPE(${id(12)},$,$,(#10),#11);
#20=IFCPROPERTYSET(${id(20)},'Set_A',$,(#23,#25,#26,#27,#28,#29,#30,#31,#32,#33));
#21=IFCPROPERTYSET(${id(21)},'Set_A',$,(#22,#24));
#22=IFCPROPERTYSINGLEVALUE('Fire',$,IFCLABEL('30'),$);
#23=IFCPROPERTYSINGLEVALUE('Fire',$,IFCLABEL('60'),$);
#24=IFCPROPERTYSINGLEVALUE('Bearing',$,IFCBOOLEAN(.F.),$);
#25=IFCPROPERTYSINGLEVALUE('Height',$,IFCLENGTHMEASURE(2300.),$);
#26=IFCPROPERTYSINGLEVALUE('Count',$,IFCINTEGER(42),$);
#27=IFCPROPERTYSINGLEVALUE('Null',$,$,$);
#28=IFCPROPERTYSINGLEVALUE('Maybe',$,IFCLOGICAL(.U.),$);
#29=IFCPROPERTYBOUNDEDVALUE('Range',$,IFCLENGTHMEASURE(5.),IFCLENGTHMEASURE(1.),#5,$);
#30=IFCPROPERTYTABLEVALUE('Table',$,(IFCLABEL('X')),(IFCLENGTHMEASURE(7.)),$,$,#5,$);
#31=IFCPROPERTYSINGLEVALUE('Warm',$,IFCTHERMODYNAMICTEMPERATUREMEASURE(20.),$);
#32=IFCPROPERTYSINGLEVALUE('Built',$,IFCDATE('2020-06-01'),$);
#33=IFCPROPERTYREFERENCEVALUE('Link',$,$,#50);
#34=IFCELEMENTQUANTITY(${id(34)},'Set_B',$,$,(#35));
#35=IFCQUANTITYLENGTH('Width',$,$,200.,$);
#36=IFCRELDEFINESBYPROPERTIES(${id(36)},$,$,(#10),IFCPROPERTYSETDEFINITIONSET((#20,#34)));
#40=IFCCLASSIFICATION($,$,$,'Uniclass',$,$,$);
#41=IFCCLASSIFICATIONREFERENCE($,'EF_25',$,#40,$,$);
#42=IFCCLASSIFICATIONREFERENCE($,'EF_25_10',$,#41,$,$);
#43=IFCCLASSIFICATIONREFERENCE($,'EF_99',$,#40,$,$);
#44=IFCRELASSOCIATESCLASSIFICATION(${id(44)},$,$,(#10),#42);
#45=IFCRELASSOCIATESCLASSIFICATION(${id(45)},$,$,(#11),#43);
#46=IFCEXTERNALREFERENCERELATIONSHIP($,$,#43,(#50));
#50=IFCMATERIAL('C30',$,'concrete');
#51=IFCMATERIALLAYER(#50,200.,$,'Core',$,$,$);
#52=IFCMATERIALLAYERSET((#51),'Wall 200',$);
#53=IFCMATERIALLAYERSETUSAGE(#52,.AXIS2.,.POSITIVE.,0.,$);
#54=IFCRELASSOCIATESMATERIAL(${id(54)},$,$,(#11),#53);
#55=IFCMATERIALPROPERTIES('Set_A',$,(#26),#50);
#60=IFCBUILDING(${id(60)},$,$,$,$,$,$,$,$,$,$);
#61=IFCBUILDINGSTOREY(${id(61)},$,$,$,$,$,$,$,$);
#62=IFCRELAGGREGATES(${id(62)},$,$,#60,(#61));
#63=IFCRELCONTAINEDINSPATIALSTRUCTURE(${id(63)},$,$,(#10),#61);
#64=IFCOPENINGELEMENT(${id(64)},$,$,$,$,$,$,$);
#65=IFCRELVOIDSELEMENT(${id(65)},$,$,#10,#64);
#66=IFCDOOR(${id(66)},$,$,$,$,$,$,2100.,$,$,$,$);
#67=IFCRELFILLSELEMENT(${id(67)},$,$,#64,#66);`;
const IFC2X3 = `
#1=IFCFLOWTERMINAL(${id(1)},$,$,$,$,$,$);
#2=IFCLAMPTYPE(${id(2)},$,$,$,$,$,$,$,.FLUORESCENT.);
#3=IFCRELDEFINESBYTYPE(${id(3)},$,$,(#1),#2);`;

const [OPTIONAL, PROHIBITED] = ['optional', 'prohibited'].map((one) => `cardinality="${one}"`);
const property = (baseName, value, attributes) =>
  facet('property', { propertySet: 'Set_A', baseName, ...(value && { value }) }, attributes);
const attribute = (name, value, attributes) =>
  facet('attribute', { name, ...(value && { value }) }, attributes);
const classification = (system, value, attributes) =>
  facet('classification', { ...(value && { value }), system }, attributes);
const material = (value, attributes) => facet('material', value ? { value } : {}, attributes);
const partOf = (name, attributes = '') => `<partOf ${attributes}>${entity(name)}</partOf>`;
const relation = (name) => `relation="${name}"`;

/** What is tested, a requirement that is met, one that is not, and the class that they are asked of. */
const CASES = [
  [
    'a prohibited range',
    property('Range', [['minInclusive', 0.06]], PROHIBITED),
    property('Range', [['minInclusive', 0.02]], PROHIBITED),
  ],
  ['the exact class', entity('IFCWALL'), entity('IFCBUILDINGELEMENT')],
  [
    "a type's own predefined type",
    entity('IFCWALL', { predefinedType: 'Party' }),
    entity('IFCWALL', { predefinedType: 'PARTY' }),
  ],
  [
    'USERDEFINED',
    entity('IFCWALL', { predefinedType: 'USERDEFINED' }),
    entity('IFCWALL', { predefinedType: 'SHEAR' }),
  ],
  ['an attribute', attribute('Name', 'W 01'), attribute('Name', 'w 01')],
  ['an empty attribute', attribute('Tag', 'x', OPTIONAL), attribute('Description', 'x', OPTIONAL)],
  ['a prohibited attribute', attribute('Name', 'other', PROHIBITED), attribute('Name', '', PROHIBITED)],
  ["an attribute's unit", attribute('OverallHeight', '2.1'), attribute('OverallHeight', '2100'), 'IFCDOOR'],
  [
    'a space in a pattern',
    attribute('Name', [['pattern', 'W \\d+']]),
    attribute('Name', [['pattern', 'W \\d+ ']]),
  ],
  [
    'several patterns',
    attribute('Name', [
      ['pattern', 'X'],
      ['pattern', 'W.*'],
    ]),
    attribute('Name', [['pattern', 'W']]),
  ],
  [
    'lengths',
    attribute('Name', [
      ['minLength', 4],
      ['maxLength', 4],
    ]),
    attribute('Name', [['length', 3]]),
  ],
  ['a property that overrides its type', property('Fire', '60'), property('Fire', '30')],
  ['a property of the type', property('Bearing', 'false'), property('Bearing', 'FALSE')],
  ['a data type', property('Fire', '', 'dataType="IFCLABEL"'), property('Fire', '', 'dataType="IFCTEXT"')],
  ['the tolerance', property('Height', '2.300003'), property('Height', '2.300004')],
  [
    'a limit after conversion',
    property('Height', [['maxInclusive', 2.3]]),
    property('Height', [['maxExclusive', 2.3]]),
  ],
  ['an integer', property('Count', '42'), property('Count', '42.0')],
  ['a pattern on a number', property('Count', [['enumeration', 42]]), property('Count', [['pattern', '.*']])],
  ['no value', property('Missing', 'x', OPTIONAL), property('Null')],
  ['an unknown logical', property('Missing', '', PROHIBITED), property('Maybe')],
  [
    "a bounded value in the property's unit",
    property('Range', '0.05'),
    property('Range', [['minInclusive', 0.02]]),
  ],
  [
    'a table',
    property('Table', '0.07', 'dataType="IFCLENGTHMEASURE"'),
    property('Table', 'X', 'dataType="IFCLENGTHMEASURE"'),
  ],
  ['a temperature', property('Warm', '293.15'), property('Warm', '20')],
  [
    'a date',
    property('Built', [['minInclusive', '2020-01-01']]),
    property('Built', [['maxInclusive', '2020-01-01']]),
  ],
  ['a reference', property('Fire'), property('Link')],
  [
    'every matching set',
    facet('property', { propertySet: 'Set_B', baseName: 'Width', value: '0.2' }),
    facet('property', { propertySet: [['pattern', 'Set_.']], baseName: 'Width' }),
  ],
  ["a material's property", property('Count', '42'), property('Fire'), 'IFCMATERIAL'],
  [
    'a classification above its own',
    classification('Uniclass', 'EF_25'),
    classification('Uniclass', 'EF_99'),
  ],
  [
    'an optional classification',
    classification('Other', 'x', OPTIONAL),
    classification('Uniclass', 'x', OPTIONAL),
  ],
  [
    "a material's classification",
    classification('Uniclass', 'EF_99'),
    classification('Other'),
    'IFCMATERIAL',
  ],
  ["a category in the type's layers", material('concrete'), material('steel')],
  ['a prohibited material', material('steel', PROHIBITED), material('Core', PROHIBITED)],
  ['an optional material', material('steel', OPTIONAL), material(), 'IFCDOOR'],
  [
    'a mix of relations',
    partOf('IFCBUILDING'),
    partOf('IFCBUILDING', relation('IFCRELCONTAINEDINSPATIALSTRUCTURE')),
  ],
  [
    'the wall of a door',
    partOf('IFCWALL', relation('IFCRELVOIDSELEMENT IFCRELFILLSELEMENT')),
    partOf('IFCWALL', PROHIBITED),
    'IFCDOOR',
  ],
];

describe('the facets of an IDS', () => {
  const statuses = async (model, ...specifications) =>
    idsFindings(await checkModel(model, { profile: idsFile(...specifications) })).map(({ status }) => status);
  const [model, older] = [stepFile(IFC4, 'IFC4'), stepFile(IFC2X3)].map((text) =>
    scratchFile('model.ifc', text),
  );

  for (const [what, met, unmet, className = 'IFCWALL'] of CASES) {
    it(`judge ${what}`, async () => {
      assert.deepEqual(await statuses(model, specification(entity(className), met)), []);
      assert.deepEqual(await statuses(model, specification(entity(className), unmet)), ['fail']);
    });
  }

  it('pick objects with no entity facet', async () => {
    assert.deepEqual(await statuses(model, specification(material('C30'), entity('IFCSLAB'))), [
      'fail',
      'fail',
    ]);
    assert.deepEqual(
      await statuses(model, specification(attribute('LayerSetName'), entity('IFCMATERIALLAYERSET'))),
      [],
    );
  });

  it('know an IFC2X3 element by its type', async () => {
    assert.deepEqual(
      await statuses(older, specification(entity('IFCLAMP', { predefinedType: 'FLUORESCENT' }))),
      [],
    );
    assert.deepEqual(await statuses(older, specification(entity('IFCOUTLET'))), ['fail']);
  });

  it('know a space heater, whose IFC2X3 type is in another branch', async () => {
    const heater = scratchFile(
      'model.ifc',
      stepFile(IFC2X3.replace('LAMP', 'SPACEHEATER').replace('FLUORESCENT', 'CONVECTOR')),
    );
    assert.deepEqual(await statuses(heater, specification(entity('IFCSPACEHEATER'))), []);
  });

  it('warn of names that IFC does not have', async () => {
    assert.deepEqual(await statuses(model, specification(entity('IfcWall'), '', 'minOccurs="0"')), [
      'warn',
      'note',
    ]);
    for (const mistyped of [
      attribute('name', '', PROHIBITED),
      property('Missing', '', `${OPTIONAL} dataType="IFCLABLE"`),
    ])
      assert.deepEqual(await statuses(model, specification(entity('IFCWALL'), mistyped)), ['warn']);
  });

  it('are required, optional or prohibited as a whole', async () => {
    const both = (occurs) =>
      ['IFCWALL', 'IFCSLAB'].map((name) => statuses(model, specification(entity(name), '', occurs)));
    assert.deepEqual(await Promise.all(both('')), [[], ['fail']]);
    assert.deepEqual(await Promise.all(both('minOccurs="0" maxOccurs="unbounded"')), [[], ['note']]);
    assert.deepEqual(await Promise.all(both('minOccurs="0" maxOccurs="0"')), [['fail'], []]);
  });

  it('do not pass what cannot be read', async () => {
    const broken = scratchFile('model.ifc', stepFile(IFC4.replace('(#23,', '(#999,'), 'IFC4'));
    assert.deepEqual(await statuses(broken, specification(entity('IFCWALL'), property('Fire', '30'))), [
      'unchecked',
    ]);
  });
});
