// Short ways through the object graph, for computations.
import { GraphObject, type GraphValue } from './object-graph.js';
import { Unreadable } from './unreadable.js';

export function objectsAmong(values: readonly (GraphValue | undefined)[]): GraphObject[] {
  return values.filter((value) => value instanceof GraphObject);
}

export function problemAmong(values: readonly unknown[]): Unreadable | undefined {
  return values.find((value) => value instanceof Unreadable);
}

/** Nothing if it is unset, blank or no text. */
export function textOf(object: GraphObject, attribute: string): string | undefined {
  const value = object.get(attribute)[0];
  return typeof value === 'string' && value.trim() !== '' ? value : undefined;
}

export function nameOf(object: GraphObject): string | undefined {
  return textOf(object, 'Name') ?? textOf(object, 'LayerSetName') ?? textOf(object, 'ContextIdentifier');
}
