import { numbersFor, sortNumbers } from '../../collections.js';
import type { Vec3 } from '../vector.js';
import { gapAt, isNearAt, LineProbe, type Bounds, type Box } from './box.js';

const LEAF_SIZE = 6;
const SAMPLE_SIZE = 200;
/** By so much a box may seem further away than what it holds. */
const ROUNDING = 1e-9;
/** The same for a sum of coordinates as large as a map's. */
const FAR_ROUNDING = 1e-5;
/** Below this depth ranges are halved as they stand, so that no spread of boxes makes the tree a chain. */
const MAX_SPATIAL_DEPTH = 48;

/** Nested boxes around numbered ones. It is all in flat arrays, which cost the garbage collector nothing. */
export class BoxHierarchy {
  /** The numbers of the boxes, arranged so that each node has one range of them. */
  readonly order: Int32Array;
  private readonly nodeBounds: number[];
  /** For each node, in depth-first order: the start and end of its range, and the first node that is not below it. */
  private readonly nodes: number[] = [];

  /** Once it is built they are arranged as `order` is, so that those of one node are together in memory. */
  private bounds: Bounds;

  constructor(bounds: Bounds) {
    this.bounds = bounds;
    const order = (this.order = new Int32Array(bounds.length / 6));
    for (let i = 0; i < order.length; i++) order[i] = i;
    this.addNode(0, order.length, 0);
    const arranged = numbersFor(bounds.length);
    for (let i = 0; i < order.length; i++)
      for (let k = 0; k < 6; k++) arranged[6 * i + k] = bounds[6 * order[i]! + k]!;
    this.bounds = arranged;
    this.nodeBounds = numbersFor(2 * this.nodes.length);
    for (let node = this.nodes.length / 3 - 1; node >= 0; node--) this.enclose(node);
  }

  /** The boxes that come within `margin` of `box`, in their own order. */
  near(box: Box, margin: number): number[] {
    const found: number[] = [];
    this.someNear(box, margin, (number) => found.push(number) < 0);
    return sortNumbers(found);
  }

  /** Whether any box within `margin` of `box` `holds`. They are asked in no particular order. */
  someNear(box: Box, margin: number, holds: (number: number) => boolean): boolean {
    const { nodes, nodeBounds, order, bounds } = this;
    const reach = margin + FAR_ROUNDING;
    const x0 = box.min[0] - reach;
    const y0 = box.min[1] - reach;
    const z0 = box.min[2] - reach;
    const x1 = box.max[0] + reach;
    const y1 = box.max[1] + reach;
    const z1 = box.max[2] + reach;
    for (let node = 0; 3 * node < nodes.length;) {
      const at = 6 * node;
      const next = nodes[3 * node + 2]!;
      const isApart =
        nodeBounds[at]! > x1 ||
        nodeBounds[at + 3]! < x0 ||
        nodeBounds[at + 1]! > y1 ||
        nodeBounds[at + 4]! < y0 ||
        nodeBounds[at + 2]! > z1 ||
        nodeBounds[at + 5]! < z0;
      if (isApart) node = next;
      else if (++node === next) {
        for (let i = nodes[3 * node - 3]!; i < nodes[3 * node - 2]!; i++)
          if (isNearAt(bounds, 6 * i, box, margin) && holds(order[i]!)) return true;
      }
    }
    return false;
  }

  /** The boxes that an endless line passes through, in their own order. */
  along(origin: Vec3, direction: Vec3): number[] {
    const found: number[] = [];
    this.someOn(new LineProbe(origin, direction, -Infinity), (number) => found.push(number) < 0);
    return sortNumbers(found);
  }

  /** Whether any box that a ray passes through `holds`. They are asked in no particular order. */
  someAhead(origin: Vec3, direction: Vec3, holds: (number: number) => boolean): boolean {
    return this.someOn(new LineProbe(origin, direction, 0), holds);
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
        if (gapAt(bounds, 6 * i, spot) > least + ROUNDING) continue;
        const distance = distanceTo(number);
        if (!(distance < least || (distance === least && number < best))) continue;
        best = number;
        least = distance;
      }
    };
    visit(0);
    return best;
  }

  private someOn(line: LineProbe, holds: (number: number) => boolean): boolean {
    const { nodes, nodeBounds, order, bounds } = this;
    for (let node = 0; 3 * node < nodes.length;) {
      const next = nodes[3 * node + 2]!;
      if (!line.meets(nodeBounds, 6 * node)) node = next;
      else if (++node === next) {
        for (let i = nodes[3 * node - 3]!; i < nodes[3 * node - 2]!; i++)
          if (line.meets(bounds, 6 * i) && holds(order[i]!)) return true;
      }
    }
    return false;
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
    const { nodes, nodeBounds, bounds } = this;
    const isLeaf = nodes[3 * node + 2] === node + 1;
    for (let axis = 0; axis < 3; axis++) {
      let min = Infinity;
      let max = -Infinity;
      if (isLeaf) {
        for (let i = nodes[3 * node]!; i < nodes[3 * node + 1]!; i++) {
          const at = 6 * i + axis;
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
