import { gather, NONE } from '../../collections.js';
import { listOf, type ValueCondition } from '../../criteria/profile-format.js';
import { GraphObject, type ObjectGraph, type Reading } from '../../model/object-graph.js';
import { readingsOf } from '../../model/properties.js';
import { Unreadable } from '../../model/unreadable.js';
import { converterTo } from './limit-units.js';
import type { Finder } from './paths.js';

/** `*` stands for any text. */
function matcherOf(names: readonly string[]): (name: string) => boolean {
  const escaped = names.map((name) => name.replace(/[\\^$.|?+()[\]{}]/g, '\\$&').replaceAll('*', '.*'));
  const pattern = new RegExp(`^(${escaped.join('|') || '.*'})$`, 's');
  return (name) => pattern.test(name);
}

/** Finds the values of the properties or quantities that a condition names. Of two in one place, the first counts. */
export function propertyFinder(
  { property, quantity, set, unit }: Pick<ValueCondition, 'property' | 'quantity' | 'set' | 'unit'>,
  graph: ObjectGraph,
): Finder {
  const find = graph.propertyFinder({
    name: matcherOf(listOf(property ?? quantity)),
    set: matcherOf(listOf(set)),
    members: property ? 'HasProperties' : 'Quantities',
  });
  const convert = unit ? converterTo(unit, graph) : ({ value }: Reading) => value;
  return (subject) => {
    if (!(subject instanceof GraphObject)) return subject instanceof Unreadable ? [subject] : NONE;
    const { properties, problems } = find(subject);
    const firsts = properties.filter(
      (one, i) => properties.findIndex(({ set, name }) => set === one.set && name === one.name) === i,
    );
    return gather(firsts, readingsOf).map(convert).concat(problems);
  };
}
