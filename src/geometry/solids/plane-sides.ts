import { groupBy } from '../../collections.js';
import { frameAround, type Frame } from '../frame.js';
import { areaOf, areaVector, type Ring, type Triangle } from '../polygons/polygon.js';
import { Region } from '../polygons/region.js';
import { boxAround, type Box } from '../search/box.js';
import { dot, normalise, subtract } from '../vector.js';
import type { Solid } from './solid.js';

/** Wider than the cracks that rounding leaves between the pieces of a face. */
const CRACK = 1e-4;

/** The triangles of a body that lie in one plane and face one way. */
export interface PlaneSide {
  frame: Frame;
  box: Box;
  triangles: Triangle[];
}

export function planeSidesOf({ triangles, box }: Solid): PlaneSide[] {
  const planes = groupBy(
    triangles.filter((triangle) => areaOf(triangle) > 1e-10),
    (triangle) => {
      const normal = normalise(areaVector(triangle));
      const offset = dot(normal, subtract(triangle[0], box.min));
      return [...normal, offset].map((value) => Math.round(value * 1e3) + 0).join();
    },
  );
  return [...planes.values()].map((coplanar) => ({
    frame: frameAround(coplanar[0]![0], normalise(areaVector(coplanar[0]!))),
    box: boxAround(coplanar.flat()),
    triangles: coplanar,
  }));
}

/** What the pieces cover together, in one piece where they touch. */
export function seamlessRegion(pieces: readonly Ring[], frame: Frame): Region {
  const region = Region.ofRings(pieces, frame);
  return pieces.length > 1 ? region.grow(CRACK).grow(-CRACK) : region;
}
