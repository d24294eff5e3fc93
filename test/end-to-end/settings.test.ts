import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { unzipSync } from 'fflate';
import { packagePath } from '../../src/platform/node.js';
import { reported } from '../report/support.js';
import { entity, facet, idsFile, idsFindings, specification } from '../rules/profiles/ids/support.js';
import { cli, scratchFile } from '../support/files.js';

const input = (name) => packagePath('test', 'fixtures', 'inputs', 'boundaries', name);
const [FAILING, PASSING, GBXML] = ['all-2b.ifc', 'control-house.ifc', 'control-room.xml'].map(input);
const settings = (text) => scratchFile('bpea-test.yaml', `formatVersion: 1\n${text}\n`);
async function checked(model, config, ...flags) {
  const { status, stdout, stderr } = await cli(['check', model, '--config', config, '--json', '-', ...flags]);
  return { status, stderr, ...(stdout && JSON.parse(stdout)) };
}

describe('the settings file', () => {
  for (const level of ['off', 'warn']) {
    it(`passes a model whose failing rule is ${level}, and says why`, async () => {
      const { status, stderr, counts, causes } = await checked(
        FAILING,
        settings(`rules:\n  boundary-type-wrong: ${level}\n  space-type: off\n  envelope-not-closed: off`),
      );
      assert.deepEqual([status, counts.fail, causes], [0, 0, []]);
      assert.match(stderr, new RegExp(`changed the verdict to pass: boundary-type-wrong: ${level}\\.`));
      assert.doesNotMatch(stderr, /by --ignore/);
    });
  }

  it('shows the failures that follow from one that is only a warning', async () => {
    const model = input('gb-hole-in-wall-loop.xml');
    const failing = ({ findings }) => findings.filter(({ status }) => status === 'fail').map(({ id }) => id);
    const [lowered, off] = await Promise.all(
      ['warn', 'off'].map((level) => checked(model, settings(`rules: { boundary-malformed: ${level} }`))),
    );
    assert.equal(lowered.status, 1);
    assert.deepEqual(failing(lowered), failing(off));
  });

  it('fails a warning that is raised, and says so in every report', async () => {
    const config = settings('rules: { layer-description: fail }');
    const { status, read, stdout } = await reported(
      ['check', PASSING, '--config', config],
      ['html', 'junit', 'sarif', 'bcf', 'json'],
    );
    assert.equal(status, 1);
    const topics = Object.values(unzipSync(read('bcf')))
      .map((bytes) => Buffer.from(bytes))
      .join('');
    for (const text of [stdout, read('html'), read('junit'), read('sarif'), topics])
      assert.match(String(text), /changed the verdict to fail: layer-description: fail/);
    assert.deepEqual(JSON.parse(read('json')).settings.rules, [
      { rule: 'layer-description', level: 'fail', findings: 2, changedVerdict: true },
    ]);
  });

  it('does not claim a verdict that it did not change', async () => {
    assert.doesNotMatch(
      (await checked(FAILING, settings('rules: { layer-description: fail }'))).stderr,
      /changed the verdict/,
    );
  });

  it('gives way to flags', async () => {
    const config = settings('profiles: [paces]\ntolerance: 5mm\nrules: { layer-description: fail }');
    const own = await checked(PASSING, config);
    assert.deepEqual([own.profile.id, own.tolerance], ['paces', 0.005]);
    const flagged = await checked(
      PASSING,
      config,
      '--profile',
      'bpea',
      '--tolerance',
      '2mm',
      '--ignore',
      'layer-description',
    );
    assert.deepEqual([flagged.profile.id, flagged.tolerance, flagged.status], ['bpea', 0.002, 0]);
  });

  it("finds an IDS beside itself, knows that IDS's rules, and still checks gbXML", async () => {
    const config = settings('profiles: [bpea, client.ids]\nrules: { ids.walls: warn }');
    copyFileSync(
      idsFile(specification(entity('IFCSPACE'), facet('material', {}))),
      join(dirname(config), 'client.ids'),
    );
    const result = await checked(PASSING, config);
    assert.deepEqual([result.status, idsFindings(result).map(({ status }) => status)], [0, ['warn', 'warn']]);
    assert.equal((await checked(GBXML, config)).status, 0);
  });

  it('is found above the current folder, unless --no-config is given', () => {
    const cwd = join(
      dirname(settings('rules: { boundary-type-wrong: off, envelope-not-closed: off }')),
      'models',
      'new',
    );
    mkdirSync(cwd, { recursive: true });
    const statusOf = (...flags) =>
      spawnSync(process.execPath, [packagePath('dist', 'bpea-test.cjs'), 'check', FAILING, ...flags], { cwd })
        .status;
    assert.deepEqual([statusOf(), statusOf('--no-config')], [0, 1]);
  });

  it('is never overwritten by a report', async () => {
    const config = settings('');
    assert.equal((await cli(['check', PASSING, '--config', config, '--json', config])).status, 2);
    assert.match(readFileSync(config, 'utf8'), /^formatVersion/);
  });

  for (const [text, line, advice] of [
    ['tolerence: 5mm', 2, /Did you mean tolerance\?/],
    ['rules:\n  space-type: off\n  space-not-close: off', 4, /Did you mean space-not-closed\?/],
    ['rules:\n  space-type: error', 3, /off, warn, fail/],
    ['profiles:\n  - bpea\n  - simulaton', 4, /Did you mean simulation\?/],
    ['tolerance: 5', 2, /0\.5 m/],
  ]) {
    it(`gives the line and advice for ${JSON.stringify(text)}`, async () => {
      const { status, stderr } = await checked(PASSING, settings(text));
      assert.equal(status, 2);
      assert.match(stderr, new RegExp(`bpea-test.yaml:${line}:`));
      assert.match(stderr, advice);
    });
  }
});
