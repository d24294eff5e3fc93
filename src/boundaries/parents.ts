import { widePartsOf, type FlatFace } from '../geometry/polygons/flat-face.js';
import { Region } from '../geometry/polygons/region.js';
import { BoxTree } from '../geometry/search/box-tree.js';
import { dot } from '../geometry/vector.js';
import { elementOf, isVirtual, type BoundaryFace, type BoundedSpace } from './bounded-space.js';

/** How far, in metres, a subsurface may be set back from its host's plane and still belong to it. */
const DEEPEST_REVEAL = 0.5;

/** The faces in a subsurface's plane, or else those in the nearest parallel plane. */
function parentsOf(polygon: FlatFace, tree: BoxTree<BoundaryFace>, tolerance: number): BoundaryFace[] {
  const inPlane = tree
    .near(polygon.box, tolerance)
    .filter(
      (host) =>
        host.polygon.holdsInPlane(polygon, tolerance) && polygon.mayOverlap(host.polygon.outer, -tolerance),
    );
  if (inPlane.length > 0) return inPlane;
  const setBack = (host: BoundaryFace): number => Math.abs(host.polygon.heightOf(polygon.inner));
  const parallel = tree
    .near(polygon.box, DEEPEST_REVEAL + tolerance)
    .filter(
      (host) =>
        Math.abs(dot(host.polygon.normal, polygon.normal)) > 0.99 &&
        setBack(host) <= DEEPEST_REVEAL + tolerance &&
        polygon.mayOverlap(host.polygon.outer, tolerance),
    );
  const nearest = Math.min(...parallel.map(setBack));
  return parallel.filter((host) => setBack(host) <= nearest + tolerance);
}

/** Finds the hosts of each subsurface. `isOverOpening` tells an empty opening from an air wall where neither names one. */
export function findParents(
  boundedSpace: BoundedSpace,
  tolerance: number,
  isOverOpening: (face: BoundaryFace) => boolean,
): void {
  const mayBeOpening = (face: BoundaryFace): boolean => isVirtual(face.boundary) || !elementOf(face);
  const candidates = boundedSpace.faces.filter(
    (face) => face.isSubsurface || (mayBeOpening(face) && isOverOpening(face)),
  );
  if (candidates.length === 0) return;
  const subsurfaces = new Set(candidates);
  const tree = new BoxTree(
    boundedSpace.faces.filter((face) => !subsurfaces.has(face)),
    ({ polygon }) => polygon.bounds,
  );
  for (const face of candidates) {
    const { polygon } = face;
    face.isSubsurface = true;
    face.parents = parentsOf(polygon, tree, tolerance);
    if (face.parents.some((host) => host.polygon.surrounds(polygon.outer, tolerance))) continue;
    const hosts = face.parents.map((host) =>
      polygon.regionOf(host.polygon.withHolesNear(polygon.box, DEEPEST_REVEAL)),
    );
    const covered = hosts.length === 1 ? hosts[0]! : Region.union(hosts);
    face.uncovered = widePartsOf(polygon.regionOf().minus(covered), polygon.frame, tolerance);
  }
}

/** Whether what the hosts leave uncovered is a hole or a notch in them, and not beyond their edge. */
export function fillsCut(
  { parents, uncovered, boundedSpace: { shell } }: BoundaryFace,
  tolerance: number,
): boolean {
  const host = parents[0]?.polygon;
  if (!host) return false;
  if (uncovered.every((part) => shell?.some(({ polygon }) => polygon === part))) return true;
  const around = host.extentOf(parents.flatMap(({ polygon }) => polygon.outer));
  const { min, max } = host.extentOf(uncovered.flatMap(({ outer }) => outer));
  return [0, 1].every((i) => min[i]! >= around.min[i]! - tolerance && max[i]! <= around.max[i]! + tolerance);
}
