import assert from 'node:assert/strict';
import { loadProfile, profileNames } from '../../../src/criteria/profiles.js';
import { InputError } from '../../../src/input-error.js';
import { scratchFile } from '../../support/files.js';
import { edited, stepFile } from '../../support/judging.js';
import { assess } from './assess.js';

const MODEL = stepFile(
  `#1= IFCPROJECT('project',$,'P',$,$,$,$,$,#2);
#2= IFCUNITASSIGNMENT((#3,#4,#5,#6,#9));
#3= IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);
#4= IFCSIUNIT(*,.AREAUNIT.,.CENTI.,.SQUARE_METRE.);
#5= IFCSIUNIT(*,.MASSUNIT.,$,.GRAM.);
#6= IFCSIUNIT(*,.THERMODYNAMICTEMPERATUREUNIT.,$,.DEGREE_CELSIUS.);
#7= IFCCONVERSIONBASEDUNIT($,.LENGTHUNIT.,'foot',#8);
#8= IFCMEASUREWITHUNIT(IFCLENGTHMEASURE(304.8),#3);
#9= IFCDERIVEDUNIT((#10,#11),.MASSPERLENGTHUNIT.,$);
#10= IFCDERIVEDUNITELEMENT(#5,1);
#11= IFCDERIVEDUNITELEMENT(#7,-1);
#12= IFCBUILDINGSTOREY('storey',$,'S',$,$,$,$,$,$,3000.);
#13= IFCRELAGGREGATES('a',$,$,$,#1,(#12));
#14= IFCRELCONTAINEDINSPATIALSTRUCTURE('b',$,$,$,(#20),#12);
#20= IFCWALL('wall',$,'W-12',' ',$,$,$,$,.SHEAR.);
#21= IFCWALLTYPE('type',$,'T',$,$,(#22),$,$,$,.SHEAR.);
#22= IFCPROPERTYSET('c',$,'Pset_WallCommon',$,(#23,#24));
#23= IFCPROPERTYSINGLEVALUE('IsExternal',$,IFCBOOLEAN(.F.),$);
#24= IFCPROPERTYSINGLEVALUE('Span',$,IFCPOSITIVELENGTHMEASURE(10.),#7);
#25= IFCRELDEFINESBYTYPE('d',$,$,$,(#20),#21);
#26= IFCPROPERTYSET('e',$,'Pset_WallCommon',$,(#27,#28,#29,#30,#31));
#27= IFCPROPERTYSINGLEVALUE('IsExternal',$,IFCBOOLEAN(.T.),$);
#28= IFCPROPERTYSINGLEVALUE('Doors',$,IFCLABEL('12'),$);
#29= IFCPROPERTYLISTVALUE('Sizes',$,(IFCINTEGER(1),IFCINTEGER(5)),$);
#30= IFCPROPERTYSINGLEVALUE('Warmth',$,IFCTHERMODYNAMICTEMPERATUREMEASURE(20.),$);
#31= IFCPROPERTYSINGLEVALUE('Load',$,IFCMASSPERLENGTHMEASURE(304.8),$);
#32= IFCRELDEFINESBYPROPERTIES('f',$,$,$,(#20),IFCPROPERTYSETDEFINITIONSET((#26,#33)));
#33= IFCELEMENTQUANTITY('g',$,'Base',$,$,(#34,#35));
#34= IFCQUANTITYAREA('Area',$,$,25000.,$);
#35= IFCQUANTITYWEIGHT('Weight',$,$,1500.,$);
#40= IFCMATERIAL('Brick',$,$);
#41= IFCMATERIAL('Stone',$,$);
#42= IFCRELASSOCIATESMATERIAL('h',$,$,$,(#20),#40);
#43= IFCRELASSOCIATESMATERIAL('i',$,$,$,(#21),#41);
#44= IFCCLASSIFICATIONREFERENCE($,'B2010',$,$,$,$);
#45= IFCRELASSOCIATESCLASSIFICATION('j',$,$,$,(#21),#44);
#50= IFCDISTRIBUTIONPORT('port',$,$,$,$,$,$,.SINK.,$,$);
#51= IFCRELNESTS('k',$,$,$,#20,(#50));
#52= IFCGROUP('group',$,'G',$,$);
#53= IFCRELASSIGNSTOGROUP('l',$,$,$,(#20),$,#52);`,
  'IFC4',
);

const HEAD = 'formatVersion: 1\ntitle: T\nsource: S\nrequirements:\n';
const requirement = (must, scope = 'for: IfcWall') =>
  `  - { id: r, title: t, severity: fail, clause: c, mend: m, ${scope && `${scope},`}\n      must: ${must} }\n`;
const load = (text) => loadProfile(scratchFile('own.yaml', text));
const checkCase = (must, scope, model = MODEL) => assess(load(HEAD + requirement(must, scope)), model);

/** A condition that the wall meets, one like it that it does not, and what is then said. */
const FEATURES = [
  ['{ path: Name }', '{ path: Description }', 'Has no Description.'],
  ['{ path: Description|Name }', '{ path: Description|Tag, called: mark }', 'Has no mark.'],
  [
    '{ path: Tag, optional: true, oneOf: [x] }',
    '{ path: Name, optional: true, oneOf: [x] }',
    'Has Name "W-12", expected "x".',
  ],
  ['{ path: PredefinedType, oneOf: [shear], ignoreCase: true }', '{ path: PredefinedType, oneOf: [shear] }'],
  ["{ path: Name, pattern: 'W-\\d+' }", "{ path: Name, pattern: 'W-\\d' }"],
  [
    '{ path: container.Elevation, min: 3, max: 3 }',
    '{ path: container.Elevation, above: 3 }',
    'Has container.Elevation 3, expected more than 3.',
  ],
  ['{ property: Doors, below: 13 }', '{ property: Doors, below: 12 }'],
  ['{ property: Doors, kind: text }', '{ property: Doors, kind: number }'],
  ['{ property: Sizes, kind: integer }', '{ property: Span, kind: integer }'],
  [
    '{ property: Sizes, count: 2 }',
    '{ property: Sizes, count: { max: 1 } }',
    'Has property Sizes 1 and 5: 2 in all, expected at most 1.',
  ],
  ['{ property: Sizes, where: { min: 5 } }', '{ property: Sizes, min: 5 }'],
  ['{ property: IsExternal, oneOf: [true] }', '{ path: type, property: IsExternal, oneOf: [true] }'],
  [
    "{ property: [Reach, Span], set: 'Pset_*Common' }",
    '{ property: Span, set: Pset }',
    'Has no property Span in Pset.',
  ],
  ['{ property: Span, oneOf: [3.048] }', '{ property: Span, oneOf: [10] }'],
  ['{ property: Warmth, oneOf: [293.15] }', '{ property: Warmth, oneOf: [20] }'],
  ['{ property: Load, oneOf: [1] }', '{ property: Load, min: 2 }'],
  ['{ quantity: Area, oneOf: [2.5] }', '{ property: Area }'],
  ['{ quantity: Weight, set: Base, oneOf: [1.5] }', '{ quantity: Weight, min: 2 }'],
  ['{ path: material.Name, oneOf: [Brick] }', '{ path: material.Name, where: { oneOf: [Stone] } }'],
  ['{ path: classifications.Identification|ItemReference }', '{ path: classifications.ItemReference }'],
  ['{ path: type, isA: IfcElementType }', '{ path: type, isA: [IfcSlabType] }'],
  ['{ path: container|whole+.IfcProject }', '{ path: container|whole.IfcProject }'],
  ['{ path: IfcRelNests(RelatingObject) }', '{ path: IfcRelNests(RelatedObjects) }'],
  ['{ path: groups.members.ports.nest.container.contents, count: 1 }', '{ path: groups, count: 0 }'],
  ['{ path: propertySets.first.Name, count: 1 }', '{ path: propertySets.Name, count: 1 }'],
  [
    '{ path: ports, each: { path: FlowDirection } }',
    '{ path: ports, called: port, each: { path: Name } }',
    'Has port #50 IfcDistributionPort (line 44), which has no Name.',
  ],
  ['{ all: [{ path: Name }, { path: type }] }', '{ all: [{ path: Name }, { path: Tag }] }', 'Has no Tag.'],
  [
    '{ any: [{ path: Tag }, { path: Name }] }',
    '{ any: [{ path: Tag }, { path: whole }] }',
    'Has no Tag and has no whole.',
  ],
  ['{ not: { path: Tag } }', '{ not: { path: Name } }', 'Has Name "W-12", which is not allowed.'],
  [
    '{ path: Name, maxLength: 4 }',
    '{ path: Name, maxLength: 3 }',
    'Has Name "W-12", expected at most 3 characters.',
  ],
  ['{ path: Name, unset: [none] }', '{ path: Name, unset: [w-12] }', 'Has no Name.'],
  [
    '{ path: Name, expected: a mark }',
    '{ path: Name, kind: number, expected: a mark }',
    'Has Name "W-12", expected a mark.',
  ],
  [
    '{ property: Span, unit: ft, oneOf: [10] }',
    '{ property: Span, unit: ft, max: 9 }',
    'Has property Span 10 ft, expected at most 9.',
  ],
  ['{ property: Doors, unit: ft, min: 39.3, max: 39.4 }', '{ quantity: Area, unit: ft, min: 0 }'],
  ['{ path: ports.owner.IfcWall }', '{ path: ports.connected }'],
  ['{ schema: [IFC4] }', '{ schema: [IFC2X3] }'],
];

const MISTAKES = [
  ['{ paht: Name }', /must\.paht is not a known key/],
  ['{ path: Nmae }', /must\.path names Nmae/],
  ['{ path: types }', /must\.path has the step "types"/],
  ['{ path: IfcRelNests(RelatingType) }', /not an attribute of IfcRelNests/],
  ['{ any: [{ isA: IfcWal }] }', /must\.any\.0\.isA names IfcWal/],
  ["{ path: Name, pattern: '(' }", /must\.pattern cannot be used/],
  ['{ not: { path: Name }, path: Tag }', /cannot be combined with "not"/],
  ['{ property: a, quantity: b }', /cannot be combined with "property"/],
  ['{ set: a }', /needs "property" or "quantity"/],
  ['{ path: Name, min: 2, max: 1 }', /"min" above its "max"/],
  ['{ path: Name, unit: ft }', /must\.unit needs "property"/],
  ['{ is: tall }', /must\.is names tall/],
  ['{ computed: magic }', /must\.computed must be one of/],
  ['{ path: Name }', /starts with a class/, ''],
];

describe('the profile format', () => {
  for (const [met, unmet, message] of FEATURES) {
    it(`tells ${met} from ${unmet}`, async () => {
      const { findings: none, passes, tables } = await checkCase(met);
      assert.deepEqual([none, passes, tables], [[], { r: 1 }, []]);
      const { findings } = await checkCase(unmet);
      assert.deepEqual(
        findings.map(({ id, status }) => [id, status]),
        [['r/wall', 'fail']],
      );
      if (message) assert.equal(findings[0].message, message);
    });
  }

  it('takes each subject once, and only where the condition holds', async () => {
    assert.equal((await checkCase('{ path: Name }', 'for: [IfcWall, IfcElement]')).passes.r, 1);
    assert.deepEqual((await checkCase('{ path: Tag }', 'for: IfcWall, where: { path: whole }')).findings, []);
  });

  it('counts an object once that a path reaches in several ways, among few or many', async () => {
    for (const count of [2, 20]) {
      const ids = Array.from({ length: count }, (_, i) => `#${100 + i}`);
      const slabs = ids.map((id) => `${id}= IFCSLAB('s${id}',$,$,$,$,$,$,$,$);`).join('');
      const model = edited(
        MODEL,
        ['(#20),#12);', `(#20,${ids}),#12);${slabs}`],
        ['(#20),$,#52', `(#20,${ids}),$,#52`],
      );
      for (const must of [
        '{ path: groups.members.container, count: 1 }',
        `{ path: groups|container.members|contents, count: ${count + 1} }`,
      ])
        assert.deepEqual((await checkCase(must, undefined, model)).passes, { r: 1 }, must);
    }
  });

  it('knows named conditions, each from where it is defined', async () => {
    const named = (lines, must) => load(`conditions:\n${lines}\n${HEAD}${requirement(must)}`);
    const lines = '  tagged: { path: Tag }\n  plain: { not: { is: tagged } }';
    assert.equal((await assess(named(lines, '{ is: plain }'), MODEL)).passes.r, 1);
    assert.equal((await assess(named(lines, '{ is: tagged }'), MODEL)).findings[0].message, 'Has no Tag.');
    assert.throws(
      () => named('  loop: { not: { is: loop } }', '{ is: loop }'),
      /:2:\d+: conditions\.loop\.not\.is/,
    );
  });

  it('reads Fahrenheit however its factor is written, and no scale that it does not know', async () => {
    const inScale = (name, factor) =>
      edited(MODEL, [
        /#6= .*/,
        `#6= IFCCONVERSIONBASEDUNITWITHOFFSET($,.THERMODYNAMICTEMPERATUREUNIT.,'${name}',#60,-459.67);
#60= IFCMEASUREWITHUNIT(IFCTHERMODYNAMICTEMPERATUREMEASURE(${factor}),#61);
#61= IFCSIUNIT(*,.THERMODYNAMICTEMPERATUREUNIT.,$,.KELVIN.);`,
      ]);
    const must = '{ property: Warmth, min: 266.483, max: 266.484 }';
    assert.equal((await checkCase(must, undefined, inScale('Fahrenheit', 1.8))).passes.r, 1);
    assert.equal((await checkCase(must, undefined, inScale('DEGREE FAHRENHEIT', 0.5556))).passes.r, 1);
    assert.equal(
      (await checkCase(must, undefined, inScale('Reaumur', 1.25))).findings[0].status,
      'unchecked',
    );
  });

  it('asks of the file if no class is named', async () => {
    assert.equal((await checkCase('{ path: IfcMaterial, count: 2 }', '')).passes.r, 1);
    assert.equal((await checkCase('{ path: IfcSpace }', '')).findings[0].id, 'r/file');
  });

  it('keeps apart the ids of subjects with one name and no GlobalId', async () => {
    const { findings } = await checkCase(
      '{ path: Category }',
      'for: IfcMaterial',
      edited(MODEL, ['Stone', 'Brick']),
    );
    assert.deepEqual(
      findings.map(({ id }) => id),
      ['r/IfcMaterial:Brick', 'r/IfcMaterial:Brick/2'],
    );
  });

  it('ends a repeated step on a cycle', async () => {
    const cyclic = edited(MODEL, ['#1,(#12)', '#12,(#12)']);
    assert.equal((await checkCase('{ path: container.whole+, count: 1 }', undefined, cyclic)).passes.r, 1);
  });

  it('neither passes nor fails what it cannot read', async () => {
    const broken = edited(
      MODEL,
      ['(#20),#40', '(#20),#99'],
      [/IFCCONVERSIONBASEDUNIT.*;/, "IFCCONTEXTDEPENDENTUNIT($,.LENGTHUNIT.,'pace');"],
    );
    const conditions = [
      '{ path: material.Name }',
      '{ not: { path: material } }',
      '{ any: [{ path: material }, { path: Tag }] }',
      '{ property: Span, min: 0 }',
      '{ computed: opening-within-host }',
    ];
    for (const must of conditions)
      assert.equal((await checkCase(must, undefined, broken)).findings[0].status, 'unchecked', must);
    assert.equal(
      (await checkCase('{ any: [{ path: material }, { path: Name }] }', undefined, broken)).passes.r,
      1,
    );
  });

  for (const [must, reason, scope] of MISTAKES) {
    it(`refuses ${must} with its line`, () => {
      assert.throws(
        () => load(HEAD + requirement(must, scope)),
        (error) =>
          error instanceof InputError && reason.test(error.message) && /own\.yaml:6:/.test(error.message),
      );
    });
  }

  it('refuses an id used twice, an unknown class, another version and an unknown name', () => {
    const one = requirement('{ path: Name }');
    assert.throws(() => load(HEAD + one + one), /:7:\d+: requirements\.1\.id is the id of an earlier/);
    assert.throws(() => load(HEAD + one.replace('IfcWall', 'IfcWal')), /for names IfcWal/);
    assert.throws(() => load(HEAD.replace('1', '2') + one), /formatVersion must be the number 1/);
    assert.throws(() => loadProfile('nothing'), { name: 'InputError', advice: /bpea/ });
  });

  it('refuses a condition that holds itself', () => {
    assert.throws(() => load(HEAD + requirement('&loop { not: *loop }')), InputError);
  });

  it('loads each shipped profile by its name', () => {
    assert.ok(profileNames().includes('bpea'));
    for (const name of profileNames()) assert.equal(loadProfile(name).id, name);
  });
});
