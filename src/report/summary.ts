import type { ChalkInstance } from 'chalk';
import { STATUSES, type Status } from '../findings/finding.js';
import type { PassOrFail, Result } from '../findings/result.js';
import { listed, quoted } from '../findings/wording.js';

export const QUESTIONS = {
  default: 'Is it the same building?',
  strict: 'Are these the exact numbers of NISTIR 7687?',
};

export const STATUS_LABELS: Record<Status, string> = {
  fail: 'failed',
  unchecked: 'unchecked',
  warn: 'warned',
  note: 'noted',
  blocked: 'blocked',
  pass: 'passed',
};

/** Such as "1 failed, 2 blocked, 300 passed". */
export function countsLine({ counts, notApplicable }: Pick<Result, 'counts' | 'notApplicable'>): string {
  const line = STATUSES.filter((status) => counts[status] > 0)
    .map((status) => `${counts[status]} ${STATUS_LABELS[status]}`)
    .join(', ');
  return notApplicable
    ? `${line}. The IDS ${listed(notApplicable.map(quoted))} applies to nothing in this model.`
    : line;
}

/** The strict verdict means something only where a report lists the numbers, or where it was asked for. */
export function hasStrictVerdict({ case: testCase, mode }: Result): boolean {
  return mode === 'strict' || testCase?.published === true;
}

export function verdictLabel(verdict: PassOrFail, chalk: ChalkInstance): string {
  return verdict === 'pass' ? chalk.green.bold('PASS') : chalk.red.bold('FAIL');
}
