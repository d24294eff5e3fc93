import type { Solid } from '../../geometry/solids/solid.js';
import type { Element } from '../../model/building.js';
import { Bodies } from '../bodies.js';
import { isRoom } from '../bounded-space.js';
import { findOverlaid } from '../overlaid-spaces.js';
import { findSharedVolumes } from '../space-overlaps.js';
import { findOpenAir } from './open-air.js';

/** Why a space gets no boundaries, and is looked through. */
export interface NotRoom {
  reason: 'gross' | 'doubled' | 'outdoors' | 'left-out';
  /** The rooms in its place. */
  others: Element[];
}

export interface Rooms {
  /** In the order of the file. Some may have no body, or one that is not closed. */
  rooms: Element[];
  /** The spaces that are no rooms, though the file does not say so. */
  notRooms: Map<Element, NotRoom>;
}

/** Tells the rooms from gross volumes, doubled spaces and spaces in the open air. */
export function findRooms(
  elements: readonly Element[],
  { tolerance, isLeftOut }: { tolerance: number; isLeftOut?: (space: Element) => boolean },
  bodies = new Bodies(elements),
): Rooms {
  const spaces = elements.filter(isRoom);
  const notRooms = new Map<Element, NotRoom>();
  const shapes = new Map<Element, Solid[]>();
  for (const space of spaces)
    if (isLeftOut?.(space)) notRooms.set(space, { reason: 'left-out', others: [] });
    else shapes.set(space, bodies.known(space));
  for (const [space, overlaid] of findOverlaid(shapes, findSharedVolumes(shapes, tolerance))) {
    notRooms.set(space, overlaid);
    shapes.delete(space);
  }
  for (const space of findOpenAir(shapes, elements, bodies))
    notRooms.set(space, { reason: 'outdoors', others: [] });
  return { rooms: spaces.filter((space) => !notRooms.has(space)), notRooms };
}
