// Finds the added spaces that stand in for a space with no body.
import { groupBy } from '../../collections.js';
import { gapToPoint } from '../../geometry/search/box.js';
import type { Solid } from '../../geometry/solids/solid.js';
import type { Element } from '../../model/building.js';
import { addedKindOf } from '../../model/new-space.js';
import { valueOf } from '../../model/unreadable.js';

/** In metres: the origin of a space may be on the axis of a wall, or at its outer corner. */
const NEAR = 0.6;

/** Whether its origin says where it is. Many exporters give each space the origin of its storey. */
function isPlaced({ placement, storey }: Element): boolean {
  const [own, common] = [valueOf(placement)?.origin, valueOf(storey?.placement)?.origin ?? [0, 0]];
  return own !== undefined && Math.hypot(own[0] - common[0], own[1] - common[1]) > NEAR;
}

/** For each space with no body, the added spaces at its origin. If that says nothing, the added rooms of its storey. */
export function findStandIns(shapes: ReadonlyMap<Element, readonly Solid[]>): Map<Element, Element[]> {
  const spaces = [...shapes.keys()];
  const added = groupBy(spaces.filter(addedKindOf), ({ storey }) => storey?.entity.id);
  const standsIn = (other: Element, space: Element): boolean =>
    isPlaced(space)
      ? shapes.get(other)!.some(({ box }) => gapToPoint(box, valueOf(space.placement)!.origin) <= NEAR)
      : addedKindOf(other) === 'room';
  return new Map(
    spaces.flatMap((space): [Element, Element[]][] => {
      const candidates = space.body ? [] : (added.get(space.storey?.entity.id) ?? []);
      const others = candidates.filter((other) => standsIn(other, space));
      return others.length > 0 ? [[space, others]] : [];
    }),
  );
}
