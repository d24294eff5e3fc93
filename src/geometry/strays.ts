import { maxBy } from '../collections.js';
import { boxAround } from './box.js';
import { BoxTree } from './box-tree.js';
import { edgesOf, nearestOnRing, type Ring } from './polygon.js';
import type { Solid } from './solid.js';
import {
  coordinateGap,
  distance,
  distanceToSegment,
  interpolate,
  mean,
  nearestOnSegment,
  type Vec3,
} from './vector.js';

/** A point of one shape that is not on the other, and the nearest point that is. */
export interface Stray {
  point: Vec3;
  nearest: Vec3;
  gap: number;
}

/**
 * Corners, middles of edges and centres of triangles. Two bodies of plane faces whose samples all lie on each
 * other's surface are the same body, however either is divided into triangles.
 */
function samplesOf({ mesh }: Solid): Vec3[] {
  const samples = new Map<string, Vec3>();
  const take = (point: Vec3): unknown =>
    samples.set(
      `${Math.round(point[0] * 1e6)} ${Math.round(point[1] * 1e6)} ${Math.round(point[2] * 1e6)}`,
      point,
    );
  for (const triangle of mesh.triangles()) {
    triangle.forEach(take);
    for (const edge of edgesOf(triangle)) take(mean(edge));
    take(mean(triangle));
  }
  return [...samples.values()];
}

/** The samples of `from` that are further than `tolerance` from the surface of every solid of `to`. */
export function straysOfSolid(from: Solid, to: readonly Solid[], tolerance: number): Stray[] {
  // Two solids that come from the same numbers are the same triangles.
  if (to.some(({ mesh }) => mesh.isTwinOf(from.mesh, tolerance))) return [];
  return straysAmong(samplesOf(from), to, tolerance);
}

/** The points that are further than `tolerance` from the surface of every solid. */
export function straysAmong(points: readonly Vec3[], to: readonly Solid[], tolerance: number): Stray[] {
  return points.flatMap((point) => {
    if (to.some((solid) => solid.touches(point, tolerance))) return [];
    const nearest =
      maxBy(
        to.map((solid) => solid.nearestOnSurface(point)),
        (candidate) => -distance(candidate, point),
      ) ?? point;
    const gap = coordinateGap(point, nearest);
    return gap > tolerance ? [{ point, nearest, gap }] : [];
  });
}

/** Up to so many, looking at all of them is quicker than an index. */
const FEW_EDGES = 100;

/** The point of `from`, among its corners and the middles of its edges, that is furthest from `to`. */
export function furthestOfRing(from: Ring, to: Ring): Stray | undefined {
  const edges = to.length > FEW_EDGES ? new BoxTree(edgesOf(to), boxAround) : undefined;
  const strays = edgesOf(from)
    .flatMap(([start, end]) => [start, interpolate(start, end, 0.5)])
    .map((point) => {
      const edge = edges?.nearest(point, (one) => distanceToSegment(point, ...one));
      const nearest = edge ? nearestOnSegment(point, ...edge) : nearestOnRing(point, to);
      return { point, nearest, gap: coordinateGap(point, nearest) };
    });
  return maxBy(strays, ({ gap }) => gap);
}
