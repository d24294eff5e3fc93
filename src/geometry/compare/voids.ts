import { areaVector, edgesOf } from '../polygons/polygon.js';
import type { Solid } from '../solids/solid.js';
import { add, advanced, distance, mean, normalise, scale, subtract, type Vec3 } from '../vector.js';
import { straysAmong, type Stray } from './strays.js';

/** Points along the stretches of a segment that are inside `host` and clear of its surface. */
function samplesWithin(host: Solid, from: Vec3, to: Vec3, clearance: number): Vec3[] {
  const [direction, length] = [normalise(subtract(to, from)), distance(from, to)];
  if (length <= clearance) return [];
  return host
    .spansAlong(from, direction)
    .flatMap(([entry, exit]) => {
      const [start, end] = [Math.max(0, entry + 2 * clearance), Math.min(length, exit - 2 * clearance)];
      return start <= end ? [start, (start + end) / 2, end] : [];
    })
    .map((along) => advanced(from, direction, along))
    .filter((point) => !host.touches(point, clearance));
}

/** Points on the faces that `cutters` leave in `host` when they are cut from it. */
function samplesOfVoid(cutters: readonly Solid[], host: readonly Solid[], tolerance: number): Vec3[] {
  const isCut = (point: Vec3): boolean => cutters.some((cutter) => cutter.contains(point));
  return cutters.flatMap(({ triangles }) =>
    triangles.flatMap((triangle) => {
      const step = scale(normalise(areaVector(triangle)), tolerance);
      const edges = edgesOf(triangle);
      const medians = edges.map((edge, i): [Vec3, Vec3] => [mean(edge), triangle[(i + 2) % 3]!]);
      return (
        [...edges, ...medians]
          .flatMap(([from, to]) => host.flatMap((solid) => samplesWithin(solid, from, to, tolerance)))
          // Where two cutters meet, nothing is left on either side.
          .filter((point) => !(isCut(add(point, step)) && isCut(subtract(point, step))))
      );
    }),
  );
}

/** Whether `cutter` takes more than the tolerance out of `host`. */
export function cutsInto(cutter: Solid, host: Solid, tolerance: number): boolean {
  return samplesOfVoid([cutter], [host], tolerance).length > 0;
}

/** Where the voids that `a` and `b` cut from `host` differ. Nothing if `a` leaves no face in it to go by. */
export function straysOfVoids(
  a: readonly Solid[],
  b: readonly Solid[],
  host: readonly Solid[],
  tolerance: number,
): Stray[] | undefined {
  const ofFirst = samplesOfVoid(a, host, tolerance);
  if (ofFirst.length === 0) return undefined;
  return [
    ...straysAmong(ofFirst, b, tolerance),
    ...straysAmong(samplesOfVoid(b, host, tolerance), a, tolerance),
  ];
}
