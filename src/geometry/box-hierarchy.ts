import { gapAt, isNearAt, isOnLineAt, type Bounds } from './bounds.js';
import { numbersFor, sortNumbers } from '../collections.js';
import type { Box } from './box.js';
import type { Vec3 } from './vector.js';

const LEAF_SIZE = 6;
const SAMPLE_SIZE = 200;
/** By so much a box may seem further away than what it holds. */
const ROUNDING = 1e-9;
/** Below this depth ranges are halved as they stand, so that no spread of boxes makes the tree a chain. */
const MAX_SPATIAL_DEPTH = 48;

/** Nested boxes around numbered ones. It is all in flat arrays, which cost the garbage collector nothing. */
export class BoxHierarchy {
  /** The numbers of the boxes, arranged so that each node has one range of them. */
  private readonly order: Int32Array;
  private readonly nodeBounds: number[];
  /** For each node, in depth-first order: the start and end of its range, and the first node that is not below it. */
  private readonly nodes: number[] = [];

  constructor(private readonly bounds: Bounds) {
    this.order = new Int32Array(bounds.length / 6).map((_, i) => i);
    this.addNode(0, this.order.length, 0);
    this.nodeBounds = numbersFor(2 * this.nodes.length);
    for (let node = this.nodes.length / 3 - 1; node >= 0; node--) this.enclose(node);
  }

  /** The boxes that come within `margin` of `box`, in their own order. */
  near(box: Box, margin: number): number[] {
    return this.where(isNearAt, box, margin);
  }

  /** The boxes that an endless line passes through, in their own order. */
  along(origin: Vec3, direction: Vec3): number[] {
    return this.where(isOnLineAt, origin, direction);
  }

  /** The first of those nearest to `point`, or -1. `distanceTo` must not be less than the distance to its box. */
  nearest(point: Vec3, distanceTo: (number: number) => number): number {
    const { nodes, nodeBounds, order, bounds } = this;
    const spot = { min: point, max: point };
    let best = -1;
    let least = Infinity;
    const visit = (node: number): void => {
      if (gapAt(nodeBounds, 6 * node, spot) > least + ROUNDING) return;
      if (nodes[3 * node + 2] !== node + 1) {
        const second = nodes[3 * (node + 1) + 2]!;
        const isFirstNearer = gapAt(nodeBounds, 6 * (node + 1), spot) <= gapAt(nodeBounds, 6 * second, spot);
        visit(isFirstNearer ? node + 1 : second);
        return visit(isFirstNearer ? second : node + 1);
      }
      for (let i = nodes[3 * node]!; i < nodes[3 * node + 1]!; i++) {
        const number = order[i]!;
        if (gapAt(bounds, 6 * number, spot) > least + ROUNDING) continue;
        const distance = distanceTo(number);
        if (!(distance < least || (distance === least && number < best))) continue;
        best = number;
        least = distance;
      }
    };
    visit(0);
    return best;
  }

  private where<A, B>(meets: (bounds: Bounds, at: number, a: A, b: B) => boolean, a: A, b: B): number[] {
    const { nodes, nodeBounds, order, bounds } = this;
    const found: number[] = [];
    for (let node = 0; 3 * node < nodes.length;) {
      const next = nodes[3 * node + 2]!;
      if (!meets(nodeBounds, 6 * node, a, b)) node = next;
      else if (++node === next) {
        for (let i = nodes[3 * node - 3]!; i < nodes[3 * node - 2]!; i++)
          if (meets(bounds, 6 * order[i]!, a, b)) found.push(order[i]!);
      }
    }
    return sortNumbers(found);
  }

  private addNode(from: number, to: number, depth: number): void {
    const { nodes } = this;
    const node = nodes.length / 3;
    nodes.push(from, to, 0);
    if (to - from > LEAF_SIZE) {
      let middle = depth < MAX_SPATIAL_DEPTH ? this.halve(from, to) : from;
      if (middle === from || middle === to) middle = (from + to) >> 1;
      this.addNode(from, middle, depth + 1);
      this.addNode(middle, to, depth + 1);
    }
    nodes[3 * node + 2] = nodes.length / 3;
  }

  /** Gives a node its box, once those below it have theirs. */
  private enclose(node: number): void {
    const { nodes, nodeBounds, order, bounds } = this;
    const isLeaf = nodes[3 * node + 2] === node + 1;
    for (let axis = 0; axis < 3; axis++) {
      let min = Infinity;
      let max = -Infinity;
      if (isLeaf) {
        for (let i = nodes[3 * node]!; i < nodes[3 * node + 1]!; i++) {
          const at = 6 * order[i]! + axis;
          if (bounds[at]! < min) min = bounds[at]!;
          if (bounds[at + 3]! > max) max = bounds[at + 3]!;
        }
      } else {
        const first = 6 * (node + 1) + axis;
        const second = 6 * nodes[3 * (node + 1) + 2]! + axis;
        min = Math.min(nodeBounds[first]!, nodeBounds[second]!);
        max = Math.max(nodeBounds[first + 3]!, nodeBounds[second + 3]!);
      }
      nodeBounds[6 * node + axis] = min;
      nodeBounds[6 * node + axis + 3] = max;
    }
  }

  /** Parts a range in the middle of the axis along which its boxes lie widest apart. A sample of them tells that. */
  private halve(from: number, to: number): number {
    const { order, bounds } = this;
    const step = Math.ceil((to - from) / SAMPLE_SIZE);
    let best = 0;
    let widest = -Infinity;
    let limit = 0;
    for (let axis = 0; axis < 3; axis++) {
      let first = Infinity;
      let last = -Infinity;
      for (let i = from; i < to; i += step) {
        const sum = bounds[6 * order[i]! + axis]! + bounds[6 * order[i]! + axis + 3]!;
        if (sum < first) first = sum;
        if (sum > last) last = sum;
      }
      if (!(last - first > widest)) continue;
      best = axis;
      widest = last - first;
      limit = (first + last) / 2;
    }
    return this.partition(from, to, best, limit);
  }

  /** Brings the boxes whose two ends add up to less than `limit` to the front, and says where the rest begin. */
  private partition(from: number, to: number, axis: number, limit: number): number {
    const { order, bounds } = this;
    let middle = from;
    for (let i = from; i < to; i++) {
      const number = order[i]!;
      if (!(bounds[6 * number + axis]! + bounds[6 * number + axis + 3]! < limit)) continue;
      order[i] = order[middle]!;
      order[middle++] = number;
    }
    return middle;
  }
}
