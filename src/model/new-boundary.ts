import type { Ring } from '../geometry/polygons/polygon.js';
import type { Element } from './building.js';

/** What a file's header names if it has second-level boundaries. */
export const SECOND_LEVEL_VIEW = 'SpaceBoundary2ndLevelAddOnView';

/** A second-level boundary that is to be written into a file. */
export interface NewBoundary {
  space: Element;
  /** In world coordinates, anticlockwise from outside the space. */
  outline: Ring;
  type: '2a' | '2b';
  isVirtual: boolean;
  internalOrExternal: 'INTERNAL' | 'EXTERNAL' | 'EXTERNAL_EARTH';
  /** Without one, it gets an IfcVirtualElement that it shares with the `adjacent` space. */
  element?: Element;
  adjacent?: Element;
  /** Places in the same list. */
  parent?: number;
  corresponding?: number;
}

/** How a file's header says that its boundaries are not its exporter's. */
export const GENERATED_MARK = 'Space boundaries written by bpea-test';
