import assert from 'node:assert/strict';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { executeCheck } from '../../src/commands/check.js';
import { azimuthGap, azimuthOf } from '../../src/geometry/bearing.js';
import { northOf } from '../../src/model/north.js';
import { referenceText, stripped } from '../boundaries/generation/support.js';
import { cli, exportPath, scratchFile, scratchFolder } from '../support/files.js';
import { assertNear } from '../support/judging.js';
import {
  caption,
  describeInBrowser,
  failing,
  matchCount,
  nextFrame,
  rowIds,
  search,
  urlOf,
  urlOfOutput,
} from './support.js';

const storeysIn = (page) => page.locator('#plan .storey').allTextContents();
const coloursIn = (page, tiers) =>
  page
    .locator(`#plan :is(${tiers})`)
    .evaluateAll((all) => [...new Set(all.map(({ dataset }) => dataset.colour))].sort());

/** The names that stand on a path of that colour. */
const spacesIn = async (page, colour) => {
  await nextFrame(page);
  return page.evaluate(`[...document.querySelectorAll('#plan .name')].filter((label) => {
    const { x, y, width, height } = label.getBoundingClientRect();
    return document.elementsFromPoint(x + width / 2, y + height / 2).some((one) => one.matches('.space[data-colour="${colour}"]'));
  }).map((label) => [...label.querySelectorAll('[font-weight]')].map((one) => one.textContent).join(' ')).sort()`);
};

async function clickOn(page, text) {
  const { x, y, width, height } = await page.locator('#plan').getByText(text, { exact: true }).boundingBox();
  await page.mouse.click(x + width / 2, y + height / 2);
}

describeInBrowser('the plan, with no WebGL', (open) => {
  let tower, spaces, url;
  /** The two largest spaces of each of the three storeys, which have room for their names. */
  let large;
  before(async () => {
    tower = await executeCheck(exportPath('towers/small.ifc4.ifc'), {});
    spaces = tower.result.tables
      .find(({ id }) => id === 'spaces')
      .rows.toSorted((a, b) => b.floorArea - a.floorArea);
    const byId = new Map(tower.model.elements.map((one) => [one.entity.globalId, one]));
    const sorted = spaces.map(({ globalId }) => byId.get(globalId));
    large = tower.model.storeys.map((storey) => sorted.filter((one) => one.storey === storey).slice(0, 2));
    const [first, ...others] = large.flat().map(({ entity }) => entity);
    const finding = { rule: 'a', status: 'fail', subject: 'File', message: 'They are wrong.' };
    const changes = failing([{ ...finding, id: 'many', entity: first, related: others }]);
    url = await urlOfOutput(tower, { ...changes, findings: [...changes.findings, ...tower.result.findings] });
  });
  const namesOf = (some) => some.map(({ name }) => name).sort();

  it('has each storey, the names of its spaces, north, and a true scale', async () => {
    const page = await open(url);
    assert.ok(await page.getByRole('radio', { name: '3D' }).isHidden());
    assert.deepEqual(await storeysIn(page), ['Level 0', 'Level 1', 'Level 2']);
    // The building is turned in the world, and drawn square to the page. North turns with it.
    const [, north] = /rotate\((.*)\)/.exec(await page.getAttribute('.north g', 'transform'));
    const turn = azimuthOf(tower.model.storeys[0].placement.y);
    assert.ok(
      azimuthGap(turn, 0) > 5 && azimuthGap(Number(north), northOf(tower.model) - turn) < 0.01,
      north,
    );
    await clickOn(page, 'Level 1');
    assert.deepEqual(await storeysIn(page), ['Level 1']);
    const lengthOf = async () => {
      await nextFrame(page);
      const [drawn, bar] = await Promise.all(
        ['.space', '.scale'].map((one) => page.locator(one).first().boundingBox()),
      );
      return [drawn.width, (drawn.width / bar.width) * parseFloat(await page.textContent('.scale'))];
    };
    const [[pixels, metres], { width }] = [
      await lengthOf(),
      await page
        .locator('.space')
        .first()
        .evaluate((path) => ({ width: path.getBBox().width })),
    ];
    assertNear(metres, width, 0.15);
    await page.press('#plan', '+');
    const closer = await lengthOf();
    assert.ok(closer[0] > 1.2 * pixels);
    assertNear(closer[1], width, 0.15);
  });

  it('marks all the spaces that a cause names, and combines it with storey, space and search', async () => {
    const page = await open(url);
    await page.click('.cause.fail');
    assert.deepEqual(await spacesIn(page, 'fail-space'), namesOf(large.flat()));
    await page.getByLabel('Storey', { exact: true }).selectOption({ label: 'Level 1' });
    assert.deepEqual([await rowIds(page), await spacesIn(page, 'fail-space')], [['many'], namesOf(large[1])]);
    await page.getByLabel('Space', { exact: true }).selectOption({ label: large[1][0].name });
    assert.deepEqual(await spacesIn(page, 'fail-space'), [large[1][0].name]);
    await page.locator('.cause', { hasText: 'used for' }).click();
    assert.deepEqual(
      [await storeysIn(page), await matchCount(page), await spacesIn(page, 'warn-space')],
      [['Level 1'], 1, [large[1][0].name]],
    );
    await search(page, 'no such words');
    assert.deepEqual([await matchCount(page), await spacesIn(page, 'warn-space')], [0, []]);
  });

  it('lists the findings of a space that is clicked, and keeps the other plans', async () => {
    const page = await open(url);
    const { name, entity } = large[2][1];
    await clickOn(page, name);
    assert.deepEqual(await rowIds(page), ['many', `space-type/${entity.globalId}`]);
    assert.deepEqual([await caption(page), (await storeysIn(page)).length], [`Space ${name}`, 3]);
  });

  it("lists a space's own failure before those of its walls", async () => {
    const [[space]] = large;
    const { element } = tower.model.boundaries.find(
      (one) => one.space === space && one.element?.kind === 'wall',
    );
    const failureOf = ({ entity, kind }) => ({
      id: kind,
      rule: 'a',
      status: 'fail',
      subject: '',
      message: '',
      entity,
    });
    const page = await open(await urlOfOutput(tower, failing([element, space].map(failureOf))));
    await clickOn(page, space.name);
    assert.deepEqual(await rowIds(page), ['space', 'wall']);
  });

  it('gives spaces with no storey a plan for each height of floor', async () => {
    const elements = tower.model.elements.map((one) => ({ ...one, storey: undefined }));
    const page = await open(
      await urlOfOutput({ ...tower, model: { ...tower.model, storeys: [], elements } }),
    );
    assert.deepEqual(await storeysIn(page), [
      'Floor at z = 0 m',
      'Floor at z = 3.25 m',
      'Floor at z = 6.5 m',
    ]);
  });

  it('narrows the rows of the tables too', async () => {
    const page = await open(url);
    await page.getByRole('radio', { name: 'Tables' }).check();
    await page.getByLabel('Space', { exact: true }).selectOption({ label: large[1][0].name });
    assert.deepEqual(await page.locator('tr[data-id]:visible td:first-child').allTextContents(), [
      large[1][0].name,
    ]);
  });

  it('opens on the load for each square metre, and gives its figure', async () => {
    const columns = [
      { key: 'globalId', title: 'GlobalId' },
      { key: 'peak', title: 'Heating load', unit: 'W' },
      { key: 'specific', title: 'Heating load', unit: 'W/m²' },
    ];
    const [hot, unheated] = large[0];
    const loadOf = (id) => (id === hot.entity.globalId ? 90 : id === unheated.entity.globalId ? null : 20);
    const rows = [{ globalId: null }, ...spaces].map(({ globalId }) => ({
      globalId,
      peak: 1000,
      specific: loadOf(globalId),
    }));
    const page = await open(
      await urlOfOutput(tower, { tables: [{ id: 'loads', title: 'Loads', columns, rows }] }),
    );
    assert.equal(await page.innerText('.figures'), 'Heating load\n1000 W\n20.0 W/m²');
    assert.deepEqual(await spacesIn(page, 'band-5'), [hot.name]);
    assert.deepEqual(await spacesIn(page, 'plain'), [unheated.name]);
    await clickOn(page, hot.name);
    assert.equal(await caption(page), `Space ${hot.name}: 90 W/m²`);
  });

  it('colours by U-value as its legend says, and what has no data apart', async () => {
    const uValues = new Map(
      tower.model.boundaries.map(({ entity, element }) => [
        entity.id,
        element?.kind === 'window' ? null : 0.25,
      ]),
    );
    const page = await open(await urlOfOutput({ ...tower, uValues }));
    await page.getByLabel('Colour').selectOption('u-value');
    assert.deepEqual(await coloursIn(page, '.line, .top-line'), ['band-1', 'no-data']);
    await page.getByLabel('0.2–0.4').uncheck();
    assert.deepEqual(await coloursIn(page, '.line, .top-line'), ['no-data']);
  });

  it('shows the boundaries from generate by side, and what was assumed', async () => {
    const [model, html] = [
      scratchFile('model.ifc', stripped(referenceText('case2'))),
      join(scratchFolder(), 'a.html'),
    ];
    await cli(['generate', model, '--out', `${html}.ifc`, '--html', html]);
    const page = await open(pathToFileURL(html).href);
    assert.ok(await page.getByText('The ground is at z = 0 m').isVisible());
    const colours = await coloursIn(page, '.line, .high-line, .floor');
    assert.deepEqual(colours, ['2b', 'external', 'ground', 'internal', 'virtual']);
  });

  it('shows the boundaries as exported, as computed, and their difference', async () => {
    const page = await open(await urlOf('check', exportPath('check/shared-slab-external.ifc'), '--impact'));
    const seen = [];
    for (const colouring of ['side', 'computed', 'difference']) {
      await page.getByLabel('Colour').selectOption(colouring);
      seen.push(await coloursIn(page, '.floor'));
    }
    assert.deepEqual(
      seen.map((colours) => colours.includes('changed')),
      [false, false, true],
    );
    assert.ok(seen[0].includes('ground') && seen[1].includes('ground'));
  });
});
