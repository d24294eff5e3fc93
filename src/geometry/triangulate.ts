import earcut from 'earcut';
import { gather } from '../collections.js';
import type { Vec2 } from './vector.js';

type Outline = readonly Vec2[];

/** Positive if the way from `a` through `b` to `c` bends to the left. */
function turn(a: Vec2, b: Vec2, c: Vec2): number {
  return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
}

/** And anticlockwise. */
export function isConvexQuad(ring: Outline): boolean {
  return (
    ring.length === 4 && ring.every((point, i) => turn(point, ring[(i + 1) % 4]!, ring[(i + 2) % 4]!) > 0)
  );
}

/** The corners of the triangles, three each, counted through the outer ring and then the holes. */
export function triangleCorners(outer: Outline, holes: readonly Outline[]): number[] {
  const points = gather([outer, ...holes], (ring) => ring);
  let next = outer.length;
  const holeStarts = holes.map((hole) => (next += hole.length) - hole.length);
  const corners = earcut(
    gather(points, (point) => point),
    holeStarts,
  );
  for (let i = 0; i < corners.length; i += 3) {
    const second = corners[i + 1]!;
    if (turn(points[corners[i]!]!, points[second]!, points[corners[i + 2]!]!) >= 0) continue;
    corners[i + 1] = corners[i + 2]!;
    corners[i + 2] = second;
  }
  return corners;
}

/** Anticlockwise triangles that cover a plane polygon with holes. */
export function triangulate(outer: Outline, holes: readonly Outline[] = []): [Vec2, Vec2, Vec2][] {
  const points = gather([outer, ...holes], (ring) => ring);
  const corners = triangleCorners(outer, holes);
  const triangles: [Vec2, Vec2, Vec2][] = [];
  for (let i = 0; i < corners.length; i += 3)
    triangles.push([points[corners[i]!]!, points[corners[i + 1]!]!, points[corners[i + 2]!]!]);
  return triangles;
}
