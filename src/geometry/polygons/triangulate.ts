import earcut from 'earcut';
import { gather } from '../../collections.js';
import type { Vec2 } from '../vector.js';

type Outline = readonly Vec2[];

/** Positive if the way from `a` through `b` to `c` bends to the left. */
export function turn(a: Vec2, b: Vec2, c: Vec2): number {
  return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
}

/** Whether it bends to the left at every corner, and goes round once. */
export function isConvex(ring: Outline): boolean {
  let troughs = 0;
  for (let i = 0; i < ring.length; i++) {
    const before = ring[i]!;
    const corner = ring[(i + 1) % ring.length]!;
    const after = ring[(i + 2) % ring.length]!;
    if (!(turn(before, corner, after) > 0)) return false;
    if (corner[1] <= before[1] && corner[1] < after[1]) troughs++;
  }
  return troughs === 1;
}

/** The corners of the triangles, three each, counted through the outer ring and then the holes. */
export function triangleCorners(outer: Outline, holes: readonly Outline[]): number[] {
  const points = gather([outer, ...holes], (ring) => ring);
  let next = outer.length;
  const holeStarts = holes.map((hole) => (next += hole.length) - hole.length);
  const numbers: number[] = [];
  for (const point of points) numbers.push(point[0], point[1]);
  const corners = earcut(numbers, holeStarts);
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
