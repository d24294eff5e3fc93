import { widePartsOf, type FlatFace } from '../geometry/polygons/flat-face.js';
import { BoxTree } from '../geometry/search/box-tree.js';
import { dot } from '../geometry/vector.js';
import { elementOf, type BoundaryFace, type BoundedSpace } from './bounded-space.js';
import { isDoorOrWindow } from '../model/building.js';

function fills(filling: BoundaryFace, opening: BoundaryFace): boolean {
  const element = elementOf(filling);
  return isDoorOrWindow(element) && element.opening !== undefined && element.opening === elementOf(opening);
}

/** The parts, wider than the tolerance, that two polygons in one plane share. */
export function sharedParts(a: FlatFace, b: FlatFace, tolerance: number): FlatFace[] {
  const mayShare =
    Math.abs(dot(a.normal, b.normal)) >= 0.99 &&
    a.mayOverlap(b.outer, tolerance) &&
    (a.holdsInPlane(b, tolerance) || b.holdsInPlane(a, tolerance));
  return mayShare ? widePartsOf(a.regionOf().intersect(a.regionOf(b)), a.frame, tolerance) : [];
}

export function findOverlaps(boundedSpace: BoundedSpace, tolerance: number): void {
  new BoxTree(boundedSpace.faces, ({ polygon }) => polygon.bounds).eachPair(tolerance, (face, other) => {
    if (other.isSubsurface !== face.isSubsurface) return false;
    const parts = sharedParts(face.polygon, other.polygon, tolerance);
    if (parts.length === 0 || fills(face, other) || fills(other, face)) return false;
    face.overlap = { other, parts };
    return (boundedSpace.hasOverlaps = true);
  });
}
