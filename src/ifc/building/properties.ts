import { NONE, remembered } from '../../collections.js';
import type { Classification, Product, PropertySets, PropertyValue } from '../../model/building.js';
import type { ObjectGraph } from '../../model/object-graph.js';
import { readingsOf, type Property, type PropertyFinder } from '../../model/properties.js';
import type { Entity } from '../file/entity.js';
import type { Relations } from './relations.js';

const MAX_COMBINED = 200;
const NO_SETS: PropertySets = new Map();

/** Null if it is no single text, truth value or number in a known unit. */
function singleValueOf(property: Property): PropertyValue {
  const { owner } = property;
  const readings = owner.has('NominalValue') || owner.has('EnumerationValues') ? readingsOf(property) : NONE;
  const value = readings.length === 1 ? readings[0]!.value : null;
  const isUnknown = value === 'UNKNOWN' && owner.typedValues('NominalValue')?.[0]?.type === 'IFCLOGICAL';
  return typeof value === 'object' || isUnknown || (typeof value === 'number' && !Number.isFinite(value))
    ? null
    : value;
}

/** A set that gives one name two values says both, so that neither passes for the right one. */
function combined(earlier: PropertyValue | undefined, value: PropertyValue): PropertyValue {
  if (earlier === undefined || earlier === null || earlier === value) return value;
  return value === null ? earlier : `${earlier} and ${value}`.slice(0, MAX_COMBINED);
}

/** Gives the function that makes the `properties` of the object with this instance number. */
export function propertyReader(whole: ObjectGraph): (id: number) => Product['properties'] {
  const graph = whole.uncached();
  const finders = new Map<string | undefined, PropertyFinder>();
  const read = (id: number, only?: string): PropertySets => {
    const name = only === undefined ? undefined : (one: string): boolean => one === only;
    const find = remembered(finders, only, () => graph.propertyFinder({ name, members: 'HasProperties' }));
    const { properties } = find(graph.byId(id)!);
    if (properties.length === 0) return NO_SETS;
    const sets = new Map<string, Map<string, PropertyValue>>();
    for (const property of properties) {
      const values = remembered(sets, property.set, () => new Map<string, PropertyValue>());
      values.set(property.name, combined(values.get(property.name), singleValueOf(property)));
    }
    return sets;
  };
  // An object's properties are asked for many times in a row. To keep those of all would fill the heap.
  let last = { id: -1, sets: NO_SETS };
  return (id) => (only) => {
    if (only !== undefined) return read(id, only);
    if (last.id !== id) last = { id, sets: read(id) };
    return last.sets;
  };
}

export function readClassifications(object: Entity, relations: Relations): readonly Classification[] {
  const { classifications, type } = relations;
  const own = classifications.of(object);
  const inherited = classifications.of(type.of(object)[0]);
  if (own.length + inherited.length === 0) return NONE;
  return own
    .concat(inherited)
    .filter((reference) => reference.isA('IfcClassificationReference'))
    .map((reference) => ({
      code: reference.text('Identification') ?? reference.text('ItemReference'),
      title: reference.text('Name'),
      isOfType: !own.includes(reference),
    }));
}
