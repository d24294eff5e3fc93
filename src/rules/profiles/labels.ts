import { quoted } from '../../findings/wording.js';
import type { GraphObject } from '../../model/object-graph.js';
import { nameOf } from '../../model/objects.js';

/** Its class and name, as findings and tables give them. */
export function titleOf(object: GraphObject): string {
  const name = nameOf(object);
  return name ? `${object.entity.type} ${quoted(name)}` : object.entity.type;
}

/** Its name, or else its number. */
export function labelOf(object: GraphObject): string {
  return nameOf(object) ?? `#${object.entity.id}`;
}
