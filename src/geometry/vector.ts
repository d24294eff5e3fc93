export type Vec2 = readonly [number, number];
export type Vec3 = readonly [number, number, number];

/**
 * V8 stores `[0, 0, 1]` otherwise than `[0.5, 0, 1]`, and code that meets both kinds is slow, and is compiled again
 * and again. Starting from fractions makes all of one kind, so hot paths make their vectors here.
 */
export function vec3(x: number, y: number, z: number): [number, number, number] {
  const vector: [number, number, number] = [0.5, 0.5, 0.5];
  vector[0] = x;
  vector[1] = y;
  vector[2] = z;
  return vector;
}

export function vec2(x: number, y: number): Vec2 {
  const vector: [number, number] = [0.5, 0.5];
  vector[0] = x;
  vector[1] = y;
  return vector;
}

export const ORIGIN: Vec3 = vec3(0, 0, 0);
export const X_AXIS: Vec3 = vec3(1, 0, 0);
export const Y_AXIS: Vec3 = vec3(0, 1, 0);
export const Z_AXIS: Vec3 = vec3(0, 0, 1);

export function add(a: Vec3, b: Vec3): Vec3 {
  return vec3(a[0] + b[0], a[1] + b[1], a[2] + b[2]);
}

/** `start`, moved by a multiple of `way`. */
export function advanced(start: Vec3, way: Vec3, by: number): Vec3 {
  return vec3(start[0] + way[0] * by, start[1] + way[1] * by, start[2] + way[2] * by);
}

export function subtract(a: Vec3, b: Vec3): Vec3 {
  return vec3(a[0] - b[0], a[1] - b[1], a[2] - b[2]);
}

export function scale(a: Vec3, factor: number): Vec3 {
  return vec3(a[0] * factor, a[1] * factor, a[2] * factor);
}

export function dot(a: Vec3, b: Vec3): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

export function cross(a: Vec3, b: Vec3): Vec3 {
  return vec3(a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]);
}

export function length(a: Vec3): number {
  return Math.sqrt(dot(a, a));
}

export function distance(a: Vec3, b: Vec3): number {
  const x = a[0] - b[0];
  const y = a[1] - b[1];
  const z = a[2] - b[2];
  return Math.sqrt(x * x + y * y + z * z);
}

/** The largest difference in any one coordinate, which is what a test case's tolerance limits. */
export function coordinateGap(a: Vec3, b: Vec3): number {
  return Math.max(Math.abs(a[0] - b[0]), Math.abs(a[1] - b[1]), Math.abs(a[2] - b[2]));
}

/** A zero vector stays zero. */
export function normalise(a: Vec3): Vec3 {
  return scale(a, 1 / (length(a) || 1));
}

const AGAINST_AXES = [X_AXIS, Y_AXIS, Z_AXIS].map((axis) => subtract(ORIGIN, axis));

/** Most directions in a building run along an axis, and one array for each of those saves much memory. */
export function direction(x: number, y: number, z: number): Vec3 {
  if (y === 0 && z === 0 && Math.abs(x) === 1) return x > 0 ? X_AXIS : AGAINST_AXES[0]!;
  if (x === 0 && z === 0 && Math.abs(y) === 1) return y > 0 ? Y_AXIS : AGAINST_AXES[1]!;
  if (x === 0 && y === 0 && Math.abs(z) === 1) return z > 0 ? Z_AXIS : AGAINST_AXES[2]!;
  return vec3(x, y, z);
}

export function isFinitePoint(a: Vec3): boolean {
  return Number.isFinite(a[0]) && Number.isFinite(a[1]) && Number.isFinite(a[2]);
}

/** An equal vector, which is the common one if it runs along an axis. */
export function shared(a: Vec3): Vec3 {
  return direction(a[0], a[1], a[2]);
}

export function interpolate(a: Vec3, b: Vec3, t: number): Vec3 {
  return vec3(a[0] + (b[0] - a[0]) * t, a[1] + (b[1] - a[1]) * t, a[2] + (b[2] - a[2]) * t);
}

export function mean(points: readonly Vec3[]): Vec3 {
  const sum = vec3(0, 0, 0);
  for (let i = 0; i < points.length; i++)
    for (let axis = 0; axis < 3; axis++) sum[axis]! += points[i]![axis]!;
  return scale(sum, 1 / points.length);
}

export function degreesBetween(a: Vec3, b: Vec3): number {
  if (a === b) return 0;
  return (Math.atan2(length(cross(a, b)), dot(a, b)) * 180) / Math.PI;
}

export function nearestOnSegment(point: Vec3, from: Vec3, to: Vec3): Vec3 {
  const along = subtract(to, from);
  const t = dot(subtract(point, from), along) / (dot(along, along) || 1);
  return interpolate(from, to, Math.min(1, Math.max(0, t)));
}

/** In plain numbers, since it runs in the innermost loops. */
export function distanceToSegment(point: Vec3, from: Vec3, to: Vec3): number {
  const ax = to[0] - from[0];
  const ay = to[1] - from[1];
  const az = to[2] - from[2];
  const px = point[0] - from[0];
  const py = point[1] - from[1];
  const pz = point[2] - from[2];
  const t = Math.min(1, Math.max(0, (px * ax + py * ay + pz * az) / (ax * ax + ay * ay + az * az || 1)));
  return Math.sqrt((px - t * ax) ** 2 + (py - t * ay) ** 2 + (pz - t * az) ** 2);
}

export function lift(point: Vec2, z = 0): Vec3 {
  return vec3(point[0], point[1], z);
}

export function dropZ(point: Vec3): Vec2 {
  return vec2(point[0], point[1]);
}

export function distance2(a: Vec2, b: Vec2): number {
  const x = a[0] - b[0];
  const y = a[1] - b[1];
  return Math.sqrt(x * x + y * y);
}
