import { groupBy, sumBy } from '../../collections.js';
import { FindingCollector } from '../../findings/collector.js';
import type { Finding } from '../../findings/finding.js';
import type { CheckResult } from '../../findings/result.js';
import type { ValidationError, ValidityRule } from '../../model/unreadable.js';
import { VALIDITY_RULES } from './rules.js';

const ALWAYS_FAIL: readonly ValidityRule[] = [
  'step-dangling-reference',
  'step-duplicate-instance',
  'reference-cycle',
  'zero-axis',
];

const MAX_RELATED = 100;

function countOf(faults: readonly ValidationError[]): number {
  return sumBy(faults, ({ count = 1 }) => count);
}

/** Says how many faults of one kind there are. Warnings become one finding if `isOneWarning` says so. */
function summarise(
  findings: Map<ValidationError, Finding>,
  alike: ValidationError[],
  isOneWarning: (alike: ValidationError[]) => boolean,
): void {
  const total = countOf(alike);
  const [first, ...rest] = alike.map((fault) => findings.get(fault)!);
  const unlisted = total - alike.length;
  const becomesOne = first!.status === 'warn' && total > 1 && (unlisted > 0 || isOneWarning(alike));
  // A terminal shows only the first few, so the first gives the total.
  if (becomesOne || (unlisted > 0 && rest.length > 0)) first!.message += ` The file has ${total} like it.`;
  if (becomesOne) {
    first!.count = total;
    first!.related = rest.slice(0, MAX_RELATED).flatMap(({ entity }) => entity ?? []);
    for (const fault of alike.slice(1)) findings.delete(fault);
  } else if (unlisted > 0) {
    (rest.at(-1) ?? first)!.count = unlisted + 1;
    (rest.at(-1) ?? first)!.message += ` There are ${unlisted} more like it, not listed.`;
  }
}

function findingsOf(
  faults: readonly ValidationError[],
  fails: (fault: ValidationError) => boolean,
  isOneWarning: (alike: ValidationError[]) => boolean,
): Map<ValidationError, Finding> {
  const collector = new FindingCollector();
  const findings = new Map(
    faults.map((fault): [ValidationError, Finding] => {
      const { rule, message, entity } = fault;
      const id = ['file', rule, entity?.type, entity?.globalId].filter(Boolean).join('/');
      const subject = { id, label: 'File', entity, isNumbered: true };
      return [
        fault,
        collector.report(VALIDITY_RULES[rule], subject, { status: fails(fault) ? 'fail' : 'warn', message }),
      ];
    }),
  );
  for (const alike of groupBy(faults, (fault) =>
    fault.kind ? `${fault.kind} ${fails(fault)}` : fault,
  ).values())
    summarise(findings, alike, isOneWarning);
  return findings;
}

/** The faults as `run` sees them. Most fail only if they are among the `needed`, and else warn. */
export function validityFindings(
  faults: readonly ValidationError[],
  needed: ReadonlySet<ValidationError>,
  tolerated: readonly string[] = [],
): Map<ValidationError, Finding> {
  // That there is no project at all is a criterion of every test case already.
  return findingsOf(
    faults.filter(({ rule, entity }) => rule !== 'spatial-tree' || entity),
    (fault) => needed.has(fault) || (ALWAYS_FAIL.includes(fault.rule) && !tolerated.includes(fault.rule)),
    (alike) => alike.every(({ entity }) => entity),
  );
}

/** The faults as `check` sees them: each has its rule's severity. A rule with no fault passes once, for the file. */
export function checkValidity(
  faults: readonly ValidationError[],
  onlyWarns = false,
): CheckResult & { byFault: ReadonlyMap<ValidationError, Finding> } {
  const fails = ({ rule }: ValidationError): boolean =>
    !onlyWarns && VALIDITY_RULES[rule].severity === 'fail';
  const unproven = new Set<string>(faults.map(({ rule }) => rule));
  // Held to a schema that is only the nearest, a file passes none of that schema's rules.
  if (unproven.has('schema-version'))
    for (const rule of Object.keys(VALIDITY_RULES)) if (rule.startsWith('schema-')) unproven.add(rule);
  const byFault = findingsOf(faults, fails, () => false);
  return {
    byFault,
    findings: [...byFault.values()],
    passes: Object.fromEntries(Object.keys(VALIDITY_RULES).map((rule) => [rule, unproven.has(rule) ? 0 : 1])),
    tables: [],
  };
}
