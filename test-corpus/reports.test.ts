import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { unzipSync } from 'fflate';
import { XmlDocument, XsdValidator } from 'libxml2-wasm';
import { launchChromium, testsBrowser } from '../scripts/chromium.js';
import { exportFile, GBXML, hostileNames, reported, topicsIn } from '../test/report/support.js';
import { exportPath, scratchFile } from '../test/support/files.js';
import { corpusPath } from './corpus.js';

const SCHEMAS = { version: 'version.xsd', bcf: 'markup.xsd', bcfv: 'visinfo.xsd' };

describe('--bcf, against the schemas of BCF 2.1', () => {
  const validatorOf = (name) =>
    XsdValidator.fromDoc(XmlDocument.fromBuffer(readFileSync(corpusPath('bcf-2.1', name))));
  const validators = Object.fromEntries(
    Object.entries(SCHEMAS).map(([ending, name]) => [ending, validatorOf(name)]),
  );

  for (const [name, args] of [
    ['a wrong shape', () => ['run', 'case5', exportPath('faulty/wall-not-clipped.ifc')]],
    ['a missing element', () => ['run', 'case4', exportPath('faulty/shade-missing.ifc')]],
    ['a level boundary', () => ['run', 'case1', exportPath('faulty/boundary-flipped.ifc')]],
    [
      'markup in names and a bad GlobalId',
      () => ['run', 'case1', exportFile(hostileNames, ['2DZHGta7lAUP0AnV3g7rnp', 'short'])],
    ],
    ['a real model', () => ['check', corpusPath('ifc', 'revit2011_duplex.ifc')]],
    ['an office', () => ['check', corpusPath('ifc', 'revit2019_digital-hub.ifczip')]],
    ['gbXML', () => ['check', scratchFile('model.xml', GBXML)]],
  ] as const) {
    it(name, async () => {
      const { read, json } = await reported(args(), ['bcf', 'json']);
      const entries = Object.entries(unzipSync(read('bcf')));
      assert.ok(json().counts.fail > 0);
      const topics = topicsIn(read('bcf'));
      assert.ok(topics.length >= json().causes.length && topics.length <= 60);
      assert.equal(entries.length, 1 + 3 * topics.length);
      for (const [entry, bytes] of entries.filter(([one]) => !one.endsWith('.png')))
        validators[entry.split('.').at(-1)].validate(XmlDocument.fromBuffer(bytes));
    });
  }
});

describe('--baseline, on real exports', () => {
  for (const name of ['archicad20_fzk-haus.ifc', 'revit2011_duplex.ifc']) {
    it(`knows every failure of ${name} under new instance numbers and GlobalIds`, async () => {
      const earlier = await reported(['check', corpusPath('ifc', name)], ['json']);
      const text = readFileSync(corpusPath('ifc', name), 'latin1')
        .replace(/#(\d+)/g, (_, id) => `#${2 * id + 1}`)
        .replace(/\('([0-3])([\w$]{21})'/g, (_, first, rest) => `('${first}${[...rest].reverse().join('')}'`);
      const file = scratchFile(name, Buffer.from(text, 'latin1'));
      const { status, json } = await reported(['check', file, '--baseline', earlier.paths.json], ['json']);
      const { baseline } = json();
      assert.deepEqual([status, baseline.new, baseline.mended], [0, [], []]);
      assert.ok(baseline.known.length > 0);
    });
  }
});

(testsBrowser ? describe : describe.skip)('the HTML report of an office with 4,142 boundaries', () => {
  it('loads in Chromium without an error, and frames a finding', async () => {
    const { paths, read } = await reported(
      ['check', corpusPath('ifc', 'ifc2sb_digital-hub.ifczip')],
      ['html'],
    );
    assert.ok(read('html').length < 9e6);
    const browser = await launchChromium();
    try {
      const [page, errors] = [await browser.newPage(), []];
      page.on('pageerror', (error) => errors.push(error));
      await page.goto(pathToFileURL(paths.html).href);
      await page.waitForSelector('#viewer[data-ready]', { timeout: 100_000 });
      await page
        .locator('.cause', { hasText: /boundar/i })
        .first()
        .click();
      await page.locator('.row').first().click();
      const subject = await page.textContent('.caption output');
      assert.ok((await page.textContent('#detail h3')).endsWith(subject), subject);
      assert.deepEqual(errors, []);
    } finally {
      await browser.close();
    }
  });
});
