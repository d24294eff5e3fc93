import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, renameSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { unzipSync } from 'fflate';
import { threadsFor } from '../../src/cli/check-many.js';
import { firstViolation } from '../../src/criteria/yaml/json-schema.js';
import { packagePath } from '../../src/platform/node.js';
import { cli, expectedRows, readExport, scratchFile, scratchFolder } from '../support/files.js';

const GOOD = readExport('correct/case1-metric.literal.ifc');
const BAD = readExport(
  expectedRows().find(({ command, status }) => command[0] === 'check' && status === 1).file,
);
const GBXML = '<gbXML xmlns="http://www.gbxml.org/schema" version="7.03" lengthUnit="Meters"></gbXML>';
/** Enough for the check to start threads. */
const LARGE = GOOD.replace('DATA;', `DATA;/*${' '.repeat(9 * 2 ** 20)}*/`);

function folderOf(files, folder = scratchFolder()) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content, 'latin1');
  }
  return folder;
}

async function checked(...args) {
  const { status, stdout, stderr } = await cli(['check', ...args, '--json', '-']);
  return { status, stderr, json: stdout && JSON.parse(stdout) };
}

const verdicts = ({ runs }) => runs.map(({ name, result }) => `${name} ${result?.verdict ?? 'error'}`);

function program(args, { flags = [], input = '' } = {}) {
  const call = [...flags, packagePath('dist', 'bpea-test.cjs'), 'check', ...args, '--json', '-'];
  const { status, stdout, stderr } = spawnSync(process.execPath, call, { input, encoding: 'utf8' });
  return { status, stderr, json: stdout && JSON.parse(stdout) };
}

describe('check of many models', () => {
  it('finds each model once, in a stable order', async () => {
    const folder = folderOf({
      'z.IFC': GOOD,
      'a/b/model.ifc': BAD,
      'a/export.xml': GBXML,
      'a/junit.xml': '<testsuites/>',
      '.git/old.ifc': BAD,
      'node_modules/other.ifc': BAD,
    });
    symlinkSync(folder, join(folder, 'a', 'loop'), 'junction');
    symlinkSync(dirname(folder), join(folder, 'above'), 'junction');
    symlinkSync(join(folder, 'a'), join(folder, '0'), 'junction');
    const { status, json } = await checked(join(folder, 'z.IFC'), folder);
    assert.deepEqual(verdicts(json), ['a/b/model.ifc fail', 'a/export.xml fail', 'z.IFC pass']);
    assert.equal(status, 1);
    assert.equal(firstViolation('suite-result', json), undefined);
  });

  it('carries on past what it cannot read, and ends with the worst status', async () => {
    const folder = folderOf({ 'a.ifc': 'no model', 'b.ifc': GOOD, 'c.ifc': BAD });
    const { status, json, stderr } = await checked(folder, join(folder, 'missing.ifc'));
    assert.deepEqual(verdicts(json), ['a.ifc error', 'b.ifc pass', 'c.ifc fail', 'missing.ifc error']);
    assert.equal(status, 2);
    assert.match(stderr, /FAIL +1 of 4 models passed, 1 failed, 2 could not be checked\n$/);
  });

  it('gives status 2 for a folder with no model', async () => {
    const [empty, full] = [scratchFolder(), folderOf({ 'a.ifc': GOOD })];
    for (const args of [[empty], [full, empty]]) {
      const { status, stderr } = await checked(...args);
      assert.equal(status, 2);
      assert.match(stderr, /no model in this folder/);
    }
    assert.equal((await checked(full)).status, 0);
  });

  it('reports a wrong option once', async () => {
    const folder = folderOf({ 'a.ifc': GOOD, 'b.xml': GBXML, 'c.xml': GBXML });
    for (const option of [
      ['--profile', 'none'],
      ['--ignore', 'none'],
      ['--tolerance', '5'],
      ['--xsd', 'none.xsd'],
      ['--xsd', scratchFile('wrong.xsd', '<a/>')],
      ['--baseline', 'none.json'],
      ['--bcf', '-'],
      ['--junit', join(folder, 'a.ifc')],
    ]) {
      const { status, json, stderr } = await checked(folder, ...option);
      assert.deepEqual([status, json], [2, '']);
      assert.match(stderr, /^error: .*\n.*\n$/);
    }
  });

  it('reports a malformed schema before it reads any model', async () => {
    // No check of these files gets as far as the schema.
    const folder = folderOf({ 'a.xml': '<gbXML>', 'b.xml': '<gbXML>' });
    for (const content of ['<schema', '<a/>']) {
      const { status, json, stderr } = await checked(folder, '--xsd', scratchFile('bad.xsd', content));
      assert.deepEqual([status, json], [2, '']);
      assert.match(stderr, /^error: .*bad\.xsd.*\n\s*Give --xsd .*\n$/);
    }
  });

  it('gives each format the options that fit it', async () => {
    const folder = folderOf({ 'a.ifc': GOOD, 'b/b.xml': GBXML });
    const xsd = scratchFile('any.xsd', '<schema xmlns="http://www.w3.org/2001/XMLSchema"/>');
    const options = ['--xsd', xsd, '--ignore', 'boundary-name-wrong', '--impact'];
    const { json } = await checked(folder, ...options, '--profile', 'bpea', '--profile', 'paces');
    const [ifc, gbxml] = json.runs.map(({ result }) => result);
    assert.deepEqual([ifc.ignored, gbxml.ignored], [['boundary-name-wrong'], []]);
    assert.match(gbxml.assumptions.join(), /not checked against paces/);
    assert.match((await checked(join(folder, 'b'), '--profile', 'paces')).stderr, /^error: .*only to IFC/);
  });

  it('holds each file against its own result in the baseline', async () => {
    const root = folderOf({ 'v1/a/model.ifc': BAD, 'v1/b/model.ifc': GOOD, 'v1/model.ifc': BAD });
    const [first, second, baseline] = ['v1', 'v2', 'baseline.json'].map((name) => join(root, name));
    await cli(['check', first, '--json', baseline]);
    const statusOf = async (...paths) => (await checked(join(...paths), '--baseline', baseline)).status;
    assert.deepEqual([await statusOf(first), await statusOf(first, 'a/model.ifc')], [0, 0]);
    folderOf({ 'b/model.ifc': BAD, 'c/model.ifc': BAD }, first);
    assert.deepEqual([await statusOf(first, 'c'), await statusOf(first, 'c/model.ifc')], [1, 1]);
    renameSync(first, second);
    const { json } = await checked(second, '--baseline', baseline);
    assert.deepEqual(
      json.runs.map(({ result }) => result.baseline.new.length),
      [0, 1, 1, 0],
    );
  });

  for (const [where, third] of [
    ['without threads', GOOD],
    ['in threads', LARGE],
  ]) {
    it(`writes every report ${where}, with the results of single checks`, async () => {
      const folder = folderOf({ 'a/m #1.ifc': BAD, 'b/m #1.ifc': BAD, 'c.ifc': third, 'd.xml': GBXML });
      const out = scratchFolder();
      const reports = ['html', 'bcf', 'junit'].flatMap((kind) => [`--${kind}`, join(out, `all.${kind}`)]);
      const { json } = await checked(folder, ...reports, '--impact');
      for (const { file, result } of json.runs)
        assert.deepEqual(result, (await checked(file, '--impact')).json);
      const links = [...readFileSync(join(out, 'all.html'), 'utf8').matchAll(/<a href="(.*?)"/g)];
      assert.equal(new Set(links.map(([, link]) => link)).size, 4);
      assert.ok(links.every(([, link]) => existsSync(join(out, decodeURIComponent(link)))));
      const topics = Object.keys(unzipSync(readFileSync(join(out, 'all.bcf')))).filter((name) =>
        name.endsWith('.bcf'),
      );
      assert.equal(
        topics.length,
        json.runs.reduce((sum, { result }) => sum + result.causes.length, 0),
      );
      assert.equal(readFileSync(join(out, 'all.junit'), 'utf8').match(/<testsuite /g).length, 4);
    });
  }

  it('shows progress in a terminal, and annotates each file for GitHub', async () => {
    const folder = folderOf({ 'a.ifc': BAD, 'b.ifc': LARGE });
    const env = { GITHUB_ACTIONS: 'true', GITHUB_WORKSPACE: folder };
    const { stdout, stderr } = await cli(['check', folder], { isTTY: true, env });
    assert.match(stderr, /Checked 1 of 2 models/);
    assert.match(stdout, /^::error file=a\.ifc,line=/m);
  });

  it('starts threads only where they gain time', () => {
    const jobs = (count, bytes) => Array(count).fill({ bytes });
    assert.deepEqual(
      [jobs(50, 5e4), jobs(3, 1e8), jobs(900, 5e4)].map((some) => threadsFor(some, 8)),
      [0, 3, 8],
    );
  });

  it('fails only the file whose thread runs out of memory', () => {
    const huge = GBXML.replace('</', `${'<Name id="a">b</Name>'.repeat(5e5)}</`);
    const folder = folderOf({ 'a.xml': huge, 'b.xml': huge, 'c.ifc': GOOD });
    const { status, json } = program([folder], { flags: ['--max-old-space-size=48'] });
    assert.deepEqual([status, verdicts(json)], [2, ['a.xml error', 'b.xml error', 'c.ifc pass']]);
    assert.match(json.runs[0].error, /out of memory/);
  });

  it('reads standard input, alone or with files', () => {
    const { status, json } = program(['-'], { input: BAD });
    assert.deepEqual([status, json.file.name], [1, '<stdin>']);
    const file = scratchFile('a.ifc', LARGE);
    assert.deepEqual(verdicts(program([file, '-'], { input: BAD }).json), ['<stdin> fail', 'a.ifc pass']);
    assert.deepEqual(verdicts(program([file, '-']).json), ['<stdin> error', 'a.ifc pass']);
  });
});
