import { Bodies } from '../boundaries/bodies.js';
import { outwardFacesOf } from '../boundaries/body-faces.js';
import { byGlobalId } from '../boundaries/bounded-space.js';
import { facetedSolidsOf } from '../boundaries/generation/faceting.js';
import { findRooms } from '../boundaries/generation/rooms.js';
import { Surroundings } from '../boundaries/generation/surroundings.js';
import { gather, sumBy } from '../collections.js';
import type { Solid } from '../geometry/solids/solid.js';
import type { Element, Model } from '../model/building.js';
import type { NewSpace, Shell } from '../model/new-space.js';
import { valueOf } from '../model/unreadable.js';
import type { Cell, Zone } from './cells.js';
import { enclosureOf } from './enclosure.js';
import { fillBuilding } from './fill-building.js';
import { partsOf, thicknessOf, volumeOf } from './groups.js';
import { addedSpaces, reshaped, solidOf } from './new-spaces.js';
import { shellsOf } from './surface.js';

export interface RepairSettings {
  /** In metres: a space that is no further off its elements stays as it is. */
  tolerance: number;
  /** Such a space is not changed, and its air does not come back as a void. */
  isLeftOut?: (space: Element) => boolean;
}

/** A space that is added, or has another body. Volumes are in cubic metres. */
export interface Change extends NewSpace {
  gained: number;
  lost: number;
}

export interface Repair {
  /** With the changed spaces in the place of the old ones, and the added ones last. */
  model: Model;
  changes: Change[];
}

/** In cubic metres: a space is not written anew for less, unless it overlaps another. */
const LEAST_CHANGE = 0.1;

const solidsOfSpace = (space: Element): Solid[] => valueOf(facetedSolidsOf(space)) ?? [];

/** Nothing if the cells give no body that can be bounded. */
function closedShellsOf(zone: Zone, tolerance: number): Shell[] | undefined {
  const shells = zone.cells.length > 0 ? shellsOf(zone) : [];
  const isClosed = (shell: Shell): boolean => outwardFacesOf(solidOf(shell), tolerance) !== undefined;
  return shells.length > 0 && shells.every(isClosed) ? shells : undefined;
}

function changeOf(space: Element, old: readonly Solid[], shells: Shell[], gained: number): Change {
  const change = reshaped(space, old, shells);
  const growth = sumBy(shells, (shell) => solidOf(shell).volume()) - sumBy(old, (solid) => solid.volume());
  return { ...change, gained: Math.max(gained, growth), lost: Math.max(0, gained - growth) };
}

/** Makes the spaces fill the building. The model that is given stays as it is, and its bodies must be meshed. */
export function repairSpaces(model: Model, { tolerance, isLeftOut }: RepairSettings): Repair {
  const bodies = new Bodies(model.elements);
  const { rooms, notRooms } = findRooms(model.elements, { tolerance }, bodies);
  const shapes = new Map(rooms.toSorted(byGlobalId).map((room) => [room, solidsOfSpace(room)]));
  const { drawn, voids } = fillBuilding(
    shapes,
    enclosureOf(new Surroundings(model.elements, shapes, bodies)),
  );

  const held = new Set(gather([...drawn.values()], (cells) => cells));
  const matters = (part: Cell[]): boolean =>
    (volumeOf(part) >= LEAST_CHANGE || part.some((cell) => cell.zone && held.has(cell))) &&
    thicknessOf(part) > tolerance;
  const changed = new Map<Element, Change>();
  for (const [zone, before] of drawn) {
    const [space, old] = [zone.space!, new Set(before)];
    const gained = zone.cells.filter((cell) => !old.has(cell));
    const lost = before.filter((cell) => cell.zone !== zone);
    if (isLeftOut?.(space) || ![...partsOf(gained), ...partsOf(lost)].some(matters)) continue;
    const shells = closedShellsOf(zone, tolerance);
    if (shells) changed.set(space, changeOf(space, shapes.get(space)!, shells, volumeOf(gained)));
  }
  // A double that kept its old body could later be taken for the room.
  for (const [space, { reason, others }] of notRooms) {
    const original = reason === 'doubled' && !isLeftOut?.(space) && changed.get(others[0]!);
    if (original) changed.set(space, changeOf(space, solidsOfSpace(space), original.shells, 0));
  }

  const found = voids.flatMap(({ zone, kind }) => {
    const shells = closedShellsOf(zone, tolerance);
    return shells ? { shells, kind } : [];
  });
  const added = addedSpaces(model, found).map((space): Change => ({
    ...space,
    gained: space.quantity('NetVolume', 3)!,
    lost: 0,
  }));
  const elements = [
    ...model.elements.map((element) => changed.get(element)?.space ?? element),
    ...added.map(({ space }) => space),
  ];
  return { model: { ...model, elements }, changes: [...changed.values(), ...added] };
}
