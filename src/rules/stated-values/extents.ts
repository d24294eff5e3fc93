import { maxBy } from '../../collections.js';
import { frameFromAxes, type Frame } from '../../geometry/frame.js';
import { boxIn, type Box } from '../../geometry/search/box.js';
import { cross, length, normalise, subtract, Z_AXIS, type Vec3 } from '../../geometry/vector.js';
import { pointsOf, type Geometry } from '../../matching/filling-geometry.js';
import type { Element } from '../../model/building.js';
import { valueOf } from '../../model/unreadable.js';

/** The body of a door or window. `frame` has x along its width and z through it. */
export interface Leaf {
  frame: Frame;
  box: Box;
  points: readonly Vec3[];
}

/** The first edges of a body show how it is turned. */
const MAX_EDGES = 12;

export function sizeAlong({ min, max }: Box, axis: 0 | 1 | 2): number {
  return max[axis] - min[axis];
}

/** Needs no mesh. Exporters turn the body in its placement as they like, so the way through is where it is thinnest. */
export function leafOf(geometry: Geometry, filling: Element): Leaf | undefined {
  const placement = valueOf(filling.placement);
  const points = placement ? pointsOf(geometry, filling, placement) : [];
  if (!placement || points.length === 0) return undefined;
  const upright = points.slice(1, MAX_EDGES).map((point, i) => cross(Z_AXIS, subtract(point, points[i]!)));
  const normals = [placement.y, placement.x, placement.z, ...upright].filter(
    (normal) => length(normal) >= 1e-6,
  );
  const isNew = (normal: Vec3, i: number): boolean =>
    !normals.slice(0, i).some((earlier) => length(cross(normalise(earlier), normalise(normal))) < 1e-12);
  const leaves = normals.filter(isNew).flatMap((normal) => {
    const frame =
      frameFromAxes(points[0]!, normal, cross(Z_AXIS, normal)) ??
      frameFromAxes(points[0]!, normal, placement.x);
    return frame ? { frame, box: boxIn(frame, points), points } : [];
  });
  return maxBy(leaves, ({ box }) => -Math.round(sizeAlong(box, 2) * 1e4));
}
