import { gather, numbersFor, remembered } from '../../collections.js';
import { flatten, polygonLoop, reversed, signedArea, type Loop } from '../curves/loop.js';
import { transformPoint, type Frame } from '../frame.js';
import type { Triangle } from '../polygons/polygon.js';
import { isConvex, triangleCorners, turn } from '../polygons/triangulate.js';
import type { Box } from '../search/box.js';
import { ORIGIN, scale, Z_AXIS, type Vec2, type Vec3 } from '../vector.js';
import { subtractHalfSpace, type HalfSpace } from './half-space.js';
import { Mesh } from './mesh.js';

export interface Area {
  readonly outer: Loop;
  readonly holes: readonly Loop[];
  /** A quicker way to the corners of an `outer` that has no arc. Each reading gives a new list. */
  readonly polygon?: Vec2[];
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

function anticlockwiseOutline(area: Area): Vec2[] {
  const { polygon } = area;
  if (!polygon) return wound(area.outer, true);
  const start = polygon[0]!;
  let twice = 0;
  for (let i = 2; i < polygon.length; i++) twice += turn(start, polygon[i - 1]!, polygon[i]!);
  return twice > 0 ? polygon : polygon.reverse();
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
  const outer = anticlockwiseOutline(area);
  const holes = area.holes.map((hole) => wound(hole, false));
  const offset = scale(direction, depth);
  const low = offset[2] >= 0 ? ORIGIN : offset;
  const high = offset[2] >= 0 ? offset : ORIGIN;
  const plan = holes.length > 0 ? gather([outer, ...holes], (ring) => ring) : outer;
  const points = numbersFor(6 * plan.length);
  for (let i = 0; i < 2 * plan.length; i++) {
    const shift = i & 1 ? high : low;
    points[3 * i] = plan[i >> 1]![0] + shift[0];
    points[3 * i + 1] = plan[i >> 1]![1] + shift[1];
    points[3 * i + 2] = shift[2];
  }
  const corners =
    holes.length === 0 && isConvex(outer) ? convexPrismCorners(outer.length) : prismCorners(outer, holes);
  const prism = new Mesh(points, corners).transformed(position);
  return cuts.length > 0 ? Mesh.of(cuts.reduce(subtractHalfSpace, prism.triangles())) : prism;
}

export function extrude(area: Area, sweep: Sweep): Triangle[] {
  return extrudedMesh(area, sweep).triangles();
}

/** The surface of a box that is given in a frame. */
export function boxMesh(frame: Frame, { min, max }: Box): Mesh {
  const outer = polygonLoop([
    [min[0], min[1]],
    [max[0], min[1]],
    [max[0], max[1]],
    [min[0], max[1]],
  ]);
  const position = { ...frame, origin: transformPoint(frame, [0, 0, min[2]]) };
  return extrudedMesh(
    { outer, holes: [] },
    { position, direction: Z_AXIS, depth: max[2] - min[2], cuts: [] },
  );
}
