import { caseNames } from '../criteria/catalogue.js';
import type { SuiteResult, SuiteRun } from '../findings/suite-result.js';
import { InputError } from '../input-error.js';
import { joinPath } from '../platform/node.js';
import type { FromSettings } from './check-options.js';
import type { CommandOutput } from './command-output.js';
import { executeRun, type RunOptions } from './run.js';
import { modelsIn, namesCase } from './suite-files.js';

export interface SuiteOutput {
  suite: SuiteResult;
  /** For each run, unless its file could not be checked. */
  outputs: (CommandOutput | undefined)[];
}

export async function executeSuite(folder: string, options: RunOptions & FromSettings): Promise<SuiteOutput> {
  const [names, cases] = [modelsIn(folder), caseNames()];
  const runs: SuiteRun[] = [];
  const outputs: SuiteOutput['outputs'] = [];
  for (const testCase of cases) {
    for (const name of names.filter((one) => namesCase(one, testCase))) {
      const file = joinPath(folder, name);
      try {
        const output = await executeRun(testCase, file, options);
        outputs[runs.length] = output;
        runs.push({ case: testCase, file, result: output.result });
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        runs.push({ case: testCase, file, error: `${error.message} ${error.advice}` });
      }
    }
  }
  if (runs.length === 0) {
    throw new InputError(
      'No IFC or gbXML file here is named after a test case.',
      `Name each export after its case, such as ${cases[0]}.ifc.`,
      { file: folder },
    );
  }
  const suite: SuiteResult = {
    formatVersion: 1,
    command: 'suite',
    mode: options.strict ? 'strict' : 'default',
    verdict: runs.every(({ result }) => result?.verdict === 'pass') ? 'pass' : 'fail',
    runs,
    casesWithoutFile: cases.filter((testCase) => !runs.some((run) => run.case === testCase)),
    filesWithoutCase: names.filter((name) => !cases.some((testCase) => namesCase(name, testCase))),
  };
  return { suite, outputs };
}
