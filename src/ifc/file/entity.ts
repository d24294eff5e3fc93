import { Unreadable, type ValidationError, type ValidityRule } from '../../model/unreadable.js';
import { Kind } from '../../step/tape.js';
import { Reference, Typed, type StepValue } from '../../step/values.js';
import { Attributes } from './attributes.js';
import { UnreadableError, unsupported } from './faults.js';

export function untyped(value: StepValue): StepValue {
  return value instanceof Typed ? value.value : value;
}

export function isFiniteNumber(value: StepValue): value is number {
  return typeof value === 'number' && Number.isFinite(value);
}

/** A class, or several of which one will do. */
export type Wanted = string | readonly string[];

function fits(target: Attributes, wanted: Wanted | undefined): boolean {
  if (wanted === undefined) return true;
  if (typeof wanted === 'string') return target.isA(wanted);
  for (let i = 0; i < wanted.length; i++) if (target.isA(wanted[i]!)) return true;
  return false;
}

function abandon(fault: ValidationError): UnreadableError {
  return new UnreadableError(new Unreadable(fault.message, fault));
}

/** An instance whose attributes must be what they should: these readers record a fault and throw `Unreadable`. */
export class Entity extends Attributes {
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
    return this.file.step.decoder.list(this.listToken(attribute));
  }

  listToken(attribute: string): number {
    const token = this.untypedToken(attribute);
    if (token < 0 || this.file.step.tape.kinds[token] !== Kind.List) throw this.misses(attribute, 'a list');
    return token;
  }

  numbers(attribute: string): number[] {
    const list = this.list(attribute);
    if (!list.every(isFiniteNumber)) throw this.misses(attribute, 'a list of numbers');
    return list;
  }

  /** What the attribute refers to, which must be of a `wanted` class if any is given. */
  entity(attribute: string, wanted?: Wanted): Entity {
    return this.followToken(this.token(attribute), attribute, wanted);
  }

  optionalEntity(attribute: string, wanted?: Wanted): Entity | undefined {
    const token = this.token(attribute);
    return token < 0 ? undefined : this.followToken(token, attribute, wanted);
  }

  /** An unset list counts as empty. */
  entities(attribute: string, wanted?: Wanted): Entity[] {
    const token = this.token(attribute);
    if (token < 0) return [];
    const { tape } = this.file.step;
    const list = tape.kinds[token] === Kind.List ? token : this.listToken(attribute);
    const targets = new Array<Entity>(tape.count(list));
    for (let i = 0, item = list + 1; i < targets.length; i++, item = tape.after(item))
      targets[i] = this.followToken(item, attribute, wanted);
    return targets;
  }

  /** As `follow`, but with no value decoded unless something is wrong. */
  followToken(token: number, attribute: string, wanted?: Wanted): Entity {
    const { tape, decoder } = this.file.step;
    if (token >= 0 && tape.kinds[token] === Kind.Reference) {
      const target = new Entity(this.file, tape.payloads[token]!);
      if (fits(target, wanted)) return target;
    }
    return this.follow(token < 0 ? null : decoder.value(token), attribute, wanted);
  }

  /** Follows a reference that was found within `attribute`. */
  follow(value: StepValue, attribute: string, wanted?: Wanted): Entity {
    const classes = [wanted ?? 'an instance'].flat().join(' or ');
    if (!(value instanceof Reference)) throw this.misses(attribute, `a reference to ${classes}`);
    const target = this.file.byId(value.id);
    if (!target && this.file.step.links.external.has(value.id))
      throw unsupported(this.ref, `refers to #${value.id}, which is in another file`);
    if (!target)
      throw this.fault('step-dangling-reference', `refers to #${value.id}, which is not in the file.`, '');
    if (!fits(target, wanted)) {
      if (!target.definition.isKnown) throw abandon(target.unknownEntity('schema-entity'));
      throw this.badValue(attribute, `has #${value.id} ${target.type} as ${attribute}, expected ${classes}.`);
    }
    return target;
  }

  /** Records a fault of this instance. Under one rule and topic it has one fault, whoever finds it. */
  report(rule: ValidityRule, topic: string, predicate: () => string): ValidationError {
    const place = { rule, type: this.type, topic, index: this.index };
    return this.file.faults.ofInstance(place, () => ({ entity: this.ref, predicate: predicate() }));
  }

  /** Records a fault, and gives the error that abandons the reading. By default its topic is its wording. */
  fault(rule: ValidityRule, predicate: string, topic = predicate.replace(/[-\d.]+/g, '')): UnreadableError {
    return abandon(this.report(rule, topic, () => predicate));
  }

  misses(attribute: string, wanted: string): UnreadableError {
    const found = this.isSet(attribute) ? 'another kind of value as' : 'no';
    return this.badValue(attribute, `has ${found} ${attribute}, expected ${wanted.replace(/\.$/, '')}.`);
  }

  /** Blames the attribute, unless the whole instance is at fault. */
  badValue(attribute: string, predicate: string): UnreadableError {
    if (!this.definition.isKnown) return abandon(this.unknownEntity('schema-entity'));
    if (this.count !== this.definition.attributes.length) return abandon(this.wrongCount('schema-attribute'));
    return this.fault('schema-attribute', predicate, attribute);
  }

  unknownEntity(rule: ValidityRule): ValidationError {
    return this.report(rule, '', () => `is no entity of ${this.file.schema.name}.`);
  }

  wrongCount(rule: ValidityRule): ValidationError {
    return this.report(rule, 'count', () => {
      const names = this.definition.attributes.map(({ name }) => name);
      return `has ${this.count} attributes, expected ${names.length} in ${this.file.schema.name}: ${names.join(', ')}.`;
    });
  }
}
