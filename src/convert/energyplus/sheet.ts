// A sheet is one outline with one or two sides, so that two partners always have the same corners.
import { around, maxBy } from '../../collections.js';
import { LEAST_AREA, SAME_CORNER } from '../../energy/engine-limits.js';
import {
  typeOfFace,
  type Aperture,
  type Condition,
  type Surface,
  type SurfaceType,
} from '../../energy/model.js';
import { transformPoint, type Frame } from '../../geometry/frame.js';
import { bulgeAt, signedAreaOf } from '../../geometry/polygons/convex-parts.js';
import { turn } from '../../geometry/polygons/triangulate.js';
import { coordinateGap, distance2, lift, type Vec2, type Vec3 } from '../../geometry/vector.js';

/** Anticlockwise, as seen from outside the first side. */
export type Outline = readonly Vec2[];

export interface Side {
  surface: Surface;
  /** Lays the outline into the surface's plane, in the engine's coordinates. z points out of the zone. */
  frame: Frame;
  type: SurfaceType;
}

/** A door, a window or an empty opening, or a piece of one. */
export interface Pane {
  outline: Outline;
  /** Of the first side, unless only the second has it. A glazed surface has panes of its own. */
  face: Aperture | Surface;
}

export interface Sheet {
  sides: readonly Side[];
  /** `zone` if there are two sides. */
  behind: Condition;
  outline: Outline;
  /** The corners of `outline` that lie on a straight edge, where two neighbours meet. */
  joints?: Set<Vec2>;
  /** The places that must not get a corner again. */
  dropped?: Vec2[];
  /** The panes of its surface as the model has them. They may reach beyond the sheet. */
  wanted: readonly Pane[];
  /** Set if glass fills what the panes leave. */
  isGlazed?: boolean;
  /** Set if it only closes a hole beside its surface. */
  isCap?: boolean;
}

/** In metres: a corner that stands out less is none. */
export const FLAT = 1e-3;

/** The cosine of 21.5 degrees. The engine warns of a floor that slopes more than 21.8. */
const STEEPEST_FLOOR = 0.93;

/** A steep floor is a wall to the engine, and so is its partner. */
export function engineTypeOf(outward: Vec3, behind: Condition, isPaired = false): SurfaceType {
  const type = typeOfFace({ outward, behind });
  return (type === 'floor' || isPaired) && Math.abs(outward[2]) < STEEPEST_FLOOR ? 'wall' : type;
}

export function pointOn(frame: Frame, point: Vec2): Vec3 {
  return transformPoint(frame, lift(point));
}

export function isSameCorner(a: Vec3, b: Vec3): boolean {
  return coordinateGap(a, b) < SAME_CORNER;
}

/** Without the corners that the engine would drop. Nothing if too little is left. */
export function cleaned(outline: Outline, frame: Frame): Outline | undefined {
  const ring = [...outline];
  const areOne = (a: Vec2, b: Vec2): boolean =>
    distance2(a, b) < 2 * SAME_CORNER && isSameCorner(pointOn(frame, a), pointOn(frame, b));
  const lossAt = (i: number): number =>
    Math.abs(turn(around(ring, i - 1), around(ring, i), around(ring, i + 1)));
  for (let i = 0, sound = 0; ring.length > 2 && sound < ring.length; i %= ring.length) {
    const [before, corner, after] = [around(ring, i - 1), ring[i]!, around(ring, i + 1)];
    const needless = areOne(corner, after)
      ? maxBy([i, (i + 1) % ring.length], (k) => -lossAt(k))
      : Math.abs(bulgeAt(ring, i)) < FLAT || areOne(before, after)
        ? i
        : undefined;
    if (needless === undefined) [i, sound] = [i + 1, sound + 1];
    else {
      ring.splice(needless, 1);
      sound = 0;
    }
  }
  return ring.length > 2 && signedAreaOf(ring) > 1.05 * LEAST_AREA ? ring : undefined;
}
