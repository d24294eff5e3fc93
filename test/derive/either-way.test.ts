import assert from 'node:assert/strict';
import { deriveVerdict, runCase } from '../../src/index.js';
import { readExport, scratchFile } from '../support/files.js';
import { added, edited, instance } from '../support/judging.js';
import { differences } from './differences.js';

const [CASE_1, CASE_2, CASE_5] = ['1-metric', 2, 5].map((n) => readExport(`correct/case${n}.literal.ifc`));

// By trait: the edits that take it from one thing or more.
const WITHOUT = {
  host: [[/^#\d+= IFCRELVOIDSELEMENT.*$/m, '']],
  opening: [instance(280)],
  external: [['IFCBOOLEAN(.T.)', '$']],
  code: [[/'WIA2'/g, "''"]],
  uniformat: [["'B1020 Roof Construction'", '$']],
  material: [instance(180)],
  element: [['#227,#58,', '#227,$,']],
  geometry: [['#58,#408', '#58,$']],
  side: [['#408,.PHYSICAL.,.EXTERNAL.', '#408,.PHYSICAL.,.NOTDEFINED.']],
  longName: [
    ["'Washington D.C.'", '$'],
    [/(IFCSITE\('[^']*',#\d+,)'[^']*'/, '$1$'],
  ],
  coordinates: [['(38,55,0)', '$']],
};

// What the rest of the file settles.
const SETTLED = {
  'a width': [['2.7432,1.8288)', '2.7432,$)']],
  "the site's elevation": [['(-77,0,0),3.', '(-77,0,0),$']],
  'the number of storeys': [["'NumberOfStoreys'", "'Floors'"]],
};

/** Case 5 with its curved wall as one boundary of triangles. */
function triangulated(count) {
  let next = 9000;
  const lines = [];
  const write = (body) => (lines.push(`#${++next}= ${body};`), `#${next}`);
  const point = ([i, z]) => {
    const angle = (i / count - 0.5) * Math.PI;
    const coordinates = [9.52 * (1 + Math.cos(angle)), 9.52 * (1 + Math.sin(angle)), z];
    return write(`IFCCARTESIANPOINT((${coordinates.map((one) => one.toFixed(6))}))`);
  };
  const face = (...corners) =>
    write(`IFCFACE((${write(`IFCFACEOUTERBOUND(${write(`IFCPOLYLOOP((${corners.map(point)}))`)},.T.)`)}))`);
  const faces = Array.from({ length: count }, (_, i) => [
    face([i, 0], [i + 1, 0], [i + 1, 6]),
    face([i, 0], [i + 1, 6], [i, 6]),
  ]);
  const model = write(`IFCFACEBASEDSURFACEMODEL((${write(`IFCCONNECTEDFACESET((${faces}))`)}))`);
  const geometry = write(`IFCCONNECTIONSURFACEGEOMETRY(${model},$)`);
  write(
    `IFCRELSPACEBOUNDARY('0000000000000000009000',#5,'2ndLevel',$,#379,#205,${geometry},.PHYSICAL.,.EXTERNAL.)`,
  );
  return edited(CASE_5, [/^#\d+= IFCRELSPACEBOUNDARY.*,#379,#205,.*$/gm, ''], added(...lines));
}

const bothWays = async (a, b) => [await differences(a, b), await differences(b, a)];

describe('compare, whichever file is the reference', () => {
  for (const [trait, edits] of Object.entries(WITHOUT)) {
    it(`reports that only one file has the trait "${trait}"`, async () => {
      const text = edited(CASE_1, ...edits);
      const [forward, reverse] = await bothWays(CASE_1, text);
      assert.equal(forward.length, 1, forward.join('\n'));
      assert.deepEqual(
        reverse.map((line) => line.split(':')[0]),
        [`lacks/${trait}`],
      );
      assert.deepEqual(await differences(text, text), []);
    });
  }

  for (const [what, edits] of Object.entries(SETTLED)) {
    it(`does not mind that one file leaves out ${what}`, async () => {
      assert.deepEqual(await bothWays(CASE_1, edited(CASE_1, ...edits)), [[], []]);
    });
  }

  it('reports a LongName that the other file has in neither of its names', async () => {
    for (const found of await bothWays(CASE_1, edited(CASE_1, ["'Washington D.C.'", '$'])))
      assert.match(found.join('\n'), /^site\/name: [^\n]*$/);
  });

  it('reports that only one file has elevations', async () => {
    const text = edited(
      CASE_1,
      ['(-77,0,0),3.', '(-77,0,0),$'],
      [/(IFCBUILDING\(.*\.ELEMENT\.),3\./, '$1,$'],
    );
    const ids = (await bothWays(CASE_1, text)).map((found) => found.map((line) => line.split(':')[0]));
    assert.deepEqual(ids, [['site/elevation'], ['lacks/elevation']]);
  });

  it('reports a partition that runs a little into a wall', async () => {
    const [, far] = /^#282= [^]*?IFCPOLYLINE\(\(#\d+,(#\d+,#\d+),/m.exec(CASE_2);
    const edits = far
      .split(',')
      .map((id) => [
        new RegExp(`^(${id}= IFCCARTESIANPOINT\\(\\()([^,]*)`, 'm'),
        (_, start, x) => start + (Number(x) + 0.02).toFixed(6),
      ]);
    for (const found of await bothWays(CASE_2, edited(CASE_2, ...edits)))
      assert.match(found.join('\n'), /^[^\n]*join-[^\n]*20 mm off[^\n]*$/);
  });

  it('takes triangles for the facets of a curved surface', async () => {
    assert.deepEqual(await bothWays(CASE_5, triangulated(24)), [[], []]);
  });

  it('takes the code from the name where Reference holds none', async () => {
    const text = edited(CASE_1, [/IFCIDENTIFIER\('WA34'\)/g, "IFCIDENTIFIER('Generic')"]);
    assert.deepEqual(await bothWays(CASE_1, text), [[], []]);
  });

  it('meshes a round body as finely for a derived file as for deriving it', async () => {
    const path = scratchFile(
      'a.ifc',
      edited(
        CASE_1,
        added(
          '#9002= IFCCARTESIANPOINT((0.,0.,0.));',
          '#9003= IFCCARTESIANPOINT((0.,0.,5.));',
          '#9004= IFCPOLYLINE((#9002,#9003));',
          '#9005= IFCSWEPTDISKSOLID(#9004,2.,$,0.,1.);',
          "#9006= IFCSHAPEREPRESENTATION(#11,'Body','AdvancedSweptSolid',(#9005));",
          '#9007= IFCPRODUCTDEFINITIONSHAPE($,$,(#9006));',
          "#9008= IFCBEAM('0000000000000000009008',#5,$,$,$,#27,#9007,$);",
        ),
      ),
    );
    assert.equal((await runCase(scratchFile('a.yaml', await deriveVerdict(path)), path)).verdict, 'pass');
  });

  it('keeps what the reference lacks in the derived file, and refuses an unknown id there', async () => {
    const yaml = await deriveVerdict(scratchFile('a.ifc', edited(CASE_1, ...WITHOUT.material)));
    const run = (text) => runCase(scratchFile('a.yaml', text), scratchFile('b.ifc', CASE_1));
    assert.equal((await run(yaml)).verdict, 'fail');
    assert.equal((await run(edited(yaml, [/^lacks:[^]*/m, '']))).verdict, 'pass');
    await assert.rejects(
      run(edited(yaml, ['material: [slab-1]', 'material: [slab-9]'])),
      /"slab-9", which is not an id/,
    );
  });
});
