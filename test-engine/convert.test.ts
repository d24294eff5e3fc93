// EnergyPlus judges what `convert` writes.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { complaintsOf, forDays, runEngine, usualWeather } from '../scripts/run-engine.js';
import { packagePath } from '../src/platform/node.js';
import { box, converted, gbxml, HARD_PLANS, moved, rectangle, room } from '../test/convert/support.js';
import { exportPath, inputPath, scratchFile } from '../test/support/files.js';

const inFolder = (folder) => readdirSync(folder).map((name) => join(folder, name));

/** The values of a variable in eplusout.eso, of all zones. */
function valuesOf({ results }, variable) {
  const ids = [...results.matchAll(new RegExp(`^(\\d+),\\d+,[^,]*,${variable} \\[`, 'gm'))].map(
    ([, id]) => id,
  );
  const data = results
    .split('End of Data Dictionary')[1]
    .split('\n')
    .map((line) => line.split(','));
  return data.filter(([id]) => ids.includes(id)).map(([, value]) => Number(value));
}

function yearlyDemand(text, options?) {
  const run = runEngine(text, options);
  assert.deepEqual(complaintsOf(run), []);
  return ['Heating', 'Cooling'].map((kind) =>
    valuesOf(run, `Zone Ideal Loads Zone Total ${kind} Energy`).reduce((a, b) => a + b),
  );
}

function assertSameDemand(a, b) {
  for (const i of [0, 1]) assert.ok(a[i] > 0 && Math.abs(b[i] / a[i] - 1) < 0.01, `${a} and ${b}`);
}

describe('the engine takes what convert writes', () => {
  const runs = (title, model, options?) =>
    it(title, async () => {
      const { result, text } = await converted(model, options);
      const run = runEngine(JSON.stringify(forDays(text)));
      assert.ok(run.isComplete, complaintsOf(run).join('\n'));
      if (result.verdict === 'pass') assert.deepEqual(complaintsOf(run), []);
    });

  for (const path of [...inFolder(packagePath('reference-ifc')), ...inFolder(exportPath('towers'))]) {
    runs(path, path);
    runs(`${path}, as exported`, path, { boundaries: 'exported' });
  }
  for (const path of ['envelope', 'simulation', 'thermal'].flatMap((folder) => inFolder(inputPath(folder))))
    runs(path, path);
  for (const [name, plan] of Object.entries(HARD_PLANS))
    for (const turn of [0, 0.01, 33])
      runs(`${name}, turned by ${turn} degrees`, gbxml(moved(room('A', plan), turn)));
  runs(
    'names in other scripts',
    gbxml(box(), { names: { A: '会議室, 1; !' }, layers: [[0.3, 0.5, 900, 'Кирпич']] }),
  );
  runs(
    'a wall of 2.5 m of stone',
    gbxml(box(), {
      layers: [
        [0.1, 0.03, 30],
        [2.5, 1, 2600],
        [0.1, 0.03, 30],
      ],
    }),
  );
  runs('walls of sheet steel', gbxml(box(), { layers: [[0.002, 50, 7800]] }));
});

describe('the results of the engine', () => {
  for (const insulation of [0.16, 0.04])
    it(`are within 10 % of U × A × ΔT for a box with ${insulation} m of insulation, in constant weather`, async () => {
      const lines = readFileSync(usualWeather(), 'latin1').trim().split(/\r?\n/);
      // 0 °C, with the sky as warm as the air, a light wind, and no sun or rain.
      const constant = {
        6: 0,
        7: -5,
        8: 70,
        10: 0,
        11: 0,
        12: 315.6,
        13: 0,
        14: 0,
        15: 0,
        21: 4,
        26: 9,
        30: 0,
        33: 0,
      };
      const hours = lines.slice(8).map((line) => Object.assign(line.split(','), constant).join());
      const weather = scratchFile('constant.epw', [...lines.slice(0, 8), ...hours, ''].join('\n'));
      const config = scratchFile(
        'bpea-test.yaml',
        "formatVersion: 1\nspaces:\n  '*': { people: 0, lighting: 0, equipment: 0, infiltration: 0, heating: 20 }",
      );
      const { text } = await converted(
        gbxml(box(rectangle(1, 1, 3, 2)), {
          layers: [
            [insulation, 0.04, 30],
            [0.1, 2, 2300],
          ],
        }),
        { config },
      );
      const [load] = valuesOf(
        runEngine(JSON.stringify(forDays(text, 20)), { weather }),
        'Zone Ideal Loads Zone Sensible Heating Rate',
      );
      const layers = insulation / 0.04 + 0.1 / 2;
      const [walls, window, roof, floor] = [
        52 / (layers + 0.17),
        2 * 1.5,
        20 / (layers + 0.14),
        20 / (layers + 0.17),
      ];
      const byHand = (walls + window + roof) * 20 + floor * (20 - 18);
      assert.ok(Math.abs(load / byHand - 1) < 0.1, `${load} W, and ${byHand} W by hand`);
      if (process.env.BPEA_FIGURES) console.log(load, byHand);
    });

  it('stay within 1 % when a building turns together with its north, and not when it turns alone', async () => {
    const surfaces = [
      ...box(rectangle(1, 1, 4, 2.5)),
      { type: 'Shade', spaces: [], ring: rectangle(0, -1, 5, 0).map((point) => [...point, 2.8]) },
    ];
    const demandOf = async (turn, azimuth) =>
      yearlyDemand((await converted(gbxml(moved(surfaces, turn, [5e5, 4e6, 90]), { azimuth }))).text);
    const [plain, withNorth, alone] = [
      await demandOf(0, 0),
      await demandOf(130, 130),
      await demandOf(130, 0),
    ];
    assertSameDemand(plain, withNorth);
    assert.ok(alone[0] > 1.05 * plain[0], `${plain} and ${alone}`);
    if (process.env.BPEA_FIGURES) console.log(plain, withNorth, alone);
  });

  it('stay within 1 % in another unit, and as an IDF', async () => {
    const demandOf = async (path, format = 'epjson') =>
      yearlyDemand((await converted(path, { format })).text, { ending: format });
    const text = gbxml(box(rectangle(1, 1, 4, 2.5)));
    const metres = await demandOf(text);
    const inFeet = text
      .replace('lengthUnit="Meters"', 'lengthUnit="Feet"')
      .replace(/(?<=<Coordinate>)[^<]+/g, (value) => (Number(value) / 0.3048).toFixed(4));
    assert.deepEqual(await demandOf(text, 'idf'), metres);
    assertSameDemand(metres, await demandOf(inFeet));
  });
});
