import { groupBy } from '../../collections.js';
import { STATUSES, type Finding, type Status } from '../../findings/finding.js';
import type { Result } from '../../findings/result.js';
import { causesIn, type ShownCause } from '../causes.js';
import { ruleIn } from '../description.js';
import type { PageGroup } from './page-data.js';

export interface Group extends PageGroup {
  findings: Finding[];
  cause?: ShownCause;
}

/** These leave nothing to fix. */
const BRIEF_TITLES: Partial<Record<Status, string>> = {
  blocked: 'Wait for another finding to be fixed',
  pass: 'Criteria that are met',
};

export function isBrief(status: Status): boolean {
  return status in BRIEF_TITLES;
}

function groupOfRule(findings: Finding[], result: Result): Group {
  const { status, rule } = findings[0]!;
  if (isBrief(status)) return { status, title: BRIEF_TITLES[status]!, findings };
  const { title = rule, defect = `Not met: ${title}`, mend } = ruleIn(result, rule);
  return { status, title: status === 'unchecked' ? title : defect, mend, findings };
}

/** Every finding once: the causes in their order, then the rest, worst first. New failures come before known ones. */
export function groupsOf(result: Result): Group[] {
  const causes = causesIn(result);
  const caused = new Set(causes.flatMap(({ findings }) => findings));
  const failures = groupBy(
    result.findings.filter(({ status }) => status === 'fail'),
    ({ id }) => id,
  );
  const known = new Set(result.baseline?.known);
  const ofCauses = causes.map((cause): Group => {
    const findings = [...new Set(cause.findings)].flatMap((id) => failures.get(id) ?? []);
    findings.sort((a, b) => Number(known.has(a.id)) - Number(known.has(b.id)));
    return { status: 'fail', title: cause.title, mend: cause.mend, findings, cause };
  });
  const rest = groupBy(
    result.findings.filter(({ id, status }) => status !== 'fail' || !caused.has(id)),
    ({ status, rule }) => (isBrief(status) ? status : `${status} ${rule}`),
  );
  const ofRules = [...rest.values()]
    .map((findings) => groupOfRule(findings, result))
    .sort(
      (a, b) =>
        STATUSES.indexOf(a.status) - STATUSES.indexOf(b.status) || b.findings.length - a.findings.length,
    );
  return [...ofCauses, ...ofRules];
}

/** The first findings of each group in turn, so that one fault which is everywhere does not hide the others. */
export function examplesOf(groups: readonly Group[], count: number): Set<Finding> {
  const byStatus = groupBy(
    groups.filter(({ status }) => !isBrief(status)),
    ({ status }) => status,
  );
  const inTurn = [...byStatus.values()].flatMap((alike) =>
    alike
      .flatMap(({ findings }) => findings.slice(0, count).map((finding, turn) => ({ finding, turn })))
      .sort((a, b) => a.turn - b.turn),
  );
  return new Set(inTurn.slice(0, count).map(({ finding }) => finding));
}
