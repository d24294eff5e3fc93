import { NONE } from '../../collections.js';
import type { Classification, Product, PropertySets, PropertyValue } from '../../model/building.js';
import { Enumeration } from '../../step/values.js';
import { untyped, type Entity } from '../file/entity.js';
import type { IfcFile } from '../file/ifc-file.js';
import { isSound, membersOf, type Relations } from './relations.js';

const TRUTH: Record<string, boolean> = { T: true, F: false };
const MAX_COMBINED = 200;
const NO_SETS: PropertySets = new Map();

function valueOfProperty(property: Entity): PropertyValue {
  const chosen = property.value('EnumerationValues');
  const value = untyped(
    Array.isArray(chosen) && chosen.length === 1 ? chosen[0]! : property.value('NominalValue'),
  );
  if (value instanceof Enumeration) return TRUTH[value.name] ?? null;
  return typeof value === 'string' || typeof value === 'number' ? value : null;
}

/** A set that gives one name two values says both, so that neither passes for the right one. */
function combined(earlier: PropertyValue | undefined, value: PropertyValue): PropertyValue {
  if (earlier === undefined || earlier === null || earlier === value) return value;
  return value === null ? earlier : `${earlier} and ${value}`.slice(0, MAX_COMBINED);
}

/** Numbers stay in the file's units. */
function readProperties(object: Entity, relations: Relations, only?: string): PropertySets {
  const type = relations.type.of(object)[0];
  const inherited = type?.isSet('HasPropertySets') ? membersOf(type, 'HasPropertySets') : [];
  const all = inherited.concat(relations.propertySets.of(object));
  if (all.length === 0) return NO_SETS;
  const sets = new Map<string, Map<string, PropertyValue>>();
  for (const set of all) {
    if (!set.isA('IfcPropertySet')) continue;
    const name = set.text('Name') ?? '';
    const values = new Map<string, PropertyValue>();
    for (const property of membersOf(set, 'HasProperties')) {
      const called = property.text('Name') ?? '';
      if (only === undefined || called === only)
        values.set(called, combined(values.get(called), valueOfProperty(property)));
    }
    const earlier = sets.get(name);
    if (!earlier) sets.set(name, values);
    // A property with no value leaves the type's value standing.
    else for (const [called, value] of values) earlier.set(called, value ?? earlier.get(called) ?? null);
  }
  return sets;
}

/** Gives the function that makes an object's `properties`. */
export function propertyReader(
  file: IfcFile,
  relations: Relations,
): (index: number) => Product['properties'] {
  const isBroken =
    file.all('IfcPropertySet').some((set) => !isSound(set, 'HasProperties')) ||
    file
      .all('IfcTypeObject')
      .some((type) => type.isSet('HasPropertySets') && !isSound(type, 'HasPropertySets'));
  // An object's properties are asked for many times in a row. To keep those of all would fill the heap.
  let last = { index: -1, sets: NO_SETS };
  const read = (index: number, only?: string): PropertySets => {
    if (only !== undefined) return readProperties(file.at(index), relations, only);
    if (last.index !== index) last = { index, sets: readProperties(file.at(index), relations) };
    return last.sets;
  };
  return (index) => {
    // What is broken must be on record by the time the model is read.
    if (isBroken) read(index);
    return (only) => read(index, only);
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
