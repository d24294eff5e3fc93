import assert from 'node:assert/strict';
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { launchChromium, testsBrowser } from '../../scripts/chromium.js';
import { executeCheck } from '../../src/commands/check.js';
import { gatherEvidence } from '../../src/commands/evidence.js';
import { formatHtml } from '../../src/report/html/report.js';
import { referenceText, stripped } from '../boundaries/generation/support.js';
import { exportFile, GBXML, HOSTILE, hostileNames, reported, TOO_HIGH } from '../report/support.js';
import { cli, exportPath, scratchFile, scratchFolder } from '../support/files.js';

const urlOf = async (...args) => pathToFileURL((await reported(args, ['html'])).paths.html).href;

(testsBrowser ? describe : describe.skip)(`the HTML report in Chromium`, () => {
  let browser, page, failing, complaints;

  before(async () => {
    [browser, failing] = await Promise.all([launchChromium(), urlOf('run', 'case1', TOO_HIGH)]);
  });
  after(() => browser?.close());
  afterEach(async () => {
    await page.context().close();
    assert.deepEqual(complaints, []);
  });

  /** Every page is watched for errors, dialogs and requests for anything but a page that we wrote. */
  async function open(url, { has3d = true, script = '', ...options } = {}) {
    page = await browser.newPage({ viewport: { width: 1000, height: 700 }, ...options });
    page.setDefaultTimeout(60_000);
    complaints = [];
    page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on('dialog', (dialog) => (complaints.push('a dialog'), dialog.dismiss()));
    page.on('request', (request) => /^file:.*\.html/.test(request.url()) || complaints.push(request.url()));
    if (script) await page.addInitScript(script);
    await page.goto(url);
    if (has3d) await page.waitForSelector('#viewer[data-ready]');
  }

  const shownIds = () => page.locator('.finding:not([hidden])').evaluateAll((all) => all.map(({ id }) => id));
  const caption = () => page.textContent('.caption output');
  /** How many pixels of the canvas are of a strong orange (external boundaries), red and blue (the outlines). */
  const pixels = () =>
    page.evaluate(`(async () => {
      await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
      const { width, height } = document.querySelector('canvas');
      const copy = new OffscreenCanvas(width, height).getContext('2d');
      copy.drawImage(document.querySelector('canvas'), 0, 0);
      const { data } = copy.getImageData(0, 0, width, height);
      const counts = { orange: 0, red: 0, blue: 0 };
      for (let i = 0; i < data.length; i += 4) {
        const [r, g, b] = data.subarray(i, i + 3);
        if (r > g && g > b + 60) counts.orange++;
        else if (r > g + 70) counts.red++;
        else if (b > r + 130) counts.blue++;
      }
      return counts;
    })()`);

  /** The shares of red, green and blue, in tenths, that most coloured pixels have. Shading hardly changes them. */
  const commonestColour = () =>
    page.evaluate(`(async () => {
      await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
      const { width, height } = document.querySelector('canvas');
      const copy = new OffscreenCanvas(width, height).getContext('2d');
      copy.drawImage(document.querySelector('canvas'), 0, 0);
      const { data } = copy.getImageData(0, 0, width, height);
      const counts = new Map();
      for (let i = 0; i < data.length; i += 4) {
        const [r, g, b] = data.subarray(i, i + 3);
        if (Math.max(r, g, b) - Math.min(r, g, b) < 50) continue;
        const key = [r, g, b].map((one) => Math.round((10 * one) / (r + g + b))).join();
        counts.set(key, (counts.get(key) ?? 0) + 1);
      }
      return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
    })()`);

  it('shows the boundaries from generate, each type in its own colour, and what was assumed', async () => {
    const [model, html] = [
      scratchFile('model.ifc', stripped(referenceText('case2'))),
      join(scratchFolder(), 'a.html'),
    ];
    await cli(['generate', model, '--out', `${html}.ifc`, '--html', html]);
    await open(pathToFileURL(html).href);
    assert.ok(await page.getByText('The ground is at z = 0 m').isVisible());
    const types = ['external', 'ground', 'internal', '2b', 'virtual'];
    const colours = new Set();
    for (const type of types) {
      for (const box of await page.locator('#viewer fieldset input').all())
        await box.setChecked((await box.getAttribute('value')) === type);
      colours.add(await commonestColour());
    }
    assert.ok(!colours.has(undefined));
    assert.equal(colours.size, types.length);
  });

  it('opens on the failure, with expected over actual, and then shows the whole model', async () => {
    await open(failing);
    const chosen = await pixels();
    assert.equal(await caption(), 'North wall');
    assert.ok(chosen.red > 200 && chosen.blue > 200, JSON.stringify(chosen));
    await page.getByRole('button', { name: 'Whole model' }).click();
    const whole = await pixels();
    assert.ok(whole.orange > 10_000 && whole.red === 0, JSON.stringify(whole));
    await page.getByLabel('External').uncheck();
    assert.ok((await pixels()).orange < whole.orange / 2);
  });

  it('filters by status, rule, element and words', async () => {
    await open(failing);
    const all = await shownIds();
    await page.selectOption('[name=status]', 'fail');
    assert.deepEqual(await shownIds(), ['north-wall/shape']);
    await page.getByRole('button', { name: 'Show all' }).click();
    assert.deepEqual(await shownIds(), all);
    await page.selectOption('[name=rule]', 'element-shape');
    await page.selectOption('[name=subject]', 'East wall');
    assert.deepEqual(await shownIds(), ['east-wall/shape']);
    assert.ok(await page.isVisible('[id="east-wall/shape"]'));
    await page.getByRole('button', { name: 'Show all' }).click();
    await page.fill('[name=text]', 'TOP 3.058');
    assert.deepEqual(await shownIds(), ['north-wall/shape']);
  });

  it("follows a link to a finding, and lists a picked object's findings", async () => {
    await open(`${failing}#east-wall/shape`);
    assert.equal(await caption(), 'East wall');
    assert.ok(await page.isVisible('[id="east-wall/shape"]'));
    await page.getByRole('button', { name: 'Whole model' }).click();
    await pixels();
    await page.click('canvas');
    assert.match(await caption(), /^#195 IfcSlab/);
    assert.match(await page.textContent('#filters output'), /^\d\d of \d{3} findings, for #195/);
    assert.ok((await shownIds()).some((id) => /^roof.*\/shape$/.test(id)));
  });

  it('leads with the causes, and shows the findings of the one that is clicked', async () => {
    await open(await urlOf('check', exportPath('check/shared-slab-external.ifc')));
    const [all, cause] = [await shownIds(), page.locator('.cause > button')];
    assert.match(
      await page.innerText('main section'),
      /^1 failure has 1 cause[^]*m²[^]*Example:[^]*line \d+[^]*To fix:[^]*--impact/,
    );
    await page.getByRole('button', { name: 'Whole model' }).click();
    await cause.click();
    assert.deepEqual(
      (await shownIds()).map((id) => id.split('/')[0]),
      ['boundary-side-wrong'],
    );
    assert.equal(await caption(), await page.textContent('.cause strong'));
    assert.ok((await pixels()).red > 100);
    await cause.press('Enter');
    assert.deepEqual([await shownIds(), (await pixels()).red], [all, 0]);
  });

  it('shows the boundaries as exported, as computed, and their difference', async () => {
    await open(await urlOf('check', exportPath('check/shared-slab-external.ifc'), '--impact'));
    assert.match(await page.innerText('#impact .differs >> nth=0'), /[+-]\d+\.\d\d/);
    for (const name of ['Elements', 'Doors, windows', 'Internal', 'Ground', '2b', 'Virtual', 'Opening'])
      for (const box of await page.getByLabel(name, { exact: true }).all()) await box.uncheck();
    const seen = [];
    for (const set of ['computed', 'difference', '']) {
      await page.getByLabel('Boundaries').selectOption(set);
      seen.push([await commonestColour(), await page.getByLabel('Other type or side').isVisible()]);
    }
    const [external, changed] = seen.map(([colour]) => colour);
    assert.ok(external && changed && external !== changed);
    assert.deepEqual(seen, [
      [external, false],
      [changed, true],
      [external, false],
    ]);
  });

  it('shows no empty frame when the view changes its size', async () => {
    await open(failing);
    await pixels();
    // Observers are called in the order in which they were made, so this one sees what the frame will show.
    const colours = await page.evaluate(`new Promise((done) => {
      const canvas = document.querySelector('canvas');
      canvas.style.width = '300px';
      new ResizeObserver(() => {
        const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d');
        copy.drawImage(canvas, 0, 0);
        done(new Set(new Uint32Array(copy.getImageData(0, 0, canvas.width, canvas.height).data.buffer)).size);
      }).observe(canvas);
    })`);
    assert.ok(colours > 1);
  });

  for (const [format, file] of Object.entries({
    IFC: exportFile,
    gbXML: () => scratchFile('model.xml', GBXML),
  })) {
    it(`colours the surfaces of ${format} by U-value as its legend says, and those with no data apart`, async () => {
      const output = await executeCheck(file(), {});
      for (const [uValue, band, colour, words] of [
        [0.25, '0.2–0.4', '5,4,2', /U = 0\.250 W/],
        [null, 'No data', '1,3,6', /no data/],
      ]) {
        const uValues = new Map(output.model.boundaries.map(({ entity }) => [entity.id, uValue]));
        const html = formatHtml(output.result, await gatherEvidence({ ...output, uValues }));
        await open(pathToFileURL(scratchFile('report.html', html)).href);
        assert.ok(!(await page.getByLabel(band).isVisible()));
        await page.getByLabel('Colour').selectOption('u-value');
        await page.getByRole('button', { name: 'Whole model' }).click();
        assert.equal(await commonestColour(), colour);
        await page.click('canvas');
        assert.match(await caption(), words);
        await page.getByRole('button', { name: 'Whole model' }).click();
        await page.getByLabel(band).uncheck();
        assert.equal(await commonestColour(), undefined);
        assert.deepEqual(complaints, []);
      }
    });
  }

  it('is worked by keyboard, and shows one storey', async () => {
    await open(await urlOf('run', 'case2', exportPath('correct/case2.literal.ifc')));
    const before = await pixels();
    await page.press('canvas', '-');
    assert.ok((await pixels()).orange < 0.8 * before.orange);
    await page.press('canvas', 'Home');
    await page.getByLabel('Storey').selectOption({ index: 1 });
    assert.ok((await pixels()).orange < 0.8 * before.orange);
    await page.locator('.subject summary', { hasText: 'east wall' }).first().press('Enter');
    assert.match(await caption(), /east wall/i);
  });

  it("shows a model's names as text", async () => {
    await open(await urlOf('run', 'case1', exportFile(hostileNames, ["'1st Floor'", `'${HOSTILE}'`])));
    assert.equal(await page.locator('img').count(), 0);
    assert.ok((await page.textContent('main')).includes(HOSTILE));
  });

  it('shows the finding, its drawing, its line and its placements without scripts, and on paper', async () => {
    await open(failing, { has3d: false, javaScriptEnabled: false });
    const card = page.locator('.finding').first();
    // A card has `content-visibility: auto`, and so no text until a frame has shown it.
    await card.scrollIntoViewIfNeeded();
    while ((await card.innerText()) === '') await page.waitForTimeout(50);
    assert.ok(await card.locator('path.expected').first().isVisible());
    assert.match(
      await card.innerText(),
      /Expected[^]*3.048[^]*Actual[^]*3.058[^]*10 mm[^]*To fix[^]*94\s+#87= IFCEXTRUDED[^]*NISTIR/,
    );
    assert.equal(await card.locator('mark').first().innerText(), '3.058');
    assert.deepEqual([await page.isVisible('#viewer'), await page.isVisible('#filters')], [false, false]);
    await page.emulateMedia({ media: 'print' });
    assert.match(
      await card.innerText(),
      /In the world[^]*IfcSite[^]*IfcBuildingStorey[^]*IfcWallStandardCase/,
    );
  });

  it('filters without WebGL', async () => {
    await open(failing, { has3d: false, script: 'HTMLCanvasElement.prototype.getContext = () => null' });
    await page.selectOption('[name=status]', 'fail');
    assert.deepEqual([await shownIds(), await page.isVisible('#viewer')], [['north-wall/shape'], false]);
  });

  it('fits a phone, in dark mode', async () => {
    await open(failing, { viewport: { width: 360, height: 740 }, colorScheme: 'dark' });
    assert.equal(await page.evaluate('document.documentElement.scrollWidth'), 360);
    assert.equal(await page.evaluate('getComputedStyle(document.body).backgroundColor'), 'rgb(18, 22, 28)');
    assert.match(await page.innerText('header'), /North wall: Top is/);
  });

  it("leads from a suite's index to each report", async () => {
    const folder = scratchFolder();
    copyFileSync(TOO_HIGH, join(folder, 'case1 #a.ifc'));
    copyFileSync(exportFile(), join(folder, 'case1 b.ifc'));
    await open(await urlOf('suite', folder), { has3d: false, javaScriptEnabled: false });
    assert.deepEqual(await page.locator('tbody .badge').allTextContents(), ['fail', 'fail', 'pass', 'pass']);
    await page.getByRole('link', { name: 'case1 #a.ifc' }).click();
    assert.match(await page.innerText('h1'), /^case1 #a.ifc/);
  });
});
