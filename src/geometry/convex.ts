import { areaVector, heightAbove, type Plane, type Triangle } from './polygon.js';
import { add, dot, length, ORIGIN, scale, type Vec3 } from './vector.js';

/** The test is quadratic, and larger bodies are seldom convex. */
const MAX_TRIANGLES = 40;
const FLAT = 1e-7;

/** The planes of a small, closed, convex surface that faces outward. None for any other. */
export function convexPlanes(triangles: readonly Triangle[]): Plane[] {
  if (triangles.length > MAX_TRIANGLES) return [];
  const planes: Plane[] = [];
  let sum = ORIGIN;
  for (const triangle of triangles) {
    const vector = areaVector(triangle);
    sum = add(sum, vector);
    if (length(vector) < 1e-10) continue;
    const normal = scale(vector, 1 / length(vector));
    const holds = (plane: Plane): boolean =>
      dot(plane.normal, normal) > 0 && triangle.every((point) => Math.abs(heightAbove(plane, point)) < FLAT);
    if (planes.some(holds)) continue;
    const plane = { normal, offset: dot(normal, triangle[0]) };
    if (triangles.some((other) => other.some((point) => heightAbove(plane, point) > FLAT))) return [];
    planes.push(plane);
  }
  return planes.length >= 4 && length(sum) < FLAT ? planes : [];
}

/** The greatest height of a point above any of the planes. */
export function heightOver(planes: readonly Plane[], point: Vec3): number {
  let height = -Infinity;
  for (const plane of planes) height = Math.max(height, heightAbove(plane, point));
  return height;
}
