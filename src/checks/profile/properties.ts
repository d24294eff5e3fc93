import { GraphObject, type GraphValue, type ObjectGraph, type Reading } from '../../model/object-graph.js';
import { Problem } from '../../model/problem.js';
import { listOf, type ValueCondition } from '../../suite/profile-format.js';
import { converterTo } from './limit-units.js';
import { textOf } from './objects.js';
import { finderOf, isStated, type Finder } from './paths.js';

const PROPERTY_VALUES = [
  'NominalValue',
  'EnumerationValues',
  'ListValues',
  'LowerBoundValue',
  'UpperBoundValue',
  'PropertyReference',
];
const QUANTITY_VALUES = ['Length', 'Area', 'Volume', 'Count', 'Weight', 'Time', 'Number'].map(
  (kind) => `${kind}Value`,
);

/** What a property or a quantity states. */
export function readingsOf(member: GraphObject): Reading[] {
  return (member.isA('IfcProperty') ? PROPERTY_VALUES : QUANTITY_VALUES)
    .flatMap((attribute) => member.readings(attribute))
    .filter(({ value }) => isStated(value));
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
  const bySet = new Map<GraphObject, [string, readonly GraphValue[]][]>();

  const entriesOf = (set: GraphObject): [string, readonly GraphValue[]][] => {
    let entries = bySet.get(set);
    if (!entries) {
      entries = (wantedSet.test(nameOf(set)) ? set.get(members) : []).flatMap((member) => {
        if (member instanceof Problem) return [[member.message, [member]]];
        if (!(member instanceof GraphObject) || !wantedName.test(nameOf(member))) return [];
        return [[JSON.stringify([nameOf(set), nameOf(member)]), readingsOf(member).map(convert)]];
      });
      bySet.set(set, entries);
    }
    return entries;
  };

  return (subject) => {
    const found = new Map<string, readonly GraphValue[]>();
    for (const set of setsOf(subject)) {
      if (set instanceof Problem) found.set(set.message, [set]);
      if (!(set instanceof GraphObject)) continue;
      for (const [key, values] of entriesOf(set)) if (!found.has(key)) found.set(key, values);
    }
    return [...found.values()].flat();
  };
}
