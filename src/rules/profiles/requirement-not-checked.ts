import { gather } from '../../collections.js';
import { FindingCollector } from '../../findings/collector.js';
import type { CheckResult } from '../../findings/result.js';
import type { Rule } from '../../findings/rule.js';
import { counted, listed } from '../../findings/wording.js';

export const REQUIREMENT_NOT_CHECKED: Rule = {
  id: 'requirement-not-checked',
  title: 'Each requirement of the profile or IDS can be checked',
  source: 'bpea-test',
  severity: 'fail',
  why: 'Nothing shows that the model meets these requirements, so it cannot pass.',
  defect: 'Requirements could not be checked',
  mend: 'Each unchecked finding says what is in the way. Correct that in the model, or simplify the requirement.',
  actor: 'author',
};

/** One failure for all that is unchecked under the `decisive` rules. A fault of the file may be the cause. */
export function checkAllWereChecked(
  results: readonly CheckResult[],
  decisive: readonly Rule[],
  validity: CheckResult,
): CheckResult {
  const ids = new Set(decisive.map(({ id }) => id));
  const open = gather(results, ({ findings }) =>
    findings.filter(({ status, rule }) => status === 'unchecked' && ids.has(rule)),
  );
  const collector = new FindingCollector();
  const rules = [...new Set(open.map(({ rule }) => rule))];
  if (!open[0]) collector.countPasses(REQUIREMENT_NOT_CHECKED);
  else
    collector.report(
      REQUIREMENT_NOT_CHECKED,
      { id: `${REQUIREMENT_NOT_CHECKED.id}/file`, label: 'The file' },
      {
        message: `${counted(rules.length, 'requirement')} could not be checked: ${listed(rules)}. ${open[0].message}`,
        count: open.length,
        effectOf: validity.findings.find(({ status }) => status === 'fail')?.id,
      },
    );
  return collector.result();
}
