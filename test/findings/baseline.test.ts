import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { firstViolation } from '../../src/criteria/yaml/json-schema.js';
import {
  CORRECT,
  eastWallTooHigh,
  exportFile,
  markedVirtual,
  northWallTooHigh,
  reported,
  xpathIn,
} from '../report/support.js';
import { cli, scratchFile, scratchFolder } from '../support/files.js';
import { edited, instance } from '../support/judging.js';
import { renumbered, seeded } from '../support/rewriting.js';

const RUN = ['run', 'case1'];
const [WEST, NORTH, SOUTH, EAST] = [339, 340, 341, 342].map(markedVirtual);
const reExport = (...edits) => scratchFile('other.ifc', renumbered(edited(CORRECT, ...edits), seeded(7)));
const baselineOf = async (command, file) => (await reported([...command, file], ['json'])).paths.json;

async function against(command, earlier, file, formats = []) {
  const outcome = await reported(
    [...command, file, '--baseline', await baselineOf(command, earlier)],
    ['json', ...formats],
  );
  const result = outcome.json();
  assert.equal(firstViolation('result', result), undefined);
  const { baseline } = result;
  return {
    ...outcome,
    ...baseline,
    tally: [outcome.status, baseline.new.length, baseline.known.length, baseline.mended.length],
  };
}

describe('--baseline', () => {
  describe('with run', () => {
    it('lets a known failure through, with new instance numbers and GlobalIds, and still calls it a failure', async () => {
      const { tally, stdout, json, read } = await against(
        RUN,
        exportFile(northWallTooHigh),
        reExport(northWallTooHigh),
        ['junit', 'html'],
      );
      assert.deepEqual(tally, [0, 0, 1, 0]);
      assert.equal(json().verdict, 'fail');
      assert.match(stdout, /0 new, 1 known, 0 fixed\nNo failure is new/);
      assert.deepEqual(xpathIn(read('junit'))('//failure'), []);
      assert.match(read('html').toString(), /class="badge known"/);
    });

    it('tells new from mended, though their rule and message are the same', async () => {
      const outcome = await against(RUN, exportFile(northWallTooHigh), exportFile(eastWallTooHigh));
      assert.deepEqual(
        [outcome.status, outcome.new, outcome.mended.map(({ id }) => id)],
        [1, ['east-wall/shape'], ['north-wall/shape']],
      );
      assert.match(outcome.stdout, /NEW East wall.*\n +FIXED North wall/);
    });

    it('does not call mended what can no longer be checked', async () => {
      const outcome = await against(RUN, exportFile(northWallTooHigh), exportFile(instance(83, '')));
      assert.deepEqual([outcome.status, outcome.mended], [1, []]);
    });
  });

  describe('with check', () => {
    /** A virtual boundary on a wall also breaks a rule of the schema, which is left out. */
    const CHECK = ['check'];
    before(async () => {
      const { findings } = (await reported(['check', exportFile(WEST)], ['json'])).json();
      const others = findings.filter(
        ({ status, rule }) => status === 'fail' && !rule.startsWith('boundary-'),
      );
      CHECK.push(...others.flatMap(({ rule }) => ['--ignore', rule]));
    });
    const tallyOf = async (earlier, file) => (await against(CHECK, earlier, file)).tally;

    it('knows failures again under new instance numbers and GlobalIds', async () => {
      assert.deepEqual(await tallyOf(exportFile(WEST, NORTH), reExport(WEST, NORTH)), [0, 0, 2, 0]);
      assert.deepEqual(
        await tallyOf(exportFile(WEST, NORTH, EAST), reExport(WEST, NORTH, EAST)),
        [0, 0, 1, 0],
      );
    });

    it('knows one again by its place when its wording has changed too', async () => {
      assert.deepEqual(await tallyOf(exportFile(WEST), reExport(WEST, [/'WA34'/g, "'Wall'"])), [0, 0, 1, 0]);
    });

    it('knows a fault of the file again, which has no place', async () => {
      const fault = ["'Default Project'", '5.'];
      assert.deepEqual(await tallyOf(exportFile(fault), reExport(fault)), [0, 0, 1, 0]);
    });

    it('takes the same fault in another place for new', async () => {
      assert.deepEqual(await tallyOf(exportFile(WEST), reExport(EAST)), [1, 1, 0, 1]);
      assert.deepEqual(await tallyOf(exportFile(WEST), exportFile(EAST)), [1, 1, 0, 1]);
    });

    it('takes a group of boundaries for new when it grows, and for known when it falls apart', async () => {
      const three = exportFile(WEST, NORTH, EAST);
      assert.deepEqual(await tallyOf(three, exportFile(WEST, NORTH, EAST, SOUTH)), [1, 1, 0, 0]);
      assert.deepEqual(await tallyOf(three, exportFile(WEST, NORTH)), [0, 0, 2, 0]);
    });
  });

  it('holds each file of a suite to its own earlier result', async () => {
    const folder = scratchFolder();
    const write = (name, ...edits) => writeFileSync(join(folder, name), edited(CORRECT, ...edits));
    write('case1-a.ifc', northWallTooHigh);
    write('case1-b.ifc');
    const args = ['suite', folder, '--baseline', await baselineOf(['suite'], folder)];
    assert.equal((await reported(args, [])).status, 0);
    write('case1-b.ifc', northWallTooHigh);
    const { status, json } = await reported(args, ['json']);
    assert.deepEqual(
      [status, json().runs.map(({ result }) => result.baseline.new)],
      [1, [[], ['north-wall/shape']]],
    );
  });

  for (const [name, baseline, message] of [
    ['a missing file', () => join(dirname(exportFile()), 'none.json'), /no such file/],
    ['a file that is not JSON', () => scratchFile('a.json', '{'), /a.json: The baseline is not JSON/],
    ['null', () => scratchFile('a.json', 'null'), /not a result of bpea-test/],
    [
      'another format version',
      async () =>
        scratchFile('a.json', readFileSync(await baselineOf(RUN, exportFile()), 'utf8').replace('1', '2')),
      /formatVersion must be the number 1/,
    ],
    [
      "another command's result",
      () => baselineOf(['check'], exportFile()),
      /no result of "run case1-metric".*"check bpea"/,
    ],
  ] as const) {
    it(`gives status 2 for ${name}`, async () => {
      const { status, stderr } = await reported([...RUN, exportFile(), '--baseline', await baseline()], []);
      assert.equal(status, 2);
      assert.match(stderr, message);
    });
  }

  it('is not written over', async () => {
    const baseline = await baselineOf(RUN, exportFile());
    const { status, stderr } = await cli([
      ...RUN,
      exportFile(),
      '--no-html',
      '--baseline',
      baseline,
      '--json',
      baseline,
    ]);
    assert.equal(status, 2);
    assert.match(stderr, /would overwrite/);
  });
});
