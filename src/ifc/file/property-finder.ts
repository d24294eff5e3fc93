// The one place that says which properties an object has: its own, and those of its type that it does not override.
import { gather, NONE } from '../../collections.js';
import { GraphObject, type GraphValue } from '../../model/object-graph.js';
import { textOf } from '../../model/objects.js';
import {
  readingsOf,
  type FoundProperties,
  type Property,
  type PropertyFinder,
  type PropertyQuery,
} from '../../model/properties.js';
import { Unreadable } from '../../model/unreadable.js';

const MEMBERS = ['HasProperties', 'Quantities', 'Properties', 'ExtendedProperties'];
const NO_PROPERTIES = ['GlobalId', 'OwnerHistory', 'Name', 'Description', 'Material'];
/** A set with no more than these is quicker read again than remembered. */
const FEW_MEMBERS = 4;

const NOTHING: FoundProperties = { properties: NONE, problems: NONE, sets: NONE };

function targetsOf(object: GraphObject, relationship: string, attribute: string): readonly GraphValue[] {
  const relationships = object.referrers(relationship, 'RelatedObjects');
  return relationships.length === 1
    ? relationships[0]!.get(attribute)
    : gather(relationships, (one) => one.get(attribute));
}

function ownSetsOf(object: GraphObject): readonly GraphValue[] {
  if (object.has('HasPropertySets'))
    return [
      ...targetsOf(object, 'IfcRelDefinesByProperties', 'RelatingPropertyDefinition'),
      ...object.get('HasPropertySets'),
    ];
  if (object.isA('IfcRoot'))
    return targetsOf(object, 'IfcRelDefinesByProperties', 'RelatingPropertyDefinition');
  return [
    ...object.referrers('IfcMaterialProperties', 'Material'),
    ...object.referrers('IfcProfileProperties', 'ProfileDefinition'),
  ];
}

function setsOfType(object: GraphObject): readonly GraphValue[] {
  return gather(targetsOf(object, 'IfcRelDefinesByType', 'RelatingType'), (type) =>
    type instanceof GraphObject ? type.get('HasPropertySets') : [type],
  );
}

function readSet(
  set: GraphObject,
  { set: wantsSet, name: wantsName, members: kind }: PropertyQuery,
): FoundProperties & { size?: number } {
  const setName = textOf(set, 'Name') ?? '';
  const list = MEMBERS.find((attribute) => set.has(attribute));
  if ((kind && list !== kind) || wantsSet?.(setName) === false) return NOTHING;
  const properties: Property[] = [];
  // A predefined set, such as IfcThermalMaterialProperties, has its properties as attributes.
  for (const name of list ? NONE : set.attributes)
    if (!NO_PROPERTIES.includes(name) && wantsName?.(name) !== false && set.typedValues(name))
      properties.push({ set: setName, name, owner: set, attribute: name });
  const members = list ? set.get(list) : NONE;
  for (const owner of members) {
    const name = owner instanceof GraphObject ? (textOf(owner, 'Name') ?? '') : undefined;
    if (name !== undefined && wantsName?.(name) !== false)
      properties.push({ set: setName, name, owner: owner as GraphObject });
  }
  return {
    properties,
    problems: members.filter((one) => one instanceof Unreadable),
    sets: [setName],
    size: members.length,
  };
}

function joined(all: readonly FoundProperties[]): FoundProperties {
  if (all.length < 2) return all[0] ?? NOTHING;
  return {
    properties: gather(all, (one) => one.properties),
    problems: gather(all, (one) => one.problems),
    sets: gather(all, (one) => one.sets),
  };
}

export function propertyFinderOf(query: PropertyQuery): PropertyFinder {
  // Many objects share one set, as those of a type do. To keep all the properties of all would fill the heap.
  const bySet = new Map<number, FoundProperties>();
  const read = (set: GraphValue): FoundProperties => {
    if (!(set instanceof GraphObject))
      return set instanceof Unreadable ? { ...NOTHING, problems: [set] } : NOTHING;
    const known = bySet.get(set.key);
    if (known) return known;
    const found = readSet(set, query);
    if (query.name && found.size! > FEW_MEMBERS) bySet.set(set.key, found);
    return found;
  };
  const readAll = (sets: readonly GraphValue[]): FoundProperties =>
    joined(sets.map(read).filter((found) => found !== NOTHING));
  return (object) => {
    const [own, ofType] = [readAll(ownSetsOf(object)), readAll(setsOfType(object))];
    if (ofType === NOTHING || own === NOTHING) return own === NOTHING ? ofType : own;
    const isAlike = (a: Property, b: Property): boolean => a.name === b.name && a.set === b.set;
    const overriding = own.properties.filter(
      (one) =>
        query.emptyOverrides ||
        !ofType.properties.some((other) => isAlike(one, other)) ||
        readingsOf(one).length > 0,
    );
    const inherited = ofType.properties.filter((one) => !overriding.some((other) => isAlike(one, other)));
    return { ...joined([own, ofType]), properties: [...overriding, ...inherited] };
  };
}
