import { groupBy } from '../collections.js';
import { frameAround } from './frame.js';
import { areaOf, areaVector, type Ring } from './polygon.js';
import { Region } from './region.js';
import type { Solid } from './solid.js';
import { dot, normalise, subtract } from './vector.js';

/** The chords that stand in for an arc would bury a drawing, so only this many faces are kept. */
const MAX_FACES = 24;

/** The outlines of a body's plane faces, largest first. */
export function wireframeOf({ triangles, box }: Solid): Ring[] {
  const planes = groupBy(triangles, (triangle) => {
    const normal = normalise(areaVector(triangle));
    return [...normal, dot(normal, subtract(triangle[0], box.min))]
      .map((value) => Math.round(value * 1e3) + 0)
      .join();
  });
  return [...planes.values()]
    .flatMap((coplanar) => {
      const frame = frameAround(coplanar[0]![0], normalise(areaVector(coplanar[0]!)));
      const { outers, holes } = Region.union(
        coplanar.map((outer) => Region.ofFace({ outer, holes: [] }, frame)),
      ).rings(frame);
      return [...outers, ...holes];
    })
    .sort((a, b) => areaOf(b) - areaOf(a))
    .slice(0, MAX_FACES);
}
