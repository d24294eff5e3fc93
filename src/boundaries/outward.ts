import { maxBy, sumBy } from '../collections.js';
import { transformVector } from '../geometry/frame.js';
import type { FlatFace } from '../geometry/polygons/flat-face.js';
import { BoxTree } from '../geometry/search/box-tree.js';
import type { Solid } from '../geometry/solids/solid.js';
import {
  advanced,
  distance,
  dot,
  normalise,
  scale,
  shared,
  subtract,
  type Vec3,
} from '../geometry/vector.js';
import type { BoundaryFace, BoundedSpace } from './bounded-space.js';

/** Beyond so many, a body is slower to ask than the shell. */
const MANY_TRIANGLES = 500;

function isInside(body: readonly Solid[], point: Vec3): number {
  for (let i = 0; i < body.length; i++) if (body[i]!.contains(point)) return 1;
  return 0;
}

/** Each of these gives 1 if the winding's normal points out, -1 if it points in, and 0 if it cannot tell. */
function byBody({ polygon }: BoundaryFace, body: readonly Solid[], step: number): number {
  return (
    isInside(body, advanced(polygon.inner, polygon.normal, -step)) -
    isInside(body, advanced(polygon.inner, polygon.normal, step))
  );
}

/** A ray that leaves a closed shell crosses it an even number of times more. It is skew, to miss the edges. */
function byShell(
  { polygon: start, isSubsurface }: BoundaryFace,
  shell: () => BoxTree<FlatFace> | undefined,
): number {
  const polygons = isSubsurface ? undefined : shell();
  if (!polygons) return 0;
  const ray = transformVector(start.frame, [0.0137, 0.0291, 1]);
  const crossed = polygons.along(start.inner, ray).filter((polygon) => {
    const along = -polygon.heightOf(start.inner) / dot(ray, polygon.normal);
    return (
      polygon !== start &&
      along > 1e-6 &&
      along < Infinity &&
      polygon.covers(advanced(start.inner, ray, along))
    );
  });
  return crossed.length % 2 === 0 ? 1 : -1;
}

/** For a face that stands off the body, as a facet does. */
function byNearestFace({ polygon }: BoundaryFace, body: readonly Solid[]): number {
  const nearest = maxBy(
    body.map((solid) => solid.nearestOnSurface(polygon.inner)),
    (point) => -distance(point, polygon.inner),
  );
  const slope = nearest ? dot(normalise(subtract(nearest, polygon.inner)), polygon.normal) : 0;
  if (Math.abs(slope) < 0.9) return 0;
  return Math.sign(slope) * (body.some((solid) => solid.contains(polygon.inner)) ? 1 : -1);
}

export function findOutward(boundedSpace: BoundedSpace, body: readonly Solid[], tolerance: number): void {
  let tree: BoxTree<FlatFace> | undefined;
  const shell = (): typeof tree =>
    boundedSpace.shell && !boundedSpace.hasOverlaps
      ? (tree ??= new BoxTree(
          boundedSpace.shell.map(({ polygon }) => polygon),
          ({ box }) => box,
        ))
      : undefined;
  const isIntricate = sumBy(body, ({ mesh }) => mesh.size) > MANY_TRIANGLES;
  const signOf = (face: BoundaryFace): number => {
    const host = face.isSubsurface ? face.parents.find(({ outward }) => outward)?.outward : undefined;
    if (host) return Math.sign(dot(host, face.polygon.normal));
    if (boundedSpace.isOnCentreLines)
      return byShell(face, shell) || byBody(face, body, 1.5 * tolerance) || byNearestFace(face, body);
    if (face.isOffSpace || (face.isSubsurface && boundedSpace.displacement)) return byShell(face, shell);
    const quickly = isIntricate ? byShell(face, shell) : 0;
    return (
      quickly || byBody(face, body, 1.5 * tolerance) || byShell(face, shell) || byNearestFace(face, body)
    );
  };
  for (const isSubsurface of [false, true]) {
    for (const face of boundedSpace.faces) {
      const sign = face.isSubsurface === isSubsurface ? signOf(face) : 0;
      if (sign !== 0) face.outward = sign > 0 ? face.polygon.normal : shared(scale(face.polygon.normal, -1));
    }
  }
}
