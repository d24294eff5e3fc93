import assert from 'node:assert/strict';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { compareModels, deriveVerdict } from '../../src/index.js';
import { cli, exportPath, readExport, scratchFile, scratchFolder } from '../support/files.js';
import { edited, stepFile } from '../support/judging.js';

const LITERAL = exportPath('correct/case1-metric.literal.ifc');
const TOO_HIGH = exportPath('faulty/wall-too-high.ifc');
const run = (verdict, file, ...flags) => cli(['run', verdict, file, '--no-html', ...flags]);

describe('derive', () => {
  it('writes a verdict file that run judges by, and that can be edited', async () => {
    const out = join(scratchFolder(), 'house.yaml');
    const { status, stdout } = await cli(['derive', LITERAL, '--out', out]);
    assert.equal(status, 0);
    assert.match(stdout, /11 elements and 8 boundaries/);
    assert.equal((await run(out, LITERAL, '--strict')).status, 0);
    assert.equal((await run(out, exportPath('faulty/wall-as-brep.ifc'))).status, 0);
    assert.equal((await run(out, TOO_HIGH)).status, 1);
    writeFileSync(out, edited(readFileSync(out, 'utf8'), ['tolerance: 0.005', 'tolerance: 0.02']));
    assert.equal((await run(out, TOO_HIGH)).status, 0);
  });

  it('takes a tolerance, writes to standard output, and is the same as the library', async () => {
    const { stdout } = await cli(['derive', LITERAL, '--out', '-', '--tolerance', '2mm']);
    assert.equal(parse(stdout).tolerance, 0.002);
    assert.equal(await deriveVerdict(LITERAL, { tolerance: 0.002 }), stdout);
  });

  it('keeps text from the model as text', async () => {
    const name = "a: [b] # c \\X2\\000A\\X0\\ *d ''";
    const model = scratchFile(
      'odd.ifc',
      edited(
        readExport('correct/case1-metric.literal.ifc'),
        [/'F01 [^']*'/g, `'${name}'`],
        [/'Room'/g, `'${name}'`],
      ),
    );
    const out = scratchFile('odd.yaml', await deriveVerdict(model));
    assert.equal(parse(readFileSync(out, 'utf8')).elements['space-1'].name, "a: [b] # c \n *d '");
    assert.equal((await run(out, model)).status, 0);
  });

  it('names the file after the model, and overwrites neither that nor the model unasked', async () => {
    const [before, folder] = [process.cwd(), scratchFolder()];
    process.chdir(folder);
    try {
      assert.equal((await cli(['derive', LITERAL])).status, 0);
      assert.ok(existsSync('case1-metric.literal.yaml'));
      assert.match((await cli(['derive', LITERAL])).stderr, /may contain your edits/);
    } finally {
      process.chdir(before);
    }
    const copy = scratchFile('model.ifc', readFileSync(LITERAL));
    assert.equal((await cli(['derive', copy, '--out', copy])).status, 2);
  });

  it('refuses a tolerance out of range, and a model with nothing in it', async () => {
    assert.match(
      (await cli(['derive', LITERAL, '--out', '-', '--tolerance', '5'])).stderr,
      /5 m is out of range/,
    );
    const { status, stderr } = await cli([
      'compare',
      scratchFile('empty.ifc', stepFile('#1= IFCCARTESIANPOINT((0.,0.));')),
      LITERAL,
    ]);
    assert.equal(status, 2);
    assert.match(stderr, /nothing to compare with/);
  });
});

describe('the compare command', () => {
  it('writes every report format, and names both files', async () => {
    const folder = scratchFolder();
    const [html, json, junit, bcf] = ['r.html', 'r.json', 'r.xml', 'r.bcf'].map((name) => join(folder, name));
    const { status, stdout } = await cli([
      'compare',
      LITERAL,
      TOO_HIGH,
      '--html',
      html,
      '--json',
      json,
      '--junit',
      junit,
      '--bcf',
      bcf,
    ]);
    assert.equal(status, 1);
    assert.match(stdout, /Top is at z = 3.058 m, expected 3.048 m/);
    assert.doesNotMatch(stdout, /exact numbers/);
    assert.ok([html, junit, bcf].every(existsSync));
    const result = JSON.parse(readFileSync(json, 'utf8'));
    assert.deepEqual(
      [result.command, result.reference.name, result.file.name],
      ['compare', LITERAL, TOO_HIGH],
    );
    assert.equal((await cli(['compare', LITERAL, TOO_HIGH, '--baseline', json])).status, 0);
  });

  it('passes within a wider tolerance', async () => {
    assert.equal((await compareModels(LITERAL, TOO_HIGH, { tolerance: 0.02 })).verdict, 'pass');
    assert.equal((await compareModels(LITERAL, TOO_HIGH)).verdict, 'fail');
  });

  it('names the file that cannot be read', async () => {
    const { status, stderr } = await cli(['compare', 'absent.ifc', LITERAL]);
    assert.equal(status, 2);
    assert.match(stderr, /absent\.ifc/);
  });

  it('tells of a missing reference before it parses the export', async () => {
    const { stderr } = await cli(['compare', 'absent.ifc', scratchFile('broken.ifc', 'no STEP')]);
    assert.match(stderr, /absent\.ifc/);
  });
});

describe('compare with no report', () => {
  it('prints what it prints with one, the number of passes included', async () => {
    for (const file of [LITERAL, TOO_HIGH, exportPath('correct/case4.literal.ifc')]) {
      const plain = await cli(['compare', LITERAL, file, '--verbose']);
      const { status, stdout, stderr } = await cli(['compare', LITERAL, file, '--verbose', '--json', '-']);
      assert.deepEqual([plain.status, plain.stdout], [status, stderr]);
      const { counts, findings } = JSON.parse(stdout);
      assert.equal(findings.filter((one) => one.status === 'pass').length, counts.pass);
    }
  });
});
