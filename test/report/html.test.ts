import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { inflateSync } from 'node:zlib';
import fc from 'fast-check';
import { gatherEvidence } from '../../src/commands/evidence.js';
import { executeCheck } from '../../src/commands/check.js';
import { IDENTITY } from '../../src/geometry/frame.js';
import { extrude } from '../../src/geometry/solids/extrusion.js';
import { Mesh } from '../../src/geometry/solids/mesh.js';
import { pierce } from '../../src/geometry/solids/pierce.js';
import { Solid } from '../../src/geometry/solids/solid.js';
import { cross, dot, Z_AXIS } from '../../src/geometry/vector.js';
import { readIfcModel } from '../../src/ifc/read-model.js';
import { packagePath } from '../../src/platform/node.js';
import { packShapes, unpackShapes } from '../../src/report/drawing/packed-shapes.js';
import { trianglesOf } from '../../src/report/drawing/triangles.js';
import { linesHolding } from '../../src/report/html/holders.js';
import { exportPath, scratchFile } from '../support/files.js';
import { assertNear } from '../support/judging.js';
import { seeded } from '../support/rewriting.js';
import { CORRECT, exportFile, GBXML, reported, TOO_HIGH } from './support.js';

const htmlOf = async (...args) => (await reported(args, ['html'])).read('html').toString();
const volumeOf = (triangles) => triangles.reduce((sum, [a, b, c]) => sum + dot(a, cross(b, c)) / 6, 0);
const partsIn = (html, name) =>
  [...html.matchAll(new RegExp(`data-part="${name}">(.*?)</script>`, 'g'))].map(([, text]) =>
    inflateSync(Buffer.from(text, 'base64')),
  );
const modelIn = (html) => JSON.parse(partsIn(html, 'model')[0]);
const shapesIn = (html) => unpackShapes(new Int32Array(new Uint8Array(partsIn(html, 'shapes')[0]).buffer));
const findingsIn = (html) => partsIn(html, 'findings').flatMap((part) => JSON.parse(part));

describe('the HTML report', () => {
  it('names the file, its hash, exporter and schema, the tolerance and both verdicts', async () => {
    const { read, json } = await reported(['run', 'case1', TOO_HIGH], ['html', 'json']);
    const [header] = /<header>[^]*<\/main>/.exec(read('html').toString());
    const { file, tool } = json();
    for (const text of [
      ...Object.values(file),
      tool.version,
      '2 mm',
      'same building',
      'in the strict mode',
      '1 failed',
    ])
      assert.ok(header.includes(text), text);
  });

  it('stays under 1.5 MB for a case with hundreds of failures, and lists every finding', async () => {
    const { read, json } = await reported(
      ['run', 'case2', exportPath('correct/case2.ifc4.ifc'), '--strict'],
      ['html', 'json'],
    );
    assert.ok(json().counts.fail > 200 && read('html').length < 1_500_000, `${read('html').length} bytes`);
    const idsOf = (findings) => findings.map(({ id }) => id).sort();
    const packed = findingsIn(read('html').toString()).map(({ finding }) => finding);
    assert.deepEqual(idsOf(packed), idsOf(json().findings));
  });

  it('holds the licences of its libraries', async () => {
    const html = await htmlOf('run', 'case1', TOO_HIGH);
    for (const library of ['three', 'earcut', 'clipper2-ts'])
      assert.ok(
        html.includes(
          readFileSync(packagePath('node_modules', library, 'LICENSE'), 'utf8')
            .replaceAll('\r', '')
            .trim(),
        ),
        library,
      );
  });

  it('draws a wall that is a Brep, and sorts boundaries by kind', async () => {
    const html = await htmlOf('run', 'case1', exportPath('faulty/wall-as-brep.ifc'));
    const shapes = shapesIn(html);
    const drawn = modelIn(html).objects.filter((_, i) => trianglesOf(shapes[i]).length > 0);
    const count = (layer) => drawn.filter((object) => object.layer === layer).length;
    assert.deepEqual(['element', 'external', 'ground', 'opening', 'filling'].map(count), [6, 5, 1, 2, 2]);
  });

  it('draws a tree only if it fails', async () => {
    const tree = "#9000= IFCBUILDINGELEMENTPROXY('0TreeTreeTreeTreeTree0',#5,'Tree',$,$,#78,#93,$,$);";
    const output = await executeCheck(exportFile([/^#94=/m, `${tree}\n#94=`]), {});
    const isDrawn = async (status) => {
      const result = { ...output.result, findings: [{ status, entity: { id: 9000 } }] };
      const { scene } = await gatherEvidence({ ...output, result });
      return trianglesOf(scene.objects.find(({ name }) => name === 'Tree')).length > 0;
    };
    assert.deepEqual([await isDrawn('warn'), await isDrawn('fail')], [false, true]);
  });

  it("reads a door's faceted Brep itself, to the shape that web-ifc gives", async () => {
    const isDoor = ({ kind }) => kind === 'door';
    const read = (needsShape) => readIfcModel(Buffer.from(CORRECT, 'latin1'), 'a.ifc', needsShape);
    const [ours, theirs] = [await read(() => false), await read(isDoor)];
    await ours.meshForDrawing(isDoor);
    const measures = ({ elements }) => {
      const [{ entity, mesh }] = elements.find(isDoor).body.items;
      assert.equal(entity.type, 'IfcFacetedBrep');
      return [volumeOf(mesh.triangles()), ...Object.values(new Solid(mesh).box).flat()];
    };
    assertNear(measures(ours), measures(theirs), 1e-5);
  });

  it('quotes a placement that refers to itself, and says how much is not drawn', async () => {
    const html = await htmlOf('check', exportFile([/^(#78= IFCLOCALPLACEMENT\()#\d+/m, '$1#78']));
    assert.match(html, /objects? could not be drawn/);
    assert.match(html, /<code>#78= IFCLOCALPLACEMENT\(#78,/);
  });

  it('draws and quotes gbXML too', async () => {
    const html = await htmlOf('check', scratchFile('model.xml', GBXML));
    assert.ok(modelIn(html).objects.some(({ layer }) => layer === 'external'));
    assert.match(html, /<code>&lt;(Space|Surface) id=/);
  });
});

describe('packed shapes', () => {
  it('come back to a tenth of a millimetre, however far the building is from the origin', () => {
    const origin = [5e6, -4e5, 100];
    const point = fc.tuple(...origin.map((at) => fc.double({ min: at - 1e4, max: at + 1e4, noNaN: true })));
    const ring = fc.array(point, { minLength: 3, maxLength: 6 });
    const face = fc.record({ outer: ring, holes: fc.array(ring, { maxLength: 2 }) });
    const mesh = fc
      .array(fc.tuple(point, point, point), { maxLength: 3 })
      .map((triangles) => Mesh.of(triangles));
    const shape = fc.record({
      faces: fc.array(face, { maxLength: 2 }),
      meshes: fc.array(mesh, { maxLength: 2 }),
    });
    const ringsOf = ({ faces, meshes }) => [
      ...faces.flatMap(({ outer, holes }) => [outer, ...holes]),
      ...meshes.flatMap((one) => one.triangles()),
    ];
    fc.assert(
      fc.property(fc.array(shape, { maxLength: 4 }), (shapes) => {
        const [given, back] = [shapes, unpackShapes(packShapes(shapes, { ...IDENTITY, origin }))].map((all) =>
          all.map(ringsOf),
        );
        const sizesOf = (all) => all.map((rings) => rings.map(({ length }) => length));
        assert.deepEqual(sizesOf(back), sizesOf(given));
        assertNear(
          back.flat(3).map((value, i) => value + origin[i % 3]),
          given.flat(3),
          6e-5,
        );
      }),
      { seed: 1, numRuns: 50 },
    );
  });
});

describe('the line that holds a wrong value', () => {
  const marked = (finding, texts, metresPerUnit = 1) =>
    linesHolding(
      { unit: 'm', ...finding },
      texts.map((text) => ({ text })),
      metresPerUnit,
    ).map(({ value }) => value);

  it("is found in the file's unit", () => {
    assert.deepEqual(marked({ actual: 3.058 }, ['#3058= A(#1,3.058E3);', '#2= B(3.058);'], 0.001), [
      '3.058E3',
    ]);
    assert.deepEqual(marked({ actual: [1, 2.5, 0] }, ['#1= P((1.,2.5,0.));', '#2= P((1.,2.5));']), [
      '(1.,2.5,0.)',
    ]);
    assert.deepEqual(marked({ actual: 'Axis' }, ["#1= R('Axis');", "#2= R('Axis2');"]), ["'Axis'"]);
  });

  it('is not guessed', () => {
    assert.deepEqual(marked({ actual: 1 }, ['#1= D((1.,0.));']), []);
    assert.deepEqual(marked({ actual: [3, 4, 6] }, ['#1= E(#2,6.);']), []);
    assert.deepEqual(marked({ actual: 2 }, ['#1= A(2.);', '#2= A(2.);', '#3= A(2.);']), []);
    assert.deepEqual(marked({ actual: 2, unit: 'deg' }, ['#1= A(2.);']), []);
  });
});

describe('a wall that is drawn with its opening', () => {
  const block = ([x, y, z], [width, depth, height]) => {
    const outer = [
      [x, y],
      [x + width, y],
      [x + width, y + depth],
      [x, y + depth],
    ].map((point) => ({ point }));
    return new Solid(
      extrude(
        { outer, holes: [] },
        { position: { ...IDENTITY, origin: [0, 0, z] }, direction: Z_AXIS, depth: height, cuts: [] },
      ),
    );
  };

  it('encloses its volume less the opening, whether that is flush or stands out', () => {
    const random = seeded(1);
    for (let i = 0; i < 20; i++) {
      const [width, height, overhang, sill] = [
        0.5 + random(),
        0.5 + random(),
        (i % 2) * 0.2,
        i % 3 ? random() : 0,
      ];
      const opening = block([1 + random(), -overhang, sill], [width, 0.3 + 2 * overhang, height]);
      const triangles = pierce(block([0, 0, 0], [5, 0.3, 3]), [opening]);
      assertNear(volumeOf(triangles), (15 - width * height) * 0.3, 2e-3);
    }
  });
});
