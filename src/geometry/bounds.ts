import type { Box } from './box.js';
import type { Vec3 } from './vector.js';

/** Boxes in a row, six numbers each: the least x, y and z, then the greatest. */
export type Bounds = number[];

export function boxAt(bounds: Bounds, at: number): Box {
  return {
    min: [bounds[at]!, bounds[at + 1]!, bounds[at + 2]!],
    max: [bounds[at + 3]!, bounds[at + 4]!, bounds[at + 5]!],
  };
}

export function gapAt(bounds: Bounds, at: number, { min, max }: Box): number {
  const x = Math.max(0, bounds[at]! - max[0], min[0] - bounds[at + 3]!);
  const y = Math.max(0, bounds[at + 1]! - max[1], min[1] - bounds[at + 4]!);
  const z = Math.max(0, bounds[at + 2]! - max[2], min[2] - bounds[at + 5]!);
  return Math.sqrt(x * x + y * y + z * z);
}

export function isNearAt(bounds: Bounds, at: number, box: Box, margin: number): boolean {
  const { min, max } = box;
  let sum = 0;
  for (let axis = 0; axis < 3; axis++) {
    const before = bounds[at + axis]! - max[axis]!;
    const beyond = min[axis]! - bounds[at + axis + 3]!;
    const gap = before > beyond ? before : beyond;
    if (!(gap <= margin)) return false;
    if (gap > 0) sum += gap * gap;
  }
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
