// Which faces of the other model stand for a face.
import type { FlatFace } from '../../geometry/polygons/flat-face.js';
import { splitConvex, type Plane, type Ring } from '../../geometry/polygons/polygon.js';
import { Region } from '../../geometry/polygons/region.js';
import { dot } from '../../geometry/vector.js';
import type { Panel, Tolerances } from './compared-model.js';

/** In degrees. Within a thickness, or on a curve, it is the distance that decides. */
const MOST_TURN = 35;

/** The parts of `face` that each of some others covers. Regions are in the frame of `face`. */
export interface Cover<T extends Panel> {
  face: T;
  parts: { other: T; region: Region }[];
  /** What none covers. */
  rest: Region;
}

export function isThick({ within }: Panel): boolean {
  return within[1] > within[0];
}

/** The heights over `face` at which `other` is the same surface. */
export function allowedHeights(face: Panel, other: Panel, length: number): [number, number] {
  const slack = length + face.bow + other.bow;
  return [face.within[0] - other.within[1] - slack, face.within[1] - other.within[0] + slack];
}

export function areParallel(face: Panel, other: Panel, degrees = MOST_TURN): boolean {
  return dot(face.polygon.normal, other.polygon.normal) >= Math.cos((degrees * Math.PI) / 180);
}

function partBetween(face: FlatFace, ring: Ring, [low, high]: [number, number]): Ring {
  const heights = ring.map((point) => face.heightOf(point));
  if (heights.every((height) => height >= low && height <= high)) return ring;
  const planeAt = (height: number): Plane => ({
    offset: dot(face.frame.origin, face.normal) + height,
    normal: face.normal,
  });
  return splitConvex(splitConvex(ring, planeAt(low)).above, planeAt(high)).below;
}

export function coverOf<T extends Panel>(face: T, others: readonly T[], tolerances: Tolerances): Cover<T> {
  const { polygon } = face;
  const whole = polygon.regionOf();
  const parts: Cover<T>['parts'] = [];
  for (const other of others) {
    const isPlain = tolerances.area !== undefined && face.bow + other.bow === 0;
    if (!areParallel(face, other, isPlain ? tolerances.degrees : MOST_TURN)) continue;
    if (!polygon.mayOverlap(other.polygon.outer, 0)) continue;
    const outer = partBetween(polygon, other.polygon.outer, allowedHeights(face, other, tolerances.length));
    if (outer.length < 3) continue;
    const region = whole.intersect(polygon.regionOf({ outer, holes: other.polygon.holes }));
    if (region.area() > 1e-6) parts.push({ other, region });
  }
  return { face, parts, rest: whole.minus(unionOfParts(parts)) };
}

export function unionOfParts(parts: readonly { region: Region }[]): Region {
  return parts.length === 1 ? parts[0]!.region : Region.union(parts.map(({ region }) => region));
}

/** The outlines of a region in the frame of a face. */
export function ringsOf(region: Region, { polygon }: Panel): Ring[] {
  return region.rings(polygon.frame).outers;
}
