import { gather, maxBy, sumBy } from '../collections.js';
import type { FlatFace } from '../geometry/polygons/flat-face.js';
import { areaOf, areaVector, type Ring } from '../geometry/polygons/polygon.js';
import { Region } from '../geometry/polygons/region.js';
import { crossSection } from '../geometry/solids/section.js';
import { extentIn, type Solid } from '../geometry/solids/solid.js';
import { advanced, dot, normalise } from '../geometry/vector.js';
import { depthGap, distanceTo, type Bodies } from './bodies.js';
import type { BoundaryFace } from './bounded-space.js';
import { THICKEST } from './crossing.js';

/** In metres: just behind the face, and so within an opening that starts at it. */
const JUST_BEHIND = 0.002;
/** The cosines between which a side of an opening is neither along a face nor across it. */
const [ALONG, ACROSS] = [0.05, 0.996];

/** The outline of an opening along a face's normal. One that runs askew, as in a sloped roof, is cut at the face instead. */
export function outlineOn(polygon: FlatFace, opening: Solid): Region {
  const { normal, frame } = polygon;
  const triangles = opening.mesh.triangles();
  const cosines = triangles.map((triangle) => dot(normalise(areaVector(triangle)), normal));
  const regionOf = (rings: readonly Ring[]): Region => Region.ofRings(rings, frame);
  const caps = triangles.filter((_, i) => cosines[i]! > ACROSS);
  if (cosines.some((cosine) => cosine > ALONG && cosine <= ACROSS)) {
    const section = crossSection(triangles, { normal, offset: dot(normal, frame.origin) + JUST_BEHIND });
    // The section of a splayed or rebated opening differs from its far end.
    const isPrism = caps.length === 0 || Math.abs(sumBy(section, areaOf) / sumBy(caps, areaOf) - 1) < 0.01;
    if (section.length > 0 && isPrism) return regionOf(section);
  }
  return regionOf(triangles.filter((_, i) => cosines[i]! > 1e-3));
}

/** How far the face sticks out past the solids, seen along its normal. */
export function overhang(polygon: FlatFace, solids: readonly Solid[], tolerance: number): number {
  // An opening may narrow towards one face of the wall, so it is tried at both ends and in the middle.
  const depths = gather(solids, ({ mesh }) => {
    const { min, max } = mesh.extentIn(polygon.frame);
    // One that runs askew through a roof is in line with its boundary only at the face.
    return [(min[2] + max[2]) / 2, min[2], max[2], Math.min(Math.max(0, min[2]), max[2])];
  });
  const gaps = polygon.outer.map((corner) => {
    const tries = depths.map((depth) => advanced(corner, polygon.normal, depth));
    if (tries.some((point) => solids.some((solid) => solid.reaches(point, tolerance)))) return 0;
    return Math.min(...tries.map((point) => distanceTo(solids, point)));
  });
  return maxBy(gaps, (gap) => gap)!;
}

/** Whether a face that names no opening lies over one all the same. */
export function isOverOpening({ polygon }: BoundaryFace, bodies: Bodies, tolerance: number): boolean {
  return bodies.openingsNear(polygon.box, tolerance).some((opening) => {
    const solids = bodies.known(opening);
    // A face that lines the opening looks along its host, and is a part of the shell.
    const linesIt = (host: Solid): boolean =>
      host
        .spansAlong(polygon.inner, polygon.normal)
        .some(([from, to]) => from <= tolerance && to >= -tolerance && to - from > THICKEST);
    return (
      depthGap(extentIn(polygon.frame, solids)) <= tolerance &&
      overhang(polygon, solids, tolerance) <= tolerance &&
      !bodies.known(opening.host).some(linesIt)
    );
  });
}
