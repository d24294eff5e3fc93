import type { FaultRule, FileFault } from '../model/problem.js';
import { FAULT_RULES } from './file-fault-rules.js';
import type { Finding } from './finding.js';
import type { Assessment } from './result.js';

export { FAULT_RULES };

const ALWAYS_FAIL: readonly FaultRule[] = [
  'step-dangling-reference',
  'step-duplicate-instance',
  'reference-cycle',
  'zero-axis',
];

function findingsOf(faults: readonly FileFault[], needed: ReadonlySet<FileFault>): Map<FileFault, Finding> {
  const seen = new Map<string, number>();
  return new Map(
    faults.map((fault) => {
      const { rule, message, entity } = fault;
      const stem = ['file', rule, entity?.type, entity?.globalId].filter(Boolean).join('/');
      seen.set(stem, (seen.get(stem) ?? 0) + 1);
      const fails = needed.has(fault) || ALWAYS_FAIL.includes(rule);
      const clause = FAULT_RULES[rule].source;
      return [
        fault,
        {
          id: `${stem}/${seen.get(stem)}`,
          rule,
          status: fails ? 'fail' : 'warn',
          subject: 'File',
          message,
          clause,
          entity,
        },
      ];
    }),
  );
}

/** The faults as `run` sees them. Most fail only if they are among the `needed`, and else warn. */
export function faultFindings(
  faults: readonly FileFault[],
  needed: ReadonlySet<FileFault>,
): Map<FileFault, Finding> {
  // That there is no project at all is a criterion of every test case already.
  return findingsOf(
    faults.filter(({ rule, entity }) => rule !== 'spatial-tree' || entity),
    needed,
  );
}

/** The faults as `check` sees them: each has its rule's severity. A rule with no fault passes once, for the file. */
export function assessFaults(faults: readonly FileFault[]): Assessment {
  const failing = faults.filter(({ rule }) => FAULT_RULES[rule].severity === 'fail');
  const unproven = new Set<string>(faults.map(({ rule }) => rule));
  // Held to a schema that is only the nearest, a file passes none of that schema's rules.
  if (unproven.has('schema-version'))
    for (const rule of Object.keys(FAULT_RULES)) if (rule.startsWith('schema-')) unproven.add(rule);
  return {
    findings: [...findingsOf(faults, new Set(failing)).values()],
    passes: Object.fromEntries(Object.keys(FAULT_RULES).map((rule) => [rule, unproven.has(rule) ? 0 : 1])),
    tables: [],
  };
}
