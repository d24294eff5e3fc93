import assert from 'node:assert/strict';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { caseNames } from '../../src/criteria/catalogue.js';
import { cli, readExport, scratchFolder } from '../support/files.js';

function folderOf(files) {
  const folder = scratchFolder();
  for (const [name, source] of Object.entries(files))
    writeFileSync(join(folder, name), source && readExport(source));
  return folder;
}

describe('list', () => {
  it('gives each case with what it exercises and its number of criteria', async () => {
    const { status, stdout } = await cli(['list']);
    assert.equal(status, 0);
    for (const name of caseNames())
      assert.match(stdout, new RegExp(`^${name} .*\\n  \\w.*\\n  \\d{3,} criteria`, 'm'));
  });
});

describe('show', () => {
  it("gives dimensions in the building's coordinates, layers, codes, site data and export settings", async () => {
    const { stdout } = await cli(['show', 'case5']);
    for (const fact of [
      'an arc of radius 9.52 m around (10, 10)',
      'z = 2.75 m + 0.325 x',
      '4. Gyp board, 0.015875 m',
      'WIA2; B2020',
      '38° 55′ 0″ N',
      '106 second-level',
    ]) {
      assert.ok(stdout.includes(fact), fact);
    }
  });

  it('gives both units for a case that has two, and one for a verdict set', async () => {
    assert.match((await cli(['show', 'case1'])).stdout, /3\.048 m[^]*120 in/);
    assert.doesNotMatch((await cli(['show', 'case1-imperial'])).stdout, /3\.048 m/);
  });

  it('draws a dimensioned plan of each storey and four elevations', async () => {
    const path = join(scratchFolder(), 'brief.html');
    assert.equal((await cli(['show', 'case2', '--html', path])).status, 0);
    const html = readFileSync(path, 'utf8');
    assert.equal(html.match(/<svg/g).length, 6);
    for (const label of ['>6.52<', '>Room 202b<', '>15 along x<']) assert.ok(html.includes(label), label);
  });

  it('refuses an unknown case', async () => assert.equal((await cli(['show', 'case0'])).status, 2));
});

describe('suite', () => {
  const files = {
    'Test Case 2.IFC': 'correct/case2.ifc4.ifc',
    'Case_4.ifc': 'correct/case4.literal.ifc',
    'staircase3.ifc': '',
    'case31.ifc': '',
    'case3.txt': '',
  };

  it('finds exports by name, gives both verdicts, and names what is left over', async () => {
    const { status, stdout } = await cli(['suite', folderOf(files), '--no-html']);
    assert.equal(status, 0);
    assert.match(stdout, /case2 +\S.*Test Case 2.IFC +PASS +fail.*\ncase4 +\S.*Case_4.ifc +PASS +pass/);
    assert.match(stdout, /Cases without a file: case1, case3, case5/);
    assert.match(stdout, /Files without a case: case31.ifc, staircase3.ifc\n/);
    assert.equal((await cli(['suite', folderOf(files), '--no-html', '--strict'])).status, 1);
  });

  it('judges several files of one case, names their reports after them, and fails if one fails', async () => {
    const folder = folderOf({
      'case1-a.ifc': 'correct/case1-imperial.literal.ifc',
      'case1-b.ifc': 'faulty/wall-too-high.ifc',
      'MyTestCase04.ifc': files['Case_4.ifc'],
    });
    const reports = scratchFolder();
    const { status, stdout } = await cli(['suite', folder, '--html', join(reports, 'index.html')]);
    assert.equal(status, 1);
    assert.match(stdout, /North wall: Top is at/);
    assert.deepEqual(
      readdirSync(reports).filter((name) => name !== 'index.html'),
      ['case1-a.html', 'case1-b.html', 'case4.html'],
    );
  });

  it('goes on past a file that it cannot read, and ends with status 2', async () => {
    const { status, stdout } = await cli(['suite', folderOf({ ...files, 'case1.ifc': '' }), '--no-html']);
    assert.equal(status, 2);
    assert.match(stdout, /is empty[^]*case4 +\S.*Case_4.ifc +PASS/);
  });

  it('gives status 2 for a folder with no export, and for no folder', async () => {
    for (const folder of [scratchFolder(), 'nowhere']) assert.equal((await cli(['suite', folder])).status, 2);
  });
});
