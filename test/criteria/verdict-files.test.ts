import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { loadVerdictFile } from '../../src/criteria/catalogue.js';
import { runCase } from '../../src/index.js';
import { packagePath } from '../../src/platform/node.js';
import { exportPath, scratchFile } from '../support/files.js';
import { edited } from '../support/judging.js';

const TEXT = readFileSync(packagePath('verdicts', 'case1-metric.yaml'), 'utf8');
const CORRECT = exportPath('correct/case1-metric.literal.ifc');

describe('verdict files', () => {
  for (const [from, to, message] of [
    ['depth: 0.256', 'dept: 0.256', 'elements.floor-slab.body.dept is not a known key'],
    ['depth: 0.256', 'depth: thick', 'elements.floor-slab.body.depth must be number'],
    ['unit: metre', 'unit: yard', 'unit must be one of'],
    ['formatVersion: 1', 'formatVersion: 9', 'formatVersion must be the number 1'],
    [
      'construction: FA5',
      'construction: FA6',
      'elements.floor-slab.construction names "FA6", which is no construction',
    ],
    ['host: east-wall', 'host: east', 'elements.window-opening.host names "east"'],
    [
      'axes: { x: [1, 0, 0], y: [0, 1, 0]',
      'axes: { x: [1, 0, 0], y: [0, -1, 0]',
      'elements.north-wall.axes must be right-handed',
    ],
    ['tolerance: 0.002', 'unit: inch', 'This is not valid YAML'],
  ]) {
    it(`reports "${to}" with its file, line and key`, () => {
      const path = scratchFile('mine.yaml', edited(TEXT, [from, to]));
      const line = TEXT.slice(0, TEXT.indexOf(from)).split('\n').length;
      assert.throws(
        () => loadVerdictFile(path),
        (error: Error) => error.message.startsWith(`${path}:${line}:`) && error.message.includes(message),
      );
    });
  }

  it("judges by a user's own file", async () => {
    const result = await runCase(
      scratchFile('mine.yaml', edited(TEXT, ['longName: TC1', 'longName: Annex'])),
      CORRECT,
    );
    assert.deepEqual(
      result.findings.filter(({ status }) => status !== 'pass').map(({ id }) => id),
      ['building/name'],
    );
  });

  it('reads a file saved as UTF-16 with CRLF', async () => {
    const path = scratchFile('mine.yaml', Buffer.from(`\ufeff${TEXT.replaceAll('\n', '\r\n')}`, 'utf16le'));
    assert.equal((await runCase(path, CORRECT, { strict: true })).verdict, 'pass');
  });

  it('gives each criterion its place in the report, and the printed value beside a corrected one', async () => {
    const { findings } = await runCase('case1', CORRECT);
    const finding = findings.find(({ id }) => id === 'door-opening/origin');
    assert.equal(finding.clause, 'NISTIR 7687, section 7.2: Opening (Door)');
    assert.match(finding.erratum, /prints y = -0.4794/);
  });
});
