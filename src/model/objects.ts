// Short ways through the object graph, for computations.
import { quoted } from '../findings/wording.js';
import { GraphObject, type GraphValue } from '../model/object-graph.js';
import { Unreadable } from '../model/unreadable.js';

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

/** Its class and name, as findings and tables give them. */
export function titleOf(object: GraphObject): string {
  const name = nameOf(object);
  return name ? `${object.entity.type} ${quoted(name)}` : object.entity.type;
}

export function nameOf(object: GraphObject): string | undefined {
  return textOf(object, 'Name') ?? textOf(object, 'LayerSetName') ?? textOf(object, 'ContextIdentifier');
}

/** Its name, or else its number. */
export function labelOf(object: GraphObject): string {
  return nameOf(object) ?? `#${object.entity.id}`;
}
