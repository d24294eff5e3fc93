import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { zipSync } from 'fflate';
import { launchChromium, testsBrowser } from '../../scripts/chromium.js';
import { packagePath } from '../../src/platform/node.js';
import { cli, exportPath, readExport, scratchFile, scratchFolder, sparseFile } from '../support/files.js';
import { pick, pickModel, visit, writePage } from './visit.js';

const FAULTY = 'check/window-left-out.ifc';

describe('web', () => {
  it('refuses a folder, and standard output', async () => {
    for (const out of [scratchFolder(), '-']) assert.equal((await cli(['web', '--out', out])).status, 2);
  });
});

(testsBrowser ? describe : describe.skip)('the page', () => {
  let browser, page, problems;
  const report = () => page.frameLocator('iframe');
  const status = (hasText) => page.locator('#status', { hasText }).waitFor();
  const refusal = (hasText) => page.getByRole('alert').filter({ hasText }).waitFor();

  before(async () => (browser = await launchChromium()));
  after(() => browser?.close());
  beforeEach(async function () {
    ({ page, problems } = await visit(browser, { with3d: this.currentTest.title.includes('3D') }));
  });
  afterEach(async () => {
    await page.close();
    assert.deepEqual(problems, []);
  });

  it('has samples that fail, and keeps the test case of one for the next model', async () => {
    for (const [i, sample] of (await page.locator('#samples button').all()).entries()) {
      if (i > 0) await page.getByRole('button', { name: 'Close' }).click();
      await sample.click();
      await status('FAIL');
    }
    await pickModel(page, exportPath('correct/case4.literal.ifc'));
    await report().getByText('Choose case4 under "Check against"').first().waitFor({ state: 'attached' });
    await status('FAIL');
    assert.equal(await page.getByLabel('Check against').inputValue(), 'run:case1');
  });

  it('works by keyboard, and shows the 3D view', async () => {
    for (let i = 0; i < 6; i++) await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    await report().locator('#viewer[data-ready]').waitFor();
    assert.equal(await page.locator(':focus').textContent(), 'Change model');
  });

  it('fits a narrow screen, and follows the links in the report', async () => {
    await page.setViewportSize({ width: 320, height: 640 });
    const width = () => page.evaluate('document.documentElement.scrollWidth');
    assert.equal(await width(), 320);
    await pickModel(page, {
      name: `${'long'.repeat(30)}.ifc`,
      mimeType: '',
      buffer: readFileSync(exportPath(FAULTY)),
    });
    await report().locator('.cause > button').first().click();
    await report().locator('.row').first().click();
    await report().locator('#detail .meta a').click();
    await report().locator('#detail .finding').waitFor();
    assert.equal(await width(), 320);
  });

  it('takes a file that is dropped on the report', async () => {
    await pickModel(page, exportPath('correct/case4.literal.ifc'));
    await report().locator('.verdict.pass').waitFor();
    await page.frames()[1].waitForLoadState();
    const session = await page.context().newCDPSession(page);
    const data = { items: [], files: [exportPath(FAULTY)], dragOperationsMask: 1 };
    const drag = (type) => session.send('Input.dispatchDragEvent', { type, x: 400, y: 500, data });
    await drag('dragEnter');
    await drag('dragOver');
    await page.locator('#cover').waitFor();
    await drag('dragOver');
    await drag('dragOver');
    await drag('drop');
    await status('FAIL');
  });

  it('keeps text from a model and a file name as text', async () => {
    const text = '<img src=x onerror=alert(1)><b id=injected>';
    const file = (content) => ({ name: `${text}.ifc`, mimeType: '', buffer: Buffer.from(content, 'latin1') });
    await pickModel(page, file(readExport(FAULTY).replaceAll('Basic Window', `</script>${text}`)));
    await report().getByText(`</script>${text}`).first().waitFor({ state: 'attached' });
    assert.equal(await page.locator('#model-name').textContent(), `${text}.ifc`);
    assert.equal(await report().locator('#injected, img').count(), 0);
    await pickModel(page, file('no model'));
    await refusal(text);
    assert.equal(await page.locator('#injected, img').count(), 0);
  });

  it('cancels, ends the worker, and can start again', async () => {
    const ended = page.waitForEvent('worker').then((worker) => worker.waitForEvent('close'));
    // A small model could be done before a test can click, so the page clicks at the first sign of progress.
    await page.evaluate(`new MutationObserver((_, observer) => {
      if (!/Reading/.test(document.getElementById('stage').textContent)) return;
      observer.disconnect();
      document.getElementById('cancel').click();
    }).observe(document.getElementById('stage'), { childList: true })`);
    await pickModel(page, exportPath(FAULTY));
    await status('Cancelled');
    await ended;
    assert.equal(await page.locator('iframe').count(), 0);
    await page.getByRole('button', { name: 'Check again' }).click();
    await status('FAIL');
  });

  it('cancels by Escape while the report has the focus', async () => {
    await pickModel(page, exportPath(FAULTY));
    await report().locator('.verdict.fail').click();
    // A worker that gets no job stays busy.
    await page.evaluate(
      "Worker.prototype.postMessage = () => {}; document.getElementById('generate').click()",
    );
    await page.locator('#busy').waitFor();
    await page.keyboard.press('Escape');
    await page.locator('#busy').waitFor({ state: 'hidden' });
    await status('FAIL');
  });

  it('does not choose a file that is no IDS, and keeps the report', async () => {
    await pickModel(page, exportPath(FAULTY));
    await status('FAIL');
    for (const [file, text] of [
      [scratchFile('notes.txt', 'Dear reader'), 'notes.txt: This is not an IDS file'],
      [packagePath('examples', 'simulation.xml'), 'simulation.xml: This is not an IDS file'],
      [scratchFile('broken.ids', '<ids'), 'broken.ids'],
    ]) {
      await pick(page, 'Use your own IDS', file);
      await refusal(text);
      assert.equal(await page.getByLabel('Check against').inputValue(), 'check:bpea');
      assert.equal(await page.locator('iframe').count(), 1);
    }
  });

  it('gives advice that names its controls, and no flag or command', async () => {
    const text = async () => (
      await report().locator('.verdict').first().waitFor(),
      report().locator('body').innerText()
    );
    await pickModel(page, exportPath(FAULTY));
    assert.match(await text(), /Show the impact on areas[^]*Generate a copy with boundaries/);
    assert.doesNotMatch(await text(), /`|--\w|bpea-test generate/);
  });

  it('says what is wrong with settings, and checks no model without them', async () => {
    const settings = (text) => scratchFile('bpea-test.yaml', `formatVersion: 1\n${text}`);
    await pickModel(page, [exportPath(FAULTY), settings('tolerence: 5 mm')]);
    await refusal(/bpea-test\.yaml:2.*Did you mean tolerance/);
    await status('Not checked');
    await pick(page, 'Use settings', settings('profiles: rooms.ids'));
    await refusal('drop that file together with the settings');
  });

  it('lets settings change the verdict until they are removed, but not what the user has chosen', async () => {
    await page.getByLabel('Check against').selectOption('check:simulation');
    await page.getByLabel('Check against').selectOption('check:bpea');
    const settings = 'formatVersion: 1\nprofiles: paces\nrules: { space-type: fail }';
    await pickModel(page, [exportPath('correct/case4.literal.ifc'), scratchFile('own.yaml', settings)]);
    await status('FAIL');
    assert.equal(await page.getByLabel('Check against').inputValue(), 'check:bpea');
    await page.getByRole('button', { name: 'Remove own.yaml' }).click();
    await status('PASS');
  });

  it('says why it cannot read a file, and removes the earlier report', async () => {
    await pickModel(page, exportPath('correct/case4.literal.ifc'));
    await status('PASS');
    await pickModel(page, scratchFile('cut.ifc', readExport(FAULTY).slice(0, 3000)));
    await refusal(/cut\.ifc:\d+/);
    assert.equal(await page.locator('iframe, #downloads:visible').count(), 0);
    await pickModel(page, exportPath(FAULTY));
    await pick(page, 'Use your own IDS', scratchFile('broken.ids', '<ids'));
    await refusal('broken.ids');
    await page.getByLabel('Check against').selectOption('check:paces');
    await pickModel(page, packagePath('examples', 'simulation.xml'));
    await refusal('applies only to IFC');
  });

  it('refuses a model that is too large, also in an archive', async () => {
    const large = sparseFile('large.ifc', 251);
    await pickModel(page, large);
    await refusal('The file has 251 MB, and this page takes at most 250 MB');
    const zip = Buffer.from(zipSync({ 'a.ifc': Buffer.alloc(1) }, { level: 0 }));
    // The size that the archive's directory states.
    zip.writeUInt32LE(300 * 2 ** 20, zip.indexOf('PK\x01\x02') + 24);
    await pickModel(page, scratchFile('large.ifczip', zip));
    await refusal('Unzipped, the model has 300 MB');
  });

  it('works from a static host, and its policy stops any request', async () => {
    const content = readFileSync(await writePage());
    const asked = [];
    const server = createServer(({ url }, response) => {
      asked.push(url);
      response.setHeader('Content-Type', 'text/html').end(content);
    });
    await new Promise((ready) => server.listen(0, '127.0.0.1', ready));
    try {
      const hosted = await visit(browser, { url: `http://127.0.0.1:${server.address().port}/` });
      await pickModel(hosted.page, exportPath(FAULTY));
      await hosted.page.frameLocator('iframe').locator('.verdict.fail').waitFor();
      assert.deepEqual(hosted.problems, []);
      await assert.rejects(hosted.page.evaluate("fetch('/upload')"));
      assert.deepEqual(asked, ['/']);
      await hosted.page.close();
    } finally {
      server.close();
    }
  });
});
