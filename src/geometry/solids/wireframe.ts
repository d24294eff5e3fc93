import { areaOf, type Ring } from '../polygons/polygon.js';
import { planeSidesOf, seamlessRegion } from './plane-sides.js';
import type { Solid } from './solid.js';

/** The chords that stand in for an arc would bury a drawing, so only this many faces are kept. */
const MAX_FACES = 24;

/** The outlines of a body's plane faces, largest first. */
export function wireframeOf(solid: Solid): Ring[] {
  return planeSidesOf(solid)
    .flatMap(({ triangles, frame }) => {
      const { outers, holes } = seamlessRegion(triangles, frame).rings(frame);
      return [...outers, ...holes];
    })
    .sort((a, b) => areaOf(b) - areaOf(a))
    .slice(0, MAX_FACES);
}
