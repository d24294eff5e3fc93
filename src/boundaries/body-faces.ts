import { gather } from '../collections.js';
import { transformVector } from '../geometry/frame.js';
import { FlatFace, mergeCoplanar, widePartsOf } from '../geometry/polygons/flat-face.js';
import { areaOf } from '../geometry/polygons/polygon.js';
import { Region } from '../geometry/polygons/region.js';
import { BoxTree } from '../geometry/search/box-tree.js';
import { openEdges } from '../geometry/solids/open-edges.js';
import type { Solid } from '../geometry/solids/solid.js';
import { advanced, dot } from '../geometry/vector.js';

/** In metres. Meshes come in single precision. */
const COPLANAR = 2e-4;
/** In metres: how far a facet of a body with many faces may stand off it. */
const ROUGHLY_COPLANAR = 2.5e-3;
const MANY_FACES = 150;
/** Cosines. */
const [SAME_WAY, BACK_TO_BACK] = [0.9, 0.999];

/** A ray that leaves a closed surface crosses it an even number of times more. It is skew, to miss the edges. */
function facesOut(polygon: FlatFace, all: BoxTree<FlatFace>): boolean {
  const ray = transformVector(polygon.frame, [0.0137, 0.0291, 1]);
  const crossed = all.along(polygon.inner, ray).filter((other) => {
    const along = -other.heightOf(polygon.inner) / dot(ray, other.normal);
    return (
      other !== polygon &&
      along > 1e-6 &&
      along < Infinity &&
      other.covers(advanced(polygon.inner, ray, along))
    );
  });
  return crossed.length % 2 === 0;
}

/** Two faces that lie back to back are the sides of a fin or a crack, and no surface of the room. */
function withoutFins(polygons: FlatFace[], tolerance: number): FlatFace[] {
  const all = new BoxTree(polygons, ({ box }) => box);
  let hasFins = false;
  const sides = gather(polygons, (polygon) => {
    const backs = all
      .near(polygon.box, tolerance)
      .filter(
        (other) =>
          dot(other.normal, polygon.normal) < -BACK_TO_BACK &&
          polygon.mayOverlap(other.outer, tolerance) &&
          (polygon.holdsInPlane(other, tolerance) || other.holdsInPlane(polygon, tolerance)),
      );
    if (backs.length === 0) return [polygon];
    hasFins = true;
    const rest = polygon.regionOf().minus(Region.union(backs.map((other) => polygon.regionOf(other))));
    return widePartsOf(rest.healed(), polygon.frame, tolerance / 2);
  });
  return hasFins &&
    openEdges(
      gather(sides, ({ rings }) => rings),
      tolerance,
    ).length === 0
    ? sides
    : polygons;
}

/** The plane faces of a solid, facing out. Nothing if they do not close. */
export function outwardFacesOf(solid: Solid, tolerance: number): FlatFace[] | undefined {
  const triangles = solid.mesh.triangles().filter((triangle) => areaOf(triangle) > 1e-9);
  if (openEdges(triangles, tolerance).length > 0) return undefined;
  const merged = (faces: readonly FlatFace[], within: number): FlatFace[] =>
    mergeCoplanar(faces, within, {
      isAlike: (a, b) => dot(a.normal, b.normal) > SAME_WAY,
      finish: (union) => union.healed(),
    });
  const flat = triangles.map((outer) => new FlatFace({ outer, holes: [] }));
  const exact = merged(flat, COPLANAR);
  // A finely meshed curve would give thousands of boundaries.
  const polygons =
    exact.length > MANY_FACES ? merged(flat, Math.min(tolerance / 4, ROUGHLY_COPLANAR)) : exact;
  if (polygons.length < 4) return undefined;
  const sides = withoutFins(polygons, tolerance);
  const all = new BoxTree(sides, ({ box }) => box);
  // Smaller faces are no boundaries to a simulation, and the gaps that they leave are within the tolerance.
  return sides
    .filter(({ area }) => area > tolerance ** 2 / 4)
    .map((polygon) => {
      const [outer, ...holes] = facesOut(polygon, all)
        ? polygon.rings
        : polygon.rings.map((ring) => ring.toReversed());
      return outer === polygon.outer ? polygon : new FlatFace({ outer: outer!, holes });
    });
}
