import { vec3, type Vec3 } from '../vector.js';
import type { Mesh } from './mesh.js';

const ROUNDING = 1e-7;

// These functions run in the innermost loops, so they make no vectors. `take` puts a triangle into one scratch array,
// as seen from the point in question: its corners, then twice its area vector.
const [A, B, C, NORMAL, NEAREST] = [0, 3, 6, 9, 12];
const v = new Float64Array(15);

function take({ points, corners }: Mesh, triangle: number, from: Vec3): void {
  for (let corner = 0; corner < 3; corner++) {
    const at = 3 * corners[3 * triangle + corner]!;
    v[3 * corner] = points[at]! - from[0];
    v[3 * corner + 1] = points[at + 1]! - from[1];
    v[3 * corner + 2] = points[at + 2]! - from[2];
  }
  v[NORMAL] = (v[4]! - v[1]!) * (v[8]! - v[2]!) - (v[5]! - v[2]!) * (v[7]! - v[1]!);
  v[NORMAL + 1] = (v[5]! - v[2]!) * (v[6]! - v[0]!) - (v[3]! - v[0]!) * (v[8]! - v[2]!);
  v[NORMAL + 2] = (v[3]! - v[0]!) * (v[7]! - v[1]!) - (v[4]! - v[1]!) * (v[6]! - v[0]!);
}

function dot(a: number, b: number): number {
  return v[a]! * v[b]! + v[a + 1]! * v[b + 1]! + v[a + 2]! * v[b + 2]!;
}

/** Positive if the point is to the left of an edge, as seen against the vector at `axis`. */
function leftOf(from: number, to: number, axis: number): number {
  const x = v[to]! - v[from]!;
  const y = v[to + 1]! - v[from + 1]!;
  const z = v[to + 2]! - v[from + 2]!;
  return (
    (v[from + 1]! * z - v[from + 2]! * y) * v[axis]! +
    (v[from + 2]! * x - v[from]! * z) * v[axis + 1]! +
    (v[from]! * y - v[from + 1]! * x) * v[axis + 2]!
  );
}

/** Keeps the nearest point of an edge, if it is nearer than `least`, and gives the lesser squared distance. */
function nearerOnEdge(from: number, to: number, least: number): number {
  const x = v[to]! - v[from]!;
  const y = v[to + 1]! - v[from + 1]!;
  const z = v[to + 2]! - v[from + 2]!;
  const along = -(v[from]! * x + v[from + 1]! * y + v[from + 2]! * z) / (x * x + y * y + z * z || 1);
  const t = Math.min(1, Math.max(0, along));
  const squared = (v[from]! + t * x) ** 2 + (v[from + 1]! + t * y) ** 2 + (v[from + 2]! + t * z) ** 2;
  if (squared >= least) return least;
  for (let i = 0; i < 3; i++) v[NEAREST + i] = v[from + i]! + t * (v[to + i]! - v[from + i]!);
  return squared;
}

export function distanceToTriangle(mesh: Mesh, triangle: number, point: Vec3): number {
  take(mesh, triangle, point);
  const isOver = leftOf(A, B, NORMAL) > 0 && leftOf(B, C, NORMAL) > 0 && leftOf(C, A, NORMAL) > 0;
  if (!isOver) return Math.sqrt(nearerOnEdge(A, B, nearerOnEdge(B, C, nearerOnEdge(C, A, Infinity))));
  const share = dot(A, NORMAL) / dot(NORMAL, NORMAL);
  for (let i = 0; i < 3; i++) v[NEAREST + i] = share * v[NORMAL + i]!;
  return Math.sqrt(dot(NEAREST, NEAREST));
}

export function nearestOnTriangle(mesh: Mesh, triangle: number, point: Vec3): Vec3 {
  distanceToTriangle(mesh, triangle, point);
  return vec3(point[0] + v[NEAREST]!, point[1] + v[NEAREST + 1]!, point[2] + v[NEAREST + 2]!);
}

/** Six times the signed volume between a triangle and a point. */
export function sixfoldVolume(mesh: Mesh, triangle: number, apex: Vec3): number {
  take(mesh, triangle, apex);
  return dot(A, NORMAL);
}

/** How far along a line it passes through a triangle, edges included. NaN if it does not. */
export function piercing({ points, corners }: Mesh, triangle: number, origin: Vec3, direction: Vec3): number {
  const i = 3 * corners[3 * triangle]!;
  const j = 3 * corners[3 * triangle + 1]!;
  const k = 3 * corners[3 * triangle + 2]!;
  // prettier-ignore
  const x = origin[0], y = origin[1], z = origin[2],
    dx = direction[0], dy = direction[1], dz = direction[2],
    ax = points[i]! - x, ay = points[i + 1]! - y, az = points[i + 2]! - z,
    cx = points[k]! - x, cy = points[k + 1]! - y, cz = points[k + 2]! - z,
    // The edges from the first corner, and their cross product.
    ux = points[j]! - x - ax, uy = points[j + 1]! - y - ay, uz = points[j + 2]! - z - az,
    wx = cx - ax, wy = cy - ay, wz = cz - az,
    nx = uy * wz - uz * wy, ny = uz * wx - ux * wz, nz = ux * wy - uy * wx;
  const divisor = nx * dx + ny * dy + nz * dz;
  if (Math.abs(divisor) < 1e-12) return NaN;
  const first = ((cz * wy - cy * wz) * dx + (cx * wz - cz * wx) * dy + (cy * wx - cx * wy) * dz) / divisor;
  if (!(first >= -ROUNDING)) return NaN;
  const second = ((ay * uz - az * uy) * dx + (az * ux - ax * uz) * dy + (ax * uy - ay * ux) * dz) / divisor;
  return second >= -ROUNDING && first + second <= 1 + ROUNDING
    ? (ax * nx + ay * ny + az * nz) / divisor
    : NaN;
}

/** The cosine of the angle between a triangle's normal and a unit vector. 0 if it has no area. */
export function cosineTo(mesh: Mesh, triangle: number, direction: Vec3): number {
  take(mesh, triangle, mesh.corner(3 * triangle));
  const along = v[NORMAL]! * direction[0] + v[NORMAL + 1]! * direction[1] + v[NORMAL + 2]! * direction[2];
  return along / (Math.sqrt(dot(NORMAL, NORMAL)) || 1);
}
