import type { EntityDefinition } from '../ifc/file/schema.js';
import type { XmlNode } from '../xml/xml-node.js';

export interface Instance {
  id: number;
  node: XmlNode;
  keyword: string;
  definition: EntityDefinition;
  /** As STEP text, by position. Nothing where the XML gives no value. */
  values: (string | undefined)[];
  /** What is wrong with it in ways that STEP text cannot show. */
  faults?: { topic: string; predicate: string }[];
}

/** Of an attribute, or -1. The older form writes names with a lower-case initial. */
export const positionOf = ({ attributes }: EntityDefinition, name: string): number =>
  attributes.findIndex((attribute) => attribute.name.toLowerCase() === name.toLowerCase());
