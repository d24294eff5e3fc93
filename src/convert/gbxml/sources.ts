// Finds the surfaces of the model that a part of a mid-plane stands for, and divides it where they differ.
import { THICKEST } from '../../boundaries/crossing.js';
import { append, gather, groupBy, maxBy } from '../../collections.js';
import { isExposed, type Surface } from '../../energy/model.js';
import { transformPoint } from '../../geometry/frame.js';
import { FlatFace } from '../../geometry/polygons/flat-face.js';
import { edgesOf, heightAbove, type Plane, type Ring } from '../../geometry/polygons/polygon.js';
import { Region } from '../../geometry/polygons/region.js';
import type { BoxTree } from '../../geometry/search/box-tree.js';
import { boxAround, gapBetween, type Box } from '../../geometry/search/box.js';
import { nearestOnFace } from '../../geometry/solids/winding.js';
import { advanced, cross, distance, dot, mean, normalise, subtract, vec3 } from '../../geometry/vector.js';
import { divided } from './cells.js';
import type { InnerFace } from './mid-planes.js';
import { isZone, type Owner } from './owners.js';

/** A connected part of what two owners share in one plane. Its normal points out of `zone`. */
export interface Sheet {
  polygon: FlatFace;
  zone: Owner;
  other?: Owner;
}

interface Share {
  /** In the frame of the sheet. Nothing stands for all of it. */
  region?: Region;
  sources: InnerFace[];
}

/** In metres: no line divides off a narrower strip. */
const STRIP = 0.02;
/** Cosine of the greatest angle between a sheet and a face that it lies behind. */
export const FACING = 0.85;

/** Whether the same lies behind both. */
function agrees({ surface }: InnerFace, { other }: Sheet): boolean {
  if (isZone(other)) return surface.adjacent === other;
  return other ? !surface.adjacent && !isExposed(surface) : isExposed(surface);
}

/** The faces that lie straight in front of it, and not on the far side of their zone. */
function facesBefore(sheet: Sheet, near: readonly InnerFace[]): InnerFace[] {
  const { polygon } = sheet;
  const facing = near.filter((face) => {
    if (
      dot(face.polygon.normal, polygon.normal) < FACING ||
      !polygon.mayOverlap(face.polygon.outer, STRIP / 4)
    )
      return false;
    const height = polygon.heightOf(face.polygon.inner);
    return height < 5 * STRIP && height > -THICKEST;
  });
  const inPlane = facing.filter(({ plane }) => Math.abs(heightAbove(plane, polygon.inner)) < 1e-3);
  return inPlane.length > 0 ? inPlane : facing;
}

/** For a step between two mid-planes, which no surface of the model stands for. */
function nearestFace(sheet: Sheet, tree: BoxTree<InnerFace>, near: readonly InnerFace[]): InnerFace {
  const { inner, normal } = sheet.polygon;
  const gapTo = ({ polygon }: InnerFace): number => distance(inner, nearestOnFace(inner, polygon));
  // In metres of distance: the right thing behind it counts most, and then that it is built and lies the same way.
  const scoreOf = (face: InnerFace): number =>
    (agrees(face, sheet) ? 4 : 0) +
    (face.surface.isVirtual ? 0 : 1) +
    (face.surface.zone === sheet.zone ? 0.5 : 0) -
    Math.abs(Math.abs(face.polygon.normal[2]) - Math.abs(normal[2])) / 2 -
    gapTo(face);
  return maxBy(near, scoreOf) ?? tree.nearest(inner, gapTo)!;
}

interface Shadow {
  kind: string;
  polygon: FlatFace;
}

interface Cut {
  plane: Plane;
  box: Box;
  size: number;
}

/** Convex pieces of a ring, none of which an edge of a shadow passes through or points at from nearby. */
function piecesOf(ring: Ring, cuts: readonly Cut[]): Ring[] {
  const box = boxAround(ring);
  const passing = cuts.filter(
    ({ plane, box: own }) =>
      gapBetween(box, own) < THICKEST / 2 &&
      [1, -1].every((side) => ring.some((corner) => side * heightAbove(plane, corner) > STRIP)),
  );
  const cut = maxBy(passing, ({ size }) => size);
  if (!cut) return [ring];
  const { below, above } = divided(ring, cut.plane);
  return [...piecesOf(below!, passing), ...piecesOf(above!, passing)];
}

/** Each point goes to the nearest shadow. */
function regionsOf({ frame, extent, normal }: FlatFace, shadows: readonly Shadow[]): Map<string, Region> {
  const cuts = gather(shadows, ({ polygon }) => edgesOf(polygon.outer)).map(([from, to]) => {
    const across = normalise(cross(subtract(to, from), normal));
    const plane = { normal: across, offset: dot(across, from) };
    return { plane, box: boxAround([from, to]), size: distance(from, to) };
  });
  const [left, low, right, high] = [extent.min[0], extent.min[1], extent.max[0], extent.max[1]];
  const whole = [vec3(left, low, 0), vec3(right, low, 0), vec3(right, high, 0), vec3(left, high, 0)];
  const pieces = new Map<string, Ring[]>();
  for (const piece of piecesOf(
    whole.map((corner) => transformPoint(frame, corner)),
    cuts,
  )) {
    const middle = mean(piece);
    const { kind } = maxBy(shadows, ({ polygon }) => -distance(middle, nearestOnFace(middle, polygon)))!;
    append(pieces, kind, piece);
  }
  return new Map([...pieces].map(([kind, rings]) => [kind, Region.ofRings(rings, frame)]));
}

/** A ring as seen along the normal of a face, in the plane of that face. */
function shadowOn(face: FlatFace, ring: Ring): Ring {
  return ring.map((corner) => advanced(corner, face.normal, -face.heightOf(corner)));
}

export function sourcesOf(
  sheet: Sheet,
  tree: BoxTree<InnerFace>,
  kindOf: (surface: Surface) => string,
): Share[] {
  const { polygon } = sheet;
  const near = tree.near(polygon.box, THICKEST);
  const own = near.filter(({ surface }) => surface.zone === sheet.zone);
  let before = facesBefore(
    sheet,
    own.filter((face) => agrees(face, sheet)),
  );
  // More than a step stands for whatever is in front of it, even if something else should be behind that.
  if (before.length === 0 && polygon.regionOf().isWiderThan(THICKEST / 2)) before = facesBefore(sheet, own);
  if (before.length === 0) return [{ sources: [nearestFace(sheet, tree, sheet.other ? own : near)] }];
  before.sort((a, b) => b.polygon.area - a.polygon.area);
  const kinds = groupBy(before, ({ surface }) => kindOf(surface));
  if (kinds.size === 1) return [{ sources: before }];
  const shadows = before.map(({ surface, polygon: { outer, holes } }) => ({
    kind: kindOf(surface),
    polygon: new FlatFace({
      outer: shadowOn(polygon, outer),
      holes: holes.map((hole) => shadowOn(polygon, hole)),
    }),
  }));
  const whole = polygon.regionOf();
  return [...regionsOf(polygon, shadows)].map(([kind, region]) => ({
    region: region.intersect(whole),
    sources: kinds.get(kind)!,
  }));
}
