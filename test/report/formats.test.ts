import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parse } from 'yaml';
import { cli, scratchFile, scratchFolder } from '../support/files.js';
import { CORRECT, exportFile, HOSTILE, hostileNames, reported, TOO_HIGH, xpathIn } from './support.js';

describe('--junit', () => {
  it('has a test case for each finding, and a failure for each failure', async () => {
    const { read, json } = await reported(['run', 'case1', TOO_HIGH], ['junit', 'json']);
    const [find, { findings, counts }] = [xpathIn(read('junit')), json()];
    assert.deepEqual(
      find('//testcase/@name'),
      findings.map(({ id }) => id),
    );
    assert.deepEqual(find('//testcase[failure]/@name'), ['north-wall/shape']);
    assert.match(find('//failure')[0], /10 mm off[^]*:101 #94[^]*To fix/);
    assert.deepEqual(find('/testsuites/@*').slice(1).map(Number), [findings.length, 1, 0]);
    assert.deepEqual(find('//testsuite/@skipped'), [String(counts.blocked)]);
    // All that the schema of Jenkins's xUnit plugin allows there.
    assert.deepEqual(
      find("//testcase/@*[not(contains(' name time classname group ', concat(' ', name(), ' ')))]"),
      [],
    );
  });

  it("keeps a model's text as text", async () => {
    const { read } = await reported(['run', 'case1', exportFile(hostileNames)], ['junit']);
    assert.ok(xpathIn(read('junit'))('//failure/@message').some((text) => text.includes(HOSTILE)));
  });

  it("has a suite for each of a folder's files, with an error for one that cannot be read", async () => {
    const folder = scratchFolder();
    writeFileSync(join(folder, 'case1.ifc'), CORRECT);
    writeFileSync(join(folder, 'case2.ifc'), 'Dear reader');
    const { status, read } = await reported(['suite', folder], ['junit']);
    assert.deepEqual([status, xpathIn(read('junit'))('//testsuite/@errors')], [2, ['0', '1']]);
  });

  it('cannot go to standard output', async () => {
    const { status, stderr } = await reported(['run', 'case1', TOO_HIGH, '--junit', '-'], []);
    assert.equal(status, 2);
    assert.match(stderr, /Only --json/);
  });
});

describe('under GitHub Actions', () => {
  const inActions = async (args, summary = scratchFile('summary.md', 'Earlier\n')) => {
    const env = {
      GITHUB_ACTIONS: 'true',
      GITHUB_WORKSPACE: dirname(args.at(-1)),
      GITHUB_STEP_SUMMARY: summary,
    };
    return { ...(await reported(args, [], { env })), summary: () => readFileSync(summary, 'utf8') };
  };
  const commandsIn = (text) => text.match(/^\s*::.*/gm) ?? [];

  it("annotates the failure's line, and adds to the job summary", async () => {
    const { stdout, summary } = await inActions(['run', 'case1', TOO_HIGH]);
    assert.equal(commandsIn(stdout).length, 1);
    assert.match(
      stdout,
      /^::error file=wall-too-high.ifc,line=101,title=North wall \(element-shape\)::Top is .*%0ATo fix/m,
    );
    assert.match(summary(), /^Earlier\n### FAIL[^]*\| fail \| North wall \| Top is .* \| 101 \|/);
  });

  it('leaves standard output to JSON', async () => {
    const { stdout, stderr } = await inActions(['run', 'case1', '--json', '-', TOO_HIGH]);
    assert.deepEqual([JSON.parse(stdout).verdict, commandsIn(stderr).length], ['fail', 1]);
  });

  const hostile = () => exportFile(["'TC1'", "'##[error]a'"]);

  it('writes no command in JSON or YAML, and keeps their data', async () => {
    const { stdout, stderr } = await inActions(['run', 'case1', '--json', '-', hostile()]);
    assert.doesNotMatch(stdout + stderr, /##\[/);
    assert.match(JSON.parse(stdout).findings[0].message + JSON.stringify(JSON.parse(stdout)), /##\[error\]a/);
    const derived = await cli(['derive', hostile(), '--out', '-'], { env: { GITHUB_ACTIONS: 'true' } });
    assert.doesNotMatch(derived.stdout + derived.stderr, /##\[/);
    assert.deepEqual(
      parse(derived.stdout).building,
      parse((await cli(['derive', hostile(), '--out', '-'])).stdout).building,
    );
  });

  it('writes no command in an error', async () => {
    const { status, stderr } = await inActions(['check', exportFile(["('IFC2X3')", "('##[error]a')"])]);
    assert.equal(status, 2);
    assert.match(stderr, /## \[error\]a/i);
    assert.doesNotMatch(stderr, /##\[/);
  });

  it('annotates no more than ten errors for a whole suite', async () => {
    const folder = scratchFolder();
    for (let i = 0; i < 12; i++)
      writeFileSync(join(folder, `case1-${i}.ifc`), i < 2 ? 'Dear reader' : readFileSync(TOO_HIGH));
    const { stdout } = await inActions(['suite', folder]);
    assert.equal(commandsIn(stdout).filter((line) => line.startsWith('::error')).length, 10);
  });

  it("lets a model's text start no command and no markup", async () => {
    const file = exportFile(["'TC1'", "'a\\X\\0A::notice::b ##[group]c <b>|100%'"]);
    const { stdout, summary } = await inActions(['run', 'case1', file]);
    assert.deepEqual(
      commandsIn(stdout).map((line) => /^::error .*100%25/.test(line)),
      [true],
    );
    assert.doesNotMatch(stdout.replace(/^::.*/gm, ''), /##\[/);
    assert.doesNotMatch(summary(), /<b>|\|100/);
  });

  it('keeps its verdict if the summary cannot be written', async () => {
    const { status, stdout } = await inActions(['run', 'case1', exportFile()], scratchFolder());
    assert.equal(status, 0);
    assert.match(stdout, /::warning .*summary cannot be written/);
  });

  it('says nothing of the kind elsewhere', async () => {
    assert.deepEqual(commandsIn((await reported(['run', 'case1', TOO_HIGH], [])).stdout), []);
  });
});
