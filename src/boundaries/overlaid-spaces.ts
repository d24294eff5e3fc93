// Tells the spaces that lie over the real rooms, by their geometry, since few files mark them.
import { append, sumBy } from '../collections.js';
import { unionOf } from '../geometry/search/box.js';
import type { Solid } from '../geometry/solids/solid.js';
import { cosineTo } from '../geometry/solids/triangle-probe.js';
import { areaOf } from '../geometry/polygons/polygon.js';
import { Z_AXIS } from '../geometry/vector.js';
import type { Element } from '../model/building.js';
import { byGlobalId } from './bounded-space.js';
import type { SharedVolume } from './space-overlaps.js';

export interface Overlaid {
  /** A gross volume is mostly filled by several other spaces. A doubled space is in the place of one. */
  reason: 'gross' | 'doubled';
  others: Element[];
}

/** The shares of a space's floor plan that several others, or one, must take. */
const [MOSTLY, NEARLY_ALL] = [0.5, 0.8];
/** In metres: a space that starts higher than this above another's floor is on a storey above it. */
const SAME_FLOOR = 1.5;

function planAreaOf(solids: readonly Solid[]): number {
  let twice = 0;
  for (const { mesh } of solids)
    for (let i = 0; i < mesh.size; i++)
      twice += areaOf(mesh.triangle(i)) * Math.abs(cosineTo(mesh, i, Z_AXIS)) || 0;
  return twice / 2;
}

/** Of two spaces in one place, the smaller is the room. */
export function findOverlaid(
  shapes: ReadonlyMap<Element, readonly Solid[]>,
  overlaps: readonly SharedVolume<Element>[],
): Map<Element, Overlaid> {
  const shared = new Map<Element, { other: Element; area: number; height: number }[]>();
  for (const { owners, section, height } of overlaps) {
    const area = sumBy(section, (part) => part.area);
    append(shared, owners[0], { other: owners[1], area, height });
    append(shared, owners[1], { other: owners[0], area, height });
  }
  const sizes = new Map(
    [...shared.keys()].map((space) => {
      const solids = shapes.get(space)!;
      const { min, max } = unionOf(solids.map(({ box }) => box));
      return [space, { area: planAreaOf(solids), floor: min[2], height: max[2] - min[2] }];
    }),
  );
  const roughly = (space: Element): number => Math.round(sizes.get(space)!.area * 100);
  const order = [...shared.keys()].sort((a, b) => roughly(a) - roughly(b) || byGlobalId(a, b));
  const rooms = new Set<Element>();
  const overlaid = new Map<Element, Overlaid>();
  for (const space of order) {
    const own = sizes.get(space)!;
    const within = shared.get(space)!.filter(({ other, area, height }) => {
      const size = sizes.get(other)!;
      return (
        rooms.has(other) && area > MOSTLY * size.area && height > MOSTLY * Math.min(size.height, own.height)
      );
    });
    // A room that only reaches up through its ceiling has nothing on its own floor.
    const onFloor = within.filter(({ other }) => sizes.get(other)!.floor < own.floor + SAME_FLOOR);
    const share = sumBy(onFloor, ({ area }) => area) / own.area;
    const others = within.map(({ other }) => other);
    if (share > (within.length > 1 ? MOSTLY : NEARLY_ALL))
      overlaid.set(space, { reason: within.length > 1 ? 'gross' : 'doubled', others });
    else rooms.add(space);
  }
  return overlaid;
}
