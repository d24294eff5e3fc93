import assert from 'node:assert/strict';
import { executeCheck } from '../../src/commands/check.js';
import { GBXML, TOO_HIGH } from '../report/support.js';
import { exportPath, scratchFile } from '../support/files.js';
import { caption, describeInBrowser, failing, nextFrame, rowIds, urlOf, urlOfOutput } from './support.js';

/** How many pixels are of a strong orange, red and blue, and the share of the width or height that is drawn on. */
async function pixels(page) {
  await nextFrame(page);
  return page.evaluate(`(() => {
    const { width, height } = document.querySelector('canvas');
    const copy = new OffscreenCanvas(width, height).getContext('2d');
    copy.drawImage(document.querySelector('canvas'), 0, 0);
    const { data } = copy.getImageData(0, 0, width, height);
    const [counts, columns, rows] = [{ orange: 0, red: 0, blue: 0 }, new Set(), new Set()];
    for (let i = 0; i < data.length; i += 4) {
      const [r, g, b] = data.subarray(i, i + 3);
      if (r > g && g > b + 60) counts.orange++;
      else if (r > g + 20) counts.red++;
      else if (b > r + 130) counts.blue++;
      if (r !== data[0] || b !== data[2]) columns.add((i / 4) % width), rows.add(Math.floor(i / 4 / width));
    }
    return { ...counts, share: Math.max(columns.size / width, rows.size / height) };
  })()`);
}

describeInBrowser('the 3D view', (open) => {
  it('opens on the failure, with expected over actual, and is worked by keyboard', async () => {
    const page = await open(await urlOf('run', 'case1', TOO_HIGH), { hasWebGl: true });
    const chosen = await pixels(page);
    assert.equal(await caption(page), 'North wall');
    assert.ok(chosen.red > 200 && chosen.blue > 200, JSON.stringify(chosen));
    await page.getByRole('button', { name: 'Close the finding' }).click();
    await page.getByLabel('Colour').selectOption('side');
    const whole = await pixels(page);
    assert.ok(whole.orange > 10_000, JSON.stringify(whole));
    await page.press('canvas', '-');
    assert.ok((await pixels(page)).orange < 0.8 * whole.orange);
    await page.press('canvas', 'Home');
    assert.equal((await pixels(page)).orange, whole.orange);
    await page.getByLabel('External').uncheck();
    assert.ok((await pixels(page)).orange < whole.orange / 2);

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
    assert.ok(colours > 1, 'A new size leaves the frame empty.');
  });

  it('fits the building, keeps a cause when a storey is chosen, and lists the failure of a space that is clicked', async () => {
    const tower = await executeCheck(exportPath('towers/small.ifc4.ifc'), {});
    const findings = tower.energy.zones.map(({ space: { entity, name } }) => ({
      id: name,
      rule: 'a',
      status: 'fail',
      subject: name,
      message: '',
      entity,
    }));
    const page = await open(await urlOfOutput(tower, failing(findings)), { hasWebGl: true });
    await page.getByRole('radio', { name: '3D' }).check();
    await page.click('.cause');
    const all = await pixels(page);
    assert.ok(all.red > 30_000 && all.share > 0.7 && all.share < 1, JSON.stringify(all));
    await page.getByLabel('Storey', { exact: true }).selectOption({ label: 'Level 1' });
    const one = await pixels(page);
    assert.ok(one.red > 20_000 && one.red < 0.9 * all.red, JSON.stringify([one, all]));
    await page.click('canvas');
    const [, name] = /^Boundary of (Room \d+)/.exec(await caption(page));
    assert.deepEqual(await rowIds(page), [name]);
    assert.equal(tower.energy.zones.find(({ space }) => space.name === name).space.storey.name, 'Level 1');
  });

  it('gives the U-value of a surface of gbXML', async () => {
    const output = await executeCheck(scratchFile('model.xml', GBXML), {});
    const uValues = new Map(output.model.boundaries.map(({ entity }) => [entity.id, 0.25]));
    const page = await open(await urlOfOutput({ ...output, uValues }), { hasWebGl: true });
    await page.getByLabel('Colour').selectOption('u-value');
    assert.ok((await pixels(page)).orange > 10_000);
    await page.click('canvas');
    assert.match(await caption(page), /of Hall: U = 0\.250 W/);
  });
});
