import { numbersFor } from '../../collections.js';
import type { Frame } from '../frame.js';
import { vec2, vec3, type Vec2, type Vec3 } from '../vector.js';
import { hasArcs, polygonLoop, type Loop } from './loop.js';

/** A loop to keep for long. One with no arc is x and y of each corner: two objects on the heap, and not three a corner. */
export type PackedLoop = { readonly curved: Loop } | readonly number[];

export function packed(loop: Loop): PackedLoop {
  if (hasArcs(loop)) return { curved: loop };
  const numbers = numbersFor(2 * loop.length);
  for (let i = 0; i < numbers.length; i++) numbers[i] = loop[i >> 1]!.point[i & 1]!;
  return numbers;
}

/** A rectangle around the origin of a frame, anticlockwise in it. */
export function packedRectangle({ origin, x, y }: Frame, width: number, height: number): PackedLoop {
  const numbers = numbersFor(8);
  for (let i = 0; i < 4; i++) {
    const a = i === 1 || i === 2 ? width / 2 : -width / 2;
    const b = i < 2 ? -height / 2 : height / 2;
    numbers[2 * i] = origin[0] + (x[0] * a + y[0] * b);
    numbers[2 * i + 1] = origin[1] + (x[1] * a + y[1] * b);
  }
  return numbers;
}

/** Its corners. Nothing if it has an arc. */
export function polygonOf(loop: PackedLoop): Vec2[] | undefined {
  if ('curved' in loop) return undefined;
  const points = new Array<Vec2>(loop.length / 2);
  for (let i = 0; i < points.length; i++) points[i] = vec2(loop[2 * i]!, loop[2 * i + 1]!);
  return points;
}

/** Its corners in the xy plane of a frame. Nothing if it has an arc. */
export function ringIn({ origin, x, y }: Frame, loop: PackedLoop): Vec3[] | undefined {
  if ('curved' in loop) return undefined;
  const ring = new Array<Vec3>(loop.length / 2);
  for (let i = 0; i < ring.length; i++) {
    const a = loop[2 * i]!;
    const b = loop[2 * i + 1]!;
    ring[i] = vec3(
      origin[0] + (x[0] * a + y[0] * b),
      origin[1] + (x[1] * a + y[1] * b),
      origin[2] + (x[2] * a + y[2] * b),
    );
  }
  return ring;
}

export function unpacked(loop: PackedLoop): Loop {
  return 'curved' in loop ? loop.curved : polygonLoop(polygonOf(loop)!);
}
