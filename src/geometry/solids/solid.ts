import { NONE, sortNumbers } from '../../collections.js';
import { determinant, IDENTITY, transformPoint, type Frame } from '../frame.js';
import { areaOf, type Triangle } from '../polygons/polygon.js';
import { BoxHierarchy } from '../search/box-hierarchy.js';
import { gapToPoint, unionOf, type Box } from '../search/box.js';
import { advanced, vec2, type Vec3 } from '../vector.js';
import { convexPlanes, entryAndExit, heightOver, type Planes } from './convex.js';
import { Mesh } from './mesh.js';
import {
  cosineTo,
  distanceToTriangle,
  nearestOnTriangle,
  piercing,
  sixfoldVolume,
} from './triangle-probe.js';

const ROUNDING = 1e-7;
/** Up to so many triangles, looking at all of them is quicker than an index. */
const FEW_TRIANGLES = 100;
const NEXT_TRIANGLES = 4;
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

/** The box around the solids in the coordinates of a frame. */
export function extentIn(frame: Frame, solids: readonly Solid[]): Box {
  return solids.length === 1
    ? solids[0]!.mesh.extentIn(frame)
    : unionOf(solids.map(({ mesh }) => mesh.extentIn(frame)));
}

/** The numbers of all the triangles, for each size of a small mesh. */
const ALL = Array.from({ length: FEW_TRIANGLES + 1 }, (_, size) => [...Array(size).keys()]);

export type Span = readonly [from: number, to: number];

/** A body, given by the triangles of its closed surface. */
export class Solid {
  readonly mesh: Mesh;
  readonly box: Box;
  private listed?: readonly Triangle[];
  private tree?: BoxHierarchy;
  private convex?: Planes;
  private lastTouched = 0;

  constructor(surface: Mesh | readonly Triangle[]) {
    this.mesh = surface instanceof Mesh ? surface : Mesh.of(surface);
    this.listed = surface instanceof Mesh ? undefined : surface;
    this.box = this.mesh.extentIn(IDENTITY);
  }

  /** Kept once it is asked for, so what runs on every body of a model should use `mesh`. */
  get triangles(): readonly Triangle[] {
    return (this.listed ??= this.mesh.triangles());
  }

  /** Each as often as a triangle has it. */
  corners(): Vec3[] {
    return this.mesh.corners.map((_, place) => this.mesh.corner(place));
  }

  volume(): number {
    let sixfold = 0;
    for (let i = 0; i < this.mesh.size; i++) sixfold += sixfoldVolume(this.mesh, i, this.box.min);
    return Math.abs(sixfold) / 6;
  }

  area(): number {
    let area = 0;
    for (let i = 0; i < this.mesh.size; i++) area += areaOf(this.mesh.triangle(i));
    return area;
  }

  nearestOnSurface(point: Vec3): Vec3 {
    const nearest = this.index.nearest(point, (i) => distanceToTriangle(this.mesh, i, point));
    return nearest < 0 ? [Infinity, Infinity, Infinity] : nearestOnTriangle(this.mesh, nearest, point);
  }

  /** Whether the point is within `margin` of the surface. */
  touches(point: Vec3, margin: number): boolean {
    if (gapToPoint(this.box, point) > margin) return false;
    const height = this.heightIfConvex(point);
    // Just outside an edge, the distance is more than the height over either face.
    if (Math.abs(height) > margin) return false;
    if (height <= ROUNDING) return true;
    const isTouched = (i: number): boolean => {
      if (!(distanceToTriangle(this.mesh, i, point) <= margin)) return false;
      this.lastTouched = i;
      return true;
    };
    // Points are mostly asked for in a row along one face, or from one face to the next.
    const end = Math.min(this.lastTouched + NEXT_TRIANGLES, this.mesh.size);
    for (let i = this.lastTouched; i < end; i++) if (isTouched(i)) return true;
    return (
      ALL[this.mesh.size]?.some(isTouched) ??
      this.index.someNear({ min: point, max: point }, margin, isTouched)
    );
  }

  /** By the vote of three rays, which bears T-junctions and holes. Undecided for a point on the surface. */
  contains(point: Vec3): boolean {
    if (gapToPoint(this.box, point) > 0) return false;
    const height = this.heightIfConvex(point);
    if (!Number.isNaN(height)) return height < 0;
    const isInside = this.isEnclosedAlong(point, RAYS[0]!);
    return isInside === this.isEnclosedAlong(point, RAYS[1]!)
      ? isInside
      : this.isEnclosedAlong(point, RAYS[2]!);
  }

  /** Whether the point is inside, or within `margin` of the surface. */
  reaches(point: Vec3, margin: number): boolean {
    return this.touches(point, margin) || this.contains(point);
  }

  reachesAll(points: readonly Vec3[], margin: number): boolean {
    for (let i = 0; i < points.length; i++) if (!this.reaches(points[i]!, margin)) return false;
    return true;
  }

  /**
   * The stretches of a line that are inside, as distances from `origin` along the unit vector `direction`.
   * `fits` picks among them, and is asked before the costly question of whether one is inside.
   */
  spansAlong(origin: Vec3, direction: Vec3, fits?: (span: Span) => boolean): readonly Span[] {
    const hits =
      this.planes.length > 0 ? entryAndExit(this.planes, origin, direction) : this.hitsOf(origin, direction);
    let spans: Span[] | undefined;
    for (let i = 1; i < hits.length; i++) {
      if (!(hits[i]! - hits[i - 1]! > ROUNDING)) continue;
      const span = vec2(hits[i - 1]!, hits[i]!);
      if (fits?.(span) === false || !this.contains(advanced(origin, direction, (span[0] + span[1]) / 2)))
        continue;
      if (spans) spans.push(span);
      else spans = [span];
    }
    return spans ?? NONE;
  }

  /** The numbers of the triangles that reach into the box, and perhaps of others. */
  trianglesNear(box: Box): readonly number[] {
    return ALL[this.mesh.size] ?? this.index.near(box, ROUNDING);
  }

  /** The triangles that reach into the box, and perhaps others, whose normals have at least this cosine to `direction`. */
  trianglesFacing(direction: Vec3, cosine: number, box: Box): Triangle[] {
    return this.trianglesNear(box)
      .filter((i) => cosineTo(this.mesh, i, direction) >= cosine)
      .map((i) => this.mesh.triangle(i));
  }

  /** How far along a line it passes through the surface, in order. */
  hitsOf(origin: Vec3, direction: Vec3): number[] {
    const hits: number[] = [];
    const triangles = ALL[this.mesh.size] ?? this.index.along(origin, direction);
    for (let i = 0; i < triangles.length; i++) {
      const hit = piercing(this.mesh, triangles[i]!, origin, direction);
      if (!Number.isNaN(hit)) hits.push(hit);
    }
    return sortNumbers(hits);
  }

  /** Whether a ray leaves the body more or less often than it enters. */
  private isEnclosedAlong(origin: Vec3, ray: Vec3): boolean {
    let winding = 0;
    for (const i of ALL[this.mesh.size] ?? this.index.along(origin, ray))
      if (piercing(this.mesh, i, origin, ray) > 0) winding += Math.sign(cosineTo(this.mesh, i, ray));
    return winding !== 0;
  }

  /** Negative inside, and NaN for a body that is not a simple convex one. */
  private heightIfConvex(point: Vec3): number {
    return this.planes.length > 0 ? heightOver(this.planes, point) : NaN;
  }

  private get planes(): Planes {
    return (this.convex ??= convexPlanes(this.mesh));
  }

  private get index(): BoxHierarchy {
    return (this.tree ??= new BoxHierarchy(this.mesh.bounds()));
  }
}
