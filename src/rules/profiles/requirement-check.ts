import { listOf } from '../../criteria/profile-format.js';
import { asOneFinding, type FindingCollector, type FindingSubject } from '../../findings/collector.js';
import { cannotTell, type Violation } from '../../findings/rule-result.js';
import type { Rule } from '../../findings/rule.js';
import { capitalised, located } from '../../findings/wording.js';
import type { GraphObject } from '../../model/object-graph.js';
import { nameOf } from '../../model/objects.js';
import { titleOf } from './labels.js';
import { Unreadable, type EntityRef } from '../../model/unreadable.js';
import type { Answer, Case, Test } from './answer.js';

/** Outlasts a renumbering: the GlobalId, or else the class and name. */
function keyOf(object: GraphObject): string {
  const { type, globalId } = object.entity;
  const name = nameOf(object);
  return globalId ?? (name ? `${type}:${name}` : type);
}

/** A case is about its own object, and names the requirement's subject as related. */
function describe(subject: GraphObject | undefined, answer: Answer | Case): [FindingSubject, Violation] {
  const [object, ...others] = [...('object' in answer ? [answer.object] : []), ...listOf(subject)];
  const related = [...others, ...(answer.related ?? [])].map(({ entity }) => entity);
  const { holds, fact } = answer;
  return [
    {
      id: (object ? [object, ...others].map(keyOf) : ['file']).join('/'),
      label: object ? titleOf(object) : 'The file',
      entity: object?.entity,
    },
    {
      ...(holds instanceof Unreadable ? cannotTell(holds.message) : { message: `${capitalised(fact())}.` }),
      ...answer.details?.(),
      ...(related.length > 0 && { related }),
    },
  ];
}

/** One requirement, on one of the classes that it is for. */
export class RequirementCheck {
  private readonly violations: [FindingSubject, Violation][] = [];
  private readonly habitual: [FindingSubject, Violation][] = [];
  private habit: Answer['habit'];
  private passes = 0;

  constructor(
    private readonly rule: Rule,
    private readonly where: Test | undefined,
    private readonly must: Test,
    /** Nothing for the file as a whole. */
    readonly className: string | undefined,
    /** An object of several of its classes is checked under the first. */
    private readonly earlierClasses: readonly string[],
  ) {}

  check(subject: GraphObject | undefined): void {
    for (const className of this.earlierClasses) if (subject?.isA(className)) return;
    const applies = this.where?.(subject);
    if (applies?.holds === false) return;
    const whole = this.must(subject);
    for (const answer of whole.cases ?? [whole]) {
      if (answer.holds === true) this.passes++;
      else if (applies?.holds instanceof Unreadable) this.violations.push(describe(subject, applies));
      else (answer.habit ? this.habitual : this.violations).push(describe(subject, answer));
      this.habit ??= answer.habit;
    }
  }

  private mergedHabit(): [FindingSubject, Violation][] {
    const { habit, habitual } = this;
    if (!habit || habitual.length < 2) return habitual;
    const members = habitual.flatMap(([{ id, entity }]) => (entity ? { id, entity } : []));
    const say = (_: number, example: EntityRef): string =>
      `${habit(habitual.length)}, such as ${located(example)}.`;
    return [[{ id: 'file', label: 'The file' }, asOneFinding(members, say, 'all', ({ id }) => id).violation]];
  }

  /** Objects are checked one by one, and findings are listed requirement by requirement. */
  reportTo(collector: FindingCollector): void {
    const { rule } = this;
    collector.countPasses(rule, this.passes);
    for (const [subject, violation] of [...this.mergedHabit(), ...this.violations])
      collector.report(rule, { ...subject, id: `${rule.id}/${subject.id}` }, violation);
  }
}
