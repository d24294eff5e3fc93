import { NONE } from '../collections.js';
import { widePartsOf, type FlatFace } from '../geometry/polygons/flat-face.js';
import { Region } from '../geometry/polygons/region.js';
import { dot, type Vec3 } from '../geometry/vector.js';
import {
  elementOf,
  isExternal,
  isMisplaced,
  isOutdoors,
  type BoundaryFace,
  type BoundedSpace,
  type Opposite,
  type OtherSide,
} from './bounded-space.js';
import { THICKEST } from './crossing.js';
import { tangentOf, type Neighbours } from './neighbours.js';

/**
 * Where the two faces of an element are not parallel, the outline of one falls elsewhere on the other according
 * to the face that it is projected from. This is by how much.
 */
function parallax({ polygon }: BoundaryFace, other: BoundaryFace): number {
  const tangent = tangentOf(dot(polygon.normal, other.polygon.normal));
  if (tangent === 0) return 0;
  let depth = 0;
  for (const corner of other.polygon.outer) depth = Math.max(depth, Math.abs(polygon.heightOf(corner)));
  return Math.min(THICKEST, depth) * tangent;
}

/** The nearest of the same outline, and if there is one, of the same kind. */
function congruentTo(
  face: BoundaryFace,
  opposite: readonly Opposite[],
  tolerance: number,
): Opposite | undefined {
  let first: Opposite | undefined;
  for (const one of opposite) {
    const other = one.face;
    if (
      !face.polygon.hasOutlineOf(other.polygon, tolerance + parallax(face, other)) ||
      other.boundedSpace.space.kind !== 'space'
    )
      continue;
    if (other.isSubsurface === face.isSubsurface) return one;
    first ??= one;
  }
  return first;
}

function otherSideOf(
  face: BoundaryFace,
  outward: Vec3,
  neighbours: Neighbours,
  tolerance: number,
): OtherSide {
  const { polygon, boundary } = face;
  const opposite = neighbours.opposite(face, outward);
  const candidate = congruentTo(face, opposite, tolerance);
  // Two that both say internal are believed across a void, such as a ceiling plenum that is not modelled.
  const corresponds =
    candidate &&
    ((!isExternal(boundary) && !isExternal(candidate.face.boundary)) ||
      neighbours.adjoins(face, outward, candidate));
  if (corresponds)
    return {
      corresponding: candidate,
      opposite,
      adjacent: NONE,
      slack: 0,
      isFacet: undefined,
      isFlanked: undefined,
      crossing: undefined,
    };

  const bend = neighbours.bend(face, outward);
  let slack = 0;
  for (const other of opposite)
    if (elementOf(other.face) === elementOf(face))
      slack = Math.max(slack, other.depth * bend + parallax(face, other.face));
  const adjacent = neighbours.adjacent(polygon, face.boundedSpace, outward, tolerance + slack);
  const isFlanked = adjacent.length === 0 && isExternal(boundary) && neighbours.flank(face, outward);
  return {
    corresponding: undefined,
    opposite,
    adjacent,
    slack,
    isFacet: bend > 0,
    isFlanked,
    crossing: undefined,
  };
}

/** Finds what lies behind each face whose place and outside are known. */
export function findOtherSides(boundedSpace: BoundedSpace, neighbours: Neighbours, tolerance: number): void {
  if (isOutdoors(boundedSpace)) return;
  for (const face of boundedSpace.faces)
    if (face.outward && !isMisplaced(face))
      face.otherSide = otherSideOf(face, face.outward, neighbours, tolerance);
}

/** The parts of a face, wider than `width`, that have no other space behind them. */
export function partsWithNoSpace(
  { polygon }: BoundaryFace,
  { adjacent }: OtherSide,
  width: number,
): FlatFace[] {
  const backed = Region.union(adjacent.flatMap(({ parts }) => parts.map((part) => polygon.regionOf(part))));
  return widePartsOf(polygon.regionOf().minus(backed), polygon.frame, width);
}
