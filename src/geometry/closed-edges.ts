import type { Ring } from './polygons/polygon.js';

/** Ends and directions count as equal if they round to the same multiple of this share of the tolerance. */
const GRID = 1e-3;
/** Keeps round coordinates off the lines of that grid. */
const OFFSET = 0.3183;

/** As an integer, since V8 allocates each fraction that is passed to a function. */
const cell = (value: number): number => Math.floor(value + OFFSET) | 0;

function mixed(hash: number, value: number): number {
  const product = Math.imul(hash ^ value, 0x85ebca6b);
  const folded = Math.imul(product ^ (product >>> 13), 0xc2b2ae35);
  return folded ^ (folded >>> 16);
}

function hashOf(seed: number, x: number, y: number, z: number): number {
  return mixed(mixed(mixed(seed, x), y), z);
}

/**
 * True only if every stretch of every edge has another edge along it. That is so if at each corner an even number of
 * edges end in each direction, T-junctions or not: an even number then runs along any stretch.
 * Equal ends cancel in two hashes of 32 bits, so this needs no search and no memory.
 */
export function arePlainlyClosed(rings: readonly Ring[], tolerance: number): boolean {
  const anchor = rings[0]?.[0];
  if (!anchor) return false;
  const perMetre = 1 / (GRID * tolerance);
  let first = 0;
  let second = 0;
  for (const ring of rings) {
    for (let i = 0; i < ring.length; i++) {
      const from = ring[i]!;
      const to = ring[i + 1 < ring.length ? i + 1 : 0]!;
      const x = to[0] - from[0];
      const y = to[1] - from[1];
      const z = to[2] - from[2];
      // The sign makes the two ways along a line one direction.
      const factor =
        (x * 0.79193 + y * 0.46377 + z * 0.12239 > 0 ? perMetre : -perMetre) /
        (Math.sqrt(x * x + y * y + z * z) || 1);
      if (!Number.isFinite(factor)) return false;
      const way = hashOf(1, cell(x * factor), cell(y * factor), cell(z * factor));
      const other = hashOf(2, cell(z * factor), cell(y * factor), cell(x * factor));
      for (let side = 0; side < 2; side++) {
        const end = side === 0 ? from : to;
        const a = cell((end[0] - anchor[0]) * perMetre);
        const b = cell((end[1] - anchor[1]) * perMetre);
        const c = cell((end[2] - anchor[2]) * perMetre);
        first ^= hashOf(way, a, b, c);
        second ^= hashOf(other, a, b, c);
      }
    }
  }
  return first === 0 && second === 0;
}
