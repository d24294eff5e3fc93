import { maxBy } from '../../collections.js';
import { edgesOf, type Ring } from '../polygons/polygon.js';
import { BoxTree } from '../search/box-tree.js';
import { AXES, boxAround } from '../search/box.js';
import type { Solid } from '../solids/solid.js';
import {
  coordinateGap,
  distance,
  distanceToSegment,
  interpolate,
  mean,
  nearestOnSegment,
  type Vec3,
} from '../vector.js';

/** A point of one shape that is not on the other, and the nearest point that is. */
export interface Stray {
  point: Vec3;
  nearest: Vec3;
  gap: number;
}

const micrometres = (metres: number): number => Math.round(metres * 1e6);

function isSamePoint(a: Vec3, b: Vec3): boolean {
  return AXES.every((axis) => micrometres(a[axis]) === micrometres(b[axis]));
}

/**
 * Corners, middles of edges and centres of triangles. Two bodies of plane faces whose samples all lie on each
 * other's surface are the same body, however either is divided into triangles.
 */
function samplesOf({ mesh }: Solid): Vec3[] {
  const samples = new Map<number, Vec3>();
  const take = (point: Vec3): void => {
    let key = 0;
    for (let axis = 0; axis < 3; axis++) key = (Math.imul(key, 0x9e3779b1) + micrometres(point[axis]!)) | 0;
    // Where two points have one hash, the later takes the next that is free.
    for (let other = samples.get(key); other && !isSamePoint(other, point);) other = samples.get(++key);
    samples.set(key, point);
  };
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

/** The point of `from`, among its corners and the middles of its edges, that is furthest from `to`. */
export function furthestOfRing(from: Ring, to: Ring): Stray | undefined {
  const edges = new BoxTree(edgesOf(to), boxAround);
  const strays = edgesOf(from)
    .flatMap(([start, end]) => [start, interpolate(start, end, 0.5)])
    .map((point) => {
      const nearest = nearestOnSegment(
        point,
        ...edges.nearest(point, (one) => distanceToSegment(point, ...one))!,
      );
      return { point, nearest, gap: coordinateGap(point, nearest) };
    });
  return maxBy(strays, ({ gap }) => gap);
}
