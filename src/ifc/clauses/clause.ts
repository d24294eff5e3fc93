import type { FaultRule } from '../../model/problem.js';
import { referencesIn } from '../../step/values.js';
import type { Entity } from '../entity.js';
import { attempt } from '../faults.js';
import type { IfcFile } from '../ifc-file.js';

/** A condition on each instance of an entity and its subtypes. */
export interface Clause {
  entity: string;
  rule: FaultRule;
  /** What is wrong, going on from the instance's number and type. A reader that it calls may record a fault too. */
  breach: (instance: Entity) => string | false | undefined | void;
}

export function clause(entity: string, rule: FaultRule, breach: Clause['breach']): Clause {
  return { entity, rule, breach };
}

export function applyClauses(file: IfcFile, clauses: readonly Clause[]): void {
  const { instances } = file.step;
  const numbered = clauses.map((one, number) => ({ ...one, topic: `clause ${number}` }));
  for (const keyword of instances.presentTypes()) {
    const { classes } = file.schema.definition(keyword);
    const applicable = numbered.filter(({ entity }) => classes.has(entity));
    if (applicable.length === 0) continue;
    for (const index of instances.ofType(keyword)) {
      const instance = file.at(index);
      // With attributes out of step, nothing more can be said of it.
      if (instance.values.length !== instance.definition.attributes.length) continue;
      for (const { rule, topic, breach } of applicable) {
        const predicate = attempt(() => breach(instance));
        if (typeof predicate === 'string') instance.report(rule, topic, () => `${predicate}.`);
      }
    }
  }
}

/** The instances in an attribute that are of `type`. What else is there, the schema check reports. */
export function targets(owner: Entity, attribute: string, type: string): Entity[] {
  return referencesIn(owner.value(attribute)).flatMap((id) => {
    const found = owner.file.byId(id);
    return found?.isA(type) ? [found] : [];
  });
}

export function target(owner: Entity | undefined, attribute: string, type: string): Entity | undefined {
  return owner && targets(owner, attribute, type)[0];
}

export function named(entity: Entity): string {
  return `#${entity.file.step.instances.id(entity.index)} ${entity.type}`;
}
