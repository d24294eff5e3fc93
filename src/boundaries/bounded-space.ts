import { NONE } from '../collections.js';
import type { FlatFace } from '../geometry/polygons/flat-face.js';
import type { Edge } from '../geometry/solids/open-edges.js';
import type { Vec3 } from '../geometry/vector.js';
import type { Boundary, Element } from '../model/building.js';
import { valueOf } from '../model/unreadable.js';
import type { Crossing } from './crossing.js';
import type { Gap } from './gaps.js';
import type { BoundaryDefect } from './polygons.js';

/** The corner of a face that is furthest from a body. */
interface CornerGap {
  corner: Vec3;
  deviation: number;
}

/** One plane face of a boundary, in world coordinates. */
export interface BoundaryFace {
  boundary: Boundary;
  boundedSpace: BoundedSpace;
  polygon: FlatFace;
  /** A door, window or opening, which lies over a parent face instead of being part of the shell. */
  isSubsurface: boolean;
  /** For a subsurface, the faces in or near its plane that it overlaps or adjoins. */
  parents: readonly BoundaryFace[];
  /** For a subsurface, the parts that no parent covers. */
  uncovered: readonly FlatFace[];
  /** Whether any face of its boundary is off the space's body. The first such face has the `spaceGap`. */
  isOffSpace: boolean;
  spaceGap?: CornerGap;
  elementGap?: CornerGap;
  /** The first earlier face of the space that it shares area with. */
  overlap?: { other: BoundaryFace; parts: FlatFace[] };
  /** Away from the space, found without trusting the winding or the plane axis. */
  outward?: Vec3;
  /** Set if its place and its outward direction are known. */
  otherSide?: OtherSide;
}

/** An IfcSpace with its second-level boundaries, and what the analysis has found out about them. */
export interface BoundedSpace {
  space: Element;
  boundaries: Boundary[];
  faces: BoundaryFace[];
  /** Why a boundary has no faces. */
  defects?: Map<Boundary, BoundaryDefect>;
  /** Whether it has no boundaries, or some that are lost to a defect. */
  isIncomplete: boolean;
  /** Whether the space has a body, and all of the shell lies on it. */
  isOnBody: boolean;
  /** Whether its boundaries lie around its body, on the centre lines of the walls. They are then not `isOffSpace`. */
  isOnCentreLines?: boolean;
  /** Set if most boundaries are away from the space's body, or from their elements. `boundary` is the first. */
  displacement?: { from: 'space' | 'element'; boundary: Boundary };
  /** The faces that enclose the space, with the parts of subsurfaces that fill holes. Set if they close. */
  shell?: { polygon: FlatFace; face: BoundaryFace }[];
  /** Set if they do not close, and none is lost. */
  leak?: { open: Edge[]; gaps: Gap[] };
  hasOverlaps: boolean;
  gapArea?: number;
}

/** With every field, so that all faces have one layout in memory whatever is found out later. */
export function newFace(
  boundary: Boundary,
  boundedSpace: BoundedSpace,
  polygon: FlatFace,
  isSubsurface: boolean,
): BoundaryFace {
  return {
    boundary,
    boundedSpace,
    polygon,
    isSubsurface,
    parents: NONE,
    uncovered: NONE,
    isOffSpace: false,
    spaceGap: undefined,
    elementGap: undefined,
    overlap: undefined,
    outward: undefined,
    otherSide: undefined,
  };
}

export function newBoundedSpace(space: Element, boundaries: Boundary[]): BoundedSpace {
  return {
    space,
    boundaries,
    faces: [],
    isIncomplete: boundaries.length === 0,
    isOnBody: false,
    hasOverlaps: false,
  };
}

/** Whether it is pointless to ask what lies at or behind a face. */
export function isMisplaced({ isOffSpace, boundedSpace }: BoundaryFace): boolean {
  return isOffSpace || boundedSpace.displacement !== undefined;
}

export function elementOf({ boundary }: BoundaryFace): Element | undefined {
  return valueOf(boundary.element);
}

export function isVirtual({ physical }: Boundary): boolean {
  return physical === 'VIRTUAL';
}

export function isExternal({ internalOrExternal: side }: Boundary): boolean {
  return side?.startsWith('EXTERNAL') ?? false;
}

/** A terrace, say, or the air around the building. */
export function isOutdoors({ space }: BoundedSpace): boolean {
  return space.side === 'EXTERNAL' || space.kind !== 'space';
}

/** What lies behind a face. */
export interface OtherSide {
  /** The nearest face of the same outline that looks back at it. */
  corresponding?: Opposite;
  /** All that look back at it. */
  opposite: readonly Opposite[];
  /** The spaces behind it. Left empty if it has a partner. */
  adjacent: readonly AdjacentSpace[];
  /** How far, in metres, outlines on the two faces of a curved or tapering element may differ by its shape alone. */
  slack: number;
  /** Whether it is a facet of a curved face. Unset if it has a partner. */
  isFacet?: boolean;
  /** Whether it is an external strip with indoor spaces to both sides of what lies behind it. */
  isFlanked?: boolean;
  /** Set once a rule has asked for it. */
  crossing?: Crossing;
}

/** A face that looks back at another, from `depth` metres behind it. */
export interface Opposite {
  face: BoundaryFace;
  depth: number;
}

/** The parts of a face that have one space behind them. */
export interface AdjacentSpace {
  boundedSpace: BoundedSpace;
  parts: FlatFace[];
  area: number;
}

/** IsExternal of its common property set. */
export function statedExternal({ properties }: Element): boolean | undefined {
  for (const [name, set] of properties('IsExternal')) {
    const value = set.get('IsExternal');
    if (typeof value === 'boolean' && /^Pset_.*Common$/.test(name)) return value;
  }
  return undefined;
}

/** A gross floor area or a group of spaces lies over the real ones. */
export function isOverlay({ predefinedType, parts }: Element): boolean {
  return predefinedType === 'GFA' || (parts?.some(({ kind }) => kind === 'space') ?? false);
}

/** An indoor space that becomes a zone. */
export function isRoom(element: Element): boolean {
  return element.kind === 'space' && element.side !== 'EXTERNAL' && !isOverlay(element);
}

export function byGlobalId({ entity: a }: Element, { entity: b }: Element): number {
  const [x = '', y = ''] = [a.globalId, b.globalId];
  return x < y ? -1 : x > y ? 1 : a.id - b.id;
}

/** Whether an element that a boundary names is no physical thing. */
export function isAir({ kind }: { kind: string }): boolean {
  return kind === 'virtual' || kind === 'opening';
}
