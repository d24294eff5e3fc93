import assert from 'node:assert/strict';
import { Chalk } from 'chalk';
import { forAuthor } from '../../src/findings/actor.js';
import { causesOf } from '../../src/findings/causes.js';
import { checkModel } from '../../src/index.js';
import { formatJobSummary } from '../../src/report/ci/github.js';
import { formatTerminal } from '../../src/report/terminal/terminal.js';
import { GBXML, HOSTILE } from '../report/support.js';
import { cli, exportPath, scratchFile } from '../support/files.js';

const PATH = exportPath('check/shared-slab-external.ifc');
const printed = (result, verbose = false) =>
  formatTerminal(result, { chalk: new Chalk({ level: 0 }), verbose });

/** A result with long texts, in which each cause has one failure and each warning a rule of its own. */
async function crowded(count, subject = 'Space 1') {
  const result = await checkModel(PATH);
  const message = 'Something is wrong here. '.repeat(6);
  const many = (status, length) =>
    Array.from({ length }, (_, i) => ({
      ...result.findings[0],
      id: `${status}/${i}`,
      rule: `${status}-${i}`,
      status,
      subject,
      message,
    }));
  const cause = { title: `Defect of ${subject}`, mend: 'Change it.', count: 1, spaces: 4, area: 8.6 };
  return {
    ...result,
    counts: { ...result.counts, fail: count, warn: 30, blocked: 9 },
    causes: many('fail', count).map(({ id }) => ({ ...cause, id, findings: [id] })),
    findings: [...many('fail', count), ...many('warn', 30), ...many('blocked', 9)],
  };
}

describe('causes in the reports', () => {
  for (const count of [1, 4, 10, 40]) {
    it(`fit on one screen if there are ${count}`, async () => {
      const text = printed(await crowded(count));
      const lines = text.trimEnd().split('\n');
      assert.ok(lines.length <= 40 && lines.every(({ length }) => length <= 120), text);
      assert.match(text, /^1\. Defect of Space 1: 1 failure, 4 spaces, 8\.6 m²\n +FAIL fail-0 +line \d+/m);
      assert.ok(text.match(/To fix: /g).length >= Math.min(count, 3));
      assert.equal(text.match(/^BLOCKED/gm).length, 1);
    });
  }

  it('are all given in full with --verbose', async () => {
    assert.equal(printed(await crowded(40), true).match(/To fix: Change it/g).length, 40);
  });

  it('lead the job summary', async () => {
    assert.match(
      formatJobSummary(await checkModel(PATH)),
      /has 1 cause:\n\n1\. \*\*.+\*\*: 1 failure.*Example.*line \d+, boundary-side-wrong.*To fix[^]*--impact[^]*\| Status \|/,
    );
  });

  it("show a model's names as text", async () => {
    const result = await crowded(2, `${HOSTILE}\u001b`);
    assert.ok(!printed(result).includes('\u001b'));
    assert.doesNotMatch(formatJobSummary(result), /<img/);
  });

  it('point to --impact and generate only if boundaries fail in IFC', async () => {
    assert.match(printed(await checkModel(PATH)), /--impact[^]*bpea-test generate/);
    for (const result of [await crowded(1), await checkModel(scratchFile('model.xml', GBXML))]) {
      assert.equal(result.verdict, 'fail');
      assert.doesNotMatch(printed(result), /--impact|bpea-test generate/);
    }
  });

  it('say who must act: as the defect says, or else as its rule does, or else the vendor', () => {
    const rules = [{ id: 'written' }, ...forAuthor([{ id: 'drawn' }, { id: 'own', actor: 'vendor' }])];
    const failures = [
      ['a', 'written'],
      ['b', 'drawn'],
      ['c', 'own'],
      ['d', 'drawn'],
      ['e', 'drawn'],
    ];
    const defects = new Map([
      ['d', { id: 'plain' }],
      ['e', { id: 'other', actor: 'vendor' }],
    ]);
    const causes = causesOf(
      failures.map(([id, rule]) => ({ id, rule })),
      defects,
      rules,
    );
    assert.deepEqual(Object.fromEntries(causes.map(({ id, actor }) => [id, actor])), {
      written: 'vendor',
      drawn: 'author',
      own: 'vendor',
      plain: 'author',
      other: 'vendor',
    });
  });

  it('are not needed in a baseline', async () => {
    const earlier = scratchFile(
      'earlier.json',
      JSON.stringify({ ...(await checkModel(PATH)), causes: undefined }),
    );
    assert.equal((await cli(['check', PATH, '--baseline', earlier])).status, 0);
  });
});
