// Shares the cells out among the zones, the voids between them, and the outside.
import { THICKEST } from '../../boundaries/crossing.js';
import { groupBy, maxBy, sumBy } from '../../collections.js';
import { isExposed, type Zone } from '../../energy/model.js';
import { mean } from '../../geometry/vector.js';
import { beyond, middleOf, volumeOf, type Cell } from './cells.js';
import { Claims } from './claims.js';
import type { InnerFace } from './mid-planes.js';

/** Air inside the building that belongs to no zone. */
export interface Void {
  /** Set if inner surfaces of the model face it. Any other lies where walls meet. */
  isFaced: boolean;
}

export type Owner = Zone | Void;

/** A cell outside the building has no owner. */
type Owners = Map<Cell, Owner | undefined>;

export const isZone = (owner: Owner | undefined): owner is Zone => owner !== undefined && 'space' in owner;

/** In metres: a thinner cell follows its neighbours, and a thinner body of cells is a part of the construction. */
const [THINNEST_CELL, THINNEST_BODY] = [0.015, 0.08];
/** In cubic metres. */
const SMALLEST_BODY = 0.5;
const PASSES = 4;

/** Exact for a slab. A shaft gets half its width. */
const thicknessOf = (volume: number, area: number): number => (2 * volume) / area;

function areasAround(cells: readonly Cell[], owners: Owners): Map<Owner | undefined, number> {
  const [areas, own] = [new Map<Owner | undefined, number>(), new Set(cells)];
  for (const cell of cells)
    for (const face of cell.faces) {
      const next = beyond(face, cell);
      if (!own.has(next)) areas.set(owners.get(next), (areas.get(owners.get(next)) ?? 0) + face.area);
    }
  return areas;
}

/** Gives each cell to the neighbour that it shares most area with, which takes fins and notches out of the surfaces. */
function smooth(cells: readonly Cell[], owners: Owners): void {
  for (let [pass, hasChanged] = [0, true]; hasChanged && pass < PASSES; pass++) {
    hasChanged = false;
    for (const cell of cells) {
      const areas = areasAround([cell], owners);
      const [best, most] = maxBy(areas, ([, area]) => area)!;
      if (most <= (areas.get(owners.get(cell)) ?? 0) * (1 + 1e-6)) continue;
      hasChanged = true;
      owners.set(cell, best);
    }
  }
}

/** The connected groups of cells that have the same owner. */
function bodiesOf(cells: readonly Cell[], owners: Owners): Cell[][] {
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

/** Whether the surfaces around a free cell say, for the most part, that it is inside the building. */
function liesBehindInnerFaces(cell: Cell, owners: Owners, claims: Claims): boolean {
  const voteOf = (face: Cell['faces'][number]): number => {
    const owner = owners.get(beyond(face, cell));
    const source = isZone(owner) ? claims.faceAt(mean(face.ring), owner, face.plane) : undefined;
    if (!source || source.surface.adjacent) return 0;
    if (isExposed(source.surface)) return -face.area;
    // The end of a wall says nothing of what is behind it.
    const isEnd = source.surface.behind === 'adiabatic' && source.polygon.sizeAlong(1) < THICKEST;
    return isEnd ? 0 : face.area;
  };
  return sumBy(cell.faces, voteOf) > 0;
}

/** Makes a void of each body of free cells that is enclosed, or that lies behind inner surfaces. */
function findVoids(cells: readonly Cell[], owners: Owners, claims: Claims): void {
  const inside: Void = { isFaced: false };
  const free = cells.filter((cell) => !owners.get(cell));
  const faced = new Set(
    free.filter((cell) => !cell.isOutermost && liesBehindInnerFaces(cell, owners, claims)),
  );
  for (const cell of faced) owners.set(cell, inside);
  for (const body of bodiesOf(free, owners))
    if (!body.some(({ isOutermost }) => isOutermost)) for (const cell of body) owners.set(cell, inside);
  const bodies = bodiesOf(
    free.filter((cell) => owners.get(cell)),
    owners,
  );
  for (const body of bodies) {
    const areas = areasAround(body, owners);
    // A box on a roof that is marked as internal has more surface outside than on the roof, but not many times more.
    const isOpen = (areas.get(undefined) ?? 0) > 0.75 * sumBy(areas.values(), Number);
    const owner = isOpen ? undefined : { isFaced: body.some((cell) => faced.has(cell)) };
    for (const cell of body) owners.set(cell, owner);
  }
}

/** Its cells go to their neighbours, from the rim inward. */
function dissolve(body: readonly Cell[], owners: Owners): void {
  const owner = owners.get(body[0]!);
  for (let left = body; left.length > 0;) {
    const heirs = left.map((cell) => {
      const others = [...areasAround([cell], owners)].filter(([one]) => one !== owner);
      // Behind an inner surface, the outside is the last choice.
      return maxBy(others, ([one, area]) => (one || isZone(owner) ? area : 0));
    });
    left.forEach((cell, i) => heirs[i] && owners.set(cell, heirs[i][0]));
    left = heirs.some(Boolean) ? left.filter((_, i) => !heirs[i]) : [];
  }
}

/** A thin void is a cavity in a wall, and a thin part of a zone that touches no other part of it is a splinter. */
function dissolveThinBodies(cells: readonly Cell[], owners: Owners): void {
  const owned = cells.filter((cell) => owners.get(cell));
  for (const [owner, bodies] of groupBy(bodiesOf(owned, owners), (body) => owners.get(body[0]!))) {
    const core = isZone(owner) ? maxBy(bodies, (body) => sumBy(body, volumeOf)) : undefined;
    const thinnest = isZone(owner) || owner!.isFaced ? THINNEST_BODY : THICKEST / 2;
    for (const body of bodies.filter((one) => one !== core)) {
      const area = sumBy(areasAround(body, owners).values(), Number);
      const volume = sumBy(body, volumeOf);
      if (volume < SMALLEST_BODY || thicknessOf(volume, area) < thinnest) dissolve(body, owners);
    }
  }
}

export function ownersOf(
  cells: readonly Cell[],
  faces: readonly InnerFace[],
): ReadonlyMap<Cell, Owner | undefined> {
  const claims = new Claims(faces);
  const owners: Owners = new Map();
  const [loose, thin]: [Cell[], Cell[]] = [[], []];
  for (const cell of cells) {
    if (cell.isOutermost) continue;
    const { zone, isFirm } = claims.at(middleOf(cell));
    owners.set(cell, zone);
    const area = sumBy(cell.faces, (face) => face.area);
    if (thicknessOf(volumeOf(cell), area) < THINNEST_CELL) thin.push(cell);
    else if (!isFirm) loose.push(cell);
  }
  smooth([...loose, ...thin], owners);
  findVoids(cells, owners, claims);
  dissolveThinBodies(cells, owners);
  smooth(thin, owners);
  return owners;
}
