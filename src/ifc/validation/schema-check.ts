import type { ValidityRule } from '../../model/unreadable.js';
import { layoutOf } from '../../step/layout.js';
import { Kind } from '../../step/tape.js';
import { referencesIn } from '../../step/values.js';
import { Entity } from '../file/entity.js';
import type { IfcFile } from '../file/ifc-file.js';
import type { AttributeDefinition, EntityDefinition } from '../file/schema.js';
import { AGGREGATE_BOUNDS } from './aggregate-bounds.js';
import { Fit, ValueTypes, type ValueCheck } from './value-types.js';

interface Slot extends AttributeDefinition {
  check: ValueCheck;
  /** A bit for each kind of token that fits whatever it holds. */
  sureKinds: number;
  /** By the code of a word, a bit for `Kind.Reference` if an instance of that type has fitted, and for `Kind.Enumeration` if that name has. */
  fitted?: Uint8Array;
}

interface Misfit {
  slot: Slot;
  fit: Fit;
  position: number;
  /** For a value out of range, or a list of a wrong size. */
  allowed?: string;
}

const MAX_QUOTED = 60;

function fitOf(kinds: Uint8Array, token: number, { presence, check }: Slot): Fit {
  if (kinds[token] === Kind.Derived) return presence === 'derived' ? Fit.Exact : Fit.Wrong;
  if (kinds[token] === Kind.Unset) {
    if (presence === 'mandatory') return Fit.Wrong;
    return presence === 'optional' ? Fit.Exact : Fit.EmptyList;
  }
  if (presence === 'derived') return Fit.Wrong;
  const fit = check(token);
  return fit === Fit.EmptyList && presence === 'may be empty' ? Fit.Exact : fit;
}

/** Holds every instance to its entity's declaration, on the tape, without decoding a value. */
class SchemaCheck {
  private readonly types: ValueTypes;
  private readonly slotsByTypeCode: (Slot[] | undefined)[];

  constructor(private readonly file: IfcFile) {
    this.types = new ValueTypes(file.schema, file.step);
    this.slotsByTypeCode = file.step.text.words.texts.map(() => undefined);
  }

  check(index: number): void {
    const { file } = this;
    const definition = file.definitionAt(index);
    if (!definition.isKnown) return void file.at(index).unknownEntity(this.rule('schema-entity'));
    if (definition.isAbstract) this.reportAbstract(file.at(index));
    const code = file.step.instances.typeCode(index);
    this.checkInstance(index, (this.slotsByTypeCode[code] ??= this.slotsOf(definition)));
  }

  private slotsOf({ attributes, lineage }: EntityDefinition): Slot[] {
    return attributes.map(({ name, type, presence }) => ({
      name,
      type,
      presence,
      sureKinds: this.sureKindsOf(type, presence),
      fitted: undefined,
      check: this.types.boundedCheck(
        type,
        lineage.map((entity) => AGGREGATE_BOUNDS.get(`${entity}.${name}`)).find(Boolean),
      ),
    }));
  }

  private sureKindsOf(type: string, presence: Slot['presence']): number {
    if (presence === 'derived') return 1 << Kind.Derived;
    const kind = this.types.sureKind(type);
    return (kind < 0 ? 0 : 1 << kind) | (presence === 'optional' ? 1 << Kind.Unset : 0);
  }

  private reportAbstract(entity: Entity): void {
    entity.report(
      this.rule('schema-entity'),
      '',
      () => `is abstract in ${this.file.schema.name}: write one of its subtypes.`,
    );
  }

  /** We have no table of an older or draft schema, so a difference from the nearest one proves no fault. */
  private rule(rule: ValidityRule): ValidityRule {
    return this.file.isSchemaExact ? rule : 'schema-version';
  }

  private checkInstance(index: number, slots: readonly Slot[]): void {
    const { tape, instances, text } = this.file.step;
    const { kinds, payloads } = tape;
    const list = instances.token(index);
    const end = payloads[list]!;
    let misfits: Misfit[] | undefined;
    let token = list + 1;
    let position = 0;
    for (; token < end && position < slots.length; position++) {
      const slot = slots[position]!;
      const own = token++;
      const kind = kinds[own]!;
      if (slot.sureKinds & (1 << kind)) continue;
      const word =
        kind === Kind.Reference
          ? instances.typeCode(payloads[own]!)
          : kind === Kind.Enumeration
            ? payloads[own]!
            : -1;
      if (word >= 0 && (slot.fitted ??= new Uint8Array(text.words.texts.length))[word]! & (1 << kind))
        continue;
      token = tape.after(own);
      const fit = fitOf(kinds, own, slot);
      if (fit !== Fit.Exact)
        (misfits ??= []).push({ slot, fit, position, allowed: this.types.expected.get(fit) });
      else if (word >= 0) slot.fitted![word]! |= 1 << kind;
    }
    // With one attribute too few or too many, the rest are out of step: that is one fault.
    if (token < end || position < slots.length)
      new Entity(this.file, index).wrongCount(this.rule('schema-attribute'));
    else if (misfits) for (const misfit of misfits) this.report(new Entity(this.file, index), misfit);
  }

  private report(entity: Entity, { slot, fit, position, allowed }: Misfit): void {
    const { name, type, presence } = slot;
    const found = (): string => {
      const { text: source, instances } = this.file.step;
      const [start, end] = layoutOf(source, instances, entity.index).parameters[position]!;
      const text = source.between(start, Math.min(end, start + MAX_QUOTED)).replace(/\s+/g, ' ');
      return end - start > MAX_QUOTED ? `${text}...` : text;
    };
    const note = (rule: ValidityRule, expected: string): void => {
      entity.report(this.rule(rule), name, () => `has ${found()} as ${name}, expected ${expected}.`);
    };
    if (presence === 'derived') note('schema-value-form', '*, since the schema derives it');
    else if (fit === Fit.NumberForm) note('schema-value-form', 'a point in each real and none in an integer');
    else if (fit === Fit.EmptyList && presence === 'may be empty')
      note('schema-empty-set', '() for an empty set');
    else if (fit === Fit.EmptyList)
      note('schema-empty-set', `at least one item${presence === 'optional' ? ', or $' : ''}`);
    else if (fit === Fit.WrongSize) note('schema-aggregate-size', allowed!);
    else if (fit === Fit.OutOfRange) {
      // The rules for layer sets report this one.
      if (name !== 'LayerThickness') note('schema-value-range', allowed!);
    } else {
      entity.report(this.rule('schema-attribute'), name, () => {
        const what = !entity.isSet(name)
          ? `no ${name}`
          : `${found()}${this.targetsOf(entity, name)} as ${name}`;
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
  for (let index = 0; index < file.step.instances.size; index++) check.check(index);
}
