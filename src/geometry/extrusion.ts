import { around } from '../collections.js';
import type { Frame } from './frame.js';
import { subtractHalfSpace, type HalfSpace } from './half-space.js';
import { flatten, reversed, signedArea, type Loop } from './loop.js';
import { triangulate, type Triangle } from './polygon.js';
import { transformTriangles } from './solid.js';
import { add, lift, scale, type Vec2, type Vec3 } from './vector.js';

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

/** The outward-facing surface of a swept area, less its cuts. */
export function extrude(area: Area, { position, direction, depth, cuts }: Sweep): Triangle[] {
  const outer = wound(area.outer, true);
  const holes = area.holes.map((hole) => wound(hole, false));
  const offset = scale(direction, depth);
  const far = (point: Vec2): Vec3 => add(lift(point), offset);
  const [low, high] = offset[2] >= 0 ? [lift, far] : [far, lift];

  const triangles: Triangle[] = [];
  for (const [a, b, c] of triangulate(outer, holes)) {
    triangles.push([low(a), low(c), low(b)], [high(a), high(b), high(c)]);
  }
  for (const ring of [outer, ...holes]) {
    ring.forEach((from, i) => {
      const to = around(ring, i + 1);
      triangles.push([low(from), low(to), high(to)], [low(from), high(to), high(from)]);
    });
  }
  return cuts.reduce(subtractHalfSpace, transformTriangles(position, triangles));
}
