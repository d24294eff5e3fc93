import assert from 'node:assert/strict';
import { linkSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { unzipSync, zipSync } from 'fflate';
import { LARGE_FILE_BYTES } from '../../src/cli/progress.js';
import { generateBoundaries } from '../../src/index.js';
import { changed, deeperBy, withOpenBody, withoutBody } from '../boundaries/generation/edits.js';
import { generatedFrom, referenceText, stripped } from '../boundaries/generation/support.js';
import { GBXML, reported, topicsIn } from '../report/support.js';
import { once } from '../rules/support.js';
import { cli, exportPath, scratchFile, scratchFolder } from '../support/files.js';

const ROOM = stripped(referenceText('case1-metric'));
const ROOMS = stripped(referenceText('case2'));

/** Runs the command on a model, with the copy in an empty folder. */
async function generate(content, flags = [], options = {}) {
  const out = join(scratchFolder(), 'copy.ifc');
  const outcome = await cli(['generate', scratchFile('model.ifc', content), '--out', out, ...flags], options);
  return { ...outcome, out, written: readdirSync(dirname(out)) };
}

const resultOf = async (content, ...flags) =>
  JSON.parse((await generate(content, [...flags, '--json', '-'])).stdout);
const longLines = (text) =>
  stripVTControlCharacters(text)
    .split('\n')
    .filter(({ length }) => length > 120);

describe('generate', () => {
  it('writes only the copy, and prints the spaces, the areas and the ground', async () => {
    const { status, stdout, stderr, out, written } = await generate(ROOM);
    assert.deepEqual([status, stderr, written], [0, '', ['copy.ifc']]);
    assert.match(
      stdout,
      /^The copy has 8 new boundaries for 1 space\.\nThe ground is at z = 0 m, .*"1st Floor"/m,
    );
    assert.match(stdout, /^Room +8 +\d+\.\d\d /m);
    assert.match(stdout, /^Doors and windows +0\.00 +1\.86 +5\.02 /m);
    assert.ok(stdout.endsWith(`Copy: ${out}\n`));
  });

  it('is short and fits 120 columns, with many spaces, long names and warnings', async () => {
    const text = readFileSync(exportPath('towers/small.ifc4.ifc'), 'latin1')
      .replace(/(IFCSPACE\('[^']*',[^,]*,')/g, `$1${'A long name '.repeat(5)}`)
      .replace(/^(#\d+= ?IFCSLAB\((?:[^,]*,){6})#\d+/gm, '$1$$');
    const { stdout } = await generate(text, [], { isTTY: true });
    assert.match(stdout, /A long name .*…[^]*\d+ more\. --verbose[^]*WARN/);
    assert.deepEqual(longLines(stdout), []);
    assert.ok(stdout.split('\n').length < 55);
    assert.deepEqual(longLines((await generate(text, ['--verbose'])).stdout), []);
  });

  it('leaves standard output to JSON', async () => {
    const { stdout, stderr } = await generate(ROOM, ['--json', '-']);
    const { command, tables } = JSON.parse(stdout);
    assert.deepEqual([command, tables[0].rows[0].space, tables[0].rows[0].internal], ['generate', 'Room', 0]);
    assert.match(stderr, /^PASS[^]*Copy: /);
  });

  for (const flags of [['--ground', '-1.5'], ['--ground=-1500mm']]) {
    it(`takes a ground below zero: ${flags.join(' ')}`, async () => {
      const { assumptions, tables } = await resultOf(ROOM, ...flags);
      assert.deepEqual(
        [assumptions, tables[0].rows[0].ground],
        [['The ground is at z = -1.5 m, as given.'], 0],
      );
    });
  }

  it('puts a wall under a higher ground', async () => {
    const groundOf = ({ tables }) => tables[1].rows.find(({ type }) => type === 'Ground');
    assert.equal(groundOf(await resultOf(ROOM)).north, 0);
    assert.ok(groundOf(await resultOf(ROOM, '--ground', '1')).north > 1);
  });

  it('takes a tolerance', async () => {
    const low = changed(ROOM, deeperBy('Room', -0.03));
    const [usual, wide] = [await resultOf(low), await resultOf(low, '--tolerance', '4cm')];
    assert.deepEqual(
      [usual.tolerance, usual.counts.warn, wide.tolerance, wide.counts.warn],
      [0.01, 1, 0.04, 0],
    );
  });

  it('reads and writes .ifczip', async () => {
    const model = scratchFile('model.ifczip', zipSync({ 'model.ifc': Buffer.from(ROOM) }));
    const [plain, zipped] = ['copy.ifc', 'copy.ifcZIP'].map((name) => join(dirname(model), name));
    for (const out of [plain, zipped]) assert.equal((await cli(['generate', model, '--out', out])).status, 0);
    assert.equal(readFileSync(plain, 'latin1'), (await generatedFrom(ROOM)).text);
    assert.ok(readFileSync(plain).equals(unzipSync(readFileSync(zipped))['copy.ifc']));
    assert.equal((await cli(['run', 'case1', zipped, '--no-html'])).status, 0);
  });

  it('gives status 1, writes the copy, and names each space that it cannot bound', async () => {
    const faults = ['Room 101', 'Room 102', 'Room 103a'].map(withoutBody).concat(withOpenBody('Room 201'));
    const { status, stdout, written } = await generate(
      faults.reduce((text, fault) => changed(text, fault), ROOMS),
    );
    assert.deepEqual([status, written], [1, ['copy.ifc']]);
    assert.equal(stdout.match(/Space Room 10\w+: It has no body\./g).length, 3);
    assert.match(stdout, /Space Room 201: Its body is not closed\./);
    assert.match(stdout, /new boundaries for 3 spaces/);
  });

  for (const [name, content, flags, message] of [
    ['gbXML', GBXML, [], /it is gbXML[^]*needs an IFC export/],
    [
      'a model without spaces',
      changed(ROOM, (file) => file.remove(...file.all('SPACE'))),
      [],
      /no indoor spaces/,
    ],
    ['half a file', ROOM.slice(0, 5000), [], /model\.ifc:\d+/],
    ['a ground that is no length', ROOM, ['--ground', 'low'], /--ground[^]*Give a length/],
    ['a tolerance of zero', ROOM, ['--tolerance', '0'], /out of range/],
    ['a copy to standard output', ROOM, ['--out', '-'], /standard output/],
    [
      'a report that cannot be written',
      ROOM,
      ['--html', join(scratchFile('plain', ''), 'a.html')],
      /cannot be written/,
    ],
  ] as const) {
    it(`gives status 2 and writes nothing for ${name}`, async () => {
      const { status, stdout, stderr, written } = await generate(content, [...flags]);
      assert.deepEqual([status, stdout, written], [2, '', []]);
      assert.match(stderr, message);
      assert.doesNotMatch(stderr, /\n\s+at /);
    });
  }

  it('never writes over its input, by any name', async () => {
    const model = scratchFile('model.ifc', ROOM);
    const [soft, hard, out] = ['soft.ifc', 'hard.ifc', 'copy.ifc'].map((name) => join(dirname(model), name));
    symlinkSync(model, soft);
    linkSync(model, hard);
    for (const path of [model, relative('.', model), soft, hard, `${dirname(model)}/new/../model.ifc`]) {
      for (const flags of [
        ['--out', path],
        ['--out', out, '--json', path],
      ]) {
        const { status, stderr } = await cli(['generate', model, ...flags]);
        assert.equal(status, 2, path);
        assert.match(stderr, /would overwrite this input/);
      }
    }
    assert.equal(readFileSync(model, 'latin1'), ROOM);
    assert.deepEqual(readdirSync(dirname(model)).sort(), ['hard.ifc', 'model.ifc', 'soft.ifc']);
  });

  it('leaves the old reports, and no new file, if the copy cannot be written', async () => {
    const json = scratchFile('old.json', 'old');
    const alias = join(scratchFolder(), 'alias');
    symlinkSync(dirname(json), alias, 'junction');
    for (const [out, message] of [
      [join(json, 'copy.ifc'), /cannot be written/],
      [dirname(json), /is a folder/],
      [json, /Two outputs/],
      [join(alias, 'old.json'), /Two outputs/],
    ] as const) {
      const { status, stderr } = await generate(ROOM, ['--out', out, '--json', json]);
      assert.deepEqual(
        [status, readdirSync(dirname(json)), readFileSync(json, 'utf8')],
        [2, ['old.json'], 'old'],
      );
      assert.match(stderr, message);
    }
  });

  it('shows progress for a large file only on a terminal, and wipes it', async () => {
    const large = ROOM.replace('DATA;', `DATA;/*${' '.repeat(LARGE_FILE_BYTES)}*/`);
    const { stderr } = await generate(large, [], { isTTY: true });
    assert.match(
      stripVTControlCharacters(stderr),
      /^\rReading the model…\r[^]*boundaries: \d+ %[^]*Writing the copy…\r$/,
    );
    assert.equal((await generate(large)).stderr, '');
  });

  it('tells the library of its progress, which never goes back', async () => {
    const steps = [];
    await generateBoundaries(scratchFile('model.ifc', ROOMS), { onProgress: (step) => steps.push(step) });
    assert.deepEqual([...new Set(steps.map(({ stage }) => stage))], ['reading', 'boundaries', 'writing']);
    const shares = steps.flatMap(({ share }) => share ?? []);
    assert.deepEqual(
      shares,
      shares.toSorted((a, b) => a - b),
    );
  });
});

describe('a report on a copy from generate', () => {
  const REMARK = /bpea-test wrote the space boundaries of this file/;
  // The fault gives BCF a topic.
  const copy = once(async () => (await generatedFrom(changed(ROOM, deeperBy('Room', -0.4)))).path);

  for (const command of [['check'], ['run', 'case1']]) {
    it(`says in every format of ${command[0]} that bpea-test wrote the boundaries`, async () => {
      const summary = scratchFile('summary.md', '');
      const env = { GITHUB_ACTIONS: 'true', GITHUB_STEP_SUMMARY: summary };
      const { stdout, read, json } = await reported(
        [...command, await copy()],
        ['html', 'json', 'junit', 'bcf'],
        { env },
      );
      const topic = topicsIn(read('bcf'))[0].markup('//Description')[0];
      for (const text of [stdout.split('::')[0], read('html'), read('junit'), topic, readFileSync(summary)])
        assert.match(String(text), REMARK);
      assert.equal(json().file.boundariesGenerated, true);
    });
  }

  it('says so for a suite', async () => {
    const [folder, index] = [
      dirname(scratchFile('case1.ifc', readFileSync(await copy()))),
      join(scratchFolder(), 'index.html'),
    ];
    assert.match((await cli(['suite', folder, '--html', index])).stdout, REMARK);
    assert.match(readFileSync(index, 'utf8'), REMARK);
  });

  it('says so for the reference of compare', async () => {
    const { stdout } = await reported(['compare', await copy(), scratchFile('model.ifc', ROOM)], []);
    assert.match(stdout, /bpea-test wrote the space boundaries of the reference/);
  });

  it('does not say so for another file', async () => {
    const { stdout, json } = await reported(
      ['check', scratchFile('model.ifc', referenceText('case1-metric'))],
      ['json'],
    );
    assert.doesNotMatch(stdout, REMARK);
    assert.equal(json().file.boundariesGenerated, undefined);
  });
});
