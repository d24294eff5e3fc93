import { IfcNames } from '../../../criteria/profile-names.js';
import type { GraphObject } from '../../../model/object-graph.js';
import { textOf } from '../../../model/objects.js';

let names: IfcNames | undefined;
const spellings = new Map<string, string | undefined>();

/** A brief names classes in free text, perhaps in the capitals of STEP. Nothing if no schema has such a class. */
export function classNamed(text: string): string | undefined {
  if (!spellings.has(text)) spellings.set(text, (names ??= new IfcNames()).spelling(text));
  return spellings.get(text);
}

/** The class that an IfcReference names. Any other text stays as it is, and fits no object. */
export function classOf(reference: GraphObject): string | undefined {
  const text = textOf(reference, 'TypeIdentifier');
  return text && (classNamed(text) ?? text);
}
