// Measures how far the external surfaces of an energy model enclose it.
import { gather, groupBy, sumBy } from '../collections.js';
import { IDENTITY } from '../geometry/frame.js';
import { perimeterOf } from '../geometry/polygons/polygon.js';
import { Region } from '../geometry/polygons/region.js';
import { add, dot, length, ORIGIN, scale, type Vec3 } from '../geometry/vector.js';
import {
  facesOfZone,
  isAperture,
  isExposed,
  netAreaOf,
  type EnergyModel,
  type Zone,
  type ZoneFace,
} from './model.js';

/** The share of the plan that lies under no roof, or over no external floor. */
export interface Uncovered {
  share: number;
  /** In square metres. */
  area: number;
}

/** The envelope of one building. */
export interface Envelope {
  zones: Zone[];
  /** In square metres: its external surfaces and party walls. */
  area: number;
  /** The virtual ones among them. */
  open: ZoneFace[];
  /** The sum of their area vectors, reversed: it points to where surfaces are missing. */
  missing: Vec3;
  /** The surfaces through which no heat passes, and which face that way or leave the plan uncovered. */
  hidden: ZoneFace[];
  fromAbove: Uncovered;
  fromBelow: Uncovered;
}

/** In metres: the walls between rooms are in the plan of the storeys above and below, but under no room's roof. */
const WALL = 0.35;
const LEVEL = 0.1;

/** Such as the end of a wall. */
function isStrip({ polygon, behind }: ZoneFace): boolean {
  return (2 * polygon.area) / perimeterOf(polygon.outer) <= (behind === 'adiabatic' ? WALL : WALL / 2);
}

/** Only a surface with no zone behind it can be the last in its direction without being a part of the envelope. */
function uncovered(
  outer: readonly ZoneFace[],
  blind: readonly ZoneFace[],
  way: 1 | -1,
): Uncovered & { faces: ZoneFace[] } {
  const facing = (faces: readonly ZoneFace[]): ZoneFace[] =>
    faces.filter(({ outward }) => outward[2] * way > LEVEL);
  const candidates = facing(blind);
  if (candidates.length === 0) return { share: 0, area: 0, faces: [] };
  const frame = { ...IDENTITY, origin: candidates[0]!.polygon.frame.origin };
  const planOf = ({ polygon }: ZoneFace): Region => Region.ofFace(polygon, frame);
  const cover = Region.union(facing(outer).map(planOf));
  const bare = Region.union(candidates.map(planOf)).minus(cover.grow(WALL));
  const area = bare.area();
  const faces = candidates.filter((face) => planOf(face).intersect(bare).area() > face.polygon.area / 4);
  return { share: area > 0 ? area / (area + cover.area()) : 0, area, faces };
}

function envelopeOf(zones: Zone[], isPartyWall: (face: ZoneFace) => boolean): Envelope {
  const own = new Set(zones);
  const [outer, blind, open]: [ZoneFace[], ZoneFace[], ZoneFace[]] = [[], [], []];
  for (const face of gather(zones, facesOfZone)) {
    // A surface that only fills the hole for an empty opening is that opening once more.
    if (face.isVirtual && isExposed(face) && (isAperture(face) || netAreaOf(face) > 0)) open.push(face);
    if (isAperture(face) || (face.adjacent && own.has(face.adjacent))) continue;
    if (isExposed(face) || face.adjacent || isPartyWall(face)) outer.push(face);
    else if (!isStrip(face)) blind.push(face);
  }
  const missing = outer.reduce(
    (sum, { outward, polygon }) => add(sum, scale(outward, -polygon.area)),
    ORIGIN,
  );
  const [fromAbove, fromBelow] = [uncovered(outer, blind, 1), uncovered(outer, blind, -1)];
  const area = sumBy(outer, ({ polygon }) => polygon.area);
  const isLopsided = length(missing) > area / 50;
  const facingIt = blind.filter(({ outward }) => isLopsided && dot(outward, missing) > length(missing) / 2);
  const hidden = [...new Set([...fromAbove.faces, ...fromBelow.faces, ...facingIt])];
  return { zones, area, open, missing, hidden, fromAbove, fromBelow };
}

/** One for each building. `isPartyWall` is asked of the surfaces that are not external, and have no zone behind them. */
export function envelopesOf({ zones }: EnergyModel, isPartyWall: (face: ZoneFace) => boolean): Envelope[] {
  const bounded = zones.filter(({ surfaces }) => surfaces.length > 0);
  return [...groupBy(bounded, ({ space }) => space.storey?.building?.id).values()].map((ofBuilding) =>
    envelopeOf(ofBuilding, isPartyWall),
  );
}
