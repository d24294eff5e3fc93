import assert from 'node:assert/strict';
import { circleLoop, polygonLoop } from '../../src/geometry/curves/loop.js';
import { add } from '../../src/geometry/vector.js';
import { readExport } from '../support/files.js';
import { added, edited, exportWith, instance } from '../support/judging.js';
import { derived, differences } from './differences.js';

const LITERAL = readExport('correct/case1-metric.literal.ifc');
const real = (value) => value.toFixed(6);

/** The literal export with one more product, whose body is a Brep of these faces. */
function withBrep(type, faces) {
  let next = 9000;
  const lines = [];
  const write = (body) => (lines.push(`#${++next}= ${body};`), `#${next}`);
  const written = faces.map((face) => {
    const points = face.map((point) => write(`IFCCARTESIANPOINT((${point.map(real)}))`));
    return write(`IFCFACE((${write(`IFCFACEOUTERBOUND(${write(`IFCPOLYLOOP((${points}))`)},.T.)`)}))`);
  });
  const [, context] = /(#\d+)= IFCGEOMETRICREPRESENTATIONCONTEXT/.exec(LITERAL);
  const brep = write(`IFCFACETEDBREP(${write(`IFCCLOSEDSHELL((${written}))`)})`);
  const shape = write(
    `IFCPRODUCTDEFINITIONSHAPE($,$,(${write(`IFCSHAPEREPRESENTATION(${context},'Body','Brep',(${brep}))`)}))`,
  );
  write(`${type}('0000000000000000009000',#5,'Extra',$,$,#27,${shape},$)`);
  return edited(LITERAL, added(...lines));
}

function pyramid(
  [x, y, z],
  base = [
    [20, 0, 0],
    [22, 0, 0],
    [22, 2, 0],
    [20, 2, 0],
  ],
) {
  return [base.toReversed(), ...base.map((point, i) => [point, base[(i + 1) % base.length], [x, y, z]])];
}

function withProperty(text, value) {
  const [line] = /^#\d+= IFCPROPERTYSET\(.*'Pset_WallCommon'.*$/m.exec(text);
  return edited(
    text,
    [line, line.replace(/\)\);/, ',#9001));')],
    added(`#9001= IFCPROPERTYSINGLEVALUE('Span',$,${value},$);`),
  );
}

const withHole = (x) =>
  edited(
    LITERAL,
    [/(IFCCURVEBOUNDEDPLANE\(#\d+,#\d+,)\(\)/, '$1(#9005)'],
    added(
      ...[
        [x, 1],
        [x + 1, 1],
        [x + 1, 2],
        [x, 2],
      ].map((point, i) => `#${9001 + i}= IFCCARTESIANPOINT((${point.map(real)}));`),
      '#9005= IFCPOLYLINE((#9001,#9002,#9003,#9004,#9001));',
    ),
  );

const withColumn = (sides) =>
  exportWith('case3', (_, { elements }) => {
    const { body } = elements.find((one) => one.body?.form === 'circle');
    const corner = (_, i) => [
      0.25 * Math.cos((2 * Math.PI * i) / sides + 0.1),
      0.25 * Math.sin((2 * Math.PI * i) / sides + 0.1),
    ];
    body.area.outer = sides ? polygonLoop(Array.from({ length: sides }, corner)) : circleLoop([0, 0], 0.25);
    body.form = sides ? 'curve' : 'circle';
  });

const withFacets = (count) =>
  exportWith('case8', (_, { boundaries }) => {
    const { shape } = boundaries.list.find((one) => 'count' in one.shape);
    Object.assign(shape, { count, chord: 10 * Math.sin(shape.arc.sweep / count / 2) });
  });

const built = (change) => exportWith('case1-metric', change);
const move = (thing, by) => (thing.frame = { ...thing.frame, origin: add(thing.frame.origin, by) });
const named = (material) => edited(LITERAL, instance(65, `IFCMATERIAL('${material}')`));
const MILLIMETRES = readExport('faulty/millimetres.ifc');

const EQUAL = {
  'a measure in another unit': () => [
    withProperty(
      built(() => {}),
      'IFCLENGTHMEASURE(2.)',
    ),
    withProperty(
      built((_, verdict) => (verdict.unit = 'millimetre')),
      'IFCLENGTHMEASURE(2000.)',
    ),
  ],
  'a circle and its fine facets': () => [withColumn(0), withColumn(32)],
  'two fine facetings of a column': () => [withColumn(28), withColumn(40)],
  'two fine facetings of a vault': () => [withFacets(9), withFacets(20)],
  'the same hole': () => [withHole(1), withHole(1.002)],
  'a meshed body within the tolerance': () => [
    withBrep('IFCBEAM', pyramid([21, 1, 2])),
    withBrep('IFCBEAM', pyramid([21, 1, 2.002])),
  ],
  'decoration around a code': () => [
    LITERAL,
    edited(
      LITERAL,
      instance(59, "IFCPROPERTYSINGLEVALUE('Reference',$,IFCIDENTIFIER('Basic Wall:WA34:3101'),$)"),
    ),
  ],
  'a building whose contents make up for its origin': () => [
    built(() => {}),
    built((_, verdict) => {
      verdict.building.origin = [5, 5, 0];
      for (const storey of verdict.storeys) storey.origin = add(storey.origin, [-5, -5, 0]);
      for (const element of verdict.elements) move(element, [-5, -5, 0]);
    }),
  ],
};

const DIFFERENT = {
  'a moved wall': [
    () => [built(() => {}), built((the) => move(the('west-wall'), [-0.02, 0, 0]))],
    /shape: .*West side is at x = .*20 mm off/,
  ],
  'a missing or surplus beam': [
    () => [LITERAL, withBrep('IFCBEAM', pyramid([21, 1, 2]))],
    /Surplus: 1 IfcBeam|Missing: the file has no IfcBeam/,
  ],
  'an element of another class': [
    () => ['IFCBEAM', 'IFCMEMBER'].map((type) => withBrep(type, pyramid([21, 1, 2]))),
    /Missing: the file has no Ifc(Beam|Member)/,
  ],
  'a meshed body that is higher': [
    () => [2, 2.02].map((z) => withBrep('IFCBEAM', pyramid([21, 1, z]))),
    /Top is at z = 2(\.02)? m/,
  ],
  'a meshed body that leans, in the same box': [
    () => [21, 21.5].map((x) => withBrep('IFCBEAM', pyramid([x, 1, 2]))),
    /The side that faces/,
  ],
  'a meshed body that is hollowed': [
    () => {
      const [base, ...sides] = pyramid([21, 1, 2]);
      const dent = pyramid([21, 1, 1])
        .slice(1)
        .map((face) => face.toReversed());
      return [withBrep('IFCBEAM', [base, ...sides]), withBrep('IFCBEAM', [...dent, ...sides])];
    },
    /Its volume is (1\.333|2\.667) m³/,
  ],
  'a polyhedron that leans': [
    () => [21, 21.05].map((x) => withBrep('IFCCOLUMN', pyramid([x, 1, 2]))),
    /column-1\/shape: Its surface/,
  ],
  'another value of a property': [
    () => [2, 2.1].map((value) => withProperty(LITERAL, `IFCLENGTHMEASURE(${real(value)})`)),
    /Pset_WallCommon.Span is 2(\.1)?, expected/,
  ],
  'a material with one more word': [
    () => [named('Brick'), named('Hollow brick')],
    /Layer 2 .* is "(Hollow b|B)rick", expected/,
  ],
  'a hole': [() => [LITERAL, withHole(1)], /holes: It has (1 hole, expected none|no holes, expected 1)/],
  'a hole elsewhere': [() => [withHole(1), withHole(1.1)], /holes: It has 1 hole, but not the one around/],
  'coarse facets': [() => [withColumn(0), withColumn(12)], /column-\d\/shape/],
  'another level of boundary': [
    () => [LITERAL, edited(LITERAL, [/'2nd ?Level'/i, "'1stLevel'"])],
    /level: It is of level/,
  ],
  'another storey': [
    () => [
      built(() => {}),
      built((get, { storeys }) => {
        storeys.push({ id: 'upper', label: 'Upper', elevation: 3, origin: [0, 0, 3] });
        get('north-wall').storey = storeys.at(-1);
      }),
    ],
    /No storey is expected|There is no IfcBuildingStorey/,
  ],
};

describe('what compare leaves out', () => {
  for (const [what, make] of Object.entries(EQUAL)) {
    it(what, async () => {
      const [a, b] = make();
      assert.deepEqual([await differences(a, b), await differences(b, a)], [[], []]);
    });
  }
});

describe('what compare reports, either way round', () => {
  for (const [what, [make, message]] of Object.entries(DIFFERENT)) {
    it(what, async () => {
      const [a, b] = make();
      for (const found of [await differences(a, b), await differences(b, a)]) {
        assert.match(found.join('\n'), message);
        assert.ok(found.length <= 3, found.join('\n'));
      }
    });
  }

  it('numbers that are right for another unit than the declared one', async () => {
    const found = await differences(LITERAL, edited(MILLIMETRES, [/\.MILLI\./, '.CENTI.']));
    assert.notDeepEqual(found, []);
    assert.match(
      (await differences(LITERAL, edited(LITERAL, [/\.LENGTHUNIT\.,\$/, '.LENGTHUNIT.,.MILLI.']))).join('\n'),
      /^project\/unit/,
    );
  });
});

describe('what derive states', () => {
  const entryOf = async (text, id) => (await derived(text)).file.elements[id];

  it('a Brep that is a prism as an extrusion', async () => {
    const { elements } = (await derived(readExport('faulty/wall-as-brep.ifc'))).file;
    const walls = Object.values(elements).filter(({ kind }) => kind === 'wall');
    assert.deepEqual(
      walls.map(({ body }) => [body.points.length, Number(body.depth.toFixed(4))]),
      Array(4).fill([4, 3.048]),
    );
  });

  it("another Brep of the building's fabric as a polyhedron, and one of other kinds by its measures", async () => {
    assert.equal(
      (await entryOf(withBrep('IFCCOLUMN', pyramid([21, 1, 2])), 'column-1')).polyhedron.corners.length,
      5,
    );
    const { measures } = await entryOf(withBrep('IFCBEAM', pyramid([21, 1, 2])), 'beam-1');
    assert.deepEqual([measures.outermost.length, measures.volume.toFixed(4)], [5, '2.6667']);
  });

  it('facets as one rule', async () => {
    const { boundaries } = (await derived(readExport('correct/case5.literal.ifc'))).file;
    const curved = Object.values(boundaries.list).flatMap(({ facets }) => facets ?? []);
    assert.deepEqual([boundaries.count, Object.keys(boundaries.list).length], [106, 10]);
    assert.deepEqual(
      curved.map(({ count, arc }) => [count, arc.radius.toFixed(3)]),
      [[97, '9.520']],
    );
  });

  it('nothing in silence: what it cannot state is listed, and does not block a pass', async () => {
    const text = edited(
      LITERAL,
      [/IFCCURVEBOUNDEDPLANE\((#\d+),.*\)/, 'IFCRECTANGULARTRIMMEDSURFACE($1,0.,0.,1.,1.,.T.,.T.)'],
      [/Pset_SlabCommon/, 'Vendor data'],
    );
    const { leftOut } = (await derived(text)).file;
    assert.deepEqual(
      leftOut.map((line) => line.split(' (')[0]),
      [
        'Values in property sets that have no bearing on energy',
        'Geometry of boundaries that cannot be evaluated',
      ],
    );
    assert.deepEqual(await differences(text, text), []);
    assert.deepEqual((await derived(LITERAL)).file.leftOut, []);
  });

  it('a zero axis of the reference as tolerated, and a dangling reference not', async () => {
    const zero = edited(
      LITERAL,
      added(
        '#9001= IFCDIRECTION((0.,0.,0.));',
        '#9002= IFCCARTESIANPOINT((0.,0.,0.));',
        '#9003= IFCAXIS2PLACEMENT3D(#9002,#9001,$);',
      ),
    );
    assert.deepEqual(await differences(zero, zero), []);
    assert.match((await differences(LITERAL, zero)).join(), /zero-axis/);
    const dangling = edited(LITERAL, added('#9001= IFCPLANE(#9999);'));
    assert.match((await differences(dangling, dangling)).join(), /step-dangling-reference/);
  });
});
