import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkModel } from '../../src/index.js';
import { packagePath } from '../../src/platform/node.js';
import {
  entity,
  facet,
  idsFile,
  idsFindings,
  restricted,
  simple,
  specification,
} from '../rules/profiles/ids/support.js';
import { cli, exportPath, scratchFolder } from '../support/files.js';

const MODEL = packagePath('reference-ifc', 'case1-metric.ifc');
const NAMED = facet(
  'attribute',
  { name: 'Name', value: 'Hall' },
  'instructions="Use the &lt;b&gt; room list."',
);
const rooms = specification(entity('IFCSPACE'), NAMED, '', 'name="Rooms" instructions="Ask the client."');
const sites = specification(entity('IFCSITE'), '', '', 'name="Sites"');

describe('check with an IDS', () => {
  it('names the specification, the facet, both values and the line, and gives the instructions', async () => {
    const result = await checkModel(MODEL, { profile: idsFile(rooms) });
    const [{ rule, message, expected, actual, instructions, entity: place }] = idsFindings(result);
    assert.deepEqual(
      [rule, expected, instructions],
      ['ids.rooms.attribute-name', 'Hall', 'Use the <b> room list. Ask the client.'],
    );
    assert.equal(
      message,
      `Specification "Rooms" requires the attribute "Name" with a value "Hall", but it has the Name "${actual}".`,
    );
    assert.match(readFileSync(MODEL, 'latin1').split('\n')[place.line - 1], /IFCSPACE\(/);
    assert.equal(result.causes[0].mend, instructions);
  });

  it('only warns of errors in the file, unless another profile is named too', async () => {
    const broken = exportPath('check/void-without-opening.ifc');
    assert.equal((await cli(['check', broken, '--profile', idsFile(sites)])).status, 0);
    assert.equal((await cli(['check', broken, '--profile', 'bpea', '--profile', idsFile(sites)])).status, 1);
    assert.equal((await cli(['check', MODEL, '--profile', idsFile(rooms), '--profile', 'bpea'])).status, 1);
  });

  it('explains a rule of the IDS', async () => {
    const { status, stdout } = await cli([
      'explain',
      'ids.rooms.attribute-name',
      '--profile',
      idsFile(rooms),
    ]);
    assert.equal(status, 0);
    assert.match(stdout, /To fix: +Use the <b> room list/);
  });

  it('keeps the rules of two files apart', async () => {
    const { causes } = await checkModel(MODEL, { profile: [idsFile(rooms), idsFile(rooms)] });
    assert.equal(new Set(causes.flatMap(({ findings }) => findings)).size, 2);
  });

  it('leaves out a specification with its requirements', async () => {
    assert.equal(
      (await checkModel(MODEL, { profile: idsFile(rooms), ignore: ['ids.rooms'] })).verdict,
      'pass',
    );
  });

  it('writes every report, and knows a failure again after the IDS has grown', async () => {
    const folder = scratchFolder();
    const reports = ['json', 'html', 'junit', 'bcf'].flatMap((kind) => [`--${kind}`, join(folder, kind)]);
    assert.equal((await cli(['check', MODEL, '--profile', idsFile(rooms), ...reports])).status, 1);
    assert.doesNotMatch(readFileSync(join(folder, 'html'), 'utf8'), /the <b> room/);
    assert.equal(
      (await cli(['check', MODEL, '--profile', idsFile(sites, rooms), '--baseline', join(folder, 'json')]))
        .status,
      0,
    );
  });

  for (const [what, from, to, line, reason] of [
    ['broken XML', '</requirements>', '', 4, /not well-formed.*\n\s*Correct the IDS at that line\.\n$/],
    ['an unknown element', /(?<=<\/?)attribute/g, 'atribute', 4, /"atribute"/],
    ['an unknown attribute', '<applicability ', '<applicability minoccurs="0"', 3, /"minoccurs"/],
    ['a missing part', '<name><simpleValue>Name</simpleValue></name>', '', 4, /has no name/],
    ['an empty value', '<simpleValue>Hall</simpleValue>', '', 4, /either a simpleValue/],
    ['an unknown version', '"IFC4"', '"IFC5"', 2, /IFC5/],
    ['an unknown cardinality', '<attribute ', '<attribute cardinality="maybe" ', 4, /maybe/],
    ['a wrong pattern', simple('value', 'Hall'), restricted('value', [['pattern', '(a']]), 4, /pattern/],
    ['a wrong limit', simple('value', 'Hall'), restricted('value', [['minInclusive', '1,5']]), 4, /1,5/],
  ]) {
    it(`gives status 2 and the line for ${what}`, async () => {
      const path = idsFile(rooms);
      writeFileSync(path, readFileSync(path, 'utf8').replace(from, to));
      const { status, stderr } = await cli(['check', MODEL, '--profile', path]);
      assert.equal(status, 2);
      assert.match(stderr, new RegExp(`client.ids:${line}:`));
      assert.match(stderr, reason);
    });
  }
});
