import assert from 'node:assert/strict';
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { executeCheck } from '../../src/commands/check.js';
import { exportFile, HOSTILE, hostileNames, TOO_HIGH } from '../report/support.js';
import { exportPath, scratchFolder } from '../support/files.js';
import {
  caption,
  describeInBrowser,
  failing,
  isInView,
  matchCount,
  nextFrame,
  rowIds,
  search,
  urlOf,
  urlOfOutput,
} from './support.js';

describeInBrowser('the HTML report', (open) => {
  let tooHigh, slab;
  before(async () => {
    tooHigh = await urlOf('run', 'case1', TOO_HIGH);
    slab = await urlOf('check', exportPath('check/shared-slab-external.ifc'), '--impact');
  });

  it('keeps a cause, its findings, the picture and the search in view together, and says who must act', async () => {
    const page = await open(slab);
    const all = await matchCount(page);
    await page.click('.cause.fail');
    assert.match(await page.innerText('.cause.fail'), /m²[^]*Who must act: The exporter's vendor[^]*To fix:/);
    assert.match((await rowIds(page)).join(), /^boundary-side-wrong\/[^,]*$/);
    await page.click('.row');
    for (const part of ['.cause.fail', '.row', '#detail h3', '#plan', '[name=words]'])
      assert.ok(await isInView(page, part), part);
    await page.press('.cause.fail > button', 'Enter');
    assert.equal(await matchCount(page), all);
    assert.doesNotMatch(await page.innerText('body'), /`/);
  });

  it('finds each of 125,000 failures, and draws only the rows in view', async () => {
    const output = await executeCheck(exportFile(), {});
    const globalIdOf = (i) => `0${String(i).padStart(20, '0')}a`;
    const findings = Array.from({ length: 125_000 }, (_, i) => ({
      id: `f${i}`,
      rule: 'a',
      status: 'fail',
      subject: `Wall ${i}`,
      message: 'It is wrong.',
      related: [{ id: 1e6 + i, type: 'IfcWall', globalId: globalIdOf(i), line: 1 }],
    }));
    const page = await open(await urlOfOutput(output, failing(findings)));
    assert.equal(await matchCount(page), 125_000);
    assert.ok((await rowIds(page)).length < 20);
    await page.locator('#rows').evaluate((rows) => (rows.scrollTop = rows.scrollHeight));
    await nextFrame(page);
    assert.ok(await isInView(page, '[data-id=f124999]'));
    await page.evaluate("location.hash = 'f60000'");
    await page.locator('#detail', { hasText: 'Wall 60000' }).waitFor();
    await nextFrame(page);
    await page.click('[data-id=f60000]', { trial: true });
    await search(page, globalIdOf(77_777));
    assert.deepEqual(await rowIds(page), ['f77777']);
    assert.match(await page.innerText('#detail'), /Wall 77777[^]*To fix: Fix it\./);
    await search(page, globalIdOf(77_777).toUpperCase());
    assert.deepEqual(await rowIds(page), []);
  });

  it("finds a boundary's failure by the GlobalIds of its element and its space", async () => {
    const output = await executeCheck(exportFile(), {});
    const [{ entity, element, space }] = output.model.boundaries;
    const finding = { id: 'f', rule: 'a', status: 'fail', subject: 'A boundary', message: '', entity };
    const page = await open(await urlOfOutput(output, failing([finding])));
    const other = output.model.boundaries.find((one) => one.element !== element).element;
    for (const [one, ids] of [
      [entity, ['f']],
      [element.entity, ['f']],
      [space.entity, ['f']],
      [other.entity, []],
    ]) {
      await search(page, one.globalId);
      assert.deepEqual(await rowIds(page), ids, one.type);
    }
  });

  it('is worked by keyboard', async () => {
    const page = await open(tooHigh);
    await page.keyboard.press('/');
    await page.keyboard.type('EAST wall/shape');
    await page.getByText(/^\d of \d+ findings/).waitFor();
    assert.ok((await rowIds(page)).includes('east-wall/shape'));
    await page.getByRole('button', { name: 'Clear filters' }).press('Enter');
    await page.press('#rows', 'End');
    assert.ok(await isInView(page, '.row[aria-selected=true]'));
    assert.match(await page.innerText('#detail h3'), /^PASS/i);
    await page.keyboard.press('Home');
    await page.keyboard.press('ArrowDown');
    await page.locator('#detail').getByRole('link', { name: 'north-wall/shape' }).press('Enter');
    await page.locator('#detail .badge.fail').waitFor();
    await page.press('#rows', 'Escape');
    assert.ok(await page.isHidden('#detail'));
    await page.getByRole('radio', { name: 'Findings' }).press('ArrowRight');
    assert.match(await page.innerText('main'), /SHA-256/);
  });

  it('follows a link to a finding that the filter leaves out', async () => {
    const page = await open(`${tooHigh}#east-wall/shape`);
    assert.equal(await caption(page), 'East wall');
    await page.getByLabel('Status').selectOption('fail');
    assert.deepEqual(await rowIds(page), ['north-wall/shape']);
    await page.evaluate("location.hash = 'south-wall/shape'");
    await page.locator('.row[aria-selected=true][data-id="south-wall/shape"]').waitFor();
    assert.equal(await page.getByLabel('Status').inputValue(), '');
  });

  it('lists the failures that a baseline does not have', async () => {
    const findings = ['old', 'fresh'].map((id) => ({
      id,
      rule: 'a',
      status: 'fail',
      subject: id,
      message: '',
    }));
    const baseline = { file: 'a.json', new: ['fresh'], known: ['old'], mended: [] };
    const output = await executeCheck(exportFile(), {});
    const page = await open(await urlOfOutput(output, { ...failing(findings), baseline }));
    assert.deepEqual(await rowIds(page), ['fresh', 'old']);
    await page.getByLabel('Status').selectOption('new');
    assert.deepEqual(await rowIds(page), ['fresh']);
  });

  it('leads to its tables', async () => {
    const page = await open(slab);
    await page.getByRole('button', { name: 'Rules', exact: true }).click();
    assert.ok(await isInView(page, 'th:text("Passed")'));
    assert.match(await page.innerText('#impact .differs >> nth=0'), /[+-]\d+\.\d\d/);
  });

  it("shows a model's names as text", async () => {
    const names = [hostileNames, [/'(1st Floor|1)'/g, `'${HOSTILE}'`]];
    const page = await open(await urlOf('run', 'case1', exportFile(...names)));
    assert.ok((await page.textContent('#detail')).includes(HOSTILE));
    assert.match(await page.textContent('#plan .storey'), /^<\/script><img/);
    assert.equal(await page.locator('img').count(), 0);
  });

  it('shows the finding, its drawing, its line and its placements without scripts, and on paper', async () => {
    const page = await open(tooHigh, { isTool: false, javaScriptEnabled: false });
    const card = page.locator('.finding').first();
    assert.ok(await card.locator('path.expected').first().isVisible());
    assert.match(
      await card.innerText(),
      /Expected[^]*3.048[^]*Actual[^]*3.058[^]*10 mm[^]*To fix[^]*94\s+#87= IFCEXTRUDED[^]*NISTIR/,
    );
    assert.equal(await card.locator('mark').first().innerText(), '3.058');
    assert.deepEqual([await page.isVisible('#picture'), await page.isVisible('#filters')], [false, false]);
    const printed = await open(tooHigh);
    await printed.emulateMedia({ media: 'print' });
    assert.match(await printed.innerText('main'), /In the world[^]*IfcSite[^]*IfcBuildingStorey[^]*SHA-256/);
  });

  it('fits a phone, in dark mode', async () => {
    const page = await open(slab, { viewport: { width: 390, height: 740 }, colorScheme: 'dark' });
    assert.equal(await page.evaluate('getComputedStyle(document.body).backgroundColor'), 'rgb(18, 22, 28)');
    const widths = [];
    for (const [target, shown] of [
      ['.cause.fail', '.row'],
      ['.row', '#detail h3'],
      ['[value=causes]', '.cause.fail > button'],
    ]) {
      await page.click(target);
      await nextFrame(page);
      for (const part of [shown, '#plan', '[name=words]']) assert.ok(await isInView(page, part), part);
      widths.push(await page.evaluate('document.documentElement.scrollWidth'));
    }
    assert.deepEqual(widths, [390, 390, 390]);
  });

  it("leads from a suite's index to each report", async () => {
    const folder = scratchFolder();
    copyFileSync(TOO_HIGH, join(folder, 'case1 #a.ifc'));
    copyFileSync(exportFile(), join(folder, 'case1 b.ifc'));
    const page = await open(await urlOf('suite', folder), { isTool: false, javaScriptEnabled: false });
    assert.deepEqual(await page.locator('tbody .badge').allTextContents(), ['fail', 'fail', 'pass', 'pass']);
    await page.getByRole('link', { name: 'case1 #a.ifc' }).click();
    assert.match(await page.innerText('h1'), /^case1 #a.ifc/);
  });
});
