import type { Loop } from './loop.js';

/** A loop to keep for long. One with no arc is x and y of each corner: two objects on the heap, and not three a corner. */
export type PackedLoop = { readonly curved: Loop } | readonly number[];

export function packed(loop: Loop): PackedLoop {
  if (loop.some(({ arc }) => arc)) return { curved: loop };
  const numbers = new Array<number>(2 * loop.length);
  for (let i = 0; i < numbers.length; i++) numbers[i] = loop[i >> 1]!.point[i & 1]!;
  return numbers;
}

export function unpacked(loop: PackedLoop): Loop {
  if ('curved' in loop) return loop.curved;
  const corners = new Array<Loop[number]>(loop.length / 2);
  for (let i = 0; i < corners.length; i++) corners[i] = { point: [loop[2 * i]!, loop[2 * i + 1]!] };
  return corners;
}
