import { frameAround } from '../geometry/frame.js';
import { boxAround, unionOf } from '../geometry/search/box.js';
import type { Solid, Span } from '../geometry/solids/solid.js';
import { add, advanced, cross, length, normalise, Z_AXIS, type Vec3 } from '../geometry/vector.js';
import type { Bodies } from './bodies.js';
import type { BoundaryFace, Opposite } from './bounded-space.js';

/** Spaces further apart than this, in metres, are not each other's neighbours. */
export const THICKEST = 1.2;
/** Air up to this thick, in metres, is a cavity of the construction. */
export const CAVITY = 0.1;

/** Whether the body is much thinner across the line than the `span` that the line spends in it. */
export function runsAlong(solid: Solid, middle: Vec3, direction: Vec3, span: number): boolean {
  const level = cross(direction, Z_AXIS);
  const first = length(level) > 0.1 ? normalise(level) : frameAround(middle, direction).x;
  const second = cross(direction, first);
  const isShortAround = (one: Span): boolean => one[0] <= 0 && one[1] >= 0 && one[1] - one[0] < span / 1.5;
  const isThin = (way: Vec3): boolean => solid.spansAlong(middle, way, isShortAround).length > 0;
  // Under a wall that is askew in plan, one of the diagonals is near enough to square.
  return (
    isThin(first) ||
    isThin(second) ||
    isThin(normalise(add(first, second))) ||
    isThin(normalise(advanced(first, second, -1)))
  );
}

/** Layers of construction all the way, an element that a line runs along, such as a wall seen end on, or open air. */
export type Crossing = 'layers' | 'element' | 'air';

interface Passage {
  solid: Solid;
  from: number;
  to: number;
}

function filledBy(spans: readonly Passage[]): number {
  let reached = 0;
  for (const { from, to } of spans) if (from <= reached + CAVITY) reached = Math.max(reached, to);
  return reached;
}

/** What a line meets on its first `reach` metres. */
export function crossing(bodies: Bodies, start: Vec3, direction: Vec3, reach: number): Crossing {
  const spans: Passage[] = [];
  const isWithinReach = (span: Span): boolean => span[1] > 1e-3 && span[0] < reach - 1e-3;
  for (const solid of bodies.fabricNear(boxAround([start, advanced(start, direction, reach)])))
    for (const span of solid.spansAlong(start, direction, isWithinReach))
      spans.push({ solid, from: span[0], to: span[1] });
  spans.sort((a, b) => a.from - b.from || a.to - b.to);
  const layers = spans.filter(
    ({ solid, from, to }) =>
      !runsAlong(
        solid,
        advanced(start, direction, (Math.max(0, from) + Math.min(reach, to)) / 2),
        direction,
        to - from,
      ),
  );
  if (filledBy(layers) >= reach - (layers.length === spans.length ? CAVITY : 1e-3)) return 'layers';
  return filledBy(spans) > filledBy(layers) + 1e-3 ? 'element' : 'air';
}

/** Whether a level face looks at another through a hole in a slab: air between them, and the slab at its rim. */
export function isStairHole(
  { polygon, outward }: BoundaryFace,
  { face, depth }: Opposite,
  bodies: Bodies,
): boolean {
  if (Math.abs(outward![2]) < 0.95 || !face.polygon.covers(polygon.inner)) return false;
  const middles = polygon.outer.map((corner) => advanced(corner, outward!, depth / 2));
  const isSlab = (solid: Solid): boolean =>
    solid.box.max[2] - solid.box.min[2] <= THICKEST && middles.some((point) => solid.reaches(point, CAVITY));
  return (
    !bodies
      .fabricNear(boxAround([polygon.inner, face.polygon.inner]))
      .some((solid) =>
        solid.spansAlong(polygon.inner, outward!).some(([from, to]) => to > 1e-3 && from < depth - 1e-3),
      ) && bodies.fabricNear(unionOf([polygon.box, face.polygon.box]), CAVITY).some(isSlab)
  );
}

/** What lies behind the middle of a face that has an `otherSide`, as far as a neighbour could be. */
export function crossingBehind({ polygon, outward, otherSide }: BoundaryFace, bodies: Bodies): Crossing {
  return (otherSide!.crossing ??= crossing(bodies, polygon.inner, outward!, THICKEST));
}
