import type { FlatFace } from '../../geometry/polygons/flat-face.js';
import type { Solid } from '../../geometry/solids/solid.js';
import type { Vec3 } from '../../geometry/vector.js';
import type { Element } from '../../model/building.js';

/** What lies behind a part of a space's surface. */
export type Behind = 'space' | 'outside' | 'ground' | 'void' | 'construction' | 'nothing';

/** A solid that a look from a space may meet: a space, or an element that can stand between spaces. */
export interface Obstacle {
  element: Element;
  solid: Solid;
  /** Its place in an order that does not depend on the order of the file. */
  rank: number;
}

/** A plane face of a space's body, with its normal pointing out. */
export interface SpaceFace {
  space: Element;
  polygon: FlatFace;
}

/** The stretch of the way behind a boundary that lies in one element, in metres from the boundary. */
export interface Passage {
  element: Element;
  from: number;
  to: number;
}

/** A computed second-level boundary: a polygon with no holes, in world coordinates, that faces out of its space. */
export interface GeneratedBoundary {
  space: Element;
  polygon: FlatFace;
  behind: Behind;
  /** The first element that is met. Nothing if the boundary is virtual; the opening if it lies over an empty one. */
  element?: Element;
  /** The space behind it. */
  adjacent?: Element;
  /** How far its element stands off the space, in metres. */
  gap: number;
  /** The elements that heat passes behind its largest part, nearest first. Between them are cavities. None for 2b. */
  passages: readonly Passage[];
  /** How far it is to the space, the outside, the ground or the void behind it, in metres. Nothing for 2b. */
  depth?: number;
  /** For a door or window: a solid layer of the construction that has no opening there. */
  coveredBy?: Element;
  /** For a void: a point in it. */
  voidAt?: Vec3;
  parent?: GeneratedBoundary;
  corresponding?: GeneratedBoundary;
}

export function isVirtualBoundary({ element }: GeneratedBoundary): boolean {
  return element === undefined || element.kind === 'opening';
}

export function typeOf({ behind }: GeneratedBoundary): '2a' | '2b' {
  return behind === 'construction' ? '2b' : '2a';
}
