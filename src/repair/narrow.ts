// Finds the cells that lie between two faces which are near each other.
import { maxBy, sumBy } from '../collections.js';
import { edgesOf, heightAbove } from '../geometry/polygons/polygon.js';
import {
  advanced,
  cross,
  distance,
  dot,
  interpolate,
  mean,
  normalise,
  scale,
  subtract,
  type Vec3,
} from '../geometry/vector.js';
import { PARALLEL, SNAP, type Cell, type Partition, type Portal, type Zone } from './cells.js';
import { give } from './groups.js';

/** In metres: narrower air between two elements is a part of the construction. */
export const WIDEST_CAVITY = 0.3;
/** In metres: air of just that width must not depend on rounding. */
const CAVITY = WIDEST_CAVITY - 1e-3;
/** In metres: over a suspended ceiling, higher air is a plenum all the same. */
const LOWEST_PLENUM = 0.15;
/** In metres: a space has no thinner fin, and no narrower slit. */
const SLIVER = 0.02;
/** A cell beside a flat face has half of its surface against the space, and a groove has more. */
const GROOVE = 0.62;
const SAMPLES = 12;

/** What lies on both sides of a narrow place, and how far apart they may be, given the cell under the place. */
interface Sides {
  isSide(this: void, cell: Cell): boolean;
  width: number;
  widthOver?(floor: Cell): number;
}

function isNarrowAt(point: Vec3, way: Vec3, sides: Sides, partition: Partition): boolean {
  const { isSide, width } = sides;
  const ahead = partition.follow(point, way, width, isSide);
  const behind = ahead && partition.follow(point, scale(way, -1), width - ahead.distance, isSide);
  if (!ahead?.plane || !behind?.plane) return false;
  const floor = way[2] > PARALLEL ? behind : way[2] < -PARALLEL ? ahead : undefined;
  if (floor && ahead.distance + behind.distance > (sides.widthOver?.(floor.cell) ?? width)) return false;
  // The eaves of an attic are no cavity.
  return Math.abs(dot(ahead.plane.normal, behind.plane.normal)) > PARALLEL;
}

/** Whether most of the cell is. */
function isNarrow(cell: Cell, sides: Sides, partition: Partition): boolean {
  const { centre, portals } = cell;
  const tried: Vec3[] = [];
  for (const { plane } of portals) {
    const { normal } = plane;
    if (Math.abs(heightAbove(plane, centre)) > sides.width) continue;
    if (tried.some((way) => Math.abs(dot(way, normal)) > PARALLEL)) continue;
    tried.push(normal);
    if (!isNarrowAt(centre, normal, sides, partition)) continue;
    const corners = cell.corners();
    const step = Math.ceil(corners.length / SAMPLES);
    const samples = corners.filter((_, i) => i % step === 0).map((one) => interpolate(centre, one, 0.7));
    const narrow = samples.filter((point) => isNarrowAt(point, normal, sides, partition));
    if (narrow.length > samples.length / 2) return true;
  }
  return false;
}

const CONSTRUCTION: Sides = {
  isSide: (cell) => cell.isSolid || cell.fill === 'opening',
  width: CAVITY,
  widthOver: ({ element }) => (element?.classes.has('IfcCovering') ? LOWEST_PLENUM : CAVITY),
};

const isClosed = (cell: Cell): boolean => cell.isSolid || cell.fill === 'cavity';

export function markCavities(cells: readonly Cell[], partition: Partition): void {
  for (const cell of cells) if (cell.isFree && isNarrow(cell, CONSTRUCTION, partition)) cell.fill = 'cavity';
}

/** Whether a portal spans a gap between two elements, as at the eaves of a roof that misses its walls. */
export function isInGap({ plane, ring, area }: Portal, partition: Partition): boolean {
  const [from, to] = maxBy(edgesOf(ring), ([a, b]) => distance(a, b))!;
  if (area > CAVITY * distance(from, to)) return false;
  const across = normalise(cross(plane.normal, subtract(to, from)));
  // A line in the portal's plane may run along the face of an element, so it starts a little to either side.
  return [SNAP, -SNAP].some((by) => {
    const start = advanced(mean(ring), plane.normal, by);
    const ahead = partition.follow(start, across, CAVITY, isClosed);
    return ahead?.plane && partition.follow(start, scale(across, -1), CAVITY - ahead.distance, isClosed);
  });
}

function isGroove(cell: Cell, zone: Zone): boolean {
  const area = sumBy(cell.portals, (portal) => portal.area);
  const shared = sumBy(cell.portals, (portal) => (cell.across(portal).zone === zone ? portal.area : 0));
  return shared > GROOVE * area && (4 * cell.volume) / area < SLIVER;
}

/** Closes the slits in a zone and takes off its fins. They arise where two faces almost lie in each other. */
export function smooth(zone: Zone, partition: Partition): void {
  const inside: Sides = { isSide: (cell) => cell.zone === zone, width: SLIVER };
  const outside: Sides = { isSide: (cell) => cell.zone !== zone, width: SLIVER };
  const around = new Set(zone.cells.flatMap((cell) => cell.neighbours().filter((one) => !one.zone)));
  around.delete(partition.beyond);
  for (const cell of around)
    if (isGroove(cell, zone) || isNarrow(cell, inside, partition)) {
      give(zone, [cell]);
      for (const next of cell.neighbours()) if (!next.zone && next !== partition.beyond) around.add(next);
    }
  for (const fin of zone.cells.filter((cell) => isNarrow(cell, outside, partition))) fin.zone = undefined;
  zone.cells = zone.cells.filter((cell) => cell.zone === zone);
}
