import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { formatSarif } from '../../src/report/ci/sarif.js';
import { readExport, scratchFile, scratchFolder } from '../support/files.js';
import { edited } from '../support/judging.js';
import { CORRECT, exportFile, northWallTooHigh, reported, TOO_HIGH } from './support.js';

async function sarifOf(args, workspace = dirname(args.at(-1))) {
  const { status, read } = await reported(args, ['sarif'], { env: { GITHUB_WORKSPACE: workspace } });
  const { runs } = JSON.parse(read('sarif'));
  assert.equal(runs.length, 1);
  return { status, ...runs[0] };
}
const errorsIn = ({ results }) => results.filter(({ level }) => level === 'error');

describe('--sarif', () => {
  it("gives each failure its rule's help and its line", async () => {
    const run = await sarifOf(['run', 'case1', TOO_HIGH]);
    const [{ ruleId, ruleIndex, locations }, ...others] = errorsIn(run);
    const rule = run.tool.driver.rules[ruleIndex];
    assert.deepEqual([ruleId, rule.id, others], ['element-shape', 'element-shape', []]);
    assert.match(rule.help.text, /To fix: /);
    assert.deepEqual(locations[0].physicalLocation, {
      artifactLocation: { uri: 'wall-too-high.ifc' },
      region: { startLine: 101 },
    });
  });

  it('keeps a fingerprint when the lines and the numbers change', async () => {
    const text = readExport('check/window-left-out.ifc');
    const moved = text.replace('DATA;', 'DATA;\n\n').replace(/#(\d+)/g, '#7$1');
    const [before, after] = await Promise.all(
      [text, moved].map(async (one) => errorsIn(await sarifOf(['check', scratchFile('model.ifc', one)]))),
    );
    assert.notDeepEqual(after[0].locations, before[0].locations);
    assert.deepEqual(after[0].partialFingerprints, before[0].partialFingerprints);
  });

  it("lets a model's text make no link and no placeholder", async () => {
    const [{ message }] = errorsIn(await sarifOf(['run', 'case1', exportFile(["'TC1'", "'[a](b) {0}'"])]));
    assert.ok(message.text.includes('\\[a\\](b) {{0}}'));
  });

  it('has all files of a suite, and names one that cannot be read', async () => {
    const folder = scratchFolder();
    writeFileSync(join(folder, 'case1 #1.ifc'), edited(CORRECT, northWallTooHigh));
    writeFileSync(join(folder, 'case2.ifc'), 'Dear reader');
    const run = await sarifOf(['suite', folder], folder);
    const [{ executionSuccessful, toolExecutionNotifications }] = run.invocations;
    assert.deepEqual(
      [run.status, executionSuccessful, toolExecutionNotifications[0].level],
      [2, false, 'error'],
    );
    assert.equal(errorsIn(run)[0].locations[0].physicalLocation.artifactLocation.uri, 'case1%20%231.ifc');
  });

  it("stays within GitHub's limit, and keeps the failures", () => {
    const finding = (status, i) => ({ id: `r/${i}`, rule: 'r', status, subject: 'S', message: 'M.' });
    const findings = [
      ...Array.from({ length: 25_000 }, (_, i) => finding('warn', i)),
      finding('fail', 'last'),
    ];
    const [run] = JSON.parse(
      formatSarif([{ uri: 'a.ifc', result: { command: 'check', file: {}, findings } }]),
    ).runs;
    assert.deepEqual([run.results.length, errorsIn(run).length], [25_000, 1]);
    assert.match(run.invocations[0].toolExecutionNotifications[0].message.text, /25000 of 25001/);
  });
});
