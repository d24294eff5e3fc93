import type { FaultRule } from '../model/problem.js';
import * as C from '../step/characters.js';
import { Cursor } from '../step/cursor.js';
import { skipValue } from '../step/parameters.js';
import { referencesIn } from '../step/values.js';
import { Entity } from './entity.js';
import type { IfcFile } from './ifc-file.js';
import type { AttributeDefinition, EntityDefinition } from './schema.js';
import { Fit, ValueTypes, type ValueCheck } from './value-types.js';

interface Slot extends AttributeDefinition {
  check: ValueCheck;
}

interface Misfit {
  slot: Slot;
  fit: Fit;
  start: number;
  end: number;
}

const MAX_QUOTED = 60;

function fitOf(cursor: Cursor, { presence, check }: Slot): Fit {
  const code = cursor.peek();
  if (code === C.DOLLAR || code === C.STAR) {
    cursor.at++;
    if (code === C.STAR) return presence === 'derived' ? Fit.Exact : Fit.Wrong;
    if (presence === 'mandatory') return Fit.Wrong;
    return presence === 'optional' ? Fit.Exact : Fit.EmptyList;
  }
  if (presence === 'derived') return Fit.Wrong;
  const fit = check(cursor);
  return fit === Fit.EmptyList && presence === 'may be empty' ? Fit.Exact : fit;
}

/** Holds every instance to its entity's declaration, on the bytes, without decoding a value. */
class SchemaCheck {
  private readonly cursor: Cursor;
  private readonly types: ValueTypes;

  constructor(private readonly file: IfcFile) {
    this.cursor = new Cursor(file.step.text);
    this.types = new ValueTypes(file.schema, file.step.instances);
  }

  checkAll(definition: EntityDefinition, indices: readonly number[]): void {
    const { file } = this;
    const slots = definition.attributes.map((attribute) => ({
      ...attribute,
      check: this.types.check(attribute.type),
    }));
    for (const index of indices) {
      if (!definition.isKnown) {
        new Entity(file, index).unknownEntity(this.rule('schema-entity'));
        continue;
      }
      if (definition.isAbstract)
        new Entity(file, index).report(
          this.rule('schema-entity'),
          '',
          () => `is abstract in ${file.schema.name}: write one of its subtypes.`,
        );
      this.checkInstance(index, slots);
    }
  }

  /** We have no table of an older or draft schema, so a difference from the nearest one proves no fault. */
  private rule(rule: FaultRule): FaultRule {
    return this.file.isSchemaExact ? rule : 'schema-version';
  }

  private checkInstance(index: number, slots: readonly Slot[]): void {
    const { cursor } = this;
    cursor.at = this.file.step.instances.offset(index);
    cursor.take(C.OPEN);
    let misfits: Misfit[] | undefined;
    let count = 0;
    let more = cursor.peek() !== C.CLOSE;
    for (; more && count < slots.length; count++) {
      const slot = slots[count]!;
      cursor.peek();
      const start = cursor.at;
      const fit = fitOf(cursor, slot);
      if (fit !== Fit.Exact) {
        cursor.at = start;
        skipValue(cursor, () => undefined, 0);
        (misfits ??= []).push({ slot, fit, start, end: cursor.at });
      }
      more = cursor.peek() === C.COMMA;
      cursor.at++;
    }
    // With one attribute too few or too many, the rest are out of step: that is one fault.
    if (more || count < slots.length) new Entity(this.file, index).wrongCount(this.rule('schema-attribute'));
    else if (misfits) for (const misfit of misfits) this.report(new Entity(this.file, index), misfit);
  }

  private report(entity: Entity, { slot, fit, start, end }: Misfit): void {
    const { name, type, presence } = slot;
    const found = (): string => {
      const text = this.cursor.text.between(start, Math.min(end, start + MAX_QUOTED)).replace(/\s+/g, ' ');
      return end - start > MAX_QUOTED ? `${text}...` : text;
    };
    const note = (rule: FaultRule, expected: string): void => {
      entity.report(this.rule(rule), name, () => `has ${found()} as ${name}, expected ${expected}.`);
    };
    if (presence === 'derived') note('schema-value-form', '*, since the schema derives it');
    else if (fit === Fit.NumberForm) note('schema-value-form', 'a point in each real and none in an integer');
    else if (fit === Fit.EmptyList && presence === 'may be empty')
      note('schema-empty-set', '() for an empty set');
    else if (fit === Fit.EmptyList)
      note('schema-empty-set', `at least one item${presence === 'optional' ? ', or $' : ''}`);
    else {
      entity.report(this.rule('schema-attribute'), name, () => {
        const what =
          entity.value(name) === null ? `no ${name}` : `${found()}${this.targetsOf(entity, name)} as ${name}`;
        return `has ${what}, expected ${this.types.describe(type).replace(/\.$/, '')}.`;
      });
    }
  }

  private targetsOf(entity: Entity, attribute: string): string {
    const types = new Set(
      referencesIn(entity.value(attribute)).flatMap((id) => this.file.byId(id)?.type ?? []),
    );
    return types.size > 0 ? ` (${[...types].slice(0, 5).join(', ')})` : '';
  }
}

export function recordSchemaFaults(file: IfcFile): void {
  const check = new SchemaCheck(file);
  const { instances } = file.step;
  for (const keyword of instances.presentTypes())
    check.checkAll(file.schema.definition(keyword), instances.ofType(keyword));
}
