import type { Element } from '../../model/building.js';
import { Bodies } from '../bodies.js';
import { isRoom } from '../bounded-space.js';
import { findOverlaid } from '../overlaid-spaces.js';
import { findSharedVolumes } from '../space-overlaps.js';
import { findOpenAir } from './open-air.js';
import { findStandIns } from './stand-ins.js';

/** Why a space gets no boundaries, and is looked through. */
export interface NotRoom {
  reason: 'gross' | 'doubled' | 'outdoors' | 'left-out' | 'replaced';
  /** The rooms in its place. */
  others: Element[];
}

export interface Rooms {
  /** In the order of the file. Some may have no body, or one that is not closed. */
  rooms: Element[];
  /** The spaces that are no rooms, though the file does not say so. */
  notRooms: Map<Element, NotRoom>;
}

/** Tells the rooms from gross volumes, doubled spaces, spaces in the open air and those that a repair replaced. */
export function findRooms(
  elements: readonly Element[],
  { tolerance, isLeftOut }: { tolerance: number; isLeftOut?: (space: Element) => boolean },
  bodies = new Bodies(elements),
): Rooms {
  const spaces = elements.filter(isRoom);
  const notRooms = new Map<Element, NotRoom>();
  const shapes = new Map(spaces.map((space) => [space, bodies.known(space)]));
  const drop = (space: Element, why: NotRoom): void => {
    notRooms.set(space, why);
    shapes.delete(space);
  };
  const overlaps = findSharedVolumes(shapes, tolerance);
  // A gross volume stays one if a room in it is left out, but the user may choose between two spaces in one place.
  for (const [space, why] of findOverlaid(shapes, overlaps)) if (why.reason === 'gross') drop(space, why);
  for (const space of spaces) if (isLeftOut?.(space)) drop(space, { reason: 'left-out', others: [] });
  const rest = overlaps.filter(({ owners }) => owners.every((one) => shapes.has(one)));
  for (const [space, why] of findOverlaid(shapes, rest)) drop(space, why);
  for (const space of findOpenAir(shapes, elements, bodies)) drop(space, { reason: 'outdoors', others: [] });
  for (const [space, others] of findStandIns(shapes)) drop(space, { reason: 'replaced', others });
  return { rooms: spaces.filter((space) => !notRooms.has(space)), notRooms };
}
