import { numbersFor } from '../collections.js';
import { polygonLoop, type Loop } from './loop.js';
import { vec2, type Vec2 } from './vector.js';

/** A loop to keep for long. One with no arc is x and y of each corner: two objects on the heap, and not three a corner. */
export type PackedLoop = { readonly curved: Loop } | readonly number[];

export function packed(loop: Loop): PackedLoop {
  if (loop.some(({ arc }) => arc)) return { curved: loop };
  const numbers = numbersFor(2 * loop.length);
  for (let i = 0; i < numbers.length; i++) numbers[i] = loop[i >> 1]!.point[i & 1]!;
  return numbers;
}

/** Its corners. Nothing if it has an arc. */
export function polygonOf(loop: PackedLoop): Vec2[] | undefined {
  if ('curved' in loop) return undefined;
  const points = new Array<Vec2>(loop.length / 2);
  for (let i = 0; i < points.length; i++) points[i] = vec2(loop[2 * i]!, loop[2 * i + 1]!);
  return points;
}

export function unpacked(loop: PackedLoop): Loop {
  return 'curved' in loop ? loop.curved : polygonLoop(polygonOf(loop)!);
}
