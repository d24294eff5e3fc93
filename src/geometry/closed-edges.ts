import type { Ring } from './polygon.js';
import type { Vec3 } from './vector.js';

/** Ends and directions count as equal if they round to the same multiple of this share of the tolerance. */
const GRID = 1e-3;
/** Keeps round coordinates off the lines of that grid. */
const OFFSET = 0.3183;

function mixed(hash: number, value: number): number {
  const product = Math.imul(hash ^ Math.floor(value + OFFSET), 0x85ebca6b);
  const folded = Math.imul(product ^ (product >>> 13), 0xc2b2ae35);
  return folded ^ (folded >>> 16);
}

function hashOfEnd(seed: number, end: Vec3, anchor: Vec3, perMetre: number): number {
  let hash = seed;
  for (let axis = 0; axis < 3; axis++) hash = mixed(hash, (end[axis]! - anchor[axis]!) * perMetre);
  return hash;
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
      const way = mixed(mixed(mixed(1, x * factor), y * factor), z * factor);
      const other = mixed(mixed(mixed(2, z * factor), y * factor), x * factor);
      first ^= hashOfEnd(way, from, anchor, perMetre) ^ hashOfEnd(way, to, anchor, perMetre);
      second ^= hashOfEnd(other, from, anchor, perMetre) ^ hashOfEnd(other, to, anchor, perMetre);
    }
  }
  return first === 0 && second === 0;
}
