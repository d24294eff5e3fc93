// The enclosed air that is left when the spaces have grown.
import { maxBy, sumBy } from '../collections.js';
import { boxAround } from '../geometry/search/box.js';
import type { AddedKind } from '../model/new-space.js';
import { DOWN, type Cell, type Partition, type Zone } from './cells.js';
import type { Contents } from './contents.js';
import { give, partsOf, skinOf, volumeOf } from './groups.js';

/** Air that has more of its surface open to the outside is a porch or the like. */
const MOST_OPEN = 0.1;
/** Air that has this share of its surface against spaces is a corner of one, unless it is larger than that. */
const PART_OF_SPACE = 0.15;
/** In cubic metres, and in metres: a smaller or thinner void is a part of the construction. */
const LEAST_VOLUME = 0.25;
const LEAST_THICKNESS = 0.12;
/** Narrow air that has this share of its surface against one element is its inside: a duct, or a hollow column. */
const IN_ONE_ELEMENT = 0.8;
const WIDEST_DUCT = 0.6;

/** Gives each piece of free air to the space that it is open to, or makes it a zone of its own. */
export function findVoids(cells: readonly Cell[], contents: Contents): Zone[] {
  const voids: Zone[] = [];
  for (const part of partsOf(cells.filter(({ isFree }) => isFree))) {
    const [{ area, outdoors, elements, zones }, volume] = [skinOf(part), volumeOf(part)];
    if (outdoors > MOST_OPEN * area || part.every((cell) => contents.isInColumn(cell))) continue;
    const thickness = (2 * volume) / area;
    if (thickness < WIDEST_DUCT && [...elements.values()].some((one) => one > IN_ONE_ELEMENT * area))
      continue;
    const isSmall = volume < LEAST_VOLUME || thickness < LEAST_THICKNESS;
    const [neighbour, shared = 0] = maxBy(zones, ([, one]) => one) ?? [];
    if (neighbour && shared >= PART_OF_SPACE * area && (isSmall || volume < volumeOf(neighbour.cells)))
      give(neighbour, part);
    else if (!isSmall) {
      voids.push({ cells: [] });
      give(voids.at(-1)!, part);
    }
  }
  return voids;
}

/** In metres: lower air is no room. */
export const HEADROOM = 2;
/** In metres, and in square metres: a shaft is narrower or smaller. */
const NARROWEST_ROOM = 0.8;
const SMALLEST_ROOM = 1.5;

/** What a void is, from its shape and the elements under it. */
export function kindOf({ cells }: Zone, partition: Partition): AddedKind {
  const faces = cells.flatMap((cell) =>
    cell.portals
      .filter((portal) => cell.across(portal).zone !== cell.zone)
      .map((portal) => ({ area: portal.area, rise: cell.outward(portal)[2], behind: cell.across(portal) })),
  );
  const areaWhere = (holds: (face: (typeof faces)[number]) => boolean): number =>
    sumBy(faces.filter(holds), ({ area, rise }) => area * Math.abs(rise));
  const [plan, volume] = [areaWhere(({ rise }) => rise < 0), volumeOf(cells)];
  const sides = sumBy(faces, ({ area, rise }) => (Math.abs(rise) < 0.1 ? area : 0));
  const { min, max } = boxAround(cells.flatMap((cell) => cell.corners()));
  const isSloped = areaWhere(({ rise }) => rise > 0.1 && rise < 0.995) > plan / 2;
  // The walls of a room under a sloping roof still reach its mean height.
  if (isSloped && (volume / plan < HEADROOM || volume / plan < 0.6 * (max[2] - min[2]))) return 'attic';
  const isCeiling = ({ element, centre }: Cell): boolean =>
    element?.classes.has('IfcCovering') === true &&
    partition.follow(centre, DOWN, HEADROOM, ({ fill }) => fill !== 'other')?.cell.zone !== undefined;
  const onCeiling = areaWhere(({ rise, behind }) => rise < 0 && isCeiling(behind));
  if (volume / plan < HEADROOM || onCeiling > plan / 2) return isSloped ? 'attic' : 'plenum';
  return plan < SMALLEST_ROOM || (2 * volume) / sides < NARROWEST_ROOM / 1.5 ? 'shaft' : 'room';
}
