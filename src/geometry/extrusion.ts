import { gather, remembered } from '../collections.js';
import type { Frame } from './frame.js';
import { subtractHalfSpace, type HalfSpace } from './half-space.js';
import { flatten, reversed, signedArea, type Loop } from './loop.js';
import { Mesh } from './mesh.js';
import type { Triangle } from './polygon.js';
import { isConvex, triangleCorners } from './triangulate.js';
import { ORIGIN, scale, type Vec2, type Vec3 } from './vector.js';

export interface Area {
  readonly outer: Loop;
  readonly holes: readonly Loop[];
}

/** How a plane area becomes a body. */
export interface Sweep {
  /** The area lies in this frame's xy plane. */
  readonly position: Frame;
  /** A unit vector within `position`. */
  readonly direction: Vec3;
  readonly depth: number;
  /** What is cut away afterwards, in the coordinates that `position` is given in. */
  readonly cuts: readonly HalfSpace[];
}

function wound(loop: Loop, anticlockwise: boolean): Vec2[] {
  return flatten(signedArea(loop) > 0 === anticlockwise ? loop : reversed(loop));
}

/** Among the points of a prism, corner `n` of its area is point `2 n` at the bottom and `2 n + 1` at the top. */
function prismCorners(outer: readonly Vec2[], holes: readonly Vec2[][]): number[] {
  const corners: number[] = [];
  const cap = triangleCorners(outer, holes);
  for (let i = 0; i < cap.length; i += 3) {
    const a = 2 * cap[i]!;
    const b = 2 * cap[i + 1]!;
    const c = 2 * cap[i + 2]!;
    corners.push(a, c, b, a + 1, b + 1, c + 1);
  }
  let first = 0;
  for (const { length } of [outer, ...holes]) {
    for (let i = 0; i < length; i++) {
      const from = 2 * (first + i);
      const to = 2 * (first + ((i + 1) % length));
      corners.push(from, to, to + 1, from, to + 1, from + 1);
    }
    first += length;
  }
  // A copy has no spare room.
  return corners.slice();
}

const convexByCount = new Map<number, number[]>();

/** Most areas are convex, and all such with as many corners can be joined alike. */
function convexPrismCorners(count: number): number[] {
  const corner = (_: unknown, i: number): Vec2 => [
    Math.cos((2 * Math.PI * i) / count),
    Math.sin((2 * Math.PI * i) / count),
  ];
  return remembered(convexByCount, count, () => prismCorners(Array.from({ length: count }, corner), []));
}

/** The outward-facing surface of a swept area, less its cuts. */
export function extrudedMesh(area: Area, { position, direction, depth, cuts }: Sweep): Mesh {
  const outer = wound(area.outer, true);
  const holes = area.holes.map((hole) => wound(hole, false));
  const offset = scale(direction, depth);
  const low = offset[2] >= 0 ? ORIGIN : offset;
  const high = offset[2] >= 0 ? offset : ORIGIN;
  const points: number[] = [];
  for (const point of holes.length > 0 ? gather([outer, ...holes], (ring) => ring) : outer)
    points.push(
      point[0] + low[0],
      point[1] + low[1],
      low[2],
      point[0] + high[0],
      point[1] + high[1],
      high[2],
    );
  const corners =
    holes.length === 0 && isConvex(outer) ? convexPrismCorners(outer.length) : prismCorners(outer, holes);
  const prism = new Mesh(points, corners).transformed(position);
  return cuts.length > 0 ? Mesh.of(cuts.reduce(subtractHalfSpace, prism.triangles())) : prism;
}

export function extrude(area: Area, sweep: Sweep): Triangle[] {
  return extrudedMesh(area, sweep).triangles();
}
