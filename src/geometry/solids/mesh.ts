import { numbersFor } from '../../collections.js';
import { determinant, IDENTITY, type Frame } from '../frame.js';
import type { Triangle } from '../polygons/polygon.js';
import { widen, type Bounds, type Box } from '../search/box.js';
import { vec3, type Vec3 } from '../vector.js';

/** The steps that swap the last two corners of a triangle. */
const MIRRORED = [0, 1, -1];

/** Triangles in two flat arrays. As lists of points they take ten times the memory, and as much longer to collect. */
export class Mesh {
  constructor(
    /** x, y and z of each point. */
    readonly points: readonly number[],
    /** The numbers of three points for each triangle. */
    readonly corners: readonly number[],
  ) {}

  static of(triangles: Iterable<Triangle>): Mesh {
    const points: number[] = [];
    const corners: number[] = [];
    for (const triangle of triangles) {
      for (const point of triangle) {
        corners.push(corners.length);
        points.push(point[0], point[1], point[2]);
      }
    }
    return new Mesh(points, corners);
  }

  /** How many triangles it has. */
  get size(): number {
    return this.corners.length / 3;
  }

  /** The point at a place in `corners`. */
  corner(place: number): Vec3 {
    const at = 3 * this.corners[place]!;
    return vec3(this.points[at]!, this.points[at + 1]!, this.points[at + 2]!);
  }

  /** Each point that a triangle has, once, in the order of `corners`. */
  vertices(): Vec3[] {
    const { corners } = this;
    const isTaken = new Array<boolean>(this.points.length / 3).fill(false);
    const vertices: Vec3[] = [];
    for (let place = 0; place < corners.length; place++) {
      if (isTaken[corners[place]!]) continue;
      isTaken[corners[place]!] = true;
      vertices.push(this.corner(place));
    }
    return vertices;
  }

  /** Whether the two have as many triangles, and each corner is within `tolerance` of the other's in each coordinate. */
  isTwinOf({ points, corners }: Mesh, tolerance: number): boolean {
    if (corners.length !== this.corners.length) return false;
    for (let place = 0; place < corners.length; place++) {
      const own = 3 * this.corners[place]!;
      const other = 3 * corners[place]!;
      for (let axis = 0; axis < 3; axis++)
        if (!(Math.abs(this.points[own + axis]! - points[other + axis]!) <= tolerance)) return false;
    }
    return true;
  }

  triangle(number: number): Triangle {
    return [this.corner(3 * number), this.corner(3 * number + 1), this.corner(3 * number + 2)];
  }

  triangles(): Triangle[] {
    const triangles: Triangle[] = [];
    for (let number = 0; number < this.size; number++) triangles.push(this.triangle(number));
    return triangles;
  }

  /** Keeps outward faces outward under a mirroring frame. */
  transformed(frame: Frame): Mesh {
    if (frame === IDENTITY) return this;
    const { origin, x, y, z } = frame;
    const { points } = this;
    const moved = numbersFor(points.length);
    for (let at = 0; at < moved.length; at += 3) {
      const a = points[at]!;
      const b = points[at + 1]!;
      const c = points[at + 2]!;
      moved[at] = origin[0] + (x[0] * a + y[0] * b + z[0] * c);
      moved[at + 1] = origin[1] + (x[1] * a + y[1] * b + z[1] * c);
      moved[at + 2] = origin[2] + (x[2] * a + y[2] * b + z[2] * c);
    }
    const { corners } = this;
    const isMirrored = determinant(frame) < 0;
    return new Mesh(moved, isMirrored ? corners.map((_, i) => corners[i + MIRRORED[i % 3]!]!) : corners);
  }

  /** The box around it, along the axes of a frame. */
  extentIn({ origin, x, y, z }: Frame): Box {
    const { points } = this;
    const min = vec3(Infinity, Infinity, Infinity);
    const max = vec3(-Infinity, -Infinity, -Infinity);
    for (let at = 0; at < points.length; at += 3) {
      const a = points[at]! - origin[0];
      const b = points[at + 1]! - origin[1];
      const c = points[at + 2]! - origin[2];
      widen(
        min,
        max,
        a * x[0] + b * x[1] + c * x[2],
        a * y[0] + b * y[1] + c * y[2],
        a * z[0] + b * z[1] + c * z[2],
      );
    }
    return { min, max };
  }

  /** The box around each triangle. */
  bounds(): Bounds {
    const bounds: number[] = [];
    for (let place = 0; place < this.corners.length; place += 3) {
      const a = this.corner(place);
      const b = this.corner(place + 1);
      const c = this.corner(place + 2);
      for (let i = 0; i < 3; i++) bounds.push(Math.min(a[i]!, b[i]!, c[i]!));
      for (let i = 0; i < 3; i++) bounds.push(Math.max(a[i]!, b[i]!, c[i]!));
    }
    return bounds;
  }
}
