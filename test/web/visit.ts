import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { cli, scratchFolder } from '../support/files.js';

/** Writes the page as a user would, and gives its path. */
export async function writePage() {
  const path = join(scratchFolder(), 'bpea-test.html');
  assert.equal((await cli(['web', '--out', path])).status, 0);
  return path;
}

let written;

/**
 * Opens the page. `problems` gets each error in it, and each request for anything but the page.
 * WebGL in software is slow, so the 3D view is drawn only `with3d`.
 */
export async function visit(browser, { url, with3d = false, ...options } = {}) {
  url ??= pathToFileURL(await (written ??= writePage())).href;
  const page = await browser.newPage(options);
  page.setDefaultTimeout(100_000);
  if (!with3d) await page.addInitScript('HTMLCanvasElement.prototype.getContext = () => null');
  const problems = [];
  page.context().on('request', (request) => {
    if (request.url() !== url && !/^(blob|data):/.test(request.url())) problems.push(request.url());
  });
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  await page.goto(url);
  return { page, problems };
}

export async function pick(page, button, files) {
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.getByRole('button', { name: button }).click(),
  ]);
  await chooser.setFiles(files);
}

export const pickModel = (page, file) => pick(page, /^(Choose a|Change) model/, file);

export async function download(page, name) {
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('link', { name, exact: true }).click(),
  ]);
  return readFileSync(await file.path());
}

/** The page knows a file's name, but not its folder. */
export async function assertSameResult(page, args, path) {
  const found = JSON.parse((await download(page, 'JSON')).toString());
  const expected = JSON.parse((await cli([...args, path, '--no-html', '--json', '-'])).stdout);
  if (expected.settings) expected.settings.file = basename(expected.settings.file);
  assert.deepEqual(found, { ...expected, file: { ...expected.file, name: basename(path) } });
}
