import { compareTexts, gather, sumBy } from '../collections.js';
import type { EntityRef } from '../model/unreadable.js';
import { rounded } from '../rounding.js';
import type { Defect } from './causes.js';
import type { Finding } from './finding.js';
import type { CheckResult, Table } from './result.js';
import type { Violation } from './rule-result.js';
import type { Rule } from './rule.js';

/** What a finding is about. Each group of rules has its own form of `id`, which stored baselines contain. */
export interface FindingSubject {
  id: string;
  label: string;
  entity?: EntityRef;
  /** Whether the first finding with this id gets a number too. Later ones always do. */
  isNumbered?: boolean;
}

/** Makes findings of violations, gives each an id of its own, and counts the passes. */
export class FindingCollector {
  readonly findings: Finding[] = [];
  /** By rule id. */
  readonly passes: Record<string, number> = {};
  /** The id of each finding that follows from another, with the id of that one. */
  readonly effects = new Map<string, string>();
  private readonly defects = new Map<string, Defect>();
  private readonly uses = new Map<string, number>();

  countPasses({ id }: Rule, count = 1): void {
    this.passes[id] = (this.passes[id] ?? 0) + count;
  }

  report(rule: Rule, { id, label, entity, isNumbered }: FindingSubject, violation: Violation): Finding {
    const use = (this.uses.get(id) ?? 0) + 1;
    this.uses.set(id, use);
    const { status = rule.severity, defect, effectOf, ...details } = violation;
    delete details.cause;
    const finding = {
      id: use > 1 || isNumbered ? `${id}/${use}` : id,
      rule: rule.id,
      status,
      subject: label,
      clause: rule.source,
      ...(entity && { entity }),
      ...details,
    };
    this.findings.push(finding);
    if (defect) this.defects.set(finding.id, defect);
    if (effectOf !== undefined) this.effects.set(finding.id, effectOf);
    return finding;
  }

  result(tables: Table[] = []): CheckResult {
    return {
      findings: this.findings,
      passes: this.passes,
      tables,
      defects: this.defects,
      effects: this.effects,
    };
  }
}

/** So many things with the same flaw are one finding. */
export const MANY = 3;

/** One of several things that break a rule alike. */
export interface Member {
  entity: EntityRef;
  violation?: Violation;
}

/**
 * One violation for all the members. Its example is the one that is furthest off, and does not depend on the order of
 * the file. The others are `related`. With `'all'` the example is too, for a finding that is about
 * something else.
 */
export function asOneFinding<M extends Member>(
  members: readonly M[],
  say: (count: number, example: EntityRef, message: string) => string,
  named: 'others' | 'all' = 'others',
  keyOf = ({ entity }: M): string => entity.globalId ?? entity.type,
): { example: M; violation: Violation } {
  const sizeOf = ({ violation }: M): number => rounded(violation?.deviation ?? violation?.area ?? 0, 6);
  const sorted = members.toSorted((a, b) => sizeOf(b) - sizeOf(a) || compareTexts(keyOf(a), keyOf(b)));
  const [example] = sorted as [M];
  const { message = '', related = [], area } = example.violation ?? {};
  const entities = sorted.map(({ entity }) => entity);
  const rings = (['expected', 'actual'] as const)
    .map((side) => [side, gather(sorted, ({ violation }) => violation?.outlines?.[side] ?? [])] as const)
    .filter(([, all]) => all.length > 0);
  const violation = {
    ...example.violation,
    ...(area !== undefined && { area: sumBy(sorted, (one) => one.violation?.area ?? 0) }),
    message: say(members.length, example.entity, message),
    ...(members.length > 1 && { count: members.length }),
    related: named === 'all' ? entities : [...related, ...entities.slice(1)],
    ...(rings.length > 0 && { outlines: Object.fromEntries(rings) }),
  };
  return { example, violation };
}
