import { Bodies } from '../boundaries/bodies.js';
import { outwardFacesOf } from '../boundaries/body-faces.js';
import { byGlobalId } from '../boundaries/bounded-space.js';
import { facetedSolidsOf } from '../boundaries/generation/faceting.js';
import { findRooms } from '../boundaries/generation/rooms.js';
import { Surroundings } from '../boundaries/generation/surroundings.js';
import { gather } from '../collections.js';
import { centreOf, unionOf } from '../geometry/search/box.js';
import type { Solid } from '../geometry/solids/solid.js';
import { add, subtract, type Vec3 } from '../geometry/vector.js';
import type { Element, Model } from '../model/building.js';
import type { AddedKind, NewSpace, Shell } from '../model/new-space.js';
import { valueOf } from '../model/unreadable.js';
import { Blades } from './blades.js';
import { Partition, type Cell, type Zone } from './cells.js';
import { Contents, locator } from './contents.js';
import { cutSpaces } from './cut.js';
import { enclosureOf } from './enclosure.js';
import { partsOf, thicknessOf, volumeOf } from './groups.js';
import { growSpaces, openSkylights } from './grow.js';
import { markCavities, smooth } from './narrow.js';
import { addedSpaces, reshaped, solidOf } from './new-spaces.js';
import { markOutdoors } from './outdoors.js';
import { shellsOf } from './surface.js';
import { findVoids, kindOf } from './voids.js';

export interface RepairSettings {
  /** In metres: a space that is no further off its elements stays as it is. */
  tolerance: number;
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

/** In metres: the air that is kept around the building. */
const MARGIN: Vec3 = [1, 1, 1];
/** In cubic metres: a space is not written anew for less. */
const LEAST_CHANGE = 0.1;

/** The spaces that hold air: the rooms, and those that the user leaves out, which must not come back as voids. */
function bodiesOfRooms({ elements }: Model, settings: RepairSettings, bodies: Bodies): Map<Element, Solid[]> {
  const { rooms } = findRooms(elements, { tolerance: settings.tolerance }, bodies);
  return new Map(
    rooms
      .toSorted(byGlobalId)
      .map((room): [Element, Solid[]] => [room, valueOf(facetedSolidsOf(room)) ?? []])
      .filter(([, solids]) => solids.length > 0),
  );
}

/** Gives each cell of the building to a space, where one can have it. `drawn` has the cells that each had before. */
function fillBuilding(
  rooms: ReadonlyMap<Element, readonly Solid[]>,
  surroundings: Surroundings,
): { drawn: Map<Zone, Cell[]>; voids: { zone: Zone; kind: AddedKind }[] } {
  const enclosure = enclosureOf(surroundings);
  const drawn = new Map([...rooms.keys()].map((space): [Zone, Cell[]] => [{ space, cells: [] }, []]));
  if (enclosure.barriers.length === 0) return { drawn, voids: [] };
  const ofElements = [...enclosure.barriers, ...enclosure.holes].map(({ solid }) => solid);
  const ofRooms = [...drawn.keys()].flatMap((zone) =>
    rooms.get(zone.space!)!.map((solid) => ({ zone, solid })),
  );
  const box = unionOf([...ofElements, ...ofRooms.map(({ solid }) => solid)].map((solid) => solid.box));
  const blades = new Blades(centreOf(box));
  const elementBlades = gather(ofElements, (solid) => blades.of(solid));
  const roomBlades = new Map(
    [...drawn.keys()].map((zone) => [zone, gather(rooms.get(zone.space!)!, (solid) => blades.of(solid))]),
  );
  const partition = new Partition({ min: subtract(box.min, MARGIN), max: add(box.max, MARGIN) });
  partition.divide([elementBlades, ...roomBlades.values()].flat());

  const [cells, contents] = [partition.leaves(), new Contents(enclosure)];
  const roomsAt = locator(ofRooms, ({ solid }) => solid);
  for (const cell of cells) {
    contents.fill(cell);
    for (const zone of new Set(roomsAt(cell.centre).map((room) => room.zone))) drawn.get(zone)!.push(cell);
  }
  cutSpaces(drawn, partition);
  openSkylights(cells, partition);
  markCavities(cells, partition);
  markOutdoors(cells, partition.beyond);
  growSpaces(roomBlades, partition, contents);
  const voids = findVoids(partition.leaves(), contents);
  for (const [zone, before] of drawn)
    if (zone.cells.length !== before.length || before.some((cell) => cell.zone !== zone))
      smooth(zone, partition);
  for (const zone of voids) smooth(zone, partition);
  return { drawn, voids: voids.map((zone) => ({ zone, kind: kindOf(zone, partition) })) };
}

/** Nothing if the cells give no body that can be bounded. */
function closedShellsOf(zone: Zone, tolerance: number): Shell[] | undefined {
  const shells = zone.cells.length > 0 ? shellsOf(zone) : [];
  const isClosed = (shell: Shell): boolean => outwardFacesOf(solidOf(shell), tolerance) !== undefined;
  return shells.length > 0 && shells.every(isClosed) ? shells : undefined;
}

/** Makes the spaces fill the building. The model that is given stays as it is, and its bodies must be meshed. */
export function repairSpaces(model: Model, settings: RepairSettings): Repair {
  const { tolerance, isLeftOut } = settings;
  const bodies = new Bodies(model.elements);
  const rooms = bodiesOfRooms(model, settings, bodies);
  const { drawn, voids } = fillBuilding(rooms, new Surroundings(model.elements, rooms, bodies));

  const matters = (part: Cell[]): boolean =>
    (volumeOf(part) >= LEAST_CHANGE || part.some((cell) => cell.zone && isDrawn.has(cell))) &&
    thicknessOf(part) > tolerance;
  const isDrawn = new Set([...drawn.values()].flat());
  const changed = [...drawn].flatMap(([zone, before]): Change[] => {
    const old = new Set(before);
    const gained = zone.cells.filter((cell) => !old.has(cell));
    const lost = before.filter((cell) => cell.zone !== zone);
    if (isLeftOut?.(zone.space!) || ![...partsOf(gained), ...partsOf(lost)].some(matters)) return [];
    const shells = closedShellsOf(zone, tolerance);
    if (!shells) return [];
    const space = reshaped(zone.space!, rooms.get(zone.space!)!, shells);
    return [{ ...space, gained: volumeOf(gained), lost: volumeOf(lost) }];
  });
  const found = voids.flatMap(({ zone, kind }) => {
    const shells = closedShellsOf(zone, tolerance);
    return shells ? { shells, kind } : [];
  });
  const added = addedSpaces(model, found).map((space): Change => ({
    ...space,
    gained: space.quantity('NetVolume', 3)!,
    lost: 0,
  }));

  const replaced = new Map(changed.map(({ before, space }) => [before, space]));
  const elements = [
    ...model.elements.map((one) => replaced.get(one) ?? one),
    ...added.map(({ space }) => space),
  ];
  return { model: { ...model, elements }, changes: [...changed, ...added] };
}
