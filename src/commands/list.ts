import { caseNames, loadCase, loadVerdict, type TestCase } from '../criteria/catalogue.js';
import type { CheckedModel } from '../matching/checked-model.js';
import { checkCase } from '../rules/test-cases/check-case.js';

interface ListedCase extends TestCase {
  /** How many criteria each of its verdict sets has. */
  criteria: { verdict: string; count: number }[];
}

/** Every criterion gives a finding even for a file with nothing in it, so checking one counts them. */
const EMPTY: CheckedModel = {
  north: [],
  sites: [],
  buildings: [],
  storeys: [],
  elements: [],
  boundaries: [],
  faults: [],
};

export function listCases(): ListedCase[] {
  return caseNames()
    .map(loadCase)
    .map((testCase) => ({
      ...testCase,
      criteria: testCase.verdicts.map(({ name }) => ({
        verdict: name,
        count: checkCase(EMPTY, loadVerdict(name)).findings.length,
      })),
    }));
}
