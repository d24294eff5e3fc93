import assert from 'node:assert/strict';
import { rectangleLoop } from '../../../src/geometry/curves/loop.js';
import { add } from '../../../src/geometry/vector.js';
import { TEST_CASE_RULES } from '../../../src/rules/test-cases/rules.js';
import { readExport } from '../../support/files.js';
import { added, edited, exportWith, instance, judged } from '../../support/judging.js';

const LITERAL = readExport('correct/case1-metric.literal.ifc');
const literal =
  (...edits) =>
  () =>
    edited(LITERAL, ...edits);
const built = (change) => () => exportWith('case1-metric', change);
const move = (thing, by) => (thing.frame = { ...thing.frame, origin: add(thing.frame.origin, by) });
const outline = (wall, from, to) =>
  (wall.body.area.outer = rectangleLoop([(from + to) / 2, -0.2397], to - from, 0.4794));

/** North and south run through, and west and east end at their faces, or `west` metres from the outer corners. */
const butted = (west = 0.4794) =>
  built((the) => {
    for (const id of ['north-wall', 'south-wall']) outline(the(id), 0, 10.9728);
    outline(the('east-wall'), 0.4794, 6.8358);
    outline(the('west-wall'), west, 6.8358);
  });

// Each row: the fault, an export with it, the ids of all its failures, and what the first must say.
const FAULTS = [
  [
    'another project name',
    literal([/'BPEA Test Case 1',\$,\(/, "'BPEA Test Case 12',$,("]),
    ['project/name'],
  ],
  ['no length unit', literal(['(#12,#16', '(#16']), ['project/unit']],
  ['metres declared as millimetres', literal(['$,.METRE.', '.MILLI.,.METRE.']), ['project/unit']],
  [
    'millimetres declared as metres',
    () => edited(readExport('faulty/millimetres.ifc'), ['.MILLI.', '$']),
    ['project/unit'],
    /1000 times too large: the length unit is the metre, and the numbers are for the millimetre/,
  ],
  ['an eastern longitude', literal(['(-77,0,0)', '(77,0,0)']), ['site/longitude']],
  ['a latitude two seconds off', literal(['(38,55,0)', '(38,55,2)']), ['site/latitude'], /2″ off/],
  [
    'no elevation at all',
    literal(['(-77,0,0),3.', '(-77,0,0),$'], [/(IFCBUILDING\(.*\.ELEMENT\.),3\./, '$1,$']),
    ['site/elevation'],
  ],
  ['two storeys declared', literal(['IFCINTEGER(1)', 'IFCINTEGER(2)']), ['building/number-of-storeys']],
  ['no true north', literal(['#10,#6)', '#10,$)']), ['building/true-north'], /30° off/],
  [
    'north given twice over',
    literal(instance(22, 'IFCAXIS2PLACEMENT3D(#21,#8,#900)'), added('#900= IFCDIRECTION((0.866,-0.5,0.));')),
    ['building/true-north'],
  ],
  [
    'a tilted building',
    literal(instance(26, 'IFCAXIS2PLACEMENT3D(#25,#900,#9)'), added('#900= IFCDIRECTION((0.,0.1,1.));')),
    ['building/true-north'],
  ],
  [
    'a storey moved with all in it',
    literal(instance(32, 'IFCCARTESIANPOINT((6.,0.,0.5))')),
    ['first-floor/origin'],
    /6 m off/,
  ],
  [
    'everything drawn elsewhere',
    built((_, { elements }) => elements.forEach((one) => move(one, [7, 3, 0]))),
    ['building/position'],
    /\(7, 3, 0\)/,
  ],
  [
    'a wall moved with its door',
    literal(instance(127, 'IFCCARTESIANPOINT((10.9728,-0.05,0.))')),
    ['south-wall/shape'],
    /South side is at y = -0.05 m, expected 0 m: 50 mm off/,
  ],
  [
    'all walls too high',
    built((_, { elements }) => elements.forEach((one) => one.kind === 'wall' && (one.body.depth = 3.1))),
    ['west-wall/shape'],
    /3 more of this kind, 52 mm off: North wall, East wall and South wall/,
  ],
  ['a thick slab', built((the) => (the('roof-slab').body.depth = 0.206)), ['roof-slab/shape']],
  [
    'a slab with a void',
    literal(
      instance(189, 'IFCARBITRARYPROFILEDEFWITHVOIDS(.AREA.,$,#188,(#900))'),
      added('#900= IFCCIRCLE(#901,0.2);#901= IFCAXIS2PLACEMENT2D(#902,$);#902= IFCCARTESIANPOINT((1.,-5.));'),
    ),
    ['roof-slab/shape'],
  ],
  [
    'a space moved with its boundaries',
    literal(instance(213, 'IFCCARTESIANPOINT((1.,0.4794,0.))')),
    ['room/shape'],
  ],
  ['a low sill', literal(instance(281, 'IFCCARTESIANPOINT((3.6576,-0.4794,0.9))')), ['window-opening/shape']],
  ['a wall that stops short of a corner', butted(0.4894), ['west-wall/shape'], /10 mm off/],
  [
    'a wall that runs a little into another',
    butted(0.4694),
    ['west-wall/join-south-wall'],
    /runs into the other wall.*10 mm off/,
  ],
  [
    'an empty corner',
    built((the) => (outline(the('west-wall'), 0.4794, 7.3152), outline(the('south-wall'), 0, 10.4934))),
    ['west-wall/join-south-wall'],
  ],
  [
    'an open mitre',
    literal(
      instance(43, 'IFCCARTESIANPOINT((0.4794,-0.4694))'),
      instance(46, 'IFCCARTESIANPOINT((0.01,0.))'),
    ),
    ['west-wall/shape'],
  ],
  [
    'a missing wall with its door',
    built((_, verdict) => {
      verdict.elements = verdict.elements.filter(
        ({ id }) => !['south-wall', 'door-opening', 'door'].includes(id),
      );
      verdict.boundaries.list = verdict.boundaries.list.filter(({ element }) =>
        verdict.elements.includes(element),
      );
    }),
    ['south-wall/exists'],
  ],
  [
    'a wall written twice',
    built((the, { elements }) => elements.push({ ...the('west-wall'), id: 'twin' })),
    ['counts/IfcWallStandardCase'],
    /Surplus: #\d+/,
  ],
  [
    'a column too many',
    built((the, { elements }) => elements.push({ ...the('west-wall'), id: 'extra', kind: 'column' })),
    ['counts/others'],
  ],
  ['a wall without a body', literal(['(#92,#88)', '(#92)']), ['north-wall/identifier']],
  ['a body of two items', literal(['(#87))', '(#87,#87))']), ['north-wall/items']],
  [
    'a curve profile',
    literal(['#84= IFCARBITRARYCLOSEDPROFILEDEF(.AREA.', '#84= IFCARBITRARYCLOSEDPROFILEDEF(.CURVE.']),
    ['north-wall/profile-type'],
  ],
  ['width and height swapped', literal(['2.7432,1.8288)', '1.8288,2.7432)']), ['door/height', 'door/width']],
  ['an opening in the wrong wall', literal(['#146,#240', '#94,#240']), ['door-opening/host']],
  ['a door that fills nothing', literal(instance(280)), ['door/opening']],
  ['a longer construction code', literal([/'WIA2'/g, "'WIA22'"]), ['window/construction']],
  ['IsExternal left out everywhere', literal([/'IsExternal'/g, "'External'"]), ['west-wall/external']],
  [
    'IsExternal as text',
    literal(instance(96, "IFCPROPERTYSINGLEVALUE('IsExternal',$,IFCLABEL('T'),$)")),
    ['north-wall/external'],
  ],
  ['the right title under another code', literal(['B1020 Roof', 'B1010 Roof']), ['roof-slab/uniformat']],
  ['an external space', literal(['.INTERNAL.,$', '.EXTERNAL.,$']), ['room/external']],
  [
    'layers in reverse',
    literal(['(#64,#66,#68,#70,#72)', '(#72,#70,#68,#66,#64)']),
    ['west-wall/layers'],
    /another order/,
  ],
  ['a layer left out', literal(['(#173,#175,#177)', '(#173,#177)']), ['floor-slab/layers']],
  [
    'lightweight for heavyweight',
    literal(['6 in. Heavyweight', '6 in. Lightweight']),
    ['floor-slab/layer-1-material'],
  ],
  ['a thin layer', literal(['#176,0.1016', '#176,0.09']), ['floor-slab/layer-3-thickness'], /11.6 mm off/],
  ['no material', literal(instance(180)), ['floor-slab/layer-set']],
  ['no boundaries', literal([/^#\d+= IFCRELSPACEBOUNDARY.*$/gm, '']), ['boundaries/count']],
  ['first-level boundaries', literal([/'2ndLevel'/g, "'1stLevel'"]), ['door-boundary/name']],
  [
    'a Description that says 2b',
    literal(["'2ndLevel',$,#227,#58", "'2ndLevel','2b',#227,#58"]),
    ['west-boundary/type'],
  ],
  [
    'a doubled boundary',
    literal(added("#900= IFCRELSPACEBOUNDARY('1',#5,'2ndLevel',$,#227,#58,#408,.PHYSICAL.,.EXTERNAL.);")),
    ['boundaries/count'],
    /Not expected: #(900|339)/,
  ],
  [
    'a wall boundary in two halves',
    built((the, { boundaries }) => {
      const half = (x) => ({ outline: rectangleLoop([x, 1.524], 5.007, 3.048) });
      the('north-boundary').shape = half(2.5035);
      boundaries.list.push({ ...the('north-boundary'), id: 'other-half', shape: half(7.5105) });
    }),
    ['north-boundary/exists'],
    /Room's north side is two boundaries; expected one/,
  ],
  ['a virtual boundary', literal(['#408,.PHYSICAL.', '#408,.VIRTUAL.']), ['west-boundary/physical']],
  [
    'an internal floor',
    literal(['#382,.PHYSICAL.,.EXTERNAL.', '#382,.PHYSICAL.,.INTERNAL.']),
    ['floor-boundary/side'],
  ],
  ['a boundary on the wrong wall', literal(['#227,#58,', '#227,#94,']), ['west-boundary/element']],
  ['a boundary with no element', literal(['#227,#58,', '#227,$,']), ['west-boundary/element']],
  ['a boundary with no space', literal(['#227,#58,', '$,#58,']), ['west-boundary/space']],
  ['a boundary with no geometry', literal(['#58,#408', '#58,$']), ['west-boundary/geometry']],
  ['a hole for the door', literal(['#424,#432,()', '#424,#432,(#353)']), ['south-boundary/holes']],
  ['a bow tie', literal(['#399,#400,#401,#402', '#399,#400,#402,#401']), ['west-boundary/shape']],
  [
    "a boundary on the wall's centre",
    built((the) => move(the('west-boundary'), [0, 0.2397, 0])),
    ['west-boundary/shape'],
    /239.7 mm too far out/,
  ],
  [
    'all boundaries shifted',
    built((_, { boundaries }) => boundaries.list.forEach((one) => move(one, [5, 5, 1]))),
    ['door-boundary/shape'],
  ],
  [
    'an inward boundary',
    literal(instance(357, 'IFCAXIS2PLACEMENT3D(#356,#40,#128)'), [
      /\(\((3.9402|2.4162),(2.1336|0.9144),0.\)\)/g,
      '((-$1,$2,0.))',
    ]),
    ['window-boundary/facing'],
  ],
  [
    'a dangling reference',
    literal(instance(81)),
    ['file/step-dangling-reference/IfcPolyline/1'],
    /#83 IfcPolyline refers to #81/,
  ],
  [
    'a dangling reference that no criterion needs',
    literal(instance(2)),
    ['file/step-dangling-reference/IfcPersonAndOrganization/1'],
  ],
  [
    'a number used twice',
    literal(added('#7= IFCCARTESIANPOINT((0.,0.,0.));')),
    ['file/step-duplicate-instance/IfcCartesianPoint/1'],
  ],
  [
    'a cycle of placements',
    literal(instance(23, 'IFCLOCALPLACEMENT(#34,#22)')),
    ['file/reference-cycle/IfcLocalPlacement/1'],
    /#23, #27, #34/,
  ],
  ['a zero axis', literal(instance(40, 'IFCDIRECTION((0.,0.,0.))')), ['file/zero-axis/IfcDirection/1']],
  [
    'a depth that is unset',
    literal(['#86,#8,3.048', '#86,#8,$']),
    ['file/schema-attribute/IfcExtrudedAreaSolid/1'],
  ],
];

// Each row: another way to write the same building, and a finding that it must give, with its status.
const CONVENTIONS = [
  ['butt joins', butted(), 'west-wall/join-north-wall', 'note'],
  ['a corner that both walls fill', butted(0), 'west-wall/join-south-wall', 'note'],
  [
    'a point along an edge',
    literal(['#81,#82,', '#81,#900,#82,'], added('#900= IFCCARTESIANPOINT((3.,0.));')),
    'north-wall/points',
    'note',
  ],
  [
    'an extrusion from the top',
    built((the) =>
      Object.assign(the('roof-slab').body, {
        direction: [0, 0, -1],
        position: { ...the('roof-slab').body.position, origin: [0, 0, 0.2] },
      }),
    ),
    'roof-slab/direction',
    'note',
  ],
  [
    'a site far from the origin',
    literal(instance(21, 'IFCCARTESIANPOINT((500000.,4300000.,3.))')),
    'site/origin',
    'note',
  ],
  [
    'a storey origin that its contents make up for',
    built((the) => (the('first-floor').origin = [1, 2, 0])),
    'first-floor/origin',
    'note',
  ],
  [
    'north by a map conversion',
    () =>
      edited(
        readExport('correct/case1-imperial.ifc4.ifc'),
        instance(20, 'IFCAXIS2PLACEMENT3D(#17,$,$)'),
        added(
          "#900= IFCPROJECTEDCRS('EPSG:32618',$,$,$,$,$,$);#901= IFCMAPCONVERSION(#7,#900,1.,2.,0.,0.866025,-0.5,$);",
        ),
      ),
    'building/true-north',
    'note',
    'case1-imperial',
  ],
  [
    'an inward axis with an outward winding',
    literal(
      instance(357, 'IFCAXIS2PLACEMENT3D(#356,#40,#128)'),
      [/\(\((3.9402|2.4162),(2.1336|0.9144),0.\)\)/g, '((-$1,$2,0.))'],
      ['#360,#361,#362', '#362,#361,#360'],
    ),
    'window-boundary/facing',
    'note',
  ],
  [
    'a boundary of two triangles',
    literal(
      instance(395, 'IFCCONNECTIONSURFACEGEOMETRY(#900,$)'),
      added(
        '#900= IFCFACEBASEDSURFACEMODEL((#901));#901= IFCCONNECTEDFACESET((#902,#903));#902= IFCFACE((#904));#903= IFCFACE((#905));',
        '#904= IFCFACEOUTERBOUND(#906,.T.);#905= IFCFACEOUTERBOUND(#907,.F.);#906= IFCPOLYLOOP((#383,#908,#909));#907= IFCPOLYLOOP((#383,#910,#909));',
        '#908= IFCCARTESIANPOINT((0.,-10.014,3.048));#909= IFCCARTESIANPOINT((6.3564,-10.014,3.048));#910= IFCCARTESIANPOINT((6.3564,0.,3.048));',
      ),
    ),
    'roof-boundary/origin',
    'note',
  ],
  ['a tessellated door', literal(["'Brep',(#272)", "'Tessellation',(#272)"]), 'door/representation', 'note'],
  ['a UniFormat title alone', literal(['A1030 Slabs', 'Slabs']), 'floor-slab/uniformat', 'pass'],
  ['a code among other words', literal(['05 FA5', '05_FA5']), 'floor-slab/layer-set', 'pass'],
  [
    'another spelling of a name',
    literal(['Washington D.C.', 'WASHINGTON, DC'], [/'2ndLevel'/g, "'2nd level'"]),
    'site/name',
    'pass',
  ],
  ['a clockwise loop', literal(['#400,#401,#402', '#402,#401,#400']), 'west-boundary/points', 'pass'],
  [
    'a context of type Design',
    literal(added("#900= IFCGEOMETRICREPRESENTATIONCONTEXT('Plan','Design',3,1.E-5,#10,#6);")),
    'building/true-north',
    'pass',
  ],

  ['a wall in no storey', literal(['(#58,#94,#120', '(#94,#120']), 'west-wall/storey', 'warn'],
  ['an older schema name', literal(["'IFC2X3'", "'IFC2X_FINAL'"]), 'file/schema-version/1', 'warn'],
  ['a byte-order mark', () => `\xef\xbb\xbf${LITERAL}`, 'file/step-encoding/1', 'warn'],
];

describe('one fault in case 1', () => {
  for (const [name, text, ids, message] of FAULTS) {
    it(`fails ${name}, and blocks what follows from it`, async () => {
      const result = await judged(text());
      assert.deepEqual(result.ids('fail'), ids);
      assert.equal(result.verdict, 'fail');
      if (message) assert.match(result.failures[0].message, message);
      for (const id of result.ids('blocked')) assert.ok(ids.includes(result.finding(id).blockedBy), id);
    });
  }

  it('cannot pass what it cannot evaluate', async () => {
    const result = await judged(
      edited(LITERAL, instance(394, 'IFCRECTANGULARTRIMMEDSURFACE(#385,0.,0.,10.014,6.3564,.T.,.T.)')),
    );
    assert.deepEqual([result.verdict, result.ids('fail')], ['fail', []]);
    assert.equal(result.finding('roof-boundary/shape').status, 'unchecked');
  });

  it('still compares the shape of a Brep', async () => {
    const brep = readExport('faulty/wall-as-brep.ifc');
    assert.equal((await judged(brep)).finding('north-wall/shape').status, 'pass');
    const moved = await judged(edited(brep, ['((0.,7.3152,0.))', '((0.,7.3152,0.01))']));
    assert.deepEqual(moved.ids('fail'), ['north-wall/shape', 'north-wall/representation']);
  });

  it('lists the same criteria for an empty file as for a correct one', async () => {
    const empty = await judged(LITERAL.replace(/^#.*$/gm, ''));
    assert.deepEqual(
      empty.findings.map(({ id }) => id),
      (await judged(LITERAL)).findings.map(({ id }) => id),
    );
  });
});

describe('another convention in case 1', () => {
  for (const [name, text, id, status, verdict] of CONVENTIONS) {
    it(`passes ${name}, with a ${status}`, async () => {
      const result = await judged(text(), verdict);
      assert.deepEqual(result.failures, []);
      assert.equal(result.finding(id).status, status);
      assert.deepEqual(result.verdicts, { default: 'pass', strict: status === 'note' ? 'fail' : 'pass' });
    });
  }

  it('declares every rule that it uses', async () => {
    const declared = TEST_CASE_RULES.map(({ id }) => id);
    assert.deepEqual(
      (await judged(LITERAL)).findings.filter(({ rule }) => !declared.includes(rule)),
      [],
    );
  });
});
