import assert from 'node:assert/strict';
import { checkModel } from '../src/index.js';
import { packagePath } from '../src/platform/node.js';
import { corpusFiles, corpusPath } from './corpus.js';

describe('the electrical profile on a DDS-CAD export', () => {
  let result;
  before(async () => {
    result = await checkModel(corpusPath('ifc', 'ddscad6_electrical.ifc'), { profile: 'electrical' });
  });
  const tally = (rule) => [
    result.rules.find(({ id }) => id === `electrical-${rule}`).passes,
    result.findings.filter((finding) => finding.rule === `electrical-${rule}`).length,
  ];

  it('finds its 12 circuits, 148 ports and 74 connections in order', () => {
    assert.deepEqual(['circuit', 'port-direction', 'connection-direction'].map(tally), [
      [12, 0],
      [148, 0],
      [74, 0],
    ]);
    assert.equal(tally('input-connected')[1], 0);
    const { rows } = result.tables[0];
    assert.deepEqual([rows.length, rows[0].circuit, rows[0].memberCount], [12, '1: Einspeisung', 3]);
  });

  it('fails the devices that were drawn but never wired', () => {
    assert.deepEqual(['device-circuit', 'fixture-parts', 'board-parts'].map(tally), [
      [65, 246],
      [0, 123],
      [1, 2],
    ]);
    assert.equal(result.counts.unchecked, 0);
  });
});

describe('the further profiles on architectural exports', () => {
  const LACKS = {
    electrical: 'electrical-design-present',
    paces: 'paces-scenario',
    ufpor: 'ufpor-brief-present',
  };
  for (const name of corpusFiles(
    'ifc',
    /^(archicad(18|22)|blenderbim_three|bonsai|ifcengine|revit20(16|25|26)).*\.ifc$/,
  )) {
    it(`say what ${name} lacks`, async () => {
      for (const [profile, rule] of Object.entries(LACKS)) {
        const { findings } = await checkModel(corpusPath('ifc', name), { profile });
        assert.equal(findings.find((finding) => finding.rule === rule)?.status, 'fail', profile);
      }
    });
  }
});

describe('the example of a settings file', () => {
  it('supplies all that the institute lacks', async () => {
    const lacking = async (options) =>
      (await checkModel(corpusPath('ifc', 'archicad20_institute-var-2.ifczip'), options)).findings
        .map(({ rule }) => rule)
        .filter((rule) => /-data-missing|-value-invalid|setting-unused/.test(rule));
    assert.ok((await lacking({ profile: 'simulation', config: false })).length > 5);
    assert.deepEqual(await lacking({ config: packagePath('examples', 'institute.yaml') }), []);
  });
});
