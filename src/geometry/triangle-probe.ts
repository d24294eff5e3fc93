import type { Mesh } from './mesh.js';
import type { Vec3 } from './vector.js';

const ROUNDING = 1e-7;

// The triangle in hand, as seen from the point in question: its corners, then twice its area vector. These run in the
// innermost loops, so they work in one scratch array and make no vectors.
const [A, B, C, NORMAL, WAY] = [0, 3, 6, 9, 12];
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

function squaredGapToEdge(from: number, to: number): number {
  const x = v[to]! - v[from]!;
  const y = v[to + 1]! - v[from + 1]!;
  const z = v[to + 2]! - v[from + 2]!;
  const along = -(v[from]! * x + v[from + 1]! * y + v[from + 2]! * z) / (x * x + y * y + z * z || 1);
  const t = Math.min(1, Math.max(0, along));
  return (v[from]! + t * x) ** 2 + (v[from + 1]! + t * y) ** 2 + (v[from + 2]! + t * z) ** 2;
}

export function distanceToTriangle(mesh: Mesh, triangle: number, point: Vec3): number {
  take(mesh, triangle, point);
  const isOver = leftOf(A, B, NORMAL) > 0 && leftOf(B, C, NORMAL) > 0 && leftOf(C, A, NORMAL) > 0;
  if (isOver) return Math.abs(dot(A, NORMAL)) / Math.sqrt(dot(NORMAL, NORMAL));
  return Math.sqrt(Math.min(squaredGapToEdge(A, B), squaredGapToEdge(B, C), squaredGapToEdge(C, A)));
}

/** The solid angle under which a triangle is seen from a point (Van Oosterom and Strackee, 1983). */
export function solidAngle(mesh: Mesh, triangle: number, point: Vec3): number {
  take(mesh, triangle, point);
  const a = Math.sqrt(dot(A, A));
  const b = Math.sqrt(dot(B, B));
  const c = Math.sqrt(dot(C, C));
  return 2 * Math.atan2(dot(A, NORMAL), a * b * c + dot(A, B) * c + dot(B, C) * a + dot(C, A) * b);
}

/** Six times the signed volume between a triangle and a point. */
export function sixfoldVolume(mesh: Mesh, triangle: number, apex: Vec3): number {
  take(mesh, triangle, apex);
  return dot(A, NORMAL);
}

/** How far along a line it passes through a triangle, edges included. NaN if it does not. */
export function piercing(mesh: Mesh, triangle: number, origin: Vec3, direction: Vec3): number {
  take(mesh, triangle, origin);
  v[WAY] = direction[0];
  v[WAY + 1] = direction[1];
  v[WAY + 2] = direction[2];
  const divisor = dot(NORMAL, WAY);
  if (Math.abs(divisor) < 1e-12) return NaN;
  const first = leftOf(C, A, WAY) / divisor;
  const second = leftOf(A, B, WAY) / divisor;
  const isWithin = first >= -ROUNDING && second >= -ROUNDING && first + second <= 1 + ROUNDING;
  return isWithin ? dot(A, NORMAL) / divisor : NaN;
}

/** The cosine of the angle between a triangle's normal and a unit vector. 0 if it has no area. */
export function cosineTo(mesh: Mesh, triangle: number, direction: Vec3): number {
  take(mesh, triangle, mesh.corner(3 * triangle));
  const along = v[NORMAL]! * direction[0] + v[NORMAL + 1]! * direction[1] + v[NORMAL + 2]! * direction[2];
  return along / (Math.sqrt(dot(NORMAL, NORMAL)) || 1);
}
