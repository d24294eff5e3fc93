import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { resultProperties } from '../../../src/simulate/result-properties.js';
import { referencePath } from '../../simulate/models.js';
import { cliJson, readExport, scratchFile } from '../../support/files.js';
import { added, edited, modelOf } from '../../support/judging.js';

const JANUARY = { month: 1, day: 19, hour: 7, dryBulb: -16.1, wetBulb: -17 };
const loadsOf = (peak) => ({
  heating: { peak, demand: 1, peakAt: JANUARY },
  cooling: { peak: 0, demand: 0 },
});
const spacesOf = ({ elements }) => elements.filter(({ kind }) => kind === 'space');
const setsOf = (product) =>
  Object.fromEntries([...product.properties()].map(([name, set]) => [name, Object.fromEntries(set)]));

/** The first space gets a peak of `watts`. */
async function withResults(text, watts = 3500) {
  const model = await modelOf(text);
  const zone = { zone: { space: spacesOf(model)[0] }, setPoints: { heating: 21, cooling: 24 } };
  const loads = { building: loadsOf(watts), zones: new Map([[zone, loadsOf(watts)]]) };
  const sets = resultProperties(model, loads, { station: "L'Aquila", years: [1997] });
  return Buffer.from(await model.withProperties(sets)).toString('latin1');
}

const failuresOf = async (text) =>
  (await cliJson(['check', scratchFile('m.ifc', Buffer.from(text, 'latin1'))])).findings
    .filter(({ status }) => status === 'fail' || status === 'warn')
    .map(({ id }) => id);

describe('the analysis results in a copy', () => {
  const ifc2x3 = readFileSync(referencePath('case1-metric'), 'latin1');
  const ifc4 = readExport('correct/case1-imperial.ifc4.ifc');

  for (const [schema, text, set, property] of [
    ['IFC2X3', ifc2x3, 'Pset_SpaceThermalDesign', 'TotalHeatLoss'],
    ['IFC4', ifc4, 'Pset_SpaceThermalDesign', 'TotalHeatLoss'],
    ['IFC4X3', ifc4.replace("'IFC4'", "'IFC4X3_ADD2'"), 'Pset_ThermalLoad', 'TotalHeatingLoad'],
  ])
    it(`are in the sets of ${schema}, and leave the rest as it is`, async () => {
      const copy = await withResults(text);
      const model = await modelOf(copy);
      assert.equal(setsOf(spacesOf(model)[0])[set][property], 3500);
      const outside = setsOf(model.buildings[0]).Pset_OutsideDesignCriteria;
      assert.deepEqual([outside.WeatherDataStation, outside.CoolingDryBulb], ["L'Aquila", undefined]);
      assert.match(copy, schema === 'IFC2X3' ? /IFCCALENDARDATE\(19,1,1997\)/ : /'1997-01-19T06:00:00'/);
      const lines = new Set(copy.split(/\r?\n/));
      assert.deepEqual(
        text.split(/\r?\n/).filter((line) => line.startsWith('#') && !lines.has(line)),
        [],
      );
      assert.deepEqual(await failuresOf(copy), await failuresOf(text));
    });

  it('take the place of earlier ones', async () => {
    const [first, second] = [
      await withResults(ifc2x3, 100),
      await withResults(await withResults(ifc2x3), 100),
    ];
    assert.equal(second, first);
  });

  it('keep the other properties of a set, and leave it to the spaces that share it', async () => {
    const text = readFileSync(referencePath('case7'), 'latin1');
    const spaces = spacesOf(await modelOf(text)).map(({ entity }) => `#${entity.id}`);
    const shared = edited(
      text,
      added(
        "#90001= IFCPROPERTYSINGLEVALUE('TotalHeatLoss',$,IFCPOWERMEASURE(7.),$);",
        "#90002= IFCPROPERTYSINGLEVALUE('CeilingRAPlenum',$,IFCBOOLEAN(.T.),$);",
        "#90003= IFCPROPERTYSET('0aaaaaaaaaaaaaaaaaaaaa',#5,'Pset_SpaceThermalDesign',$,(#90001,#90002));",
        `#90004= IFCRELDEFINESBYPROPERTIES('0bbbbbbbbbbbbbbbbbbbbb',#5,$,$,(${spaces}),#90003);`,
      ),
    );
    const copy = await withResults(shared);
    assert.deepEqual(
      spacesOf(await modelOf(copy))
        .map((space) => setsOf(space).Pset_SpaceThermalDesign)
        .map(({ TotalHeatLoss, CeilingRAPlenum }) => [TotalHeatLoss, CeilingRAPlenum]),
      [
        [3500, true],
        [7, true],
        [7, true],
      ],
    );
    assert.deepEqual(await failuresOf(copy), await failuresOf(shared));
  });
});
