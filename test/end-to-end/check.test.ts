import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { ProgressLine } from '../../src/cli/progress.js';
import { ruleGroups } from '../../src/commands/explain.js';
import { loadProfile, profileNames } from '../../src/criteria/profiles.js';
import { checkModel } from '../../src/index.js';
import { packagePath } from '../../src/platform/node.js';
import { onFarSite } from '../support/far-site.js';
import { cli, expectedRows, exportPath, readExport, scratchFile } from '../support/files.js';

async function checked(path, ...flags) {
  const { status, stdout } = await cli(['check', path, '--json', '-', ...flags]);
  const result = JSON.parse(stdout);
  return { ...result, status, failures: result.findings.filter((finding) => finding.status === 'fail') };
}

describe('check', () => {
  const correct = expectedRows()
    .filter(({ file }) => file.startsWith('correct/'))
    .map(({ file }) => exportPath(file));
  const references = readdirSync(packagePath('reference-ifc')).map((name) =>
    packagePath('reference-ifc', name),
  );
  for (const path of [...correct, ...references]) {
    it(`passes ${path.split(/[\\/]/).at(-1)}, with nothing left unjudged`, async () => {
      const { status, findings, tables } = await checked(path);
      assert.deepEqual([status, findings.filter((finding) => finding.status !== 'warn')], [0, []]);
      assert.ok(tables[0].rows.length > 0 && tables[0].rows.every(({ gapArea }) => gapArea === 0));
    });
  }

  for (const row of expectedRows().filter(({ command }) => command[0] === 'check')) {
    it(`exits with ${row.status}: ${row.remark}`, async () => {
      const { status, failures } = await checked(exportPath(row.file));
      assert.deepEqual([status, failures.length], [row.status, row.status]);
      if (row.globalId) assert.equal(failures[0].entity.globalId, row.globalId);
    });
  }

  it('fails a ceiling that is not split, and facets that are too coarse', async () => {
    for (const [name, rule] of [
      ['ceiling-not-split', 'boundary-not-split'],
      ['six-facets', 'space-volume-differs'],
    ]) {
      const { failures } = await checked(exportPath(`faulty/${name}.ifc`));
      assert.deepEqual(
        failures.map((finding) => finding.rule),
        [rule],
      );
    }
  });

  for (const name of [
    'correct/case3.recentred.ifc',
    'correct/case5.literal.ifc',
    'faulty/wall-as-brep.ifc',
    'check/virtual-strip.ifc',
  ]) {
    it(`judges ${name} alike on a turned site 5000 km away`, async () => {
      const moved = onFarSite(readExport(name));
      const gist = ({ findings, rules, tables }) => [
        findings.map(({ id, status }) => [id, status]),
        rules.filter(({ id }) => /^(boundar|space|opening)/.test(id)),
        tables,
      ];
      assert.deepEqual(
        gist(await checked(scratchFile('far.ifc', moved))),
        gist(await checked(exportPath(name))),
      );
    });
  }

  it('draws a geometric failure', async () => {
    const { failures } = await checked(exportPath('check/window-left-out.ifc'));
    assert.equal(failures[0].outlines.expected[0].length, 4);
  });

  it('takes a tolerance with a unit, within limits', async () => {
    const path = exportPath('correct/case2.ifc4.ifc');
    assert.equal((await checked(path, '--tolerance', '5mm')).tolerance, 0.005);
    for (const [value, words] of [
      ['10', /10 m is out of range/],
      ['wide', /such as 5mm/],
    ]) {
      const { status, stderr } = await cli(['check', path, '--tolerance', value]);
      assert.equal(status, 2);
      assert.match(stderr, words);
    }
  });
});

describe("check's summary", () => {
  const path = exportPath('check/shared-slab-external.ifc');

  it('leads with the causes, each with its example and fix, and gives a line to each rule that warns', async () => {
    const { stdout } = await cli(['check', path]);
    assert.match(
      stdout,
      /1 failure has 1 cause:\n1\. .+: 1 failure, 1 space, [\d.]+ m²\. Vendor must act\.\n +FAIL boundary-side-wrong +line \d+[^]*To fix:[^]*\nWARN space-type \(7\) /,
    );
    assert.doesNotMatch(stdout, /PASS|Floor m²/);
  });

  it('groups by rule with --verbose, worst first, with counts, behind the causes and the table of spaces', async () => {
    const { stdout } = await cli(['check', path, '--verbose']);
    assert.match(stdout, /1 cause:[^]*Floor m² +Volume m³ +External m² +Ground m² +Glazed m² +Gaps m²/);
    assert.match(
      stdout,
      /FAIL boundary-side-wrong .*\(1 \w+, 57 passed\)[^]*To fix:[^]*WARN space-type .*\(7 /,
    );
  });

  it('shows the table of spaces and an example of each warning if the check passes', async () => {
    const { stdout } = await cli(['check', path, '--ignore', 'boundary-side-wrong']);
    assert.match(stdout, /^PASS[^]*Floor m² +Volume m³[^]*WARN space-type .*\(7 [^]*6 more/);
  });

  it('lists everything with --verbose', async () => {
    const { stdout } = await cli(['check', path, '--verbose']);
    assert.doesNotMatch(stdout, /more\. --verbose/);
    assert.match(stdout, /PASS space-not-closed \(7 passed\)/);
  });

  it('says what --ignore leaves out', async () => {
    const flags = ['--ignore', 'boundary-side-wrong,space-type', '--ignore', 'element-side-differs'];
    const { status, findings, ignored } = await checked(path, ...flags);
    assert.deepEqual([status, findings, ignored.length], [0, [], 3]);
    assert.match(
      (await cli(['check', path, ...flags])).stdout,
      /Skipped by --ignore: boundary-side-wrong, space-type/,
    );
  });

  it('does not pass what an ignored failure stood in the way of', async () => {
    const { counts } = await checked(exportPath('check/shell-shifted.ifc'), '--ignore', 'boundary-off-space');
    assert.deepEqual([counts.fail, counts.blocked, counts.unchecked > 0], [0, 0, true]);
  });

  it('refuses to ignore a rule that there is not', async () => {
    const { status, stderr } = await cli(['check', path, '--ignore', 'not-closed']);
    assert.equal(status, 2);
    assert.match(stderr, /Did you mean space-not-closed/);
  });
});

describe('progress', () => {
  const shown = (isTTY, milliseconds) => {
    let [text, now] = ['', 0];
    const line = new ProgressLine({ stderr: { isTTY, write: (more) => (text += more) }, env: {} }, () => now);
    now = milliseconds;
    line.show('Half way');
    line.clear();
    return text;
  };

  it('shows only on a terminal, after a second, and is wiped', () => {
    assert.deepEqual(
      [shown(true, 900), shown(false, 1100), shown(true, 1100)],
      ['', '', '\r\u001b[KHalf way\r\u001b[K'],
    );
  });

  it('runs through the stages to the end', async () => {
    const steps = [];
    await checkModel(exportPath('correct/case2.ifc4.ifc'), { onProgress: (step) => steps.push(step) });
    assert.deepEqual(
      [...new Set(steps.map(({ stage }) => stage))],
      ['reading', 'requirements', 'boundaries'],
    );
    assert.equal(steps.at(-1).share, 1);
  });
});

describe('explain', () => {
  it('gives the source, the reason and the remedy of a rule, by its id or by that of a finding', async () => {
    for (const id of ['space-not-closed', 'site-location', 'space-not-closed/0bY52t0r7xHf8OxW0sY$t_']) {
      const { status, stdout } = await cli(['explain', id]);
      assert.equal(status, 0);
      assert.match(stdout, /Source: +NISTIR 7687[^]*Why: +\w[^]*To fix: +\w/);
    }
  });

  it('lists the rules of every profile, as the docs do', async () => {
    const { stdout } = await cli(['explain']);
    const page = readFileSync(packagePath('docs', 'rules.md'), 'utf8');
    // The rules of a profile with no requirements are built in, and have a heading of their own.
    const withRequirements = profileNames().filter((name) => loadProfile(name).requirements.length > 0);
    for (const name of withRequirements) assert.ok(stdout.includes(`Profile ${name}:`), name);
    assert.match(stdout, /Energy simulation/);
    for (const { id } of ruleGroups().flatMap(({ rules }) => rules))
      assert.ok(stdout.includes(`  ${id} `) && page.includes(`\`${id}\``), id);
  });

  it('has a reason for every built-in rule', () => {
    const rules = ruleGroups().flatMap((group) => group.rules);
    assert.deepEqual(
      rules.filter(({ why }) => !why).map(({ id }) => id),
      [],
    );
  });

  it('offers near rules for one that there is not', async () => {
    const { status, stderr } = await cli(['explain', 'unpaired']);
    assert.equal(status, 2);
    assert.match(stderr, /Did you mean boundary-unpaired/);
  });
});
