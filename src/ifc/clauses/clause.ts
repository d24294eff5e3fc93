import type { FaultRule } from '../../model/problem.js';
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
  const numbered = clauses.map(({ entity, rule, breach }, number) => ({
    entity,
    rule,
    breach,
    topic: `clause ${number}`,
  }));
  for (const keyword of instances.presentTypes()) {
    const { classes } = file.schema.definition(keyword);
    const applicable = numbered.filter(({ entity }) => classes.has(entity));
    if (applicable.length === 0) continue;
    const indices = instances.ofType(keyword);
    for (let i = 0; i < indices.length; i++) applyTo(file.at(indices[i]!), applicable);
  }
}

function applyTo(instance: Entity, clauses: readonly (Clause & { topic: string })[]): void {
  // With attributes out of step, nothing more can be said of it.
  if (instance.count !== instance.definition.attributes.length) return;
  for (const { rule, topic, breach } of clauses) {
    const predicate = attempt(() => breach(instance));
    if (typeof predicate === 'string') instance.report(rule, topic, () => `${predicate}.`);
  }
}

/** The instances in an attribute that are of `type`. What else is there, the schema check reports. */
export function targets(owner: Entity, attribute: string, type: string): Entity[] {
  const { file } = owner;
  const found: Entity[] = [];
  for (const index of owner.referenced(attribute))
    if (file.definitionAt(index).classes.has(type)) found.push(file.at(index));
  return found;
}

export function target(owner: Entity | undefined, attribute: string, type: string): Entity | undefined {
  if (!owner) return undefined;
  const { file } = owner;
  for (const index of owner.referenced(attribute))
    if (file.definitionAt(index).classes.has(type)) return file.at(index);
  return undefined;
}

export function named(entity: Entity): string {
  return `#${entity.file.step.instances.id(entity.index)} ${entity.type}`;
}
