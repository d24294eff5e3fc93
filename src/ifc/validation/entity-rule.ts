import type { ValidityRule } from '../../model/unreadable.js';
import { Kind } from '../../step/tape.js';
import type { Entity } from '../file/entity.js';
import { attempt } from '../file/faults.js';
import type { IfcFile } from '../file/ifc-file.js';

/** A condition on each instance of an entity and its subtypes. */
export interface EntityRule {
  entity: string;
  rule: ValidityRule;
  /** What is wrong, going on from the instance's number and type. A reader that it calls may record a fault too. */
  breach: (instance: Entity) => string | false | undefined | void;
}

export function entityRule(entity: string, rule: ValidityRule, breach: EntityRule['breach']): EntityRule {
  return { entity, rule, breach };
}

export function applyRules(file: IfcFile, entityRules: readonly EntityRule[]): void {
  const numbered = entityRules.map(({ entity, rule, breach }, number) => ({
    entity,
    rule,
    breach,
    topic: `clause ${number}`,
  }));
  file.eachOfClasses(
    numbered,
    ({ entity }) => entity,
    (index, rules) => applyTo(file.at(index), rules),
  );
}

function applyTo(instance: Entity, entityRules: readonly (EntityRule & { topic: string })[]): void {
  // With attributes out of step, nothing more can be said of it.
  if (instance.count !== instance.definition.attributes.length) return;
  for (let i = 0; i < entityRules.length; i++) {
    const { rule, topic, breach } = entityRules[i]!;
    const predicate = attempt(breach, instance);
    if (typeof predicate === 'string') report(instance, rule, topic, predicate);
  }
}

function report(instance: Entity, rule: ValidityRule, topic: string, predicate: string): void {
  instance.report(rule, topic, () => `${predicate}.`);
}

/** The instances in an attribute that are of `type`. What else is there, the schema check reports. */
export function targets(owner: Entity, attribute: string, type: string): Entity[] {
  const { file } = owner;
  const found: Entity[] = [];
  for (const index of owner.referenced(attribute)) if (file.isA(index, type)) found.push(file.at(index));
  return found;
}

/** The first of them that `fits`, which is given its index. It makes no list, since it runs on most instances. */
export function target(
  owner: Entity | undefined,
  attribute: string,
  type: string,
  fits?: (file: IfcFile, index: number) => boolean,
): Entity | undefined {
  const start = owner ? owner.token(attribute) : -1;
  if (start < 0) return undefined;
  const { file } = owner!;
  const { tape } = file.step;
  for (let token = start, end = tape.after(start); token < end; token++) {
    const index = tape.payloads[token]!;
    if (tape.kinds[token] === Kind.Reference && (!fits || fits(file, index)) && file.isA(index, type))
      return file.at(index);
  }
  return undefined;
}

export function named(entity: Entity): string {
  return `#${entity.file.step.instances.id(entity.index)} ${entity.type}`;
}
