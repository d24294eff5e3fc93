import { numbersFor } from '../collections.js';
import { isNearAt, putBox, type Bounds } from './bounds.js';
import { BoxHierarchy } from './box-hierarchy.js';
import type { Box } from './box.js';
import type { Vec3 } from './vector.js';

/** Up to so many boxes, looking at all of them is quicker than building an index. */
const FEW = 24;

/**
 * A static spatial index in three dimensions. An index of the plan alone would be quadratic in a tower's storeys.
 * What it finds comes in the order of the items.
 */
export class BoxTree<T> {
  private readonly items: readonly T[];
  private readonly bounds: Bounds;
  private built?: BoxHierarchy;

  constructor(items: readonly T[], boxOf: (item: T) => Box) {
    this.items = items.slice();
    const bounds = numbersFor(6 * items.length);
    for (let i = 0; i < items.length; i++) putBox(bounds, 6 * i, boxOf(items[i]!));
    this.bounds = bounds;
  }

  /** The items whose boxes come within `margin` of `box`. */
  near(box: Box, margin: number): T[] {
    const { items, bounds } = this;
    if (items.length > FEW) return this.hierarchy.near(box, margin).map((i) => items[i]!);
    const found: T[] = [];
    for (let i = 0; i < items.length; i++) if (isNearAt(bounds, 6 * i, box, margin)) found.push(items[i]!);
    return found;
  }

  /** The items whose boxes an endless line passes through. */
  along(origin: Vec3, direction: Vec3): T[] {
    return this.hierarchy.along(origin, direction).map((i) => this.items[i]!);
  }

  /** The first of the items nearest to `point`. `distanceTo` must not be less than the distance to the item's box. */
  nearest(point: Vec3, distanceTo: (item: T) => number): T | undefined {
    return this.items[this.hierarchy.nearest(point, (i) => distanceTo(this.items[i]!))];
  }

  private get hierarchy(): BoxHierarchy {
    return (this.built ??= new BoxHierarchy(this.bounds));
  }
}
