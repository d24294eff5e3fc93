import assert from 'node:assert/strict';
import { launchChromium, testsBrowser } from '../scripts/chromium.js';
import { assertSameResult, pickModel, visit } from '../test/web/visit.js';
import { corpusPath } from './corpus.js';

(testsBrowser ? describe : describe.skip)('the page', () => {
  let browser;

  before(async () => (browser = await launchChromium()));
  after(() => browser?.close());

  it('cancels the Digital Hub, and then completes it as the command line does', async () => {
    const path = corpusPath('ifc', 'revit2019_digital-hub.ifczip');
    const { page, problems } = await visit(browser, { with3d: true });
    await pickModel(page, path);
    await page.getByRole('button', { name: 'Cancel' }).click();
    await page.getByRole('button', { name: 'Check again' }).click();
    await page.frameLocator('iframe').locator('#viewer[data-ready]').waitFor();
    await assertSameResult(page, ['check'], path);
    assert.deepEqual(problems, []);
  });
});
