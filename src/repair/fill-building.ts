// The steps of a repair, from the solids to the cells of each space.
import { gather } from '../collections.js';
import { centreOf, unionOf } from '../geometry/search/box.js';
import type { Solid } from '../geometry/solids/solid.js';
import { add, subtract, type Vec3 } from '../geometry/vector.js';
import type { Element } from '../model/building.js';
import type { AddedKind } from '../model/new-space.js';
import { Blades, offCurves } from './blades.js';
import { Partition, type Cell, type Zone } from './cells.js';
import { Contents, locator } from './contents.js';
import { cutSpaces } from './cut.js';
import type { Enclosure } from './enclosure.js';
import { growSpaces, openSkylights } from './grow.js';
import { markCavities, smooth } from './narrow.js';
import { markOutdoors } from './outdoors.js';
import { findVoids, kindOf } from './voids.js';

export interface Filled {
  /** The zone of each room, with the cells that it had before. */
  drawn: Map<Zone, Cell[]>;
  voids: { zone: Zone; kind: AddedKind }[];
}

/** In metres: the air that is kept around the building. */
const MARGIN: Vec3 = [1, 1, 1];

export function fillBuilding(rooms: ReadonlyMap<Element, readonly Solid[]>, enclosure: Enclosure): Filled {
  const drawn = new Map([...rooms.keys()].map((space): [Zone, Cell[]] => [{ space, cells: [] }, []]));
  if (enclosure.barriers.length === 0) return { drawn, voids: [] };
  const ofElements = [...enclosure.barriers, ...enclosure.holes].map(({ solid }) => solid);
  const ofRooms = [...drawn.keys()].flatMap((zone) =>
    rooms.get(zone.space!)!.map((solid) => ({ zone, solid })),
  );
  const box = unionOf([...ofElements, ...ofRooms.map(({ solid }) => solid)].map((solid) => solid.box));
  const [blades, contents] = [new Blades(centreOf(box)), new Contents(enclosure)];
  const elementBlades = gather(ofElements, (solid) => blades.of(solid));
  const roomBlades = new Map(
    [...drawn.keys()].map((zone) => [
      zone,
      gather(rooms.get(zone.space!)!, (solid) => offCurves(blades.of(solid), contents)),
    ]),
  );
  const partition = new Partition({ min: subtract(box.min, MARGIN), max: add(box.max, MARGIN) });
  partition.divide([elementBlades, ...roomBlades.values()].flat());

  const cells = partition.leaves();
  const roomsAt = locator(ofRooms, ({ solid }) => solid);
  for (const cell of cells) {
    contents.fill(cell);
    for (const zone of new Set(roomsAt(cell.centre).map((room) => room.zone))) drawn.get(zone)!.push(cell);
  }
  cutSpaces(drawn, partition);
  openSkylights(cells, partition);
  markCavities(cells, partition);
  markOutdoors(partition);
  growSpaces(roomBlades, partition, contents);
  const voids = findVoids(partition.leaves(), contents);

  for (const [zone, before] of drawn)
    if (zone.cells.length !== before.length || before.some((cell) => cell.zone !== zone))
      smooth(zone, partition);
  for (const zone of voids) smooth(zone, partition);
  return { drawn, voids: voids.map((zone) => ({ zone, kind: kindOf(zone, partition) })) };
}
