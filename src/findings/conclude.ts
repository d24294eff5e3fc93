import { groupBy } from '../collections.js';
import { causesOf, type Cause, type Defect } from './causes.js';
import type { Finding, Status } from './finding.js';
import { countByStatus, type Result } from './result.js';
import type { Rule } from './rule.js';

/** What the criteria of a test case gave, as the default mode sees it. */
export interface CaseFindings {
  findings: Finding[];
  /** By finding id. */
  defects: ReadonlyMap<string, Defect>;
  /** The findings whose status the settings changed, with the one that they had. */
  relevelled: readonly { rule: string; was: Status }[];
}

type Conclusion = Pick<Result, 'mode' | 'verdict' | 'verdicts' | 'counts' | 'causes' | 'findings'>;

/** What a failure that the settings have lowered blocks does not count. */
function isSameBuilding(findings: readonly Finding[]): boolean {
  const warnings = new Set(findings.filter(({ status }) => status === 'warn').map(({ id }) => id));
  return !findings.some(
    ({ status, blockedBy }) =>
      status === 'fail' ||
      status === 'unchecked' ||
      (status === 'blocked' && blockedBy !== undefined && !warnings.has(blockedBy)),
  );
}

function conventionCauses(notes: readonly Finding[], rules: readonly Rule[]): Cause[] {
  const asConventions = rules.map((rule) =>
    rule.severity === 'note'
      ? rule
      : {
          ...rule,
          defect: `Right, but in another form than the test case lists: ${rule.id}`,
          mend: 'Write it in the form that the test case lists. `bpea-test show` prints that. This matters only with --strict.',
        },
  );
  return causesOf(notes, new Map(), asConventions).map((cause) => ({ ...cause, id: `strict-${cause.id}` }));
}

/** Both verdicts, and the findings as the chosen mode sees them. The failures of the default verdict come first. */
export function conclude(
  { findings, defects }: CaseFindings,
  mode: Result['mode'],
  rules: readonly Rule[],
): Conclusion {
  const byStatus = groupBy(findings, ({ status }) => status);
  const [failures, notes] = [byStatus.get('fail') ?? [], byStatus.get('note') ?? []];
  const isSame = isSameBuilding(findings);
  const verdicts = {
    default: isSame ? 'pass' : 'fail',
    strict: isSame && notes.length === 0 ? 'pass' : 'fail',
  } as const;
  const blocked = groupBy(byStatus.get('blocked') ?? [], ({ blockedBy }) => blockedBy);
  const causes = causesOf(
    failures,
    defects,
    rules,
    new Map([...blocked].map(([id, { length }]) => [id, length])),
  );
  if (mode === 'default')
    return { mode, verdict: verdicts.default, verdicts, counts: countByStatus(findings), causes, findings };
  const strict = failures.concat(
    findings
      .filter(({ status }) => status !== 'fail')
      .map((one): Finding => (one.status === 'note' ? { ...one, status: 'fail' } : one)),
  );
  return {
    mode,
    verdict: verdicts.strict,
    verdicts,
    counts: countByStatus(strict),
    causes: [...causes, ...conventionCauses(notes, rules)],
    findings: strict,
  };
}
