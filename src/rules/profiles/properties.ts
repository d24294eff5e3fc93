import { gather, groupBy, NONE } from '../../collections.js';
import { GraphObject, type GraphValue, type ObjectGraph, type Reading } from '../../model/object-graph.js';
import { Unreadable } from '../../model/unreadable.js';
import { listOf, type ValueCondition } from '../../criteria/profile-format.js';
import { converterTo } from './limit-units.js';
import { textOf } from './objects.js';
import { finderOf, isStated, type Finder } from './paths.js';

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

/** A set with no more than these is quicker read again than remembered. */
const FEW_MEMBERS = 4;

/** A property or quantity that was looked for, or else a problem on the way to one. */
interface Entry {
  setName?: string;
  name: string;
  values: readonly GraphValue[];
}

/** What a property or a quantity states. */
export function readingsOf(member: GraphObject): Reading[] {
  const readings: Reading[] = [];
  for (const attribute of member.isA('IfcPropertySingleValue')
    ? SINGLE_VALUE
    : member.isA('IfcProperty')
      ? PROPERTY_VALUES
      : QUANTITY_VALUES)
    for (const reading of member.has(attribute) ? member.readings(attribute) : NONE)
      if (isStated(reading.value)) readings.push(reading);
  return readings;
}

/** `*` stands for any text. */
function matcherOf(names: readonly string[]): RegExp {
  const escaped = names.map((name) => name.replace(/[\\^$.|?+()[\]{}]/g, '\\$&').replaceAll('*', '.*'));
  return new RegExp(`^(${escaped.join('|') || '.*'})$`, 's');
}

const nameOf = (object: GraphObject): string => textOf(object, 'Name') ?? '';

/** An object's own value overrides that of its type, if set and name are the same. */
export function propertyFinder(
  { property, quantity, set: sets, unit }: Pick<ValueCondition, 'property' | 'quantity' | 'set' | 'unit'>,
  graph: ObjectGraph,
): Finder {
  const [wantedName, wantedSet] = [matcherOf(listOf(property ?? quantity)), matcherOf(listOf(sets))];
  const members = property ? 'HasProperties' : 'Quantities';
  const setsOf = finderOf('propertySets', graph);
  const convert = unit ? converterTo(unit, graph) : ({ value }: Reading) => value;
  // Many objects share one set, as those of a type do.
  const bySet = new Map<number, readonly Entry[]>();

  const entriesOf = (set: GraphValue): readonly Entry[] => {
    if (set instanceof Unreadable) return [{ name: set.message, values: [set] }];
    if (!(set instanceof GraphObject)) return [];
    const known = bySet.get(set.key);
    if (known) return known;
    const setName = nameOf(set);
    const all = wantedSet.test(setName) ? set.get(members) : [];
    const entries: Entry[] = [];
    for (const member of all) {
      if (member instanceof Unreadable) entries.push({ name: member.message, values: [member] });
      if (!(member instanceof GraphObject)) continue;
      const name = nameOf(member);
      if (wantedName.test(name)) entries.push({ setName, name, values: readingsOf(member).map(convert) });
    }
    if (all.length > FEW_MEMBERS) bySet.set(set.key, entries);
    return entries;
  };

  return (subject) => {
    const all = setsOf(subject);
    const entries = all.length === 1 ? entriesOf(all[0]!) : gather(all, entriesOf);
    if (entries.length < 2) return entries[0]?.values ?? [];
    const alike = groupBy(entries, ({ setName, name }) => JSON.stringify([setName, name]));
    return gather([...alike.values()], (group) => group[0]!.values);
  };
}
