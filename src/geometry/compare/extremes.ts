import { IDENTITY, type Frame } from '../frame.js';
import type { Mesh } from '../solids/mesh.js';
import { coordinateGap, dot, normalise, type Vec3 } from '../vector.js';

const STEPS = [1, -1, 0];

/** The 26 directions from a cube's centre to its faces, edges and corners, in that order. */
export const DIRECTIONS: readonly Vec3[] = STEPS.flatMap((z) =>
  STEPS.flatMap((y) => STEPS.map((x): Vec3 => [x, y, z])),
)
  .filter((step) => dot(step, step) > 0)
  .sort((a, b) => dot(a, a) - dot(b, b))
  .map(normalise);

/** The first of the points that lie furthest along a direction. */
function furthestAlong(points: readonly Vec3[], x: number, y: number, z: number): Vec3 | undefined {
  let best: Vec3 | undefined;
  let most = -Infinity;
  for (let i = 0; i < points.length; i++) {
    const point = points[i]!;
    const along = point[0] * x + point[1] * y + point[2] * z;
    if (along <= most + 1e-9) continue;
    best = point;
    most = along;
  }
  return best;
}

/** How far points reach along a direction. */
export function reachOf(points: readonly Vec3[], direction: Vec3): number {
  const furthest = furthestAlong(points, direction[0], direction[1], direction[2]);
  return furthest ? dot(furthest, direction) : -Infinity;
}

/** The few points that reach as far as all of them do in each of the `DIRECTIONS`, if they were placed in `frame`. */
export function outermost(points: readonly Vec3[], frame: Frame = IDENTITY): Vec3[] {
  // Turning the directions is much less work than turning the points.
  const found: Vec3[] = [];
  for (const direction of DIRECTIONS) {
    const point = furthestAlong(
      points,
      dot(frame.x, direction),
      dot(frame.y, direction),
      dot(frame.z, direction),
    );
    if (point && !found.includes(point)) found.push(point);
  }
  return found;
}

/** The corners of its triangles, without repeats. */
export function distinctCorners(mesh: Mesh): Vec3[] {
  const vertices = mesh.vertices();

  const seen = new Map<number, Vec3>();
  return vertices.filter((point) => {
    const hash = point[0] * Math.PI + point[1] * Math.E + point[2];
    const other = seen.get(hash);
    if (!other) seen.set(hash, point);
    return !other || coordinateGap(other, point) > 0;
  });
}

/** The most by which two sets of points differ in their reach. It tells apart shapes that have the same box. */
export function reachGap(a: readonly Vec3[], b: readonly Vec3[]): number {
  if (a.length === 0 || b.length === 0) return 0;
  let gap = 0;
  for (const direction of DIRECTIONS)
    gap = Math.max(gap, Math.abs(reachOf(a, direction) - reachOf(b, direction)));
  return gap;
}
