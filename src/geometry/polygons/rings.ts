import { around } from '../../collections.js';
import { coordinateGap, distance, nearestOnSegment, type Vec2 } from '../vector.js';
import { edgesOf, type Ring } from './polygon.js';

export function encloses(ring: readonly Vec2[], x: number, y: number): boolean {
  let inside = false;
  for (let i = 0, k = ring.length - 1; i < ring.length; k = i++) {
    const a = ring[i]!;
    const b = ring[k]!;
    if (a[1] > y !== b[1] > y && x < a[0] + ((b[0] - a[0]) * (y - a[1])) / (b[1] - a[1])) inside = !inside;
  }
  return inside;
}

/** Gives the corner at which it starts. */
export function longestEdge(ring: Ring): number {
  let longest = 0;
  let most = -1;
  for (let i = 0; i < ring.length; i++) {
    const edge = distance(ring[i]!, ring[(i + 1) % ring.length]!);
    if (!(edge > most)) continue;
    longest = i;
    most = edge;
  }
  return longest;
}

/** Whether every corner of `ring` is within `margin` of an edge of `guide`. */
export function follows(ring: Ring, guide: Ring, margin: number): boolean {
  const edges = edgesOf(guide);
  return ring.every((point) =>
    edges.some(([from, to]) => distance(point, nearestOnSegment(point, from, to)) <= margin),
  );
}

/** Whether two rings have the same corners in the same order, from any start and in either direction. */
export function hasCornersOf(a: Ring, b: Ring, tolerance: number): boolean {
  const start =
    a.length === b.length ? b.findIndex((corner) => coordinateGap(corner, a[0]!) <= tolerance) : -1;
  const matches = (step: number): boolean =>
    a.every((corner, i) => coordinateGap(corner, around(b, start + step * i)) <= tolerance);
  return start >= 0 && (matches(1) || matches(-1));
}
