// An EnergyPlus input file, in the form of epJSON.
import type { Zone } from '../../energy/model.js';
import type { EntityRef } from '../../model/unreadable.js';
import { Names } from '../names.js';
import type { ObjectType } from './fields.js';

export const ENGINE_VERSION = '26.1';

type Value = string | number | undefined;
export type Fields = Record<string, Value | Record<string, Value>[]>;

/** By type and name. */
export type EnergyPlusObjects = { [Type in ObjectType]?: Record<string, Fields> };

/** What an object of the file stands for in the model. */
export interface ObjectSource {
  name: string;
  kind: 'zone' | 'surface' | 'aperture' | 'shade' | 'construction' | 'material' | 'load' | 'ideal loads';
  entity?: EntityRef;
  zone?: Zone;
}

/** The engine's reader of IDF stops at a field that starts with a letter outside ASCII, or with some signs. */
const withPlainStart = (name: string): string => (/^[\w(#[]/.test(name) ? name : `_${name}`);

export class InputFile {
  readonly objects: EnergyPlusObjects = {};
  /** By name in capitals, as the engine's messages have them. */
  readonly sources = new Map<string, ObjectSource>();
  /** One list for all types, so that a name in a message of the engine leads to one object. */
  readonly names = new Names(withPlainStart);

  /** The name must come from `names`, unless the type has no names. */
  add(type: ObjectType, name: string, fields: Fields, source?: Omit<ObjectSource, 'name'>): string {
    // A model may call something "__proto__".
    (this.objects[type] ??= Object.create(null) as Record<string, Fields>)[name] = fields;
    if (source) this.sources.set(name.toUpperCase(), { name, ...source });
    return name;
  }

  addNamed(type: ObjectType, wanted: string, fields: Fields, source?: Omit<ObjectSource, 'name'>): string {
    return this.add(type, this.names.take(wanted), fields, source);
  }
}

/** With enough digits for any physical value. */
export const figure = (value: number): number => Number(value.toPrecision(6));
