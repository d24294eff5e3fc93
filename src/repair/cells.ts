// A binary space partition into convex cells. Unlike a boolean of meshes, it needs no body to be watertight.
import { frameAround, transformPoint } from '../geometry/frame.js';
import { areaOf, heightAbove, splitConvex, type Plane, type Ring } from '../geometry/polygons/polygon.js';
import { AXES, centreOf, type Box } from '../geometry/search/box.js';
import {
  advanced,
  distance,
  dot,
  mean,
  ORIGIN,
  scale,
  X_AXIS,
  Y_AXIS,
  Z_AXIS,
  type Vec3,
} from '../geometry/vector.js';
import type { Element } from '../model/building.js';

/** In metres: faces that are nearer than this lie in one plane, and no cell is cut thinner. */
export const SNAP = 0.004;
const HAIRLINE = 1e-4;
const ROUNDING = 1e-7;
/** The cosine of the largest angle between two faces that run alike. */
export const PARALLEL = 0.98;
export const DOWN = scale(Z_AXIS, -1);
/** How many blades are compared for each cut, and on how many others. */
const CANDIDATES = 8;
const SAMPLES = 24;

/** A convex polygon that divides the cells it passes through. */
export interface Blade {
  plane: Plane;
  ring: Ring;
  area: number;
  /** Set for the facets of a curved body. They meet exactly, so none of them stands in for another. */
  body?: object;
}

/** The convex polygon that two cells share. */
export interface Portal extends Blade {
  below: Cell;
  above: Cell;
}

/** A `slab` may be a roof too. An `opening` is one with no door or window, and `air` is any that is not outdoors. */
export type Fill = 'slab' | 'wall' | 'other' | 'cavity' | 'opening' | 'air' | 'outdoors';

/** The cells of one space. One that is added has no `space` yet. */
export interface Zone {
  space?: Element;
  cells: Cell[];
}

export class Cell {
  portals: Portal[] = [];
  /** Set once it is divided. It then has no portals. */
  halves?: { plane: Plane; below: Cell; above: Cell } = undefined;
  /** The element that fills it. */
  element?: Element = undefined;
  zone?: Zone = undefined;
  private middle?: Vec3 = undefined;

  constructor(public fill: Fill) {}

  /** Whether it is air indoors that no space holds. */
  get isFree(): boolean {
    return this.fill === 'air' && !this.zone;
  }

  get isSolid(): boolean {
    return this.fill === 'slab' || this.fill === 'wall' || this.fill === 'other';
  }

  /** A point well inside. */
  get centre(): Vec3 {
    if (this.middle) return this.middle;
    const start = this.portals[0]!.ring[0]!;
    let [sum, total] = [ORIGIN, 0];
    for (const { ring, area } of this.portals) {
      sum = advanced(sum, advanced(mean(ring), start, -1), area);
      total += area;
    }
    return (this.middle = advanced(start, sum, 1 / total));
  }

  get volume(): number {
    let threefold = 0;
    for (const { plane, area } of this.portals) threefold += area * Math.abs(heightAbove(plane, this.centre));
    return threefold / 3;
  }

  across(portal: Portal): Cell {
    return portal.below === this ? portal.above : portal.below;
  }

  outward({ below, plane }: Portal): Vec3 {
    return below === this ? plane.normal : scale(plane.normal, -1);
  }

  neighbours(): Cell[] {
    return this.portals.map((portal) => this.across(portal));
  }

  corners(): Vec3[] {
    return this.portals.flatMap(({ ring }) => ring);
  }
}

/** The least and the greatest height of the ring in hand. It spares the innermost loop an array each time. */
const reach = { low: 0.5, high: 0.5 };

function measure(ring: Ring, plane: Plane): typeof reach {
  let [low, high] = [Infinity, -Infinity];
  for (let i = 0; i < ring.length; i++) {
    const height = heightAbove(plane, ring[i]!);
    if (height < low) low = height;
    if (height > high) high = height;
  }
  reach.low = low;
  reach.high = high;
  return reach;
}

/** The part of a convex ring that is inside a cell, if any. */
export function within(cell: Cell, whole: Ring): Ring | undefined {
  let ring = whole;
  for (const { plane, below } of cell.portals) {
    const { low, high } = measure(ring, plane);
    const [deepest, furthest] = below === cell ? [-low, high] : [high, -low];
    if (furthest <= ROUNDING) continue;
    if (deepest <= ROUNDING) return undefined;
    ring = splitConvex(ring, plane)[below === cell ? 'below' : 'above'];
  }
  return ring;
}

function squareOn({ normal, offset }: Plane, near: Vec3, size: number): Ring {
  const frame = frameAround(advanced(near, normal, offset - dot(normal, near)), normal);
  const corners: Vec3[] = [
    [-size, -size, 0],
    [size, -size, 0],
    [size, size, 0],
    [-size, size, 0],
  ];
  return corners.map((corner) => transformPoint(frame, corner));
}

function join(plane: Plane, ring: Ring, below: Cell, above: Cell): void {
  const portal = { plane, ring, area: areaOf(ring), below, above };
  below.portals.push(portal);
  above.portals.push(portal);
}

/** A large blade gives cells that follow the building. One that halves the others, and cuts few, gives few cells. */
function bestOf(blades: readonly Blade[]): Blade {
  let [best, bestScore] = [blades[0]!, -1];
  const step = Math.ceil(blades.length / SAMPLES);
  for (let first = 0; first < Math.min(CANDIDATES, blades.length); first++) {
    let largest = blades[first]!;
    for (let i = first; i < blades.length; i += CANDIDATES)
      if (blades[i]!.area > largest.area) largest = blades[i]!;
    let [below, above, cut] = [0, 0, 0];
    for (let i = 0; i < blades.length; i += step) {
      const { low, high } = measure(blades[i]!.ring, largest.plane);
      if (low < -SNAP && high > SNAP) cut++;
      else if (low < -SNAP) below++;
      else if (high > SNAP) above++;
    }
    const score = (largest.area ** 0.75 * (2 + Math.min(below, above))) / (1 + 2 * cut);
    if (score > bestScore) [best, bestScore] = [largest, score];
  }
  return best;
}

/** The first cell on a line that ends it, how far away that is, and the plane through which the line enters it. */
export interface Stop {
  cell: Cell;
  distance: number;
  plane?: Plane;
}

export class Partition {
  /** All that lies outside the box. */
  readonly beyond = new Cell('outdoors');
  private readonly root = new Cell('air');
  /** No two points of it are further apart. */
  readonly size: number;

  constructor(box: Box) {
    const { root, beyond } = this;
    this.size = distance(box.min, box.max);
    const normals = [X_AXIS, Y_AXIS, Z_AXIS];
    for (const axis of AXES)
      for (const end of ['min', 'max'] as const) {
        const plane = { normal: normals[axis]!, offset: box[end][axis] };
        let ring = squareOn(plane, centreOf(box), this.size);
        for (const other of AXES.filter((one) => one !== axis)) {
          ring = splitConvex(ring, { normal: normals[other]!, offset: box.min[other] }).above;
          ring = splitConvex(ring, { normal: normals[other]!, offset: box.max[other] }).below;
        }
        if (end === 'min') join(plane, ring, beyond, root);
        else join(plane, ring, root, beyond);
      }
  }

  /** The cells that a cell has been divided into, or itself. */
  leaves(of = this.root): Cell[] {
    const leaves: Cell[] = [];
    const waiting = [of];
    for (let cell = waiting.pop(); cell; cell = waiting.pop())
      if (cell.halves) waiting.push(cell.halves.above, cell.halves.below);
      else leaves.push(cell);
    return leaves;
  }

  /** Divides a cell until none of the blades, which lie in it, passes through a part. */
  divide(all: readonly Blade[], whole = this.root): void {
    const waiting: [Cell, readonly Blade[]][] = [[whole, all]];
    for (let job = waiting.pop(); job; job = waiting.pop()) {
      const [cell, blades] = job;
      if (blades.length === 0) continue;
      const { plane, ring, body } = bestOf(blades);
      const halves = this.halve(cell, plane, ring[0]!, body ? HAIRLINE : SNAP);
      if (!halves) {
        waiting.push([cell, blades.filter((blade) => blade.plane !== plane)]);
        continue;
      }
      const [below, above]: [Blade[], Blade[]] = [[], []];
      for (const blade of blades) {
        if (blade.plane === plane) continue;
        const { low, high } = measure(blade.ring, plane);
        // A blade that crosses a thin wedge must still cut it, or the wedge would stick out of a space as a fin.
        const isAlike = Math.abs(dot(blade.plane.normal, plane.normal)) > PARALLEL;
        const margin = isAlike && !(body && blade.body === body) ? SNAP : HAIRLINE;
        if (low < -margin && high > margin) {
          const parts = splitConvex(blade.ring, plane);
          const area = areaOf(parts.below);
          below.push({ plane: blade.plane, ring: parts.below, area, body: blade.body });
          above.push({
            plane: blade.plane,
            ring: parts.above,
            area: Math.max(0, blade.area - area),
            body: blade.body,
          });
        } else if (low < -margin) below.push(blade);
        else if (high > margin) above.push(blade);
      }
      waiting.push([halves.above, above], [halves.below, below]);
    }
  }

  /** Follows a line for at most `length` metres, until it meets a cell that `stops` it. */
  follow(start: Vec3, direction: Vec3, length: number, stops: (cell: Cell) => boolean): Stop | undefined {
    const search = (top: Cell, from: number, to: number, entry: Plane | undefined): Stop | undefined => {
      let cell = top;
      while (cell.halves) {
        const { plane, below, above } = cell.halves;
        const [height, slope] = [heightAbove(plane, start), dot(plane.normal, direction)];
        const crossing = -height / slope;
        if (Math.abs(slope) > ROUNDING && crossing > from + ROUNDING && crossing < to - ROUNDING) {
          const stop = search(slope > 0 ? below : above, from, crossing, entry);
          if (stop) return stop;
          [cell, from, entry] = [slope > 0 ? above : below, crossing, plane];
        } else cell = height + (slope * (from + to)) / 2 > 0 ? above : below;
      }
      return stops(cell) ? { cell, distance: from, plane: entry } : undefined;
    };
    return search(this.root, 0, length, undefined);
  }

  /** Nothing if the plane would take off no more than a sliver. */
  private halve(cell: Cell, plane: Plane, near: Vec3, least: number): Cell['halves'] {
    let [lowest, highest] = [0, 0];
    for (const { ring } of cell.portals) {
      const { low, high } = measure(ring, plane);
      [lowest, highest] = [Math.min(lowest, low), Math.max(highest, high)];
    }
    const section = lowest < -least && highest > least && within(cell, squareOn(plane, near, this.size));
    if (!section) return undefined;
    const [below, above] = [new Cell(cell.fill), new Cell(cell.fill)];
    for (const portal of cell.portals) {
      const { low, high } = measure(portal.ring, plane);
      const side = portal.below === cell ? 'below' : 'above';
      const half = low >= -ROUNDING ? above : below;
      if (half === below && high > ROUNDING) {
        const [parts, other] = [splitConvex(portal.ring, plane), cell.across(portal)];
        if (side === 'below') join(portal.plane, parts.above, above, other);
        else join(portal.plane, parts.above, other, above);
        portal.ring = parts.below;
        portal.area = areaOf(parts.below);
      }
      portal[side] = half;
      half.portals.push(portal);
    }
    join(plane, section, below, above);
    cell.portals = [];
    return (cell.halves = { plane, below, above });
  }
}
