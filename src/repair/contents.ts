// Says what fills each cell.
import { BoxTree } from '../geometry/search/box-tree.js';
import { gapToPoint } from '../geometry/search/box.js';
import type { Solid } from '../geometry/solids/solid.js';
import type { Vec3 } from '../geometry/vector.js';
import type { Cell } from './cells.js';
import type { Barrier, Enclosure, Hole } from './enclosure.js';

/** In metres: how much larger than a column the hole for it in a space may be. */
const AROUND_COLUMN = 0.1;

/** Finds the items whose solid holds a point, or is within a margin of it. */
export function locator<T>(
  items: readonly T[],
  solidOf: (item: T) => Solid,
): (point: Vec3, margin?: number) => T[] {
  const tree = new BoxTree(items, (item) => solidOf(item).box);
  return (point, margin = 0) =>
    tree
      .near({ min: point, max: point }, margin)
      .filter((item) => (margin > 0 ? solidOf(item).reaches(point, margin) : solidOf(item).contains(point)));
}

export class Contents {
  private readonly barriersAt: (point: Vec3, margin?: number) => Barrier[];
  private readonly holesAt: (point: Vec3) => Hole[];
  private readonly columnsAt: (point: Vec3) => Solid[];

  constructor({ barriers, holes, freeColumns }: Enclosure) {
    this.barriersAt = locator(barriers, ({ solid }) => solid);
    this.holesAt = locator(holes, ({ solid }) => solid);
    this.columnsAt = locator(freeColumns, (solid) => solid);
  }

  isNearElement(point: Vec3, margin: number): boolean {
    return this.barriersAt(point, margin).length > 0;
  }

  /** Leaves a cell that no element fills as it is. */
  fill(cell: Cell): void {
    const { centre } = cell;
    const all = this.barriersAt(centre);
    const holes = this.holesAt(centre).filter(({ isInHost }) => isInHost(centre));
    const uncut = all.filter(({ element }) => !holes.some(({ hosts }) => hosts.includes(element)));
    const barrier =
      uncut.find(({ fill }) => fill === 'slab') ?? uncut.find(({ fill }) => fill === 'wall') ?? uncut[0];
    cell.element = barrier?.element ?? holes[0]?.hosts[0];
    if (barrier) cell.fill = barrier.fill;
    else if (holes.length > 0) cell.fill = holes.some(({ isFilled }) => isFilled) ? 'wall' : 'opening';
  }

  /** A free column divides no cell, so only the hole that a space has for it makes such a cell. */
  isInColumn(cell: Cell): boolean {
    const holds = ({ box }: Solid): boolean =>
      cell.corners().every((corner) => gapToPoint(box, corner) <= AROUND_COLUMN);
    return this.columnsAt(cell.centre).some(holds);
  }
}
