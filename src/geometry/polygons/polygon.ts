import { around, sumBy } from '../../collections.js';
import {
  distance,
  distanceToSegment,
  dot,
  interpolate,
  length,
  nearestOnSegment,
  ORIGIN,
  vec3,
  type Vec3,
} from '../vector.js';

/** The corners of a closed polygon in space. The first is not repeated. */
export type Ring = readonly Vec3[];
export type Triangle = readonly [Vec3, Vec3, Vec3];

export interface Face {
  readonly outer: Ring;
  readonly holes: readonly Ring[];
}

/** The points where `dot(normal, p) = offset`. `normal` has unit length. */
export interface Plane {
  readonly normal: Vec3;
  readonly offset: number;
}

export function heightAbove(plane: Plane, point: Vec3): number {
  return dot(plane.normal, point) - plane.offset;
}

/** The height above a plane, but 0 within rounding, so that a face in the plane falls wholly on one side of it. */
export function sideOf(plane: Plane, point: Vec3): number {
  const height = heightAbove(plane, point);
  return Math.abs(height) < 1e-9 ? 0 : height;
}

/** Points along the right-hand normal, and is as long as the ring's area. */
export function areaVector(ring: Ring): Vec3 {
  // Measuring from a corner keeps precision far from the origin.
  const anchor = ring[0] ?? ORIGIN;
  let x = 0;
  let y = 0;
  let z = 0;
  for (let i = 2; i < ring.length; i++) {
    const from = ring[i - 1]!;
    const to = ring[i]!;
    const ax = from[0] - anchor[0];
    const ay = from[1] - anchor[1];
    const az = from[2] - anchor[2];
    const bx = to[0] - anchor[0];
    const by = to[1] - anchor[1];
    const bz = to[2] - anchor[2];
    x += ay * bz - az * by;
    y += az * bx - ax * bz;
    z += ax * by - ay * bx;
  }
  return vec3(x / 2, y / 2, z / 2);
}

export function areaOf(ring: Ring): number {
  return length(areaVector(ring));
}

export function edgesOf(ring: Ring): [Vec3, Vec3][] {
  return ring.map((point, i) => [point, ring[i + 1 < ring.length ? i + 1 : 0]!]);
}

export function perimeterOf(ring: Ring): number {
  return sumBy(edgesOf(ring), ([from, to]) => distance(from, to));
}

export function nearestOnRing(point: Vec3, ring: Ring): Vec3 {
  let [best, least] = [-1, Infinity];
  for (let i = 0; i < ring.length; i++) {
    const gap = distanceToSegment(point, ring[i]!, ring[(i + 1) % ring.length]!);
    if (gap < least) [best, least] = [i, gap];
  }
  return best < 0 ? point : nearestOnSegment(point, ring[best]!, around(ring, best + 1));
}

/** Whether a point is to the left of an edge, as seen against `normal`. In plain numbers, for speed. */

/** The parts of a convex ring below and above a plane. Either may be empty. */
export function splitConvex(ring: Ring, plane: Plane): { below: Ring; above: Ring } {
  const below: Vec3[] = [];
  const above: Vec3[] = [];
  for (let i = 0; i < ring.length; i++) {
    const from = ring[i]!;
    const to = ring[(i + 1) % ring.length]!;
    const h0 = sideOf(plane, from);
    const h1 = sideOf(plane, to);
    (h0 > 0 ? above : below).push(from);
    if (h0 > 0 === h1 > 0) continue;
    const crossing = interpolate(from, to, h0 / (h0 - h1));
    below.push(crossing);
    above.push(crossing);
  }
  return { below, above };
}

export function fanOf(convex: Ring): Triangle[] {
  return convex.slice(2).map((point, i) => [convex[0]!, convex[i + 1]!, point]);
}

export { triangulate } from './triangulate.js';
