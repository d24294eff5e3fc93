// Writes the sample reports. With --screenshot, also the pictures in docs/, which need Chromium.
import { readFileSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { executeCheck } from '../src/commands/check.js';
import type { CommandOutput } from '../src/commands/command-output.js';
import { gatherEvidence } from '../src/commands/evidence.js';
import { executeRun } from '../src/commands/run.js';
import type { PassOrFail } from '../src/findings/result.js';
import { packagePath } from '../src/platform/node.js';
import { formatHtml } from '../src/report/html/report.js';
import { launchChromium } from './chromium.js';

const OFFICE = 'reports/sample-office.html';

/** A correct building of three storeys, with faults in some boundaries that real exporters make. */
function faultyOffice(): Buffer {
  let count = 0;
  const spoil = (boundary: string): string => {
    count++;
    if (count % 97 === 0) return boundary.replace('.INTERNAL.', '.EXTERNAL.');
    if (count % 131 === 0) return boundary.replace('.PHYSICAL.', '.VIRTUAL.');
    return count % 23 === 0 && boundary.includes("'2b'") ? '' : boundary;
  };
  const text = readFileSync('test/fixtures/exports/towers/small.ifc4.ifc', 'latin1');
  return Buffer.from(text.replace(/^.*IFCRELSPACEBOUNDARY.*$/gm, spoil), 'latin1');
}

async function writeSample(path: string, verdict: PassOrFail, output: CommandOutput): Promise<void> {
  if (output.result.verdict !== verdict) throw new Error(`${path} has the wrong verdict.`);
  writeFileSync(path, formatHtml(output.result, await gatherEvidence(output)));
}

async function takeScreenshots(): Promise<void> {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    await page.goto(pathToFileURL(OFFICE).href);
    await page.waitForSelector('#viewer[data-ready]', { timeout: 120_000 });
    await page.click('.row');
    await page.mouse.move(0, 0);
    await page.screenshot({ path: 'docs/report.png' });
    await page.setViewportSize({ width: 1100, height: 810 });
    await page.goto(pathToFileURL(packagePath('dist', 'web.html')).href);
    await page.screenshot({ path: 'docs/page.png' });
  } finally {
    await browser.close();
  }
}

// A report names its file by the path that it was given.
process.chdir(packagePath());
const TOO_HIGH = 'test/fixtures/exports/faulty/wall-too-high.ifc';
await writeSample(
  'reports/sample-pass.html',
  'pass',
  await executeRun('case3', 'reference-ifc/case3.ifc', {}),
);
await writeSample('reports/sample-fail.html', 'fail', await executeRun('case1', TOO_HIGH, {}));
await writeSample(OFFICE, 'fail', await executeCheck({ path: 'office.ifc', content: faultyOffice() }, {}));
if (process.argv.includes('--screenshot')) await takeScreenshots();
