import { gapAt, isNearAt, isOnLineAt, type Bounds } from './bounds.js';
import { maxBy, sortNumbers } from '../collections.js';
import type { Box } from './box.js';
import type { Vec3 } from './vector.js';

/** Of some boxes along one axis. `first` and `last` are the least and the greatest sum of a box's two ends. */
type Spread = Record<'axis' | 'min' | 'max' | 'first' | 'last', number>;

const LEAF_SIZE = 6;
/** Below this depth ranges are halved as they stand, so that no spread of boxes makes the tree a chain. */
const MAX_SPATIAL_DEPTH = 48;

/** Nested boxes around numbered ones. It is all in flat arrays, which cost the garbage collector nothing. */
export class BoxHierarchy {
  /** The numbers of the boxes, arranged so that each node has one range of them. */
  private readonly order: number[] = [];
  private readonly nodeBounds: Bounds = [];
  /** For each node, in depth-first order: the start and end of its range, and the first node that is not below it. */
  private readonly nodes: number[] = [];

  constructor(private readonly bounds: Bounds) {
    for (let i = 0; i < bounds.length / 6; i++) this.order.push(i);
    this.addNode(0, this.order.length, 0);
  }

  /** The boxes that come within `margin` of `box`, in their own order. */
  near(box: Box, margin: number): number[] {
    return this.where((bounds, at) => isNearAt(bounds, at, box, margin));
  }

  /** The boxes that an endless line passes through, in their own order. */
  along(origin: Vec3, direction: Vec3): number[] {
    return this.where((bounds, at) => isOnLineAt(bounds, at, origin, direction));
  }

  /** The one nearest to `point`, or -1. `distanceTo` must not be less than the distance to its box. */
  nearest(point: Vec3, distanceTo: (number: number) => number): number {
    const { nodes, nodeBounds, order, bounds } = this;
    const spot = { min: point, max: point };
    let best = -1;
    let least = Infinity;
    const visit = (node: number): void => {
      if (gapAt(nodeBounds, 6 * node, spot) >= least) return;
      if (nodes[3 * node + 2] !== node + 1) {
        const second = nodes[3 * (node + 1) + 2]!;
        const isFirstNearer = gapAt(nodeBounds, 6 * (node + 1), spot) <= gapAt(nodeBounds, 6 * second, spot);
        visit(isFirstNearer ? node + 1 : second);
        return visit(isFirstNearer ? second : node + 1);
      }
      for (let i = nodes[3 * node]!; i < nodes[3 * node + 1]!; i++) {
        const distance = gapAt(bounds, 6 * order[i]!, spot) < least ? distanceTo(order[i]!) : Infinity;
        if (!(distance < least)) continue;
        best = order[i]!;
        least = distance;
      }
    };
    visit(0);
    return best;
  }

  private where(meets: (bounds: Bounds, at: number) => boolean): number[] {
    const { nodes, nodeBounds, order, bounds } = this;
    const found: number[] = [];
    for (let node = 0; 3 * node < nodes.length;) {
      const next = nodes[3 * node + 2]!;
      if (!meets(nodeBounds, 6 * node)) node = next;
      else if (++node === next) {
        for (let i = nodes[3 * node - 3]!; i < nodes[3 * node - 2]!; i++)
          if (meets(bounds, 6 * order[i]!)) found.push(order[i]!);
      }
    }
    return sortNumbers(found);
  }

  private addNode(from: number, to: number, depth: number): void {
    const { nodes } = this;
    const node = nodes.length / 3;
    nodes.push(from, to, 0);
    const x = this.spreadOf(from, to, 0);
    const y = this.spreadOf(from, to, 1);
    const z = this.spreadOf(from, to, 2);
    this.nodeBounds.push(x.min, y.min, z.min, x.max, y.max, z.max);
    if (to - from > LEAF_SIZE) {
      const { axis, first, last } = maxBy([x, y, z], (spread) => spread.last - spread.first)!;
      let middle = depth < MAX_SPATIAL_DEPTH ? this.partition(from, to, axis, (first + last) / 2) : from;
      if (middle === from || middle === to) middle = (from + to) >> 1;
      this.addNode(from, middle, depth + 1);
      this.addNode(middle, to, depth + 1);
    }
    nodes[3 * node + 2] = nodes.length / 3;
  }

  private spreadOf(from: number, to: number, axis: number): Spread {
    const { order, bounds } = this;
    let min = Infinity;
    let max = -Infinity;
    let first = Infinity;
    let last = -Infinity;
    for (let i = from; i < to; i++) {
      const low = bounds[6 * order[i]! + axis]!;
      const high = bounds[6 * order[i]! + axis + 3]!;
      if (low < min) min = low;
      if (high > max) max = high;
      if (low + high < first) first = low + high;
      if (low + high > last) last = low + high;
    }
    return { axis, min, max, first, last };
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
