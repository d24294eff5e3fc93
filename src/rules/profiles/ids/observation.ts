import type { FindingValue } from '../../../findings/finding.js';
import { listed, quoted } from '../../../findings/wording.js';
import type { GraphObject, GraphValue, ObjectGraph } from '../../../model/object-graph.js';
import { objectsAmong, problemAmong } from '../../../model/objects.js';
import { finderOf } from '../paths.js';
import { Undecided } from './restrictions.js';

/** What one facet finds on one object. */
interface Observation {
  /** `absent` if the object has nothing of the kind, which an optional requirement allows. */
  outcome: 'met' | 'absent' | 'wrong';
  /** Set if only a part is as the facet says. That is not enough for a requirement, and too much for a prohibition. */
  isPartlyMet?: boolean;
  /** What it has, going on from its name. */
  fact: () => string;
  actual?: () => FindingValue;
}

export type Observer = (object: GraphObject) => Observation;

function objectsIn(values: readonly GraphValue[]): GraphObject[] {
  const problem = problemAmong(values);
  if (problem) throw new Undecided(problem);
  return objectsAmong(values);
}

/** Follows a path of the profile language. */
export function follower(path: string, graph: ObjectGraph): (from: GraphObject) => GraphObject[] {
  const find = finderOf(path, graph);
  return (from) => objectsIn(find(from));
}

/** Any text that is not empty. */
export function textsOf(object: GraphObject, ...attributes: string[]): string[] {
  return attributes
    .flatMap((attribute) => object.get(attribute).filter((value) => typeof value === 'string'))
    .filter(Boolean);
}

/** The observation of a facet that holds if one of several named things does. */
export function amongNames(
  isMet: boolean,
  what: string,
  names: () => string[],
  isAbsent: boolean,
): Observation {
  const distinct = (): string[] => [...new Set(names())];
  return {
    outcome: isMet ? 'met' : isAbsent ? 'absent' : 'wrong',
    fact: () =>
      distinct().length > 0
        ? `has the ${what} ${listed(distinct().map(quoted))}`
        : `has no ${isAbsent ? '' : 'named '}${what}`,
    actual: () => (distinct().length > 1 ? distinct() : (distinct()[0] ?? null)),
  };
}
