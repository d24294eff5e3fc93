// Where each surface of a zone goes in gbXML: midway through a wall or an inner floor, and for a roof or a floor of the
// envelope on its inner face, as the implementation guide has it.
import { THICKEST } from '../../boundaries/crossing.js';
import { groupBy, maxBy, remembered, sumBy } from '../../collections.js';
import { isExposed, typeOfFace, type Surface, type Zone } from '../../energy/model.js';
import { FlatFace } from '../../geometry/polygons/flat-face.js';
import { heightAbove, type Plane, type Ring } from '../../geometry/polygons/polygon.js';
import { BoxTree } from '../../geometry/search/box-tree.js';
import { advanced, dot, length, scale, subtract, type Vec3 } from '../../geometry/vector.js';

/** A surface of a zone, near the origin and wound so that its normal points out. */
export interface InnerFace {
  surface: Surface;
  polygon: FlatFace;
  /** Its normal points either way. Surfaces that lie in one plane share the object. */
  plane: Plane;
  /** 1 if the plane's normal points out of the zone, and else -1. */
  sense: number;
}

interface Wish {
  surface: Surface;
  polygon: FlatFace;
  wanted: Plane;
  /** How far from `wanted` it may lie, in metres. */
  play: number;
}

/** In metres. Two planes as near as this become one, if that stays within both constructions. */
const [MOST_PLAY, LEAST_PLAY] = [0.05, 0.008];
/** Cosine of the angle up to which two planes may become one. */
const PARALLEL = 0.9995;

export function movedRing(ring: Ring, origin: Vec3): Ring {
  return ring.map((point) => subtract(point, origin));
}

function outwardPolygon({ polygon, outward }: Surface, origin: Vec3): FlatFace {
  const placed = (ring: Ring): Ring =>
    movedRing(dot(polygon.normal, outward) < 0 ? ring.toReversed() : ring, origin);
  return new FlatFace({ outer: placed(polygon.outer), holes: polygon.holes.map(placed) });
}

function planeBehind({ normal, inner }: FlatFace, depth: number): Plane {
  return { normal, offset: dot(normal, inner) + depth };
}

/** The plane that is as far from one face as from the other, which need not be parallel. */
function planeBetween(own: FlatFace, other: FlatFace): Plane {
  const [a, b] = [planeBehind(own, 0), planeBehind(other, 0)];
  const across = subtract(a.normal, b.normal);
  return { normal: scale(across, 1 / length(across)), offset: (a.offset - b.offset) / length(across) };
}

const playWithin = (depth: number): number => Math.max(LEAST_PLAY, Math.min(MOST_PLAY, depth / 4));

function wishOf(surface: Surface, polygon: FlatFace, partner: FlatFace | undefined): Wish {
  if (partner && dot(polygon.normal, partner.normal) < -0.5) {
    const wanted = planeBetween(polygon, partner);
    return { surface, polygon, wanted, play: playWithin(-2 * heightAbove(wanted, polygon.inner)) };
  }
  const isInside = surface.behind === 'adiabatic' || (isExposed(surface) && typeOfFace(surface) !== 'wall');
  const depth = isInside ? 0 : Math.min(surface.depth ?? 0, THICKEST);
  return { surface, polygon, wanted: planeBehind(polygon, depth / 2), play: playWithin(depth) };
}

const gapBehind = ({ polygon, wanted }: Wish): number => -heightAbove(wanted, polygon.inner);

/** Faces in one plane, but for rounding, have the same key. */
function keyOf({ normal, offset }: Plane): string {
  return [...normal, offset].map((value) => Math.round(value * 1000)).join();
}

/** A roof goes on at the level of the floor that it continues, so that no step of half a slab is left between them. */
function levelEnvelope(wishes: readonly Wish[]): void {
  const level = wishes.filter(({ surface }) => typeOfFace(surface) !== 'wall');
  for (const group of groupBy(level, ({ polygon }) => keyOf(planeBehind(polygon, 0))).values()) {
    const lead = maxBy(
      group.filter(({ surface }) => surface.partner),
      ({ polygon }) => polygon.area,
    );
    if (!lead) continue;
    for (const wish of group)
      if (wish.surface.behind === 'outdoors' && (wish.surface.depth ?? 0) >= gapBehind(lead))
        Object.assign(wish, { wanted: planeBehind(wish.polygon, gapBehind(lead)), play: lead.play });
  }
}

/** The end of a wall has no thickness of its own. It goes with the surfaces beside it. */
function alignEnds(wishes: readonly Wish[]): void {
  const isEnd = ({ surface }: Wish): boolean => surface.behind === 'adiabatic';
  const others = new BoxTree(
    wishes.filter((wish) => !isEnd(wish)),
    ({ polygon }) => polygon.bounds,
  );
  for (const end of wishes.filter(isEnd)) {
    const { polygon, surface } = end;
    const beside = others
      .near(polygon.box, THICKEST / 2)
      .filter(
        (other) =>
          other.surface.zone === surface.zone &&
          dot(other.polygon.normal, polygon.normal) > PARALLEL &&
          other.polygon.holdsInPlane(polygon, LEAST_PLAY),
      );
    const lead = maxBy(beside, gapBehind);
    if (lead) Object.assign(end, { wanted: lead.wanted, play: lead.play });
  }
}

function fits(plane: Plane, { polygon, wanted, play }: Wish): boolean {
  return polygon.outer.every(
    (corner) => Math.abs(heightAbove(plane, projected(corner, wanted, polygon.normal))) <= play,
  );
}

/** Where a point comes to lie on a plane, if it moves along `way`. */
export function projected(point: Vec3, plane: Plane, way: Vec3): Vec3 {
  return advanced(point, way, -heightAbove(plane, point) / dot(plane.normal, way));
}

/** The same for a normal and its opposite, and nearly the same for normals that nearly are. */
const markOf = ({ normal }: Plane): number =>
  Math.round(20 * (Math.abs(normal[0]) + 3 * Math.abs(normal[2])));

/** The planes with the largest areas come first, and take in those that are near them. */
function inSharedPlanes(wishes: readonly Wish[]): InnerFace[] {
  const groups = [...groupBy(wishes, ({ wanted }) => keyOf(wanted)).values()]
    .map((group) => ({ group, area: sumBy(group, ({ polygon }) => polygon.area) }))
    .sort((a, b) => b.area - a.area);
  const known = new Map<number, Plane[]>();
  const planes = new Map<Wish, Plane>();
  for (const { group } of groups) {
    const { wanted } = group[0]!;
    const mark = markOf(wanted);
    const parallel = [-2, -1, 0, 1, 2]
      .flatMap((step) => known.get(mark + step) ?? [])
      .filter(({ normal }) => Math.abs(dot(normal, wanted.normal)) > PARALLEL);
    for (const wish of group) {
      const middle = projected(wish.polygon.inner, wish.wanted, wish.polygon.normal);
      const gapTo = (plane: Plane): number => Math.abs(heightAbove(plane, middle));
      let plane = maxBy(
        parallel.filter((one) => gapTo(one) <= wish.play && fits(one, wish)),
        (one) => -gapTo(one),
      );
      if (!plane)
        for (const list of [parallel, remembered(known, mark, () => [])]) list.push((plane = wish.wanted));
      planes.set(wish, plane!);
    }
  }
  return wishes.map((wish) => {
    const { surface, polygon } = wish;
    const plane = planes.get(wish)!;
    return { surface, polygon, plane, sense: Math.sign(dot(plane.normal, polygon.normal)) };
  });
}

export function innerFacesOf(zones: readonly Zone[], origin: Vec3): InnerFace[] {
  const polygons = new Map(
    zones.flatMap(({ surfaces }) => surfaces.map((one) => [one, outwardPolygon(one, origin)] as const)),
  );
  const wishes = [...polygons].map(([surface, polygon]) =>
    wishOf(surface, polygon, polygons.get(surface.partner as Surface)),
  );
  levelEnvelope(wishes);
  alignEnds(wishes);
  const faces = inSharedPlanes(wishes);
  // Both sides of a wall must choose alike.
  const chosen = new Map<Surface | undefined, InnerFace>();
  for (const face of faces) {
    const other = chosen.get(face.surface.partner as Surface);
    if (other && dot(other.polygon.normal, face.polygon.normal) < -0.5)
      Object.assign(face, { plane: other.plane, sense: -other.sense });
    chosen.set(face.surface, face);
  }
  return faces;
}
