import assert from 'node:assert/strict';
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync, zipSync } from 'fflate';
import { launchChromium, testsBrowser } from '../../scripts/chromium.js';
import { packagePath } from '../../src/platform/node.js';
import { writeIfcXml } from '../ifcxml/write-ifcxml.js';
import { exportFile } from '../report/support.js';
import { cli, exportPath, scratchFile, scratchFolder } from '../support/files.js';
import { assertSameResult, download, pick, pickModel, visit } from './visit.js';

const example = (name) => packagePath('examples', name);
const FAULTY = exportPath('check/shell-shifted.ifc');

/** What to choose on the page, the same on the command line, and the file. */
const CHECKS = {
  'a test case': ['run:case1', ['run', 'case1'], () => exportPath('faulty/wall-too-high.ifc')],
  'a strict test case': [
    'run:case3',
    ['run', 'case3', '--strict'],
    () => exportPath('correct/case3.recentred.ifc'),
    /Strict/,
  ],
  'IFC with its impact': ['check:bpea', ['check', '--impact'], () => FAULTY, /impact/],
  'a body that web-ifc meshes': [
    'check:bpea',
    ['check'],
    () => packagePath('test/fixtures/inputs/reading/column-rounded-rectangle.ifc'),
  ],
  '.ifczip': [
    'check:simulation',
    ['check', '--profile', 'simulation'],
    () => scratchFile('a.ifczip', zipSync({ 'a.ifc': readFileSync(example('simulation.ifc')) })),
  ],
  ifcXML: [
    'check:paces',
    ['check', '--profile', 'paces'],
    () => scratchFile('a.ifcxml', writeIfcXml(readFileSync(example('paces.ifc')))),
  ],
  'gbXML in UTF-16, as Revit writes it': [
    'check:bpea',
    ['check'],
    () => {
      const text = readFileSync(example('simulation.xml'), 'utf8').replace(/utf-8/i, 'UTF-16');
      return scratchFile('a.xml', Buffer.from(`\ufeff${text}`, 'utf16le'));
    },
  ],
  'gbXML against a test case': ['run:case1', ['run', 'case1'], () => example('simulation.xml')],
  gbXML: ['check:simulation', ['check', '--profile', 'simulation'], () => example('simulation.xml')],
};

(testsBrowser ? describe : describe.skip)('the page gives what the command line gives', () => {
  let browser, page, problems;

  before(async () => (browser = await launchChromium()));
  after(() => browser?.close());
  beforeEach(async () => ({ page, problems } = await visit(browser, { offline: true })));
  afterEach(async () => {
    await page.close();
    assert.deepEqual(problems, []);
  });

  for (const [what, [criteria, args, pathOf, option]] of Object.entries(CHECKS)) {
    it(`for ${what}`, async () => {
      const path = pathOf();
      await page.getByLabel('Check against').selectOption(criteria);
      if (option) await page.getByLabel(option).check();
      await pickModel(page, path);
      await assertSameResult(page, args, path);
    });
  }

  it('for an IDS file that is chosen after the model', async () => {
    const ids = packagePath('profiles', 'bpea.ids');
    await pickModel(page, FAULTY);
    await pick(page, 'Use your own IDS', ids);
    await assertSameResult(page, ['check', '--profile', ids], FAULTY);
  });

  it('for settings that come with the model and with the IDS that they name', async () => {
    const folder = scratchFolder();
    const [settings, ids] = ['bpea-test.yaml', 'own.ids'].map((name) => join(folder, name));
    copyFileSync(packagePath('profiles', 'bpea.ids'), ids);
    writeFileSync(settings, 'formatVersion: 1\nprofiles: [bpea, own.ids]\ntolerance: 5 mm\n');
    await pickModel(page, [FAULTY, settings, ids]);
    await assertSameResult(page, ['check', '--config', settings], FAULTY);
  });

  it('as the repaired copy, with its report', async () => {
    const low = exportFile(['(#221,#223,#8,3.048)', '(#221,#223,#8,2.5)']);
    const copy = join(scratchFolder(), 'a.ifc');
    await cli(['generate', low, '--repair', '--out', copy]);
    await pickModel(page, low);
    await page.getByLabel('Repair the spaces').check();
    await page.getByRole('button', { name: 'Generate a copy' }).click();
    assert.equal((await download(page, 'Download the copy')).toString(), readFileSync(copy, 'utf8'));
    assert.match((await download(page, 'Its report')).toString(), /space-reshaped/);
  });

  for (const [label, ending, source] of [
    ['epJSON', 'epJSON', 'simulation.ifc'],
    ['IDF', 'idf', 'simulation.xml'],
    ['gbXML', 'xml', 'simulation.ifc'],
  ]) {
    it(`as ${label} from ${source}, with settings`, async () => {
      const [out, template] = [`a.${ending}`, 'a.yaml'].map((name) => join(scratchFolder(), name));
      const settings = scratchFile(
        'bpea-test.yaml',
        'formatVersion: 1\nlocation: { latitude: 12.5, longitude: 34.5 }',
      );
      await cli(['convert', example(source), '--config', settings, '--out', out, '--template', template]);
      await pickModel(page, [example(source), settings]);
      await page.getByRole('button', { name: label, exact: true }).click();
      const text = (await download(page, 'Download the energy model')).toString();
      assert.match(text, /12\.5/);
      assert.equal(text, readFileSync(out, 'utf8'));
      assert.equal(
        (await download(page, 'Download a settings template')).toString(),
        readFileSync(template, 'utf8'),
      );
      assert.match((await download(page, 'Its report')).toString(), /bpea-test\.yaml apply/);
    });
  }

  it('as BCF, and as the copy with boundaries', async () => {
    const [bcf, copy] = ['a.bcf', 'a.ifc'].map((name) => join(scratchFolder(), name));
    await cli(['check', FAULTY, '--bcf', bcf]);
    await cli(['generate', FAULTY, '--out', copy]);
    await pickModel(page, FAULTY);
    const entries = (bytes) => Object.keys(unzipSync(bytes));
    assert.deepEqual(entries(await download(page, 'BCF')), entries(readFileSync(bcf)));
    await page.getByRole('button', { name: 'Generate a copy' }).click();
    assert.equal((await download(page, 'Download the copy')).toString(), readFileSync(copy, 'utf8'));
    await page.getByRole('button', { name: 'Check the copy' }).click();
    await page.locator('#status', { hasText: 'PASS' }).waitFor();
    assert.equal((await download(page, 'Download the copy')).toString(), readFileSync(copy, 'utf8'));
    assert.equal(await page.getByRole('button', { name: 'Generate a copy' }).count(), 0);
    await page.getByRole('button', { name: 'Check the original' }).click();
    await page.locator('#status', { hasText: 'FAIL' }).waitFor();
    await pickModel(page, example('simulation.ifc'));
    await page.getByRole('link', { name: 'Download the copy' }).waitFor({ state: 'hidden' });
  });
});
