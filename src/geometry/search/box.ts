import { numbersFor } from '../../collections.js';
import type { Frame } from '../frame.js';
import { interpolate, vec3, type Vec3 } from '../vector.js';
import { boxAt, putBoxIn } from './bounds.js';

/** An axis-aligned bounding box. */
export interface Box {
  readonly min: Vec3;
  readonly max: Vec3;
}

export const AXES = [0, 1, 2] as const;

const scratch = numbersFor(6);

export function boxAround(points: readonly Vec3[]): Box {
  const min = vec3(Infinity, Infinity, Infinity);
  const max = vec3(-Infinity, -Infinity, -Infinity);
  for (let i = 0; i < points.length; i++) widen(min, max, points[i]![0], points[i]![1], points[i]![2]);
  return { min, max };
}

/** The box around the points in the coordinates of a frame. */
export function boxIn(frame: Frame, points: readonly Vec3[]): Box {
  putBoxIn(scratch, 0, frame, points);
  return boxAt(scratch, 0);
}

/** Moves the corners of a box that is being built, to take in a point. */
export function widen(min: number[], max: number[], x: number, y: number, z: number): void {
  if (x < min[0]!) min[0] = x;
  if (x > max[0]!) max[0] = x;
  if (y < min[1]!) min[1] = y;
  if (y > max[1]!) max[1] = y;
  if (z < min[2]!) min[2] = z;
  if (z > max[2]!) max[2] = z;
}

export function unionOf(boxes: readonly Box[]): Box {
  const min = vec3(Infinity, Infinity, Infinity);
  const max = vec3(-Infinity, -Infinity, -Infinity);
  for (const box of boxes) {
    for (let axis = 0; axis < 3; axis++) {
      min[axis] = Math.min(min[axis]!, box.min[axis]!);
      max[axis] = Math.max(max[axis]!, box.max[axis]!);
    }
  }
  return { min, max };
}

export function centreOf(box: Box): Vec3 {
  return interpolate(box.min, box.max, 0.5);
}

/** The shortest distance between two boxes; 0 if they touch. */
export function gapBetween(a: Box, b: Box): number {
  const x = Math.max(0, a.min[0] - b.max[0], b.min[0] - a.max[0]);
  const y = Math.max(0, a.min[1] - b.max[1], b.min[1] - a.max[1]);
  const z = Math.max(0, a.min[2] - b.max[2], b.min[2] - a.max[2]);
  return Math.sqrt(x * x + y * y + z * z);
}

/** 0 if the point is inside. */
export function gapToPoint({ min, max }: Box, point: Vec3): number {
  const x = Math.max(0, min[0] - point[0], point[0] - max[0]);
  const y = Math.max(0, min[1] - point[1], point[1] - max[1]);
  const z = Math.max(0, min[2] - point[2], point[2] - max[2]);
  return Math.sqrt(x * x + y * y + z * z);
}

/** What two boxes have in common, if anything. */
export function overlapOf(a: Box, b: Box): Box | undefined {
  if (gapBetween(a, b) > 0) return undefined;
  const [x, y, z] = AXES.map((i) => [Math.max(a.min[i], b.min[i]), Math.min(a.max[i], b.max[i])] as const);
  return { min: [x![0], y![0], z![0]], max: [x![1], y![1], z![1]] };
}
