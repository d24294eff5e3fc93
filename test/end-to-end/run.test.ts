import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { firstViolation } from '../../src/criteria/yaml/json-schema.js';
import { packagePath } from '../../src/platform/node.js';
import { cli, expectedRows, exportPath, readExport, scratchFile, scratchFolder } from '../support/files.js';
import { edited, stepFile } from '../support/judging.js';

const CORRECT = exportPath('correct/case1-metric.literal.ifc');

describe('run, on the independent exports', () => {
  for (const { file, command, status, globalId, remark } of expectedRows()) {
    if (command[0] !== 'run') continue;
    it(`${file}: ${remark}`, async () => {
      const args = [...command, exportPath(file), '--no-html', '--json', '-'];
      const outcome = await cli(args);
      const result = JSON.parse(outcome.stdout);
      const failures = result.findings.filter((finding) => finding.status === 'fail');
      assert.equal(outcome.status, status);
      assert.equal(firstViolation('result', result), undefined);
      assert.ok(failures.length >= status && failures.length <= 3 * status, `${failures.length} failures`);
      if (globalId) assert.ok(failures.some(({ entity }) => entity?.globalId === globalId));
      assert.equal((await cli([...args, '--strict'])).status, remark.includes('Passes --strict') ? 0 : 1);
    });
  }
});

describe('run', () => {
  it('writes reports/<case>.html under the current folder, as the built program', () => {
    const cwd = scratchFolder();
    const { status, stdout } = spawnSync(
      process.execPath,
      [packagePath('dist', 'bpea-test.cjs'), 'run', 'case1', CORRECT],
      { cwd, encoding: 'utf8' },
    );
    assert.equal(status, 0);
    assert.match(stdout, /PASS {2}Is it the same building/);
    assert.match(
      readFileSync(join(cwd, 'reports', 'case1.html'), 'utf8'),
      /<title>(PASS|FAIL): .*Test case 1/,
    );
  });

  it("picks the verdict set by the file's unit", async () => {
    const caseOf = async (file) =>
      JSON.parse((await cli(['run', 'case1', exportPath(file), '--no-html', '--json', '-'])).stdout).case.id;
    assert.equal(await caseOf('correct/case1-imperial.literal.ifc'), 'case1-imperial');
    assert.equal(await caseOf('faulty/millimetres.ifc'), 'case1-metric');
  });

  it('leads with the failure, its size and its line, in colour only on a terminal', async () => {
    const args = ['run', 'case1', exportPath('faulty/wall-too-high.ifc'), '--no-html'];
    const { stdout } = await cli(args);
    assert.match(
      stdout,
      /\n1\. Elements or spaces have the wrong size.*\n +FAIL North wall.*\n +Top is at z = 3.058 m, expected 3.048 m: 10 mm off, 2 mm allowed.\n +line 101 +#94 /,
    );
    assert.ok(!stdout.includes('\x1b'));
    assert.ok((await cli(args, { isTTY: true })).stdout.includes('\x1b[31m'));
  });

  it('prints the verdict first and last, and the path once', async () => {
    const file = exportPath('check/window-left-out.ifc');
    for (const command of [['run', 'case1'], ['check']]) {
      const lines = (await cli([...command, file, '--no-html'])).stdout.trimEnd().split('\n');
      assert.deepEqual(
        lines.filter((line) => line.includes(file)),
        [`FAIL  ${file}`],
      );
      assert.equal(lines[0], `FAIL  ${file}`);
      assert.match(lines.at(-1), /^FAIL +\d+ failed/);
    }
  });

  it("keeps a model's text as text, in HTML and in the terminal", async () => {
    const file = scratchFile(
      'a.ifc',
      edited(readExport('correct/case1-metric.literal.ifc'), [
        "'TC1'",
        "'</script><img onerror=x>\\X\\1B[2J'",
      ]),
    );
    const html = join(scratchFolder(), 'report.html');
    const { stdout } = await cli(['run', 'case1', file, '--html', html]);
    assert.ok(stdout.includes('\\u001b[2J') && !stdout.includes('\x1b'));
    assert.ok(!readFileSync(html, 'utf8').includes('<img'));
    assert.ok(readFileSync(html, 'utf8').includes('&lt;img onerror=x&gt;'));
  });

  for (const [name, args, message] of [
    ['a missing file', () => ['case1', 'nowhere.ifc'], /nowhere.ifc: There is no such file/],
    ['a folder', () => ['case1', scratchFolder()], /is a folder/],
    ['an empty file', () => ['case1', scratchFile('a.ifc', '')], /is empty/],
    [
      'a cut-off file',
      () => ['case1', scratchFile('a.ifc', readExport('faulty/wall-too-high.ifc').slice(0, 9000))],
      /a.ifc:\d+:\d+: .*cut off/,
    ],
    ['a file that is not IFC', () => ['case1', scratchFile('a.ifc', 'Dear reader')], /not an IFC file/],
    [
      'STEP of another schema',
      () => ['case1', scratchFile('a.ifc', stepFile('', 'AUTOMOTIVE_DESIGN'))],
      /AUTOMOTIVE_DESIGN/,
    ],
    ['an unknown case', () => ['case99', CORRECT], /no test case "case99"[^]*case1-metric/],
    ['an unknown option', () => ['case1', CORRECT, '--loose'], /unknown option/],
  ] as const) {
    it(`gives status 2, a plain message and no report for ${name}`, async () => {
      const html = join(scratchFolder(), 'report.html');
      const { status, stdout, stderr } = await cli(['run', ...args(), '--html', html]);
      assert.deepEqual([status, stdout, existsSync(html)], [2, '', false]);
      assert.match(stderr, message);
      assert.doesNotMatch(stderr, /\n\s+at /);
    });
  }

  it('never writes over its input', async () => {
    const text = readExport('correct/case1-metric.literal.ifc');
    const file = scratchFile('a.ifc', text);
    assert.equal((await cli(['run', 'case1', file, '--html', file])).status, 2);
    assert.equal(readFileSync(file, 'latin1'), text);
  });

  it('leaves no report if one of them cannot be written', async () => {
    const folder = scratchFolder();
    const { status } = await cli([
      'run',
      'case1',
      CORRECT,
      '--html',
      join(folder, 'a.html'),
      '--json',
      join(scratchFile('plain', ''), 'a.json'),
    ]);
    assert.deepEqual([status, readdirSync(folder)], [2, []]);
  });
});
