import { AssertionError } from 'node:assert';
import { isFailure, passesGate } from './findings/baseline.js';
import type { Result } from './findings/result.js';
import { runCase } from './library/functions.js';
import { linesOf, titleOf } from './report/description.js';
import { printable } from './report/safe-text.js';
import { countsLine } from './report/summary.js';

/** The little that we need of mocha's globals. A test without a body is pending. */
interface Bdd {
  describe: (title: string, body: () => void) => void;
  it: (title: string, body?: () => void) => void;
}

/**
 * Checks an export, and declares one mocha test for its verdict and one for each failure. Await it at the top level of
 * a test file that is an ES module.
 */
export async function describeCase(...args: Parameters<typeof runCase>): Promise<Result> {
  const { describe, it } = globalThis as Partial<Bdd>;
  if (!describe || !it)
    throw new Error("describeCase needs mocha's describe and it: call it in a test file.");
  const result = await runCase(...args);
  const test = (title: string, complaint: string[] | false): void =>
    it(printable(title), () => {
      if (complaint) throw new AssertionError({ message: complaint.map(printable).join('\n') });
    });
  const known = new Set(result.baseline?.known);
  describe(printable(`${titleOf(result)}: ${result.file.name}`), () => {
    const claim = result.baseline ? 'is no worse than the baseline' : `passes in the ${result.mode} mode`;
    test(`${claim} (${countsLine(result)})`, !passesGate(result) && [countsLine(result)]);
    for (const finding of result.findings.filter((one) => isFailure(one, result))) {
      if (known.has(finding.id)) it(printable(`${finding.id}: known failure`));
      else test(finding.id, linesOf(finding, result));
    }
  });
  return result;
}
