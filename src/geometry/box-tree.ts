import { maxBy } from '../collections.js';
import { AXES, gapBetween, isOnLine, unionOf, type Box } from './box.js';
import type { Vec3 } from './vector.js';

interface Entry<T> {
  item: T;
  box: Box;
}

type TreeNode<T> = { box: Box; entries: Entry<T>[] } | { box: Box; children: [TreeNode<T>, TreeNode<T>] };

const LEAF_SIZE = 8;

function build<T>(entries: Entry<T>[]): TreeNode<T> {
  const box = unionOf(entries.map((entry) => entry.box));
  if (entries.length <= LEAF_SIZE) return { box, entries };
  const axis = maxBy(AXES, (i) => box.max[i] - box.min[i])!;
  entries.sort((a, b) => a.box.min[axis] + a.box.max[axis] - b.box.min[axis] - b.box.max[axis]);
  const half = entries.length >> 1;
  return { box, children: [build(entries.slice(0, half)), build(entries.slice(half))] };
}

/** A static spatial index in three dimensions. An index of the plan alone would be quadratic in a tower's storeys. */
export class BoxTree<T> {
  private readonly root: TreeNode<T>;

  constructor(items: readonly T[], boxOf: (item: T) => Box) {
    this.root = build(items.map((item) => ({ item, box: boxOf(item) })));
  }

  /** The items whose boxes come within `margin` of `box`. */
  near(box: Box, margin: number): T[] {
    return this.where((other) => gapBetween(other, box) <= margin);
  }

  /** The items whose boxes an endless line passes through. */
  along(origin: Vec3, direction: Vec3): T[] {
    return this.where((box) => isOnLine(box, origin, direction));
  }

  /** The item nearest to `point`. `distanceTo` must not be less than the distance to the item's box. */
  nearest(point: Vec3, distanceTo: (item: T) => number): T | undefined {
    const spot = { min: point, max: point };
    let best: T | undefined;
    let bestDistance = Infinity;
    const visit = (node: TreeNode<T>): void => {
      if (gapBetween(node.box, spot) >= bestDistance) return;
      if ('children' in node) {
        const [a, b] = node.children;
        (gapBetween(a.box, spot) <= gapBetween(b.box, spot) ? [a, b] : [b, a]).forEach(visit);
        return;
      }
      for (const { item, box } of node.entries) {
        if (gapBetween(box, spot) >= bestDistance) continue;
        const itemDistance = distanceTo(item);
        if (itemDistance < bestDistance) [best, bestDistance] = [item, itemDistance];
      }
    };
    visit(this.root);
    return best;
  }

  private where(meets: (box: Box) => boolean): T[] {
    const found: T[] = [];
    const visit = (node: TreeNode<T>): void => {
      if (!meets(node.box)) return;
      if ('children' in node) node.children.forEach(visit);
      else for (const entry of node.entries) if (meets(entry.box)) found.push(entry.item);
    };
    visit(this.root);
    return found;
  }
}
