import { maxBy } from '../../collections.js';
import { reachOf } from '../compare/extremes.js';
import { frameAround, IDENTITY, type Frame } from '../frame.js';
import { areaOf, areaVector, edgesOf, type Face } from '../polygons/polygon.js';
import { Region } from '../polygons/region.js';
import { advanced, dot, length, normalise, scale, subtract, Z_AXIS, type Vec3 } from '../vector.js';
import type { Solid } from './solid.js';

/** A face in the xy plane of `frame`, swept along its z. */
interface Prism {
  frame: Frame;
  base: Face;
  depth: number;
}

/** Meshes come in single precision. */
const FLAT = 5e-5;

function prismAlong(solid: Solid, axis: Vec3): Prism | undefined {
  const corners = solid.corners();
  const [low, high] = [-reachOf(corners, scale(axis, -1)), reachOf(corners, axis)];
  const isAt = (level: number, point: Vec3): boolean => Math.abs(dot(point, axis) - level) <= FLAT;
  const depth = high - low;
  if (depth <= 2 * FLAT || !corners.every((point) => isAt(low, point) || isAt(high, point))) return undefined;
  const frame = frameAround(advanced(corners[0]!, axis, low - dot(corners[0]!, axis)), axis);
  const capAt = (level: number): Region =>
    Region.ofRings(
      solid.triangles.filter((triangle) => triangle.every((point) => isAt(level, point))),
      frame,
    );
  const [bottom, top] = [capAt(low), capAt(high)];
  const [base, ...others] = bottom.faces(IDENTITY);
  const isUpright = !bottom.minus(top).isWiderThan(2 * FLAT) && !top.minus(bottom).isWiderThan(2 * FLAT);
  return base && others.length === 0 && isUpright ? { frame, base, depth } : undefined;
}

/** The extrusion that a mesh is, if it is one. */
export function asPrism(solid: Solid): Prism | undefined {
  // The largest triangle lies in an end, or in a side with one edge along the axis.
  const largest = maxBy(solid.triangles, areaOf)!;
  for (const axis of [
    Z_AXIS,
    areaVector(largest),
    ...edgesOf(largest).map(([from, to]) => subtract(to, from)),
  ]) {
    const prism = length(axis) > 0 ? prismAlong(solid, normalise(axis)) : undefined;
    if (prism) return prism;
  }
  return undefined;
}
