import { listOf } from '../../criteria/profile-format.js';
import type { FindingCollector, FindingSubject } from '../../findings/collector.js';
import { cannotTell, type Violation } from '../../findings/rule-result.js';
import type { Rule } from '../../findings/rule.js';
import { capitalised, located } from '../../findings/wording.js';
import type { GraphObject } from '../../model/object-graph.js';
import { Unreadable } from '../../model/unreadable.js';
import type { Answer, Case, QuickTest } from './answer.js';
import { nameOf, titleOf } from './objects.js';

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
    private readonly where: QuickTest | undefined,
    private readonly must: QuickTest,
    /** Nothing for the file as a whole. */
    readonly className: string | undefined,
    /** An object of several of its classes is checked under the first. */
    private readonly earlierClasses: readonly string[],
  ) {}

  check(subject: GraphObject | undefined): void {
    for (const className of this.earlierClasses) if (subject?.isA(className)) return;
    const applies = this.where ? this.where.holds(subject) : true;
    if (applies && this.must.holds(subject)) this.passes++;
    else if (applies !== false) this.checkInFull(subject);
  }

  private checkInFull(subject: GraphObject | undefined): void {
    const applies = this.where?.answer(subject);
    if (applies?.holds === false) return;
    const whole = this.must.answer(subject);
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
    const entities = habitual
      .toSorted(([a], [b]) => (a.id < b.id ? -1 : 1))
      .flatMap(([{ entity }]) => entity ?? []);
    const message = `${habit(habitual.length)}, such as ${located(entities[0]!)}.`;
    return [
      [
        { id: 'file', label: 'The file' },
        { message, count: habitual.length, related: entities },
      ],
    ];
  }

  /** Objects are checked one by one, and findings are listed requirement by requirement. */
  reportTo(collector: FindingCollector): void {
    const { rule } = this;
    collector.countPasses(rule, this.passes);
    for (const [subject, violation] of [...this.mergedHabit(), ...this.violations])
      collector.report(rule, { ...subject, id: `${rule.id}/${subject.id}` }, violation);
  }
}
