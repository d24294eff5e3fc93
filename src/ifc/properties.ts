import type { Classification, PropertySets, PropertyValue } from '../model/building.js';
import { Enumeration } from '../step/values.js';
import { untyped, type Entity } from './entity.js';
import { membersOf, type Relations } from './relations.js';

const TRUTH: Record<string, boolean> = { T: true, F: false };
const NO_SETS: PropertySets = new Map();

function valueOfProperty(property: Entity): PropertyValue {
  const chosen = property.value('EnumerationValues');
  const value = untyped(
    Array.isArray(chosen) && chosen.length === 1 ? chosen[0]! : property.value('NominalValue'),
  );
  if (value instanceof Enumeration) return TRUTH[value.name] ?? null;
  return typeof value === 'string' || typeof value === 'number' ? value : null;
}

/** Numbers stay in the file's units. */
export function readProperties(object: Entity, relations: Relations): PropertySets {
  const type = relations.type.of(object)[0];
  const inherited = type?.isSet('HasPropertySets') ? membersOf(type, 'HasPropertySets') : [];
  const all = inherited.concat(relations.propertySets.of(object));
  if (all.length === 0) return NO_SETS;
  const sets = new Map<string, Map<string, PropertyValue>>();
  for (const set of all) {
    if (!set.isA('IfcPropertySet')) continue;
    const name = set.text('Name') ?? '';
    const values = sets.get(name) ?? new Map<string, PropertyValue>();
    for (const property of membersOf(set, 'HasProperties'))
      values.set(property.text('Name') ?? '', valueOfProperty(property));
    sets.set(name, values);
  }
  return sets;
}

export function readClassifications(object: Entity, relations: Relations): Classification[] {
  const { classifications, type } = relations;
  return classifications
    .of(object)
    .concat(classifications.of(type.of(object)[0]))
    .filter((reference) => reference.isA('IfcClassificationReference'))
    .map((reference) => ({
      code: reference.text('Identification') ?? reference.text('ItemReference'),
      title: reference.text('Name'),
    }));
}
