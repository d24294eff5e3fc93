import { warn } from '../../findings/rule-result.js';
import { VERDICT_CRITERIA, type Rule } from '../../findings/rule.js';
import type { CaseContext } from './case-context.js';

export const LEFT_OUT: Rule = {
  id: 'left-out',
  title: 'The criteria cover everything in the reference model',
  source: VERDICT_CRITERIA,
  severity: 'warn',
  why: 'A difference in something that the criteria do not cover is not detected, even when the result is a pass.',
  defect: 'Parts of the reference are not compared',
  mend: 'The export needs no change. Compare these items in another way, or delete the entry from the verdict file.',
};

export function listLeftOut({ criteria, collector }: CaseContext): void {
  const subject = collector.about({ id: 'left-out', label: 'Not compared' }, undefined);
  criteria.leftOut?.forEach((text, i) => subject.record(String(i + 1), LEFT_OUT, warn(text)));
}
