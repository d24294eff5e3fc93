import assert from 'node:assert/strict';
import { compareModels, deriveVerdict, runCase } from '../src/index.js';
import { scratchFile } from '../test/support/files.js';
import { corpusFiles, corpusPath } from './corpus.js';

const pair = (number) =>
  compareModels(
    corpusPath('gbxml-pairs', `case${number}.standard.xml`),
    corpusPath('gbxml-pairs', `case${number}.openstudio.xml`),
  );

describe("OpenStudio's exports against the standard files of gbXML's validator", () => {
  for (const number of [3, 6])
    it(`pass for case ${number}`, async () => assert.equal((await pair(number)).verdict, 'pass'));

  // docs/measurements.md says what each of these surfaces has in the two files.
  it('fail for case 8', async () => {
    const { causes, findings } = await pair(8);
    const surfacesOf = ({ findings: [first] }) =>
      findings
        .filter(({ id }) => id === first)
        .flatMap(({ entity, related = [] }) => [entity, ...related])
        .flatMap(({ type, globalId }) => (type === 'Surface' ? globalId : []))
        .sort();
    assert.deepEqual(Object.fromEntries(causes.map((cause) => [cause.id, surfacesOf(cause)])), {
      'energy-surface-place': ['Surface_19', 'Surface_20'],
      'energy-surface-neighbour': ['Surface_14'],
      'ground-as-outdoors': ['Surface_1', 'Surface_5'],
      'outdoors-as-ground': ['Surface_4'],
      'air-missing': ['Surface_10', 'Surface_16'],
    });
  });
});

describe('a real gbXML file', () => {
  for (const name of corpusFiles('gbxml', /\.xml$/))
    it(`meets the verdict that is derived from it: ${name}`, async () => {
      const file = corpusPath('gbxml', name);
      const { findings } = await runCase(scratchFile('verdict.yaml', await deriveVerdict(file)), file);
      assert.deepEqual(
        findings.filter(({ status }) => status === 'fail').map(({ id }) => id),
        [],
      );
    });
});
