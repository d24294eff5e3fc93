import type { Bodies } from './bodies.js';
import { Neighbours, type Backing, type Opposite } from './neighbours.js';
import { isExternal, isOutdoors, misplacement, type Patch, type Room } from './room.js';

/** What lies behind a patch. */
export interface Behind {
  /** The nearest patch of the same outline that looks back at it. */
  partner?: Opposite;
  /** All that look back at it. */
  opposite: Opposite[];
  /** The spaces behind it. Left empty if it has a partner. */
  backing: Backing[];
}

/** For each patch whose place and outside are known. */
export function lookBehind(
  rooms: readonly Room[],
  bodies: Bodies,
  tolerance: number,
  onRoom: () => void,
): Map<Patch, Behind> {
  const neighbours = new Neighbours(rooms, bodies, tolerance);
  const found = new Map<Patch, Behind>();
  for (const room of rooms) {
    for (const patch of isOutdoors(room) ? [] : room.patches) {
      const { outward, face, boundary } = patch;
      if (!outward || misplacement(patch)) continue;
      const opposite = neighbours.opposite(patch, outward);
      const twins = opposite.filter(
        ({ patch: other }) => other.room.space.kind === 'space' && face.hasOutlineOf(other.face, tolerance),
      );
      const twin = twins.find((other) => other.patch.isInsert === patch.isInsert) ?? twins[0];
      // Two that both say internal are believed across a void, such as a ceiling plenum that is not modelled.
      const isPartner =
        twin &&
        ((!isExternal(boundary) && !isExternal(twin.patch.boundary)) ||
          neighbours.adjoins(patch, outward, twin));
      found.set(
        patch,
        isPartner
          ? { partner: twin, opposite, backing: [] }
          : { opposite, backing: neighbours.backing(patch, outward) },
      );
    }
    onRoom();
  }
  return found;
}
