import assert from 'node:assert/strict';
import { checkModel } from '../../../src/index.js';
import { readStepFile } from '../../../src/step/step-file.js';
import { EditableFile } from '../../support/editable-file.js';
import { readExport } from '../../support/files.js';
import { added, edited } from '../../support/judging.js';
import { changed, withOpenBody, withoutBody } from './edits.js';
import { generatedFrom, referenceText, stripped } from './support.js';

const IFC4 = readExport('correct/case2.ifc4.ifc');
const SCHEMAS = {
  IFC2X3: referenceText('case2'),
  IFC4,
  IFC4X3_ADD2: edited(
    IFC4,
    ["'IFC4'", "'IFC4X3_ADD2'"],
    [/(IFCCARTESIANPOINTLIST\dD\(.*)\);/g, '$1,$$);'],
    [/(IFCVIRTUALELEMENT\(.*)\);/g, '$1,$$);'],
  ),
};

/** `EditableFile` reads only instances with a space before the type. */
const spaced = (text) => text.replace(/^(#\d+)=(?! )/gm, '$1= ');
const instancesOf = (text) => new EditableFile(spaced(text));
const boundariesIn = (file) => file.all('RELSPACEBOUNDARY\\w*');
const danglingIn = (text) => readStepFile(Buffer.from(text, 'latin1'), 'a.ifc').dangling.map(({ id }) => id);
const afterDescription = (text) => text.slice(text.indexOf('FILE_NAME'));

describe('the copy that generate writes', () => {
  for (const [schema, input] of Object.entries(SCHEMAS)) {
    describe(`in ${schema}`, () => {
      it('has valid second-level boundaries in place of the old ones', async () => {
        const { text, path } = await generatedFrom(input);
        const boundaries = boundariesIn(instancesOf(text));
        assert.deepEqual(
          [...new Set(boundaries.map(({ type, args }) => `${type} ${args.length} ${args[2]}`))],
          [
            schema === 'IFC2X3'
              ? "IFCRELSPACEBOUNDARY 9 '2ndLevel'"
              : "IFCRELSPACEBOUNDARY2NDLEVEL 11 '2ndLevel'",
          ],
        );
        assert.ok(boundaries.every(({ args }) => !input.includes(args[0])));
        assert.equal(text.includes('.EXTERNAL_EARTH.'), schema !== 'IFC2X3');
        assert.ok(text.includes(`FILE_SCHEMA(('${schema}'))`));
        assert.deepEqual(
          (await checkModel(path)).findings
            .filter(({ status }) => status === 'fail')
            .map(({ message }) => message),
          [],
        );
      });

      it('is the same on each run, and when made from itself', async () => {
        const { text } = await generatedFrom(input);
        assert.equal((await generatedFrom(input)).text, text);
        assert.equal((await generatedFrom(text)).text, text);
      });

      it('loses only the old boundaries and their geometry', async () => {
        const { text } = await generatedFrom(input);
        const lines = new Set(text.split('\n'));
        const lost = input.split('\n').filter((line) => !lines.has(line));
        const expected =
          /^FILE_DESCRIPTION|^#\d+= ?IFC(RELSPACEBOUNDARY\w*|CONNECTIONSURFACEGEOMETRY|CURVEBOUNDEDPLANE|PLANE|POLYLINE|COMPOSITECURVE\w*|AXIS2PLACEMENT3D|CARTESIANPOINT|DIRECTION|VIRTUALELEMENT)\(/;
        assert.deepEqual(
          lost.filter((line) => !expected.test(line)),
          [],
        );
        assert.deepEqual(danglingIn(text), []);
        const copy = instancesOf(text);
        assert.equal(copy.all('CURVEBOUNDEDPLANE').length, boundariesIn(copy).length);
      });
    });
  }

  const bare = edited(stripped(referenceText('case1-metric')), ["'West wall'", "'Außenwand'"]);
  for (const [name, input] of Object.entries({
    'Latin-1': bare,
    'UTF-8': Buffer.from(bare).toString('latin1'),
    CRLF: bare.replaceAll('\n', '\r\n'),
    comments: bare.replace(/^(#\d+=)(.*);$/gm, "/* #1=A('; */\n$1 /* ); */$2;"),
    'all instances on one line': bare.replaceAll(';\n#', ';#'),
  })) {
    it(`keeps the text of a file with ${name}`, async () => {
      const { text } = await generatedFrom(input);
      const [, kept, end] = /^([^]*;)(\s*ENDSEC;\s*END-ISO[^]*)$/.exec(afterDescription(input));
      assert.equal(afterDescription(text).slice(0, kept.length), kept);
      assert.ok(text.endsWith(end));
      assert.equal(text.match(/IFCRELSPACEBOUNDARY\(/g).length, 8);
      assert.doesNotMatch(text, name === 'CRLF' ? /[^\r]\n/ : /\r/);
      assert.equal((await generatedFrom(text)).text, text);
    });
  }

  it('names the view and bpea-test in the header', async () => {
    const input = edited(bare, [
      /FILE_DESCRIPTION.*/,
      "FILE_DESCRIPTION(('ViewDefinition [A, SpaceBoundary1stLevelAddOnView]','Option [b;]'),'2;1');",
    ]);
    assert.equal(
      /FILE_DESCRIPTION.*/.exec((await generatedFrom(input)).text)[0],
      "FILE_DESCRIPTION(('ViewDefinition [A, SpaceBoundary2ndLevelAddOnView]','Option [b;]','Comment [Space boundaries written by bpea-test]'),'2;1');",
    );
  });

  it('gives no new instance the number of a missing one', async () => {
    const { text } = await generatedFrom(edited(bare, added('#5000= IFCPOLYLINE((#5001,#5002));')));
    assert.deepEqual(danglingIn(text), [5001, 5002]);
  });

  for (const [fault, change] of Object.entries({ 'no body': withoutBody, 'an open body': withOpenBody })) {
    it(`keeps the boundaries of a space with ${fault}, without links to removed ones`, async () => {
      const first = instancesOf((await generatedFrom(IFC4)).text);
      // A space with a virtual boundary also keeps a virtual element.
      const space = first.get(boundariesIn(first).find(({ args }) => args[7] === '.VIRTUAL.').args[4]);
      const ofSpace = (file) => boundariesIn(file).filter(({ args }) => args[4] === space.ref);
      const { text, result } = await generatedFrom(
        changed(String(first), change(space.args[2].slice(1, -1))),
      );
      const copy = instancesOf(text);
      assert.equal(result.verdict, 'fail');
      assert.ok(ofSpace(first).some(({ args }) => args[10] !== '$'));
      assert.deepEqual(
        ofSpace(copy),
        ofSpace(first).map((one) => ({ ...one, args: one.args.with(10, '$') })),
      );
      assert.deepEqual(danglingIn(text), []);
    });
  }

  it('makes no second virtual element with the GlobalId of one that stays', async () => {
    const first = instancesOf((await generatedFrom(SCHEMAS.IFC2X3)).text);
    // The boundary stands for an old one of a space that is not bounded again.
    const old = boundariesIn(first).find(({ args }) => args[7] === '.VIRTUAL.');
    const space = first.rooted('SPACE', "'Empty'", ...Array(8).fill('$'));
    first.rooted('RELSPACEBOUNDARY', '$', '$', space, ...old.args.slice(5, 9));
    const globalIds = instancesOf((await generatedFrom(String(first))).text)
      .all('VIRTUALELEMENT')
      .map(({ args }) => args[0]);
    assert.deepEqual(
      globalIds.toSorted(),
      first
        .all('VIRTUALELEMENT')
        .map(({ args }) => args[0])
        .sort(),
    );
  });
});
