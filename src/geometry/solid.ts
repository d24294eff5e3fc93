import { sumBy } from '../collections.js';
import { BoxTree } from './box-tree.js';
import { boxAround, gapBetween, type Box } from './box.js';
import { convexPlanes, heightOver } from './convex.js';
import { determinant, transformPoint, type Frame } from './frame.js';
import { areaOf, areaVector, nearestOnTriangle, type Plane, type Triangle } from './polygon.js';
import { add, cross, distance, dot, length, scale, subtract, type Vec3 } from './vector.js';

const ROUNDING = 1e-7;
/** Up to so many triangles, looking at all of them is quicker than an index. */
const FEW_TRIANGLES = 100;
/** Skew, to miss the edges, and steep, since buildings are wider than their storeys are high. */
const RAYS: Vec3[] = [
  [0.0137, 0.0291, 1],
  [-0.0713, 0.0419, -1],
  [0.3571, -0.2333, 1],
];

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

/** How far along a line it passes through a triangle, edges included (Möller and Trumbore, 1997). */
function piercing(origin: Vec3, direction: Vec3, [a, b, c]: Triangle): number | undefined {
  const [ab, ac, offset] = [subtract(b, a), subtract(c, a), subtract(origin, a)];
  const [p, q] = [cross(direction, ac), cross(offset, ab)];
  const divisor = dot(ab, p);
  if (Math.abs(divisor) < 1e-12) return undefined;
  const [u, v] = [dot(offset, p) / divisor, dot(direction, q) / divisor];
  return u >= -ROUNDING && v >= -ROUNDING && u + v <= 1 + ROUNDING ? dot(ac, q) / divisor : undefined;
}

/** A body, given by the triangles of its closed surface. */
export class Solid {
  readonly box: Box;
  private tree?: BoxTree<Triangle>;
  private lastTouched?: Triangle;
  private planes?: readonly Plane[];

  constructor(readonly triangles: readonly Triangle[]) {
    this.box = boxAround(this.corners());
  }

  /** Each as often as a triangle has it. */
  corners(): Vec3[] {
    // Many times quicker than `flat`.
    const corners: Vec3[] = [];
    for (const triangle of this.triangles) corners.push(triangle[0], triangle[1], triangle[2]);
    return corners;
  }

  volume(): number {
    const anchor = this.box.min;
    const sixfold = sumBy(this.triangles, ([a, b, c]) =>
      dot(subtract(a, anchor), cross(subtract(b, anchor), subtract(c, anchor))),
    );
    return Math.abs(sixfold) / 6;
  }

  area(): number {
    return sumBy(this.triangles, areaOf);
  }

  nearestOnSurface(point: Vec3): Vec3 {
    const triangle = this.index().nearest(point, (candidate) =>
      distance(point, nearestOnTriangle(point, candidate)),
    );
    return triangle ? nearestOnTriangle(point, triangle) : [Infinity, Infinity, Infinity];
  }

  /** Whether the point is within `margin` of the surface. */
  touches(point: Vec3, margin: number): boolean {
    if (gapBetween(this.box, { min: point, max: point }) > margin) return false;
    const height = this.heightIfConvex(point);
    // Just outside an edge, the distance is more than the height over either face.
    if (Math.abs(height) > margin) return false;
    if (height <= ROUNDING) return true;
    const isNear = (triangle: Triangle): boolean =>
      distance(point, nearestOnTriangle(point, triangle)) <= margin;
    // Points are mostly asked for in a row along one face.
    if (this.lastTouched && isNear(this.lastTouched)) return true;
    const touched = this.index().near({ min: point, max: point }, margin).find(isNear);
    this.lastTouched = touched ?? this.lastTouched;
    return touched !== undefined;
  }

  /** By winding number, which bears T-junctions and small cracks. Undecided for a point on the surface. */
  contains(point: Vec3): boolean {
    if (gapBetween(this.box, { min: point, max: point }) > 0) return false;
    const height = this.heightIfConvex(point);
    if (!Number.isNaN(height)) return height < 0;
    if (this.triangles.length > FEW_TRIANGLES)
      return RAYS.filter((ray) => this.windingAlong(point, ray) !== 0).length > RAYS.length / 2;
    return Math.abs(sumBy(this.triangles, (triangle) => solidAngle(point, triangle))) > 2 * Math.PI;
  }

  /** Whether the point is inside, or within `margin` of the surface. */
  reaches(point: Vec3, margin: number): boolean {
    return this.touches(point, margin) || this.contains(point);
  }

  /** The stretches of a line that are inside, as distances from `origin` along the unit vector `direction`. */
  spansAlong(origin: Vec3, direction: Vec3): [from: number, to: number][] {
    const hits = this.trianglesAlong(origin, direction)
      .flatMap((triangle) => piercing(origin, direction, triangle) ?? [])
      .sort((a, b) => a - b);
    return hits.slice(1).flatMap((to, i): [number, number][] => {
      const from = hits[i]!;
      return to - from > ROUNDING && this.contains(add(origin, scale(direction, (from + to) / 2)))
        ? [[from, to]]
        : [];
    });
  }

  /** All the triangles that reach into the box, and perhaps others. */
  trianglesNear(box: Box): readonly Triangle[] {
    return this.triangles.length > FEW_TRIANGLES ? this.index().near(box, ROUNDING) : this.triangles;
  }

  private trianglesAlong(origin: Vec3, direction: Vec3): readonly Triangle[] {
    return this.triangles.length > FEW_TRIANGLES ? this.index().along(origin, direction) : this.triangles;
  }

  /** How often a ray leaves the body, less how often it enters. */
  private windingAlong(origin: Vec3, ray: Vec3): number {
    return sumBy(this.trianglesAlong(origin, ray), (triangle) =>
      (piercing(origin, ray, triangle) ?? 0) > 0 ? Math.sign(dot(areaVector(triangle), ray)) : 0,
    );
  }

  /** Negative inside, and NaN for a body that is not a simple convex one. */
  private heightIfConvex(point: Vec3): number {
    this.planes ??= convexPlanes(this.triangles);
    return this.planes.length > 0 ? heightOver(this.planes, point) : NaN;
  }

  private index(): BoxTree<Triangle> {
    return (this.tree ??= new BoxTree(this.triangles, boxAround));
  }
}
