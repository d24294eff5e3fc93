import { gather } from '../collections.js';
import type { GraphObject, GraphValue, Reading } from './object-graph.js';
import type { Unreadable } from './unreadable.js';

/** A property or a quantity of an object, or of its type. */
export interface Property {
  set: string;
  name: string;
  owner: GraphObject;
  /** Set if the owner is a predefined set, which has the property as this attribute. */
  attribute?: string;
}

export interface PropertyQuery {
  set?: (name: string) => boolean;
  name?: (name: string) => boolean;
  /** Only the members of sets that have this list. */
  members?: 'HasProperties' | 'Quantities';
  /** In IDS, an own property with no value hides that of the type. Elsewhere the type's value stands. */
  emptyOverrides?: boolean;
}

export interface FoundProperties {
  /** The object's own come first. A name may come twice, if the file says it twice. */
  properties: readonly Property[];
  /** What could not be read on the way, and may have been one of them. */
  problems: readonly Unreadable[];
  /** The names of the sets that were looked into. */
  sets: readonly string[];
}

export type PropertyFinder = (object: GraphObject) => FoundProperties;

const SINGLE_VALUE = ['NominalValue'];
const PROPERTY_VALUES = [
  'EnumerationValues',
  'ListValues',
  'LowerBoundValue',
  'UpperBoundValue',
  'PropertyReference',
];
const QUANTITY_VALUES = ['Length', 'Area', 'Volume', 'Count', 'Weight', 'Time', 'Number'].map(
  (kind) => `${kind}Value`,
);

/** Blank text says no more than an unset attribute. */
export function isStated(value: GraphValue): boolean {
  return typeof value !== 'string' || value.trim() !== '';
}

/** What a property or a quantity states. */
export function readingsOf({ owner, attribute }: Pick<Property, 'owner' | 'attribute'>): Reading[] {
  const attributes = attribute
    ? [attribute]
    : owner.isA('IfcPropertySingleValue')
      ? SINGLE_VALUE
      : owner.isA('IfcProperty')
        ? PROPERTY_VALUES
        : QUANTITY_VALUES;
  return gather(attributes, (one) => owner.readings(one)).filter(({ value }) => isStated(value));
}
