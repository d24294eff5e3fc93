import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { assertWithin, repaired } from '../test/repair/support.js';
import { corpusPath } from './corpus.js';

const repairOf = (name) => repaired(readFileSync(corpusPath(...name.split('/'))));

describe('generate --repair on real models', () => {
  for (const name of [
    'architects/archicad22_triangle.ifc',
    'architects/homemaker_ifc-demo.ifc',
    'architects/renga2_house.ifc',
    'architects/revit2015_sample-house.ifc',
    'architects/revit2016_pilot-2.ifc',
    'architects/revit2017_flat.ifc',
    'architects/revit2021_whale-large.ifc',
    'ifc/adt_fzk-haus.ifc',
    'ifc/archicad18_multizone.ifc',
    'ifc/revit2011_duplex.ifc',
  ]) {
    it(`closes the envelope of ${name}, and a second repair changes nothing`, async () => {
      const { result, areas, changes, ifc } = await repairOf(name);
      assert.equal(result.verdict, 'pass');
      assert.ok(changes.length > 0);
      assert.ok(areas.External.up > 0.95 * areas.Ground.down);
      assert.ok(areas['No element'].total < 0.02 * (areas.External.total + areas.Ground.total));
      assert.deepEqual((await repaired(ifc)).changes, []);
    });
  }

  it("gives the Digital Hub from Revit the roof that IFC2SB's variant has", async () => {
    const { result, areas } = await repairOf('ifc/revit2019_digital-hub.ifczip');
    assert.equal(result.verdict, 'pass');
    assertWithin(areas.External.up, 1145, 0.05);
  });

  for (const [name, cause] of [
    ['architects/archicad19_office.ifc', /no roof/],
    ['architects/revit2008_quantities.ifc', /no floor.*no roof/],
    ['ifc/bonsai_simple-house.ifc', /no body/],
    ['ifc/revit2016_boiler-hvac.ifc', /no floor/],
    ['ifc/vectorworks12_curved-wall-windows.ifc', /enclose none/],
  ] as const) {
    it(`fails ${name}, whose elements do not enclose it`, async () => {
      const { result } = await repairOf(name);
      assert.match(result.findings.find(({ status }) => status === 'fail').message, cause);
    });
  }
});
