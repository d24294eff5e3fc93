import assert from 'node:assert/strict';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { writeCampus } from '../../bench/campus.js';
import { checkModel, deriveVerdict, passesGate, runCase, runSuite } from '../../src/index.js';
import { packagePath } from '../../src/platform/node.js';
import { formatJunit } from '../../src/report/ci/junit.js';
import { formatJson } from '../../src/report/json.js';
import { referenceText } from '../boundaries/generation/support.js';
import { eastWallTooHigh, exportFile, northWallTooHigh, reported } from '../report/support.js';
import { entity, facet, idsFile, specification } from '../rules/profiles/ids/support.js';
import { EditableFile } from '../support/editable-file.js';
import { cli, exportPath, inputPath, readExport, scratchFile, scratchFolder } from '../support/files.js';

const stored = (name) => packagePath('test', 'fixtures', 'format-1', name);
const [TWELVE, MANY] = ['twelve', 'many'].map((name) => inputPath(`regressions/${name}-errors.ifc`));
const statusOf = async (...args) => (await cli([...args, '--no-html'])).status;
const saved = async (...args) => (await reported(args, ['save-baseline'])).paths['save-baseline'];
const wallOf = (height) => exportFile([northWallTooHigh[0], `(#84,#86,#8,${height})`]);

describe('a baseline', () => {
  it('fails a file with more faults of a known kind, and passes one with fewer', async () => {
    for (const baseline of [await saved('check', TWELVE), stored('twelve-errors.json')]) {
      assert.equal(await statusOf('check', TWELVE, '--baseline', baseline), 0);
      const { status, stdout } = await cli(['check', MANY, '--baseline', baseline]);
      assert.deepEqual([status, /WORSE .*grown from 2 to 490 in number/.test(stdout)], [1, true]);
    }
  });

  it('fails a failure that has grown by more than the tolerance', async () => {
    const baseline = await saved('run', 'case1', wallOf('3.058'));
    const statuses = await Promise.all(
      ['3.055', '3.059', '3.5'].map((height) =>
        statusOf('run', 'case1', wallOf(height), '--baseline', baseline),
      ),
    );
    assert.deepEqual(statuses, [0, 0, 1]);
  });

  it('fails a volume that was 3 % off and is now 17 % off', async () => {
    const spaceOf = (height) => {
      const file = new EditableFile(referenceText('case1-metric'));
      file.members(file.representation(file.all('SPACE')[0]).args[3])[0].args[3] = height;
      return Buffer.from(String(file));
    };
    const baseline = await checkModel(spaceOf('3.14'));
    assert.equal(baseline.verdict, 'fail');
    assert.equal(passesGate(await checkModel(spaceOf('3.14'), { baseline })), true);
    assert.equal(passesGate(await checkModel(spaceOf('3.6'), { baseline })), false);
  });

  it('fails when a known fault spreads to another element, and passes when it leaves one', async () => {
    const [one, other, both] = [
      [northWallTooHigh],
      [eastWallTooHigh],
      [northWallTooHigh, eastWallTooHigh],
    ].map((edits) => exportFile(...edits));
    assert.equal(await statusOf('run', 'case1', both, '--baseline', await saved('run', 'case1', one)), 1);
    assert.equal(await statusOf('run', 'case1', other, '--baseline', await saved('run', 'case1', both)), 0);
  });

  it('of an earlier release knows failures that are now listed as one', async () =>
    assert.equal(
      await statusOf(
        'run',
        'case1',
        exportPath('freecad/case1.ifc4.ifc'),
        '--baseline',
        stored('freecad-case1.json'),
      ),
      0,
    ));

  for (const command of ['suite', 'check'])
    it(`fails ${command} when one of its models is gone`, async () => {
      const folder = dirname(scratchFile('case1.ifc', referenceText('case1-metric')));
      writeFileSync(join(folder, 'case4.ifc'), referenceText('case4'));
      const baseline = await saved(command, folder);
      assert.equal(await statusOf(command, folder, '--baseline', baseline), 0);
      if (command === 'check')
        assert.equal(await statusOf(command, join(folder, 'case1.ifc'), '--baseline', baseline), 0);
      rmSync(join(folder, 'case4.ifc'));
      const { status, stdout } = await cli([command, folder, '--baseline', baseline, '--no-html']);
      assert.deepEqual([status, /1 model that is gone: .*case4\.ifc/.test(stdout)], [1, true]);
      if (command === 'check')
        assert.equal(await statusOf(command, join(folder, 'case1.ifc'), '--baseline', baseline), 1);
      else assert.equal(passesGate(await runSuite(folder, { baseline })), false);
    });

  it('is short enough to commit', async () => {
    const folder = scratchFolder();
    for (const name of ['case1', 'case3', 'case5'])
      writeFileSync(join(folder, `${name}.ifc`), readExport(`freecad/${name}.ifc4.ifc`));
    const baseline = await saved('suite', folder);
    assert.ok(readFileSync(baseline, 'utf8').split('\n').length < 200);
    assert.equal(await statusOf('suite', folder, '--baseline', baseline), 0);
  });
});

describe('requirement-not-checked', () => {
  const checked = (name, pattern) => {
    const file = new EditableFile(referenceText('case1-metric'));
    file.all('SPACE')[0].args[2] = name;
    const ids = idsFile(
      specification(entity('IFCSPACE'), facet('attribute', { name: 'Name', value: [['pattern', pattern]] })),
    );
    return checkModel(Buffer.from(String(file)), { profile: ids });
  };
  it('passes an IDS that could be checked', async () =>
    assert.equal((await checked("'aaa'", 'a+')).verdict, 'pass'));
  it('fails one that could not', async () => {
    const { verdict, causes } = await checked('#99999', 'a+');
    assert.deepEqual([verdict, causes.map(({ id }) => id)], ['fail', ['requirement-not-checked']]);
  });
});

describe('an IDS that applies to nothing', () => {
  it('says so in its verdict line', async () => {
    const ids = idsFile(
      specification(
        entity('IFCPUMP'),
        facet('attribute', { name: 'Name' }),
        'minOccurs="0" maxOccurs="unbounded"',
      ),
    );
    const { status, stdout } = await cli(['check', exportFile(), '--profile', ids]);
    assert.deepEqual([status, /\nPASS .*applies to nothing in this model\.\n$/.test(stdout)], [0, true]);
  });
});

describe('a large result', () => {
  it('is written in pieces that make the same JSON', async () => {
    const result = await runCase('case3', exportPath('freecad/case3.ifc4.ifc'));
    const pieces = [...formatJson(result)];
    assert.deepEqual(
      JSON.parse(pieces.join('')).findings.map(({ id }) => id),
      result.findings.map(({ id }) => id),
    );
    assert.ok(pieces.length > result.findings.length);
    assert.ok([...formatJunit([{ file: 'a', result }])].length > result.findings.length);
  });

  it('has a verdict file that run takes, and counts the passes that it does not list', async () => {
    const campus = join(scratchFolder(), 'campus.ifc');
    writeCampus(campus, 70);
    const verdict = scratchFile('campus.yaml', await deriveVerdict(campus));
    assert.match(readFileSync(verdict, 'utf8'), /^\{\n"formatVersion": 1/);
    const { counts, findings, unlistedPasses, verdict: outcome } = await runCase(verdict, campus);
    assert.deepEqual(
      [outcome, counts.pass],
      ['pass', findings.filter(({ status }) => status === 'pass').length + unlistedPasses],
    );
  });
});
