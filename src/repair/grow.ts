// Lets each space grow through the free air around it.
import { maxBy, sumBy } from '../collections.js';
import { areaOf, heightAbove } from '../geometry/polygons/polygon.js';
import { boxIn } from '../geometry/search/box.js';
import { scale, Z_AXIS, type Vec3 } from '../geometry/vector.js';
import { rectangleOn, uprightFrame } from './blades.js';
import { DOWN, within, type Blade, type Cell, type Partition, type Zone } from './cells.js';
import type { Contents } from './contents.js';
import { give, partsOf, skinOf } from './groups.js';
import { HEADROOM } from './voids.js';

/** Air that has less of its surface against spaces is a room of its own, such as an attic over a hatch. */
const OPEN_TO_SPACES = 0.1;
/** In metres: the widest gap beside a space that it closes. Wider air may be a room that is missing. */
const WIDEST_GAP = 0.6;
/** The z of the normal of a face that is still upright. */
const UPRIGHT = 0.01;

/** The sides of a space, continued up and down, which part its air from that of an open-plan neighbour. */
function sidesOf(blades: readonly Blade[], height: number): Blade[] {
  return blades
    .filter(({ plane }) => Math.abs(plane.normal[2]) < UPRIGHT)
    .map(({ plane, ring }) => {
      const frame = uprightFrame(ring[0]!, plane.normal);
      return rectangleOn(plane, frame, boxIn(frame, ring), 0, height);
    });
}

class Growth {
  private readonly open: Set<Cell>;

  constructor(
    private readonly partition: Partition,
    private readonly contents: Contents,
  ) {
    const parts = partsOf(partition.leaves().filter(({ isFree }) => isFree));
    this.open = new Set(
      parts.flatMap((part) => {
        const { area, zones } = skinOf(part);
        return sumBy(zones.values(), (one) => one) >= OPEN_TO_SPACES * area ? part : [];
      }),
    );
  }

  /** Up or down, as far as the air goes. */
  along(way: Vec3, zone: Zone, blades: readonly Blade[]): void {
    let sides: Blade[] | undefined;
    const seen = new Set<Cell>();
    for (const from of zone.cells) {
      const ahead = from.portals
        .filter((portal) => this.isOpen(from.across(portal)) && from.outward(portal)[2] * way[2] > UPRIGHT)
        .map((portal) => from.across(portal));
      for (const whole of ahead) {
        if (seen.has(whole)) continue;
        seen.add(whole);
        for (const cell of this.divided(whole, (sides ??= sidesOf(blades, this.partition.size)))) {
          seen.add(cell);
          if (cell.isFree && this.gapAt(cell, way, zone, this.partition.size) < Infinity) give(zone, [cell]);
        }
      }
    }
  }

  /** Square to each of its faces, across a gap. */
  around(zone: Zone): void {
    for (const from of zone.cells)
      for (const portal of from.portals) {
        const cell = from.across(portal);
        if (!this.isOpen(cell) || Math.abs(heightAbove(portal.plane, cell.centre)) > WIDEST_GAP) continue;
        const gap = this.gapAt(cell, from.outward(portal), zone, WIDEST_GAP);
        if (gap <= WIDEST_GAP && !this.contents.isInColumn(cell)) give(zone, [cell]);
      }
  }

  private isOpen(cell: Cell): boolean {
    return cell.isFree && this.open.has(cell);
  }

  private divided(cell: Cell, sides: readonly Blade[]): Cell[] {
    const inside = sides.flatMap(({ plane, ring: whole }) => {
      const ring = within(cell, whole);
      return ring ? { plane, ring, area: areaOf(ring) } : [];
    });
    this.partition.divide(inside, cell);
    const parts = this.partition.leaves(cell);
    for (const part of parts) this.open.add(part);
    return parts;
  }

  /** The way through a cell from the space behind it to what is ahead. Endless if it leads outdoors, or misses the space. */
  private gapAt({ centre }: Cell, way: Vec3, zone: Zone, reach: number): number {
    const ends = (cell: Cell): boolean => !cell.isFree;
    const behind = this.partition.follow(centre, scale(way, -1), reach, ends);
    const ahead = behind?.cell.zone === zone && this.partition.follow(centre, way, reach, ends);
    return ahead && ahead.cell.fill !== 'outdoors' ? behind.distance + ahead.distance : Infinity;
  }
}

/** An empty opening parts two spaces. One that leads only into a skylight or a low pocket is air like any other. */
export function openSkylights(cells: readonly Cell[], partition: Partition): void {
  for (const part of partsOf(cells.filter(({ fill, zone }) => fill === 'opening' && !zone))) {
    const { centre, element } = maxBy(part, ({ volume }) => volume)!;
    if (element?.kind === 'wall') continue;
    const above = partition.follow(centre, Z_AXIS, HEADROOM, ({ fill }) => fill !== 'opening');
    const top = partition.follow(
      centre,
      Z_AXIS,
      HEADROOM,
      ({ isSolid, zone }) => isSolid || zone !== undefined,
    );
    if (above?.cell.isFree && top && !top.cell.zone) for (const cell of part) cell.fill = 'air';
  }
}

/** `zones` has the blades of each space's body. */
export function growSpaces(
  zones: ReadonlyMap<Zone, readonly Blade[]>,
  partition: Partition,
  contents: Contents,
): void {
  const growth = new Growth(partition, contents);
  for (const way of [Z_AXIS, DOWN]) for (const [zone, blades] of zones) growth.along(way, zone, blades);
  for (const zone of zones.keys()) growth.around(zone);
}
