import assert from 'node:assert/strict';
import { pathToFileURL } from 'node:url';
import { launchChromium, testsBrowser } from '../../scripts/chromium.js';
import { gatherEvidence } from '../../src/commands/evidence.js';
import { formatHtml } from '../../src/report/html/report.js';
import { reported } from '../report/support.js';
import { scratchFile } from '../support/files.js';

const NO_WEBGL = 'HTMLCanvasElement.prototype.getContext = () => null';

/** The report that a command line writes. */
export const urlOf = async (...args) => pathToFileURL((await reported(args, ['html'])).paths.html).href;

/** The report of a command's output, with other fields in its result. */
export async function urlOfOutput(output, changes = {}) {
  const result = { ...output.result, ...changes };
  const html = formatHtml(result, await gatherEvidence({ ...output, result }));
  return pathToFileURL(scratchFile('report.html', html)).href;
}

/** The fields of a result in which the findings are the failures of one cause. */
export function failing(findings) {
  const cause = { id: 'a', title: 'A cause', mend: 'Fix it.', count: findings.length };
  return { findings, causes: [{ ...cause, findings: findings.map(({ id }) => id) }] };
}

/** A group of tests that get `open`. Every page is watched for errors, dialogs and requests to anywhere else. */
export function describeInBrowser(title, body) {
  (testsBrowser ? describe : describe.skip)(title, () => {
    let browser;
    const complaints = [];
    before(async () => (browser = await launchChromium()));
    after(() => browser?.close());
    afterEach(async () => {
      for (const context of browser.contexts()) await context.close();
      assert.deepEqual(complaints.splice(0), []);
    });
    body(async (url, { hasWebGl = false, isTool = true, ...options } = {}) => {
      const page = await browser.newPage({
        viewport: { width: 1280, height: 800 },
        offline: true,
        ...options,
      });
      page.setDefaultTimeout(60_000);
      page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
      page.on('pageerror', (error) => complaints.push(error.message));
      page.on('dialog', (dialog) => (complaints.push('a dialog'), dialog.dismiss()));
      page.on('request', (one) => /^(file:.*\.html|blob:)/.test(one.url()) || complaints.push(one.url()));
      if (!hasWebGl) await page.addInitScript(NO_WEBGL);
      await page.goto(url);
      if (isTool) await page.waitForSelector('#viewer[data-ready]');
      return page;
    });
  });
}

export const nextFrame = (page) =>
  page.evaluate('new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))');

export const rowIds = (page) =>
  page.locator('.row').evaluateAll((all) => all.map(({ dataset }) => dataset.id));
export const matchCount = async (page) => parseInt(await page.textContent('#findings output'));
export const caption = (page) => page.textContent('.caption output');

export async function search(page, words) {
  await page.fill('[name=words]', words);
  // The search waits for a pause in typing, and timers keep their order.
  await page.evaluate('new Promise((done) => setTimeout(done, 200))');
}

/** Whether all of an element is within the window. */
export async function isInView(page, selector) {
  const [box, { width, height }] = [await page.locator(selector).first().boundingBox(), page.viewportSize()];
  return (
    box !== null && box.x >= 0 && box.y >= 0 && box.x + box.width <= width && box.y + box.height <= height
  );
}
