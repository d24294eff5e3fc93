import { GraphObject, type GraphValue, type ObjectGraph } from '../../model/object-graph.js';
import { Problem } from '../../model/problem.js';
import { finderOf, type Finder } from './paths.js';

const LAYOUTS = {
  property: {
    members: 'HasProperties',
    values: 'NominalValue|EnumerationValues|ListValues|LowerBoundValue|UpperBoundValue|PropertyReference',
  },
  quantity: {
    members: 'Quantities',
    values: 'LengthValue|AreaValue|VolumeValue|CountValue|WeightValue|TimeValue|NumberValue',
  },
};

/** `*` stands for any text. */
function matcherOf(names: readonly string[]): RegExp {
  const escaped = names.map((name) => name.replace(/[\\^$.|?+()[\]{}]/g, '\\$&').replaceAll('*', '.*'));
  return new RegExp(`^(${escaped.join('|') || '.*'})$`, 's');
}

function nameOf(object: GraphObject): string {
  const [name] = object.get('Name');
  return typeof name === 'string' ? name : '';
}

/** An object's own value overrides that of its type, if set and name are the same. */
export function propertyFinder(
  kind: keyof typeof LAYOUTS,
  names: readonly string[],
  sets: readonly string[],
  graph: ObjectGraph,
): Finder {
  const [wantedName, wantedSet] = [matcherOf(names), matcherOf(sets)];
  const setsOf = finderOf('propertySets', graph);
  const valuesOf = finderOf(LAYOUTS[kind].values, graph);
  // Many objects share one set, as those of a type do.
  const bySet = new Map<GraphObject, [string, readonly GraphValue[]][]>();

  const entriesOf = (set: GraphObject): [string, readonly GraphValue[]][] => {
    let entries = bySet.get(set);
    if (!entries) {
      entries = (wantedSet.test(nameOf(set)) ? set.get(LAYOUTS[kind].members) : []).flatMap((member) => {
        if (member instanceof Problem) return [[member.message, [member]]];
        if (!(member instanceof GraphObject) || !wantedName.test(nameOf(member))) return [];
        return [[JSON.stringify([nameOf(set), nameOf(member)]), valuesOf(member)]];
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
