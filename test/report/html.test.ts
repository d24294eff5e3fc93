import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { inflateSync } from 'node:zlib';
import { gatherEvidence } from '../../src/commands/evidence.js';
import { executeRun } from '../../src/commands/run.js';
import { IDENTITY } from '../../src/geometry/frame.js';
import { extrude } from '../../src/geometry/solids/extrusion.js';
import { pierce } from '../../src/geometry/solids/pierce.js';
import { Solid } from '../../src/geometry/solids/solid.js';
import { cross, dot, Z_AXIS } from '../../src/geometry/vector.js';
import { readIfcModel } from '../../src/ifc/read-model.js';
import { packagePath } from '../../src/platform/node.js';
import { linesHolding } from '../../src/report/html/holders.js';
import { formatHtml } from '../../src/report/html/report.js';
import { exportPath, scratchFile } from '../support/files.js';
import { assertNear } from '../support/judging.js';
import { seeded } from '../support/rewriting.js';
import { CORRECT, exportFile, GBXML, reported, TOO_HIGH } from './support.js';

const htmlOf = async (...args) => (await reported(args, ['html'])).read('html').toString();
const volumeOf = (triangles) => triangles.reduce((sum, [a, b, c]) => sum + dot(a, cross(b, c)) / 6, 0);
const dataIn = (html) => JSON.parse(/id="page-data">(.*?)<\/script>/.exec(html)[1]);

describe('the HTML report', () => {
  it('names the file, its hash, exporter and schema, the tolerance and both verdicts', async () => {
    const { read, json } = await reported(['run', 'case1', TOO_HIGH], ['html', 'json']);
    const [header] = /<header>[^]*<\/header>/.exec(read('html').toString());
    const { file, tool } = json();
    for (const text of [
      ...Object.values(file),
      tool.version,
      '2 mm',
      'same building',
      '--strict',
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
    assert.equal(
      read('html')
        .toString()
        .match(/class="finding"/g).length,
      json().findings.length,
    );
  });

  it('lists no more than 500 findings of a rule, and says so', async () => {
    const { result, model } = await executeRun('case1', TOO_HIGH, {});
    const failure = result.findings.find(({ status }) => status === 'fail');
    const findings = Array.from({ length: 520 }, (_, i) => ({
      ...failure,
      id: `f${i}`,
      rule: i < 519 ? 'a' : 'b',
    }));
    const flooded = { ...result, findings, causes: [], counts: { ...result.counts, fail: 520 } };
    const html = formatHtml(flooded, await gatherEvidence({ result, model }));
    assert.equal(html.match(/class="finding"/g).length, 501);
    assert.match(
      html,
      /<b>519<\/b>[^]*id="f519"[^]*?<svg[^]*have no drawing[^]*19 more are only in the JSON/,
    );
  });

  it('holds the licence of three.js', async () => {
    assert.ok(
      (await htmlOf('run', 'case1', TOO_HIGH)).includes(
        readFileSync(packagePath('node_modules/three/LICENSE'), 'utf8'),
      ),
    );
  });

  it('draws a body that web-ifc meshes, and sorts boundaries by kind', async () => {
    const { objects, corners } = dataIn(await htmlOf('run', 'case1', exportPath('faulty/wall-as-brep.ifc')));
    const count = (layer) => objects.filter((object) => object.layer === layer).length;
    assert.deepEqual(['element', 'external', 'ground', 'opening'].map(count), [6, 5, 1, 2]);
    assert.equal(
      inflateSync(Buffer.from(corners, 'base64')).length,
      36 * objects.reduce((sum, { triangles }) => sum + triangles, 0),
    );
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
    assert.ok(dataIn(html).objects.some(({ layer }) => layer === 'external'));
    assert.match(html, /<code>&lt;(Space|Surface) id=/);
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
