import { numbersFor } from '../../collections.js';
import type { Frame } from '../frame.js';
import { interpolate, vec3, type Vec3 } from '../vector.js';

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

/** Boxes in a row, six numbers each: the least x, y and z, then the greatest. */
export type Bounds = readonly number[];

export function boxAt(bounds: Bounds, at: number): Box {
  return {
    min: vec3(bounds[at]!, bounds[at + 1]!, bounds[at + 2]!),
    max: vec3(bounds[at + 3]!, bounds[at + 4]!, bounds[at + 5]!),
  };
}

export function putBox(bounds: number[], at: number, { min, max }: Box): void {
  for (let axis = 0; axis < 3; axis++) {
    bounds[at + axis] = min[axis]!;
    bounds[at + axis + 3] = max[axis]!;
  }
}

/** Puts the box around points, in the coordinates of a frame. */
export function putBoxIn(
  bounds: number[],
  at: number,
  { origin, x, y, z }: Frame,
  points: readonly Vec3[],
): void {
  let x0 = Infinity;
  let y0 = Infinity;
  let z0 = Infinity;
  let x1 = -Infinity;
  let y1 = -Infinity;
  let z1 = -Infinity;
  for (let i = 0; i < points.length; i++) {
    const point = points[i]!;
    const a = point[0] - origin[0];
    const b = point[1] - origin[1];
    const c = point[2] - origin[2];
    const alongX = a * x[0] + b * x[1] + c * x[2];
    const alongY = a * y[0] + b * y[1] + c * y[2];
    const alongZ = a * z[0] + b * z[1] + c * z[2];
    if (alongX < x0) x0 = alongX;
    if (alongX > x1) x1 = alongX;
    if (alongY < y0) y0 = alongY;
    if (alongY > y1) y1 = alongY;
    if (alongZ < z0) z0 = alongZ;
    if (alongZ > z1) z1 = alongZ;
  }
  bounds[at] = x0;
  bounds[at + 1] = y0;
  bounds[at + 2] = z0;
  bounds[at + 3] = x1;
  bounds[at + 4] = y1;
  bounds[at + 5] = z1;
}

export function centreAt(bounds: Bounds, at: number): Vec3 {
  return vec3(
    (bounds[at]! + bounds[at + 3]!) / 2,
    (bounds[at + 1]! + bounds[at + 4]!) / 2,
    (bounds[at + 2]! + bounds[at + 5]!) / 2,
  );
}

export function gapAt(bounds: Bounds, at: number, { min, max }: Box): number {
  const x = Math.max(0, bounds[at]! - max[0], min[0] - bounds[at + 3]!);
  const y = Math.max(0, bounds[at + 1]! - max[1], min[1] - bounds[at + 4]!);
  const z = Math.max(0, bounds[at + 2]! - max[2], min[2] - bounds[at + 5]!);
  return Math.sqrt(x * x + y * y + z * z);
}

export function isNearAt(bounds: Bounds, at: number, { min, max }: Box, margin: number): boolean {
  const x = Math.max(bounds[at]! - max[0], min[0] - bounds[at + 3]!);
  if (!(x <= margin)) return false;
  const y = Math.max(bounds[at + 1]! - max[1], min[1] - bounds[at + 4]!);
  if (!(y <= margin)) return false;
  const z = Math.max(bounds[at + 2]! - max[2], min[2] - bounds[at + 5]!);
  if (!(z <= margin)) return false;
  const sum = (x > 0 ? x * x : 0) + (y > 0 ? y * y : 0) + (z > 0 ? z * z : 0);
  return sum === 0 || Math.sqrt(sum) <= margin;
}

/** In metres: a line that passes this near a box counts as passing through it. */
const GRAZE = 1e-6;
/** Stands for one over zero. With infinity itself, a line in the plane of a face would give NaN. */
const HUGE = 1e200;

/** The part of a line that is `from` or more steps along it, ready to be tested against many boxes. */
export class LineProbe {
  private readonly perStep: Vec3;

  constructor(
    private readonly origin: Vec3,
    direction: Vec3,
    private readonly from: number,
  ) {
    const inverse = (step: number): number => Math.max(-HUGE, Math.min(HUGE, 1 / step));
    this.perStep = vec3(inverse(direction[0]), inverse(direction[1]), inverse(direction[2]));
  }

  meets(bounds: Bounds, at: number): boolean {
    const { origin, perStep } = this;
    let { from } = this;
    let to = Infinity;
    for (let axis = 0; axis < 3; axis++) {
      const factor = perStep[axis]!;
      const low = (bounds[at + axis]! - origin[axis]! - GRAZE) * factor;
      const high = (bounds[at + axis + 3]! - origin[axis]! + GRAZE) * factor;
      const entry = factor > 0 ? low : high;
      const exit = factor > 0 ? high : low;
      if (entry > from) from = entry;
      if (exit < to) to = exit;
      if (!(from <= to && entry <= exit)) return false;
    }
    return true;
  }
}
