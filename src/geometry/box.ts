import { interpolate, type Vec3 } from './vector.js';

/** An axis-aligned bounding box. */
export interface Box {
  readonly min: Vec3;
  readonly max: Vec3;
}

export const AXES = [0, 1, 2] as const;

export function boxAround(points: Iterable<Vec3>): Box {
  const min: [number, number, number] = [Infinity, Infinity, Infinity];
  const max: [number, number, number] = [-Infinity, -Infinity, -Infinity];
  for (const point of points) {
    for (const axis of AXES) {
      if (point[axis] < min[axis]) min[axis] = point[axis];
      if (point[axis] > max[axis]) max[axis] = point[axis];
    }
  }
  return { min, max };
}

export function unionOf(boxes: readonly Box[]): Box {
  const min: [number, number, number] = [Infinity, Infinity, Infinity];
  const max: [number, number, number] = [-Infinity, -Infinity, -Infinity];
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

/** Whether an endless line passes through the box, or within a micrometre of it. */
export function isOnLine({ min, max }: Box, origin: Vec3, direction: Vec3): boolean {
  let [from, to] = [-Infinity, Infinity];
  for (const axis of AXES) {
    const [low, high] = [min[axis] - origin[axis] - 1e-6, max[axis] - origin[axis] + 1e-6];
    if (direction[axis] === 0) {
      if (low > 0 || high < 0) return false;
      continue;
    }
    const [a, b] = [low / direction[axis], high / direction[axis]];
    [from, to] = [Math.max(from, Math.min(a, b)), Math.min(to, Math.max(a, b))];
  }
  return from <= to;
}

/** The shortest distance between two boxes; 0 if they touch. */
export function gapBetween(a: Box, b: Box): number {
  const x = Math.max(0, a.min[0] - b.max[0], b.min[0] - a.max[0]);
  const y = Math.max(0, a.min[1] - b.max[1], b.min[1] - a.max[1]);
  const z = Math.max(0, a.min[2] - b.max[2], b.min[2] - a.max[2]);
  return Math.sqrt(x * x + y * y + z * z);
}
