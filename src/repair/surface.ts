// The closed surface around the cells of a zone.
import { append, gather, maxBy, remembered, sumBy } from '../collections.js';
import {
  areaOf,
  areaVector,
  edgesOf,
  type Face,
  type Plane,
  type Ring,
} from '../geometry/polygons/polygon.js';
import { Region } from '../geometry/polygons/region.js';
import { BoxTree } from '../geometry/search/box-tree.js';
import { boxAround } from '../geometry/search/box.js';
import { distance, distanceToSegment, dot, scale, subtract, type Vec3 } from '../geometry/vector.js';
import type { Shell } from '../model/new-space.js';
import { uprightFrame } from './blades.js';
import type { Zone } from './cells.js';
import { connectedParts } from './groups.js';

/** In metres: corners that are nearer are one. */
const WELD = 5e-4;
/** In cubic metres: a space is not cut around a smaller thing that floats in it. */
const LEAST_ISLAND = 2;

const ringsOf = ({ outer, holes }: Face): Ring[] => [outer, ...holes];
const indexOf = (points: readonly Vec3[]): BoxTree<Vec3> =>
  new BoxTree(points, (point) => ({ min: point, max: point }));

/** With the corners of the cells, which are exact where those of the faces are rounded. */
function facesOf(zone: Zone): { faces: Face[]; exact: Vec3[] } {
  const [ups, downs] = [new Map<Plane, Ring[]>(), new Map<Plane, Ring[]>()];
  for (const cell of zone.cells)
    for (const portal of cell.portals)
      if (cell.across(portal).zone !== zone)
        append(portal.below === cell ? ups : downs, portal.plane, portal.ring);
  const faces = [ups, downs].flatMap((byPlane) =>
    [...byPlane].flatMap(([{ normal }, rings]) => {
      const frame = uprightFrame(rings[0]![0]!, byPlane === ups ? normal : scale(normal, -1));
      return Region.ofRings(rings, frame).healed().faces(frame);
    }),
  );
  return { faces, exact: [...ups.values(), ...downs.values()].flat(2) };
}

/** Faces that meet then have the very same corners along their common edge. */
function welded(faces: readonly Face[], exact: readonly Vec3[]): Face[] {
  const all = indexOf(exact);
  const chosen = new Set<Vec3>();
  const weld = (point: Vec3): Vec3 => {
    const near = all.near({ min: point, max: point }, WELD);
    const corner =
      near.find((one) => chosen.has(one)) ?? maxBy(near, (one) => -distance(one, point)) ?? point;
    chosen.add(corner);
    return corner;
  };
  const rings = faces.map((face) =>
    ringsOf(face).map((ring) => ring.map(weld).filter((corner, i, ring) => corner !== ring.at(i - 1))),
  );
  const corners = indexOf([...chosen]);
  const withJunctions = (ring: Ring): Ring =>
    edgesOf(ring).flatMap(([from, to]) => [
      from,
      ...corners
        .near(boxAround([from, to]), WELD)
        .filter((one) => !ring.includes(one) && distanceToSegment(one, from, to) < WELD / 5)
        .sort((a, b) => distance(a, from) - distance(b, from)),
    ]);
  const hasArea = (ring: Ring): boolean => ring.length > 2 && areaOf(ring) > WELD ** 2;
  return rings
    .filter(([outer]) => hasArea(outer!))
    .map(([outer, ...holes]) => ({
      outer: withJunctions(outer!),
      holes: holes.filter(hasArea).map(withJunctions),
    }));
}

/** Negative for the surface of a void. */
function volumeIn(faces: readonly Face[]): number {
  const origin = faces[0]!.outer[0]!;
  return sumBy(gather(faces, ringsOf), (ring) => dot(subtract(ring[0]!, origin), areaVector(ring))) / 3;
}

export function shellsOf(zone: Zone): Shell[] {
  const { faces: rounded, exact } = facesOf(zone);
  const faces = welded(rounded, exact);
  const atCorner = new Map<Vec3, Face[]>();
  for (const face of faces)
    for (const corner of ringsOf(face).flat()) remembered(atCorner, corner, () => []).push(face);
  const parts = connectedParts(faces, (face) => gather(ringsOf(face).flat(), (one) => atCorner.get(one)!))
    .map((part) => ({ part, volume: volumeIn(part) }))
    .sort((a, b) => b.volume - a.volume);
  const voids = parts.filter(({ volume }) => volume < -LEAST_ISLAND).map(({ part }) => part);
  return parts
    .filter(({ volume }) => volume > parts[0]!.volume / 100)
    .map(({ part }, i) => ({ faces: part, voids: i === 0 ? voids : [] }));
}
