import { Problem, type EntityRef, type FaultRule, type FileFault } from '../model/problem.js';
import { Enumeration, Reference, Typed, type StepValue } from '../step/values.js';
import { Unreadable } from './faults.js';
import type { IfcFile } from './ifc-file.js';
import type { EntityDefinition } from './schema.js';

export function untyped(value: StepValue): StepValue {
  return value instanceof Typed ? value.value : value;
}

export function isFiniteNumber(value: StepValue): value is number {
  return typeof value === 'number' && Number.isFinite(value);
}

function abandon(fault: FileFault): Unreadable {
  return new Unreadable(new Problem(fault.message, fault));
}

/**
 * An instance whose attributes are read by name. `text`, `enumeration` and `optionalNumber` give nothing for
 * a value of another kind; the other readers record a fault and throw `Unreadable`.
 */
export class Entity {
  readonly definition: EntityDefinition;
  private decoded?: StepValue[];

  constructor(
    readonly file: IfcFile,
    readonly index: number,
  ) {
    this.definition = file.schema.definition(file.step.instances.type(index));
  }

  get type(): string {
    return this.definition.name;
  }

  get values(): StepValue[] {
    return (this.decoded ??= this.file.step.parameters(this.index));
  }

  get ref(): EntityRef {
    const { instances } = this.file.step;
    const globalId = this.text('GlobalId');
    return {
      id: instances.id(this.index),
      ...(globalId && { globalId }),
      type: this.type,
      line: instances.line(this.index),
    };
  }

  isA(type: string): boolean {
    return this.definition.classes.has(type);
  }

  /** `null` if it is unset, or if this schema has no such attribute. */
  value(attribute: string): StepValue {
    const position = this.definition.positions.get(attribute);
    return position === undefined ? null : (this.values[position] ?? null);
  }

  text(attribute: string): string | undefined {
    const value = untyped(this.value(attribute));
    return typeof value === 'string' ? value : undefined;
  }

  enumeration(attribute: string): string | undefined {
    const value = untyped(this.value(attribute));
    return value instanceof Enumeration ? value.name : undefined;
  }

  optionalNumber(attribute: string): number | undefined {
    const value = untyped(this.value(attribute));
    return isFiniteNumber(value) ? value : undefined;
  }

  number(attribute: string): number {
    const value = this.optionalNumber(attribute);
    if (value === undefined) throw this.misses(attribute, 'a number');
    return value;
  }

  boolean(attribute: string): boolean {
    const value = this.enumeration(attribute);
    if (value !== 'T' && value !== 'F') throw this.misses(attribute, '.T. or .F.');
    return value === 'T';
  }

  list(attribute: string): StepValue[] {
    const value = untyped(this.value(attribute));
    if (!Array.isArray(value)) throw this.misses(attribute, 'a list');
    return value;
  }

  numbers(attribute: string): number[] {
    const list = this.list(attribute);
    if (!list.every(isFiniteNumber)) throw this.misses(attribute, 'a list of numbers');
    return list;
  }

  /** What the attribute refers to, which must be of one of `types` if any are given. */
  entity(attribute: string, ...types: string[]): Entity {
    return this.follow(this.value(attribute), attribute, ...types);
  }

  optionalEntity(attribute: string, ...types: string[]): Entity | undefined {
    return this.value(attribute) === null ? undefined : this.entity(attribute, ...types);
  }

  /** An unset list counts as empty. */
  entities(attribute: string, ...types: string[]): Entity[] {
    if (this.value(attribute) === null) return [];
    return this.list(attribute).map((item) => this.follow(item, attribute, ...types));
  }

  /** Follows a reference that was found within `attribute`. */
  follow(value: StepValue, attribute: string, ...types: string[]): Entity {
    const wanted = types.join(' or ') || 'an instance';
    if (!(value instanceof Reference)) throw this.misses(attribute, `a reference to ${wanted}`);
    const target = this.file.byId(value.id);
    if (!target)
      throw this.fault('step-dangling-reference', `refers to #${value.id}, which is not in the file.`, '');
    if (types.length > 0 && !types.some((type) => target.isA(type))) {
      if (!target.definition.isKnown) throw abandon(target.unknownEntity('schema-entity'));
      throw this.badValue(attribute, `has #${value.id} ${target.type} as ${attribute}, expected ${wanted}.`);
    }
    return target;
  }

  /** Records a fault of this instance. Under one rule and topic it has one fault, whoever finds it. */
  report(rule: FaultRule, topic: string, predicate: () => string): FileFault {
    const place = { rule, type: this.type, topic, index: this.index };
    return this.file.faults.ofInstance(place, () => ({ entity: this.ref, predicate: predicate() }));
  }

  /** Records a fault, and gives the error that abandons the reading. By default its topic is its wording. */
  fault(rule: FaultRule, predicate: string, topic = predicate.replace(/[-\d.]+/g, '')): Unreadable {
    return abandon(this.report(rule, topic, () => predicate));
  }

  misses(attribute: string, wanted: string): Unreadable {
    const found = this.value(attribute) === null ? 'no' : 'another kind of value as';
    return this.badValue(attribute, `has ${found} ${attribute}, expected ${wanted.replace(/\.$/, '')}.`);
  }

  /** Blames the attribute, unless the whole instance is at fault. */
  badValue(attribute: string, predicate: string): Unreadable {
    if (!this.definition.isKnown) return abandon(this.unknownEntity('schema-entity'));
    if (this.values.length !== this.definition.attributes.length)
      return abandon(this.wrongCount('schema-attribute'));
    return this.fault('schema-attribute', predicate, attribute);
  }

  unknownEntity(rule: FaultRule): FileFault {
    return this.report(rule, '', () => `is no entity of ${this.file.schema.name}.`);
  }

  wrongCount(rule: FaultRule): FileFault {
    return this.report(rule, 'count', () => {
      const names = this.definition.attributes.map(({ name }) => name);
      return `has ${this.values.length} attributes, expected ${names.length} in ${this.file.schema.name}: ${names.join(', ')}.`;
    });
  }
}
