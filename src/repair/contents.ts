// Says what fills each cell.
import { sumBy } from '../collections.js';
import { heightAbove } from '../geometry/polygons/polygon.js';
import { BoxTree } from '../geometry/search/box-tree.js';
import { gapToPoint } from '../geometry/search/box.js';
import type { Solid } from '../geometry/solids/solid.js';
import { dot, interpolate, scale, type Vec3 } from '../geometry/vector.js';
import type { Cell, Partition } from './cells.js';
import type { Barrier, Enclosure, Hole } from './enclosure.js';

/** In metres: narrower air between two elements is a part of the construction. */
const NARROWEST = 0.3 - 1e-3;
/** In metres: over a suspended ceiling, higher air is a plenum all the same. */
const LOWEST_PLENUM = 0.15;
/** The cosine of the largest angle between the two sides of a cavity. The eaves of an attic are no cavity. */
const PARALLEL = 0.98;
/** In metres: how much larger than a column the hole for it in a space may be. */
const AROUND_COLUMN = 0.05;

/** Finds the items whose solid holds a point. */
export function locator<T>(items: readonly T[], solidOf: (item: T) => Solid): (point: Vec3) => T[] {
  const tree = new BoxTree(items, (item) => solidOf(item).box);
  return (point) => tree.near({ min: point, max: point }, 0).filter((item) => solidOf(item).contains(point));
}

export class Contents {
  private readonly barriersAt: (point: Vec3) => Barrier[];
  private readonly holesAt: (point: Vec3) => Hole[];
  private readonly columnsAt: (point: Vec3) => Solid[];

  constructor({ barriers, holes, freeColumns }: Enclosure) {
    this.barriersAt = locator(barriers, ({ solid }) => solid);
    this.holesAt = locator(holes, ({ solid }) => solid);
    this.columnsAt = locator(freeColumns, (solid) => solid);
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
    else this.fillColumn(cell);
  }

  /** A free column divides no cell. It fills only those that the hole for it in a space has made. */
  fillColumn(cell: Cell): void {
    const holds = ({ box }: Solid): boolean =>
      cell.corners().every((corner) => gapToPoint(box, corner) <= AROUND_COLUMN);
    if (this.columnsAt(cell.centre).some(holds)) cell.fill = 'other';
  }
}

const isConstruction = (cell: Cell): boolean => cell.isSolid || cell.fill === 'opening';

function isNarrowAt(point: Vec3, way: Vec3, partition: Partition): boolean {
  const ahead = partition.follow(point, way, NARROWEST, isConstruction);
  const behind = ahead && partition.follow(point, scale(way, -1), NARROWEST - ahead.distance, isConstruction);
  if (!ahead?.plane || !behind?.plane) return false;
  const under = way[2] > PARALLEL ? behind : way[2] < -PARALLEL ? ahead : undefined;
  if (under?.cell.element?.classes.has('IfcCovering') && ahead.distance + behind.distance > LOWEST_PLENUM)
    return false;
  return Math.abs(dot(ahead.plane.normal, behind.plane.normal)) > PARALLEL;
}

/** Whether most of a cell lies between two faces of elements that are near each other. */
export function isCavity(cell: Cell, partition: Partition): boolean {
  const { centre, portals } = cell;
  const tried: Vec3[] = [];
  let corners: Vec3[] | undefined;
  for (const { plane } of portals) {
    const { normal } = plane;
    if (Math.abs(heightAbove(plane, centre)) > NARROWEST) continue;
    if (tried.some((way) => Math.abs(dot(way, normal)) > PARALLEL)) continue;
    tried.push(normal);
    if (!isNarrowAt(centre, normal, partition)) continue;
    corners ??= cell.corners();
    const step = Math.ceil(corners.length / 12);
    const samples = corners.filter((_, i) => i % step === 0).map((one) => interpolate(centre, one, 0.7));
    if (sumBy(samples, (point) => Number(isNarrowAt(point, normal, partition))) > samples.length / 2)
      return true;
  }
  return false;
}
