import { numbersFor } from '../../collections.js';
import type { Vec3 } from '../vector.js';
import { BoxHierarchy } from './box-hierarchy.js';
import { boxAt, isNearAt, putBox, type Bounds, type Box } from './box.js';

/** Up to so many boxes, looking at all of them is quicker than building an index. */
const FEW = 24;

/**
 * A static spatial index in three dimensions. An index of the plan alone would be quadratic in a tower's storeys.
 * What it finds comes in the order of the items. It asks for their boxes at the first search.
 */
export class BoxTree<T> {
  private readonly items: readonly T[];
  private listed?: Bounds;
  private built?: BoxHierarchy;

  constructor(
    items: readonly T[],
    /** Gives a box, or numbers that start with one. */
    private readonly boxOf: (item: T) => Box | Bounds,
  ) {
    this.items = items.slice();
  }

  /** The items whose boxes come within `margin` of `box`. */
  near(box: Box, margin: number): T[] {
    return this.numbersNear(box, margin).map((i) => this.items[i]!);
  }

  /** Calls `visit` for each item, and in turn each earlier one within `margin` of it, until that gives true. */
  eachPair(margin: number, visit: (item: T, earlier: T) => boolean): void {
    const { items } = this;
    const bounds = (this.listed ??= this.bounds());
    for (let i = 1; i < items.length; i++)
      this.numbersNear(boxAt(bounds, 6 * i), margin).some((k) => k >= i || visit(items[i]!, items[k]!));
  }

  /** Whether any item whose box a ray passes through `holds`. They are asked in no particular order. */
  someAhead(origin: Vec3, direction: Vec3, holds: (item: T) => boolean): boolean {
    return this.hierarchy.someAhead(origin, direction, (i) => holds(this.items[i]!));
  }

  /** The items whose boxes an endless line passes through. */
  along(origin: Vec3, direction: Vec3): T[] {
    return this.hierarchy.along(origin, direction).map((i) => this.items[i]!);
  }

  /** The first of the items nearest to `point`. `distanceTo` must not be less than the distance to the item's box. */
  nearest(point: Vec3, distanceTo: (item: T) => number): T | undefined {
    return this.items[this.hierarchy.nearest(point, (i) => distanceTo(this.items[i]!))];
  }

  private numbersNear(box: Box, margin: number): number[] {
    const { length } = this.items;
    if (length > FEW) return this.hierarchy.near(box, margin);
    const found: number[] = [];
    const bounds = (this.listed ??= this.bounds());
    for (let i = 0; i < length; i++) if (isNearAt(bounds, 6 * i, box, margin)) found.push(i);
    return found;
  }

  private get hierarchy(): BoxHierarchy {
    return (this.built ??= new BoxHierarchy(this.bounds()));
  }

  private bounds(): Bounds {
    const { items, boxOf } = this;
    const bounds = numbersFor(6 * items.length);
    for (let i = 0; i < items.length; i++) {
      const box = boxOf(items[i]!);
      if ('min' in box) putBox(bounds, 6 * i, box);
      else for (let k = 0; k < 6; k++) bounds[6 * i + k] = box[k]!;
    }
    return bounds;
  }
}
