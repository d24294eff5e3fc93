import { sumBy } from '../collections.js';
import { BoxTree } from './box-tree.js';
import { boxAround, gapBetween, type Box } from './box.js';
import { determinant, transformPoint, type Frame } from './frame.js';
import { nearestOnTriangle, type Triangle } from './polygon.js';
import { cross, distance, dot, length, subtract, type Vec3 } from './vector.js';

/** Keeps outward faces outward under a mirroring frame. */
export function transformTriangles(frame: Frame, triangles: readonly Triangle[]): Triangle[] {
  const mirrors = determinant(frame) < 0;
  const move = (point: Vec3): Vec3 => transformPoint(frame, point);
  return triangles.map(([a, b, c]) => (mirrors ? [move(a), move(c), move(b)] : [move(a), move(b), move(c)]));
}

/** The solid angle under which a triangle is seen from a point (Van Oosterom and Strackee, 1983). */
function solidAngle(point: Vec3, triangle: Triangle): number {
  const [a, b, c] = [
    subtract(triangle[0], point),
    subtract(triangle[1], point),
    subtract(triangle[2], point),
  ];
  const [la, lb, lc] = [length(a), length(b), length(c)];
  return 2 * Math.atan2(dot(a, cross(b, c)), la * lb * lc + dot(a, b) * lc + dot(b, c) * la + dot(c, a) * lb);
}

/** A body, given by the triangles of its closed surface. */
export class Solid {
  readonly box: Box;
  private tree?: BoxTree<Triangle>;

  constructor(readonly triangles: readonly Triangle[]) {
    this.box = boxAround(triangles.flat());
  }

  volume(): number {
    const anchor = this.box.min;
    const sixfold = sumBy(this.triangles, ([a, b, c]) =>
      dot(subtract(a, anchor), cross(subtract(b, anchor), subtract(c, anchor))),
    );
    return Math.abs(sixfold) / 6;
  }

  nearestOnSurface(point: Vec3): Vec3 {
    const triangle = this.index().nearest(point, (candidate) =>
      distance(point, nearestOnTriangle(point, candidate)),
    );
    return triangle ? nearestOnTriangle(point, triangle) : [Infinity, Infinity, Infinity];
  }

  /** Whether the point is within `margin` of the surface. */
  touches(point: Vec3, margin: number): boolean {
    const candidates = this.index().near({ min: point, max: point }, margin);
    return candidates.some((triangle) => distance(point, nearestOnTriangle(point, triangle)) <= margin);
  }

  /** By winding number, which bears T-junctions and small cracks. Undecided for a point on the surface. */
  contains(point: Vec3): boolean {
    if (gapBetween(this.box, { min: point, max: point }) > 0) return false;
    return Math.abs(sumBy(this.triangles, (triangle) => solidAngle(point, triangle))) > 2 * Math.PI;
  }

  /** Whether the point is inside, or within `margin` of the surface. */
  reaches(point: Vec3, margin: number): boolean {
    return this.touches(point, margin) || this.contains(point);
  }

  private index(): BoxTree<Triangle> {
    return (this.tree ??= new BoxTree(this.triangles, boxAround));
  }
}
