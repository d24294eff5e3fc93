import { gather, NONE } from '../../collections.js';
import { criterionId, type CaseCriteria, type Topic } from '../../criteria/case-criteria.js';
import type { Defect } from '../../findings/causes.js';
import type { CaseFindings } from '../../findings/conclude.js';
import type { Finding, Status } from '../../findings/finding.js';
import type { Measures } from '../../findings/measures.js';
import { traceRootCauses, type Traced } from '../../findings/root-cause.js';
import type { RuleLevel } from '../../findings/rule-levels.js';
import { blocked, type CriterionResult } from '../../findings/rule-result.js';
import type { Rule } from '../../findings/rule.js';
import type { EntityRef, ValidationError } from '../../model/unreadable.js';
import { validityFindings } from '../validity/check-validity.js';

/** Other criteria, by id, that one criterion depends on. */
export interface Dependencies extends Pick<Traced, 'needs' | 'explainedBy' | 'explains'> {
  /** As `needs`, but the keys of earlier criteria of the same thing. */
  after?: readonly string[];
  /** Where the source lists this criterion, if not with its topic. */
  heading?: string;
}

/** The criteria about one thing. If the thing is missing, they are all blocked by its `exists` criterion. */
export interface SubjectContext<T> {
  /** The id of one of its criteria. */
  id(key: string): string;
  check(key: string, rule: Rule, check: (actual: T) => CriterionResult, dependencies?: Dependencies): void;
  /** Records a result even if the thing is missing. */
  record(key: string, rule: Pick<Rule, 'id'>, result: CriterionResult, dependencies?: Dependencies): void;
}

function erratumOf({ corrections }: Topic, key: string): string | undefined {
  if (!corrections?.length) return undefined;
  const matching = corrections.filter(({ of }) => key === of || key.startsWith(`${of}-`));
  return matching.map(({ printed, why }) => `The source prints ${printed}. ${why}`).join(' ') || undefined;
}

export interface CollectorOptions {
  /** Is asked of each pass that depends on nothing. If it says no, the pass gets no finding. */
  listsPass?: () => boolean;
  /** By rule id. */
  levels?: ReadonlyMap<string, RuleLevel>;
  /** Whether notes will fail. */
  isStrict?: boolean;
}

/**
 * Collects the results of a test case's criteria, with what each depends on. A large model has a million, and nearly
 * all pass, so a pass costs no more than its finding.
 */
export class CriteriaCollector {
  private readonly findings: Finding[] = [];
  private readonly defects = new Map<string, Defect>();
  private readonly relevelled: { rule: string; was: Status }[] = [];
  /** Those that may follow from another, or that another may follow from. */
  private readonly traced: (Traced & Pick<CriterionResult, 'fault'>)[] = [];

  constructor(
    private readonly criteria: Pick<CaseCriteria, 'source' | 'ignoreConventions' | 'toleratedFaults'>,
    private readonly measures: Measures,
    private readonly options: CollectorOptions = {},
  ) {}

  about<T>(topic: Topic, actual: T | undefined, entity?: EntityRef): SubjectContext<T> {
    const { source, ignoreConventions } = this.criteria;
    const prefix = criterionId(topic, '');
    const id = (key: string): string => prefix + key;
    const clauseOf = (heading?: string): string | undefined =>
      source && heading ? `${source}: ${heading}` : source || heading || undefined;
    const clause = clauseOf(topic.heading);
    const keys: string[] = [];
    let unsettled: Set<string> | undefined;
    const record: SubjectContext<T>['record'] = (key, rule, result, dependencies) => {
      const isNote = result.status === 'note';
      const isSettled =
        result.status === 'pass' &&
        !dependencies?.needs &&
        !(unsettled && dependencies?.after?.some((one) => unsettled!.has(one)));
      keys.push(key);
      if (isSettled && this.options.listsPass?.() === false) return;
      // A key may be made of names from the model, and so come twice.
      const use = keys.indexOf(key) < keys.length - 1 ? keys.filter((one) => one === key).length : 1;
      const finding: Finding = {
        id: use > 1 ? `${id(key)}/${use}` : id(key),
        rule: rule.id,
        status: isNote && ignoreConventions ? 'pass' : result.status,
        subject: topic.label,
        clause: dependencies?.heading === undefined ? clause : clauseOf(dependencies.heading),
        message: result.message,
        expected: result.expected,
        actual: result.actual,
        entity: result.entity ?? entity,
      };
      const { deviation, unit, area, blockedBy, related } = result;
      if (deviation !== undefined) finding.deviation = deviation;
      if (unit) finding.unit = unit;
      if (result.count) finding.count = result.count;
      if (area !== undefined) finding.area = area;
      if (blockedBy !== undefined) finding.blockedBy = blockedBy;
      if (related) finding.related = related;
      const erratum = erratumOf(topic, key);
      if (erratum) finding.erratum = erratum;
      this.findings.push(finding);
      if (isSettled) return;
      (unsettled ??= new Set()).add(key);
      if (result.outlines) finding.outlines = result.outlines;
      const { after, explainedBy, explains } = dependencies ?? {};
      const needs = after ? [...(dependencies?.needs ?? []), ...after.map(id)] : dependencies?.needs;
      const cause =
        result.status === 'fail' ? `${rule.id} ${result.cause ?? result.defect?.id ?? result.message}` : '';
      if (result.defect) this.defects.set(finding.id, result.defect);
      this.applyLevel(finding);
      this.traced.push({ finding, cause, needs, explainedBy, explains, isNote, fault: result.fault });
    };
    return {
      id,
      record,
      check: (key, rule, check, dependencies) =>
        record(key, rule, actual === undefined ? blocked(id('exists')) : check(actual), dependencies),
    };
  }

  /** The validation errors of the file, then every criterion in the order it was recorded. */
  close(errors: readonly ValidationError[]): CaseFindings {
    const needed = new Set(gather(this.traced, ({ fault }) => (fault ? [fault] : NONE)));
    const ofErrors = validityFindings(errors, needed, this.criteria.toleratedFaults);
    for (const { finding, fault } of this.traced) if (fault) finding.blockedBy = ofErrors.get(fault)?.id;
    const ofFile = [...ofErrors.values()].map((finding): Traced => {
      const cause = finding.status === 'fail' ? finding.rule : '';

      this.applyLevel(finding);
      return { finding, cause };
    });
    const unfounded = traceRootCauses([...ofFile, ...this.traced], this.measures);
    const findings = [...ofErrors.values()].concat(this.findings).filter((one) => !unfounded.has(one));
    return {
      findings: this.withoutRulesThatAreOff(findings),
      defects: this.defects,
      relevelled: this.relevelled,
    };
  }

  /** Before causes are traced, since a failure that is lowered stands in for no other. */
  private applyLevel(finding: Finding): void {
    const { rule, status: was } = finding;
    const level = this.options.levels?.get(rule);
    const fails = was === 'fail' || (was === 'note' && this.options.isStrict);
    if (level === 'fail' ? was !== 'warn' : !level || !(fails || (level === 'off' && was === 'warn'))) return;
    finding.status = level === 'fail' ? level : 'warn';
    this.relevelled.push({ rule, was });
  }

  private withoutRulesThatAreOff(findings: Finding[]): Finding[] {
    const isOff = ({ rule }: Finding): boolean => this.options.levels?.get(rule) === 'off';
    const gone = new Map(findings.filter(isOff).map(({ id, rule }) => [id, rule]));
    if (gone.size === 0) return findings;
    return findings
      .filter((finding) => !isOff(finding))
      .map((finding) => {
        const rule = gone.get(finding.blockedBy ?? '');
        const message = `Not checked, since it needs the rule ${rule}, which is off.`;
        return rule ? { ...finding, message, blockedBy: undefined } : finding;
      });
  }
}
