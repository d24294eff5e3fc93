import { Schema, type SchemaName } from '../../src/ifc/file/schema.js';
import { globalIdFor } from '../../src/ifc/write/global-id.js';
import { DERIVED, Enumeration, Typed, type Reference } from '../../src/step/values.js';
import { Integer, StepWriter, type Writable } from '../../src/step/write.js';
import { flag } from '../reference/geometry-writer.js';

/** Text stands for text, an enumeration or another instance's key, whichever the schema wants there. */
export type Value = string | number | boolean | null | undefined | Typed<Value> | Instance | readonly Value[];

export interface Instance {
  is: string;
  [attribute: string]: Value;
}

export type Instances = Record<string, Instance>;

export const typed = (type: string, value: Value): Typed<Value> => new Typed(type, value);

const SCHEMAS: Partial<Record<SchemaName, Schema>> = {};
const TIME = '2026-01-01T00:00:00';
export const TIME_STAMP = Date.parse(`${TIME}Z`) / 1000;

/** A model as instances under keys, with attributes by name. It can be changed until it is written. */
export class Draft {
  private readonly instances = new Map<string, Instance>();
  private readonly removed = new Set<string>();
  private readonly schema: Schema;

  constructor(
    private readonly name: string,
    schema: SchemaName,
  ) {
    this.schema = SCHEMAS[schema] ??= new Schema(schema);
  }

  add(instances: Instances): this {
    for (const [key, instance] of Object.entries(instances)) {
      this.instances.set(key, instance);
      this.removed.delete(key);
    }
    return this;
  }

  set(key: string, attributes: Record<string, Value>): this {
    return this.add({ [key]: { ...this.get(key), ...attributes } });
  }

  /** What referred to them no longer does. */
  remove(...keys: string[]): this {
    for (const key of keys) {
      this.get(key);
      this.instances.delete(key);
      this.removed.add(key);
    }
    return this;
  }

  text(): string {
    const step = new StepWriter();
    const written = new Map<string, Reference>();
    const byKey = (key: string): Reference => {
      if (!written.has(key)) written.set(key, write(this.get(key), key));
      return written.get(key)!;
    };
    const convert = (value: Value, type: string, key: string): Writable => {
      if (value === null || value === undefined) return null;
      if (value instanceof Typed)
        return new Typed(value.type.toUpperCase(), convert(value.value, value.type, key));
      if (Array.isArray(value))
        return (value as Value[])
          .map((item, i) => convert(item, type, `${key} ${i}`))
          .filter((item) => item !== null);
      if (typeof value === 'object') return write(value as Instance, key);
      if (typeof value === 'boolean') return flag(value);
      const kind = this.kindOf(type);
      if (typeof value === 'number')
        return kind === 'integer' || key.endsWith('Exponent') ? new Integer(value) : value;
      if (kind === 'enumeration') return new Enumeration(value);
      if (kind !== 'instance') return value;
      return this.removed.has(value) ? null : byKey(value);
    };
    const write = ({ is, ...given }: Instance, key: string): Reference => {
      const { attributes, names } = this.schema.definition(is.toUpperCase());
      const stray = Object.keys(given).find((name) => given[name] !== undefined && !names.includes(name));
      if (stray) throw new Error(`${is} has no attribute ${stray}.`);
      const values: Record<string, Value> = { GlobalId: globalIdFor(key), OwnerHistory: 'history', ...given };
      return step.add(
        is,
        ...attributes.map(({ name, type, presence }) =>
          presence === 'derived' ? DERIVED : convert(values[name], type, `${key} ${name}`),
        ),
      );
    };
    for (const key of this.instances.keys()) byKey(key);
    const description = 'ViewDefinition [NotAssigned]';
    const system = 'bpea-test example writer';
    return step.text({ schema: this.schema.name, description, name: `${this.name}.ifc`, time: TIME, system });
  }

  private get(key: string): Instance {
    const instance = this.instances.get(key);
    if (!instance) throw new Error(`The draft has no "${key}".`);
    return instance;
  }

  /** `instance`, `enumeration`, or a simple type's name. */
  private kindOf(type: string): string {
    const name = type.replaceAll('[]', '');
    const row = this.schema.type(name);
    if (typeof row === 'string') return this.kindOf(row);
    if (row && 'enumeration' in row) return 'enumeration';
    return name.startsWith('Ifc') ? 'instance' : name;
  }
}
