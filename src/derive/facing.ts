import { maxBy } from '../collections.js';
import { frameAround, toLocal, transformPoint } from '../geometry/frame.js';
import { areaVector, triangulate, type Face, type Ring } from '../geometry/polygons/polygon.js';
import { turn } from '../geometry/polygons/triangulate.js';
import type { Solid } from '../geometry/solids/solid.js';
import { advanced, dropZ, lift, mean, normalise, scale, type Vec3 } from '../geometry/vector.js';

/** In metres, to either side of a face. A facet or a sloppy boundary stands off the space's surface. */
const PROBES = [0.01, 0.05, 0.25];

/** The middle of its largest triangle. */
function innerPointOf(outer: Ring, normal: Vec3): Vec3 | undefined {
  const frame = frameAround(outer[0]!, normal);
  const triangles = triangulate(outer.map((point) => dropZ(toLocal(frame, point))));
  const largest = maxBy(triangles, (triangle) => turn(triangle[0], triangle[1], triangle[2]));
  return largest && transformPoint(frame, mean(largest.map((point) => lift(point))));
}

/** The normal of a face that points out of a space, or nothing if the face does not lie on the space. */
export function outwardOf({ outer }: Face, space: readonly Solid[]): Vec3 | undefined {
  const normal = normalise(areaVector(outer));
  const inner = innerPointOf(outer, normal);
  if (!inner) return undefined;
  const isInside = (by: number): boolean =>
    space.some((solid) => solid.contains(advanced(inner, normal, by)));
  for (const by of PROBES) {
    const pointsIn = isInside(by);
    if (pointsIn !== isInside(-by)) return scale(normal, pointsIn ? -1 : 1);
  }
  return undefined;
}
