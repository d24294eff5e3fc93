import { gather, maxBy } from '../collections.js';
import type { FlatFace } from '../geometry/polygons/flat-face.js';
import { extentIn, type Solid } from '../geometry/solids/solid.js';
import { advanced } from '../geometry/vector.js';
import { depthGap, distanceTo, type Bodies } from './bodies.js';
import type { BoundaryFace } from './bounded-space.js';
import { THICKEST } from './crossing.js';

/** How far the face sticks out past the solids, seen along its normal. */
export function overhang(polygon: FlatFace, solids: readonly Solid[], tolerance: number): number {
  // An opening may narrow towards one face of the wall, so it is tried at both ends and in the middle.
  const depths = gather(solids, ({ mesh }) => {
    const { min, max } = mesh.extentIn(polygon.frame);
    return [(min[2] + max[2]) / 2, min[2], max[2]];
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
