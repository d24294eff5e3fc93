import type { Box } from './box.js';
import { vec3, type Vec3 } from './vector.js';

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

/** Whether an endless line passes through the box, or within a micrometre of it. */
export function isOnLineAt(bounds: Bounds, at: number, origin: Vec3, direction: Vec3): boolean {
  let from = -Infinity;
  let to = Infinity;
  for (let axis = 0; axis < 3; axis++) {
    const low = bounds[at + axis]! - origin[axis]! - 1e-6;
    const high = bounds[at + axis + 3]! - origin[axis]! + 1e-6;
    const step = direction[axis]!;
    if (step === 0) {
      if (low > 0 || high < 0) return false;
      continue;
    }
    from = Math.max(from, Math.min(low / step, high / step));
    to = Math.min(to, Math.max(low / step, high / step));
  }
  return from <= to;
}
