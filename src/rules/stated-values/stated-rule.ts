import type { Bodies } from '../../boundaries/bodies.js';
import { groupBy } from '../../collections.js';
import { asOneFinding, FindingCollector, MANY } from '../../findings/collector.js';
import { Measures } from '../../findings/measures.js';
import type { RuleResult, Violation } from '../../findings/rule-result.js';
import type { Rule } from '../../findings/rule.js';
import { located, rounded } from '../../findings/wording.js';
import { IDENTITY } from '../../geometry/frame.js';
import type { Solid } from '../../geometry/solids/solid.js';
import type { Geometry } from '../../matching/filling-geometry.js';
import type { Element, Model } from '../../model/building.js';
import { labelOf } from '../space-boundaries/labels.js';

export interface StatedRule extends Rule {
  check(context: StatedContext): void;
}

export function keyOf({ entity }: Element): string {
  return entity.globalId ?? entity.type;
}

/** What the rules of this group look at, in world coordinates, and how they report. */
export class StatedContext implements Geometry {
  readonly collector = new FindingCollector();
  readonly fromWorld = IDENTITY;
  readonly measures: Measures;
  readonly tolerance: number;

  constructor(
    readonly model: Model,
    readonly bodies: Bodies,
    tolerance: number,
  ) {
    this.measures = new Measures('metre', tolerance);
    this.tolerance = this.measures.tolerance;
  }

  solidsOf(element: Element): Solid[] {
    return this.bodies.known(element);
  }

  /** Violations with the same `cause` are merged, and the one that is furthest off is the example. */
  onElements(rule: Rule, elements: readonly Element[], check: (element: Element) => RuleResult): void {
    const flawed: [Element, Violation][] = [];
    let passes = 0;
    for (const element of elements) {
      const result = check(element);
      if (result === 'pass') passes++;
      else if (result) flawed.push([element, result]);
    }
    this.collector.countPasses(rule, passes);
    const sizeOf = ({ deviation = 0 }: Violation): number => rounded(deviation, 6);
    flawed.sort(([a, x], [b, y]) => sizeOf(y) - sizeOf(x) || (keyOf(a) < keyOf(b) ? -1 : 1));
    for (const [cause, group] of groupBy(flawed, ([, violation]) => violation.cause)) {
      if (group.length >= MANY) this.reportMerged(rule, cause, group);
      else
        for (const [element, violation] of group) {
          const subject = {
            id: `${rule.id}/${keyOf(element)}`,
            label: labelOf(element),
            entity: element.entity,
          };
          this.collector.report(rule, subject, violation);
        }
    }
  }

  private reportMerged(rule: Rule, cause: string | undefined, group: [Element, Violation][]): void {
    const noun = group[0]![0].kind === 'space' ? 'spaces' : 'elements';
    const members = group.map(([element, violation]) => ({ element, entity: element.entity, violation }));
    const { example, violation } = asOneFinding(
      members,
      (count, entity, message) => `${count} ${noun} alike, such as ${located(entity)}: ${message}`,
    );
    const id = [rule.id, 'file', cause].filter(Boolean).join('/');
    this.collector.report(rule, { id, label: labelOf(example.element), entity: example.entity }, violation);
  }
}
