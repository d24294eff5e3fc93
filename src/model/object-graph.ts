import type { EntityRef, Problem } from './problem.js';

/**
 * Measures are in SI units without prefix, but masses in kilograms. An enumeration is its name, and a logical
 * that is neither true nor false is `UNKNOWN`. A `Problem` stands for a value that could not be read.
 */
export type GraphValue = GraphObject | string | number | boolean | Problem;

/** One instance of the file. A graph gives the same object each time, so objects compare by identity. */
export abstract class GraphObject {
  abstract readonly entity: EntityRef;

  abstract isA(className: string): boolean;

  /** What an attribute holds, with lists flattened. Empty if it is unset, or if the schema has no such one. */
  abstract get(attribute: string): readonly GraphValue[];

  /** The instances of a class that name this one in an attribute. */
  abstract referrers(className: string, attribute: string): readonly GraphObject[];
}

/** A file's instances, read when they are asked for. */
export interface ObjectGraph {
  /** IFC2X3, IFC4 or IFC4X3: the schema that the file is read as. */
  readonly schema: string;
  /** The instances of a class and its subclasses, in file order. Empty if the schema has no such class. */
  all(className: string): readonly GraphObject[];
}
