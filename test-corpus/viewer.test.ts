import assert from 'node:assert/strict';
import { executeCheck } from '../src/commands/check.js';
import { gatherEvidence } from '../src/commands/evidence.js';
import { Whereabouts } from '../src/report/drawing/whereabouts.js';
import { describeInBrowser, matchCount, search, urlOf } from '../test/viewer/support.js';
import { corpusPath } from './corpus.js';

const OFFICE = corpusPath('ifc', 'revit2019_digital-hub.ifczip');

describeInBrowser('the HTML report of a Revit office', (open) => {
  it('finds a failure of an IDS by its GlobalId, and those around a room by a click', async () => {
    const ids = corpusPath('ids', 'examples', 'IDS_demo_BIM-basis-ILS.ids');
    const page = await open(await urlOf('check', OFFICE, '--profile', ids));
    await page.getByLabel('Status').selectOption('fail');
    assert.equal(await matchCount(page), 724);
    await search(page, '3LF03GdXv2GhSTK1xTZzXp');
    assert.equal(await matchCount(page), 1);
    assert.match(await page.innerText('#detail'), /IfcWall 3LF03GdXv2GhSTK1xTZzXp/);
    await page.getByRole('button', { name: 'Clear filters' }).click();
    const { x, y, width, height } = await page.locator('#plan').getByText('Cafeteria').boundingBox();
    await page.mouse.click(x + width / 2, y + height / 2);
    assert.equal(await matchCount(page), 12);
  });

  it('marks all 62 spaces whose boundaries lie on centre lines, and draws no tree or car', async () => {
    const output = await executeCheck(OFFICE, {});
    const { scene } = await gatherEvidence(output);
    const finding = output.result.findings.find(({ message }) => message.includes('of 62 spaces'));
    const objects = new Whereabouts(scene).objectsOf(finding);
    assert.equal(objects.filter(({ layer }) => layer === 'space').length, 62);
    assert.ok(output.model.elements.some(({ entity }) => entity.type === 'IfcBuildingElementProxy'));
    assert.deepEqual(
      scene.objects.filter(
        ({ entity, meshes }) => entity.type === 'IfcBuildingElementProxy' && meshes.length > 0,
      ),
      [],
    );
  });
});
