import assert from 'node:assert/strict';
import { verdictNames } from '../../../src/criteria/catalogue.js';
import { checkModel, runCase } from '../../../src/index.js';
import { exportPath } from '../../support/files.js';
import {
  areasIn,
  boundaryFailures,
  bySpaceElementTypeAndSide,
  differingAreas,
  generated,
  generatedFrom,
  referenceText,
  stripped,
} from './support.js';

describe('generate on buildings with known boundaries', () => {
  for (const name of verdictNames()) {
    it(`gives the stripped reference of ${name} boundaries that pass run and check`, async () => {
      const input = stripped(referenceText(name));
      assert.doesNotMatch(input, /IFCRELSPACEBOUNDARY|IFCVIRTUALELEMENT/);
      const { result, path } = await generatedFrom(input);
      assert.deepEqual(
        result.findings.filter(({ status }) => status !== 'pass'),
        [],
      );
      const { findings, verdict } = await runCase(name, path);
      assert.deepEqual(
        findings.filter(({ status }) => status === 'fail'),
        [],
      );
      assert.equal(verdict, 'pass');
      assert.deepEqual(boundaryFailures(await checkModel(path)), []);
    });
  }

  for (const name of ['small.ifc4.ifc', 'small.millimetres.ifc']) {
    it(`finds the exact areas of the office block ${name}`, async () => {
      const path = exportPath(`towers/${name}`);
      const expected = await areasIn(path, bySpaceElementTypeAndSide);
      const actual = await areasIn((await generated(path)).path, bySpaceElementTypeAndSide);
      assert.ok(expected.size > 200);
      assert.deepEqual(differingAreas(expected, actual, 0.001), []);
    });
  }
});
