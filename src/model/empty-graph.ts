import type { ObjectGraph } from './object-graph.js';
import { Unreadable } from './unreadable.js';

/** For a model that does not come from an IFC file. */
export function emptyGraph(schema: string): ObjectGraph {
  return {
    schema,
    all: () => [],
    each: () => undefined,
    byId: () => undefined,
    classNames: () => [],
    holds: () => false,
    uncached() {
      return this;
    },
    cached: (object) => object,
    propertyFinder: () => () => ({ properties: [], sets: [], problems: [] }),
    defaultUnit: () => new Unreadable(`${schema} has no IFC units.`),
  };
}
