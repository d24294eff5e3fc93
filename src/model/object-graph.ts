import type { PropertyFinder, PropertyQuery } from './properties.js';
import type { EntityRef, Unreadable } from './unreadable.js';

/**
 * Measures are in SI units without prefix, but masses in kilograms. An enumeration is its name, and a logical
 * that is neither true nor false is `UNKNOWN`. A `Unreadable` stands for a value that could not be read.
 */
export type GraphValue = GraphObject | string | number | boolean | Unreadable;

/** A number in SI units is `written * factor + offset`. */
export interface Unit {
  /** What it measures, as in IFC's unit types: LENGTH, AREA, POWER and so on. */
  measure?: string;
  /** Empty if it has none. */
  name: string;
  factor: number;
  offset: number;
}

/** A value, with the unit that it was written in. A bare number has none. */
export interface Reading {
  value: GraphValue;
  unit?: Unit;
}

/** A value with the type that the file or the schema gives it. */
export interface TypedValue {
  value: GraphValue;
  /** In upper case, such as IFCLABEL. */
  type: string;
  isInteger: boolean;
  isInList: boolean;
}

/** One instance of the file. Compare objects by `key`: an `uncached` view makes a new one each time. */
export abstract class GraphObject {
  abstract readonly entity: EntityRef;
  /** The same for one instance, in a graph and in its `uncached` view. */
  abstract readonly key: number;

  abstract readonly className: string;
  /** The names of its explicit attributes. */
  abstract readonly attributes: readonly string[];

  abstract isA(className: string): boolean;

  /** Whether its class has this explicit attribute. */
  abstract has(attribute: string): boolean;

  /** What an attribute holds, with lists flattened. Empty if it is unset, or if the schema has no such one. */
  abstract get(attribute: string): readonly GraphValue[];

  /** The same as `get`, with units. */
  abstract readings(attribute: string): readonly Reading[];

  /** The same as `get`, with types. Nothing if it is unset, and empty for an empty list. */
  abstract typedValues(attribute: string): readonly TypedValue[] | undefined;

  /** The unit that an attribute refers to, if it is set. */
  abstract unit(attribute: string): Unit | Unreadable | undefined;

  /** The instances of a class that name this one in an attribute. */
  abstract referrers(className: string, attribute: string): readonly GraphObject[];
}

/** A file's instances, read when they are asked for. */
export interface ObjectGraph {
  /** IFC2X3, IFC4 or IFC4X3: the schema that the file is read as. */
  readonly schema: string;
  /** The instances of a class and its subclasses, in file order. Empty if the schema has no such class. */
  all(className: string): readonly GraphObject[];
  /** Visits `all` of each class in the map, with what the map holds for it. It is one pass, in file order. */
  each<T>(byClass: ReadonlyMap<string, T>, visit: (object: GraphObject, value: T) => void): void;
  byId(id: number): GraphObject | undefined;
  /** The classes that have instances of their own. */
  classNames(): readonly string[];
  /** Whether there is any such instance. */
  holds(className: string): boolean;
  /** The same graph, but with a new object each time, which spares a walk over a large file the keeping of them. */
  uncached(): ObjectGraph;
  /** This graph's own object for one of another view. */
  cached(object: GraphObject): GraphObject;
  /** Gives the function that finds such properties of an object, with those that it inherits from its type. */
  propertyFinder(query: PropertyQuery): PropertyFinder;
  /** The project's unit for a measure. */
  defaultUnit(measure: string): Unit | Unreadable;
}
