// Shares the cells out. A zone gets those that its space lies in, and those between its faces and their mid-planes.
import { THICKEST } from '../../boundaries/crossing.js';
import { groupBy, maxBy, sumBy } from '../../collections.js';
import { isExposed, type Zone } from '../../energy/model.js';
import { nearestOnFace, windingNumber } from '../../geometry/solids/winding.js';
import { heightAbove } from '../../geometry/polygons/polygon.js';
import { BoxTree } from '../../geometry/search/box-tree.js';
import { unionOf, type Box } from '../../geometry/search/box.js';
import { distance, type Vec3 } from '../../geometry/vector.js';
import { beyond, middleOf, volumeOf, type Cell } from './cells.js';
import type { InnerFace } from './mid-planes.js';

/** Air inside the building that belongs to no zone. */
export interface Void {
  volume: number;
}

export type Owner = Zone | Void;

export const isZone = (owner: Owner | undefined): owner is Zone => owner !== undefined && 'space' in owner;

/** In metres: how far a zone may grow, diagonally across the corner of two of the thickest walls. */
const REACH = 0.75 * THICKEST;
/** In metres: two faces share a point that is so near to both. */
const TOUCHING = 0.002;
/** In metres: a narrower gap between zones is a part of the construction. */
const NARROWEST_VOID = 0.3;
const PASSES = 4;

interface Sight {
  face: InnerFace;
  /** The point of the face that is nearest. */
  foot: Vec3;
  gap: number;
}

interface Claim {
  zone?: Zone;
  /** Unset if a neighbour could have the cell just as well. */
  isFirm: boolean;
}

class Claims {
  private readonly faces: BoxTree<InnerFace>;
  private readonly rooms: BoxTree<{ zone: Zone; faces: InnerFace[]; box: Box }>;

  constructor(faces: readonly InnerFace[]) {
    this.faces = new BoxTree(faces, ({ polygon }) => polygon.bounds);
    const rooms = [...groupBy(faces, ({ surface }) => surface.zone)].map(([zone, own]) => ({
      zone,
      faces: own,
      box: unionOf(own.map(({ polygon }) => polygon.box)),
    }));
    // Of two spaces that overlap, the smaller one keeps its shape.
    rooms.sort((a, b) => distance(a.box.min, a.box.max) - distance(b.box.min, b.box.max));
    this.rooms = new BoxTree(rooms, ({ box }) => box);
  }

  at(point: Vec3): Claim {
    const spot = { min: point, max: point };
    const room = this.rooms
      .near(spot, 0)
      .find(({ faces }) => sumBy(faces, ({ polygon }) => windingNumber(polygon, point)) > 0.5);
    if (room) return { zone: room.zone, isFirm: true };
    const sights = this.faces
      .near(spot, REACH)
      .map((face) => {
        const foot = nearestOnFace(point, face.polygon);
        return { face, foot, gap: distance(point, foot) };
      })
      .filter(({ gap }) => gap <= REACH)
      .sort((a, b) => a.gap - b.gap);
    return claimFrom(point, sights);
  }
}

/** The faces of the same zone that meet at the foot. None if one of them leads nearer to the point. */
function facesAtFoot({ face, foot, gap }: Sight, sights: readonly Sight[]): InnerFace[] {
  const meeting = sights.filter(
    (other) =>
      other.face.surface.zone === face.surface.zone &&
      other.gap <= gap + TOUCHING &&
      distance(foot, nearestOnFace(foot, other.face.polygon)) <= TOUCHING,
  );
  return meeting.some((other) => other.gap < gap - TOUCHING) ? [] : meeting.map((other) => other.face);
}

/** For a point in no space. `sights` are the faces around it, the nearest first. */
function claimFrom(point: Vec3, sights: readonly Sight[]): Claim {
  const claims = new Set<Zone>();
  let [nearest, isOutside]: [Zone | undefined, boolean] = [undefined, false];
  for (const sight of sights) {
    if (sight.face.polygon.heightOf(point) <= 0) continue;
    const faces = facesAtFoot(sight, sights);
    if (faces.length === 0) continue;
    const passed = faces.filter(({ plane, sense }) => sense * heightAbove(plane, point) > 0);
    const isEnd = faces.every(({ surface }) => surface.behind === 'adiabatic');
    const { zone } = sight.face.surface;
    if (passed.length === 0 && !isEnd) claims.add(zone);
    if (passed.length === 0 || passed.every(({ surface }) => surface.adjacent)) nearest ??= zone;
    isOutside ||= passed.some(
      ({ surface }) => isExposed(surface) || (surface.behind === 'zone' && !surface.adjacent),
    );
  }
  if (claims.size > 0) return { zone: [...claims][0], isFirm: claims.size === 1 };
  return isOutside ? { isFirm: true } : { zone: nearest, isFirm: !nearest };
}

/** Gives each cell to the neighbour that it shares most area with, which takes the notches out of the surfaces. */
function smooth(cells: readonly Cell[], owners: Map<Cell, Owner>): void {
  for (let [pass, hasChanged] = [0, true]; hasChanged && pass < PASSES; pass++) {
    hasChanged = false;
    for (const cell of cells) {
      const areas = new Map<Owner | undefined, number>();
      for (const face of cell.faces) {
        const owner = owners.get(beyond(face, cell));
        areas.set(owner, (areas.get(owner) ?? 0) + face.area);
      }
      const [best, most] = maxBy(areas, ([, area]) => area)!;
      if (most <= (areas.get(owners.get(cell)) ?? 0) * (1 + 1e-6)) continue;
      hasChanged = true;
      if (best) owners.set(cell, best);
      else owners.delete(cell);
    }
  }
}

/** The connected groups of cells that have the same owner, or none. */
function bodiesOf(cells: readonly Cell[], owners: ReadonlyMap<Cell, Owner>): Cell[][] {
  const seen = new Set<Cell>();
  return cells.flatMap((first) => {
    if (seen.has(first)) return [];
    const body = [first];
    seen.add(first);
    for (const cell of body)
      for (const face of cell.faces) {
        const next = beyond(face, cell);
        // Air does not leave through a crack that only rounding has made.
        if (seen.has(next) || owners.get(next) !== owners.get(first) || face.area < 1e-6) continue;
        seen.add(next);
        body.push(next);
      }
    return [body];
  });
}

/** Enclosed air becomes a void. A narrow pocket of it, and a splinter of a zone, go to the largest neighbour. */
function settlePockets(cells: readonly Cell[], owners: Map<Cell, Owner>): void {
  const bodies = bodiesOf(cells, owners)
    .filter((body) => !body.some(({ isOutermost }) => isOutermost))
    .map((body) => ({ body, owner: owners.get(body[0]!), volume: sumBy(body, volumeOf) }));
  const cores = new Set(
    [...groupBy(bodies, ({ owner }) => owner)].flatMap(([owner, own]) =>
      owner ? maxBy(own, ({ volume }) => volume)! : [],
    ),
  );
  for (const { body, owner, volume } of bodies.filter((one) => !cores.has(one))) {
    const own = new Set(body);
    const skin = body
      .flatMap((cell) => cell.faces.map((face) => ({ area: face.area, next: beyond(face, cell) })))
      .filter(({ next }) => !own.has(next));
    const areaOf = (part: typeof skin): number => sumBy(part, ({ area }) => area);
    // A slab's volume is half its area times its thickness, and a shaft's a quarter.
    const isNarrow = (4 * volume) / areaOf(skin) < NARROWEST_VOID;
    const [neighbour] =
      maxBy(
        groupBy(skin, ({ next }) => owners.get(next)),
        ([, part]) => areaOf(part),
      ) ?? [];
    const heir = isNarrow ? neighbour : (owner ?? { volume });
    for (const cell of body)
      if (heir) owners.set(cell, heir);
      else owners.delete(cell);
  }
}

/** A cell outside the building has no owner. */
export function ownersOf(cells: readonly Cell[], faces: readonly InnerFace[]): Map<Cell, Owner> {
  const claims = new Claims(faces);
  const owners = new Map<Cell, Owner>();
  const loose: Cell[] = [];
  for (const cell of cells) {
    if (cell.isOutermost) continue;
    const { zone, isFirm } = claims.at(middleOf(cell));
    if (zone) owners.set(cell, zone);
    if (!isFirm) loose.push(cell);
  }
  smooth(loose, owners);
  settlePockets(cells, owners);
  return owners;
}
