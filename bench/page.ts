// Times the page from the choice of a model until its report has loaded. The browser's start does not count.
import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { launchChromium } from '../scripts/chromium.js';
import { packagePath } from '../src/platform/node.js';

const browser = await launchChromium();
try {
  const page = await browser.newPage();
  page.setDefaultTimeout(600_000);
  // With no graphics card, the first picture of the 3D view would take longer than all the rest.
  await page.addInitScript('HTMLCanvasElement.prototype.getContext = () => null');
  await page.goto(pathToFileURL(packagePath('dist', 'web.html')).href);
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.getByRole('button', { name: /^Choose a model/ }).click(),
  ]);
  const start = performance.now();
  await chooser.setFiles(process.argv[2]!);
  await page.frameLocator('iframe').locator('.verdict').first().waitFor();
  await page.frames()[1]!.waitForLoadState();
  writeFileSync(process.env.BENCH_FIGURES!, JSON.stringify({ seconds: (performance.now() - start) / 1000 }));
} finally {
  await browser.close();
}
