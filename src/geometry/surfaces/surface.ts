import { bendsOf, isClosedLine, placeOn, pointOn } from '../curves/polyline.js';
import { toLocal, transformPoint, type Frame } from '../frame.js';
import { advanced, dot, vec2, vec3, type Vec2, type Vec3 } from '../vector.js';

/** One of the two parameters of a surface. */
export interface Parameter {
  /** After this much the surface is where it started, if it is closed. */
  period?: number;
  /** The values at which a face needs corners within its bounds. A surface that is straight along v needs none. */
  steps: readonly number[];
}

export interface Surface {
  u: Parameter;
  v: Parameter;
  /** For a point on the surface. On an axis of revolution, u is NaN. */
  parametersOf(point: Vec3, before?: Vec2): Vec2;
  pointAt(u: number, v: number): Vec3;
}

const FULL_TURN = 2 * Math.PI;
const STEPS_PER_TURN = 48;
/** In metres. */
const ON_AXIS = 1e-5;

/** Along a polyline, counted in its segments. */
function along(line: readonly Vec3[], steps: readonly number[]): Parameter {
  return { period: isClosedLine(line) ? line.length - 1 : undefined, steps };
}

/** Turns a point of a frame's xz plane about its z. */
function turned(frame: Frame, [radius, , z]: Vec3, angle: number): Vec3 {
  return transformPoint(frame, vec3(radius * Math.cos(angle), radius * Math.sin(angle), z));
}

/** A cylinder about the z of a frame. */
export function cylinder(frame: Frame, radius: number): Surface {
  return {
    u: { period: FULL_TURN, steps: [] },
    v: { steps: [] },
    parametersOf(point) {
      const [x, y, z] = toLocal(frame, point);
      return vec2(Math.atan2(y, x), z);
    },
    pointAt: (angle, z) => turned(frame, vec3(radius, 0, z), angle),
  };
}

/** The surface that a polyline sweeps along a unit vector. */
export function extrusionSurface(line: readonly Vec3[], direction: Vec3): Surface {
  const flattened = (point: Vec3): Vec3 => advanced(point, direction, -dot(point, direction));
  const plan = line.map(flattened);
  return {
    u: along(plan, []),
    v: { steps: [] },
    parametersOf: (point) => vec2(placeOn(plan, flattened(point)), dot(point, direction)),
    pointAt: (place, height) => advanced(pointOn(plan, place), direction, height),
  };
}

/** The surface that a polyline sweeps as it turns about the z of a frame. */
export function revolutionSurface(line: readonly Vec3[], frame: Frame): Surface {
  const inMeridian = ([x, y, z]: Vec3): Vec3 => vec3(Math.hypot(x, y), 0, z);
  const meridian = line.map((point) => inMeridian(toLocal(frame, point)));
  const angles = Array.from({ length: STEPS_PER_TURN + 1 }, (_, i) => (FULL_TURN * i) / STEPS_PER_TURN);
  const v = along(meridian, bendsOf(meridian));
  return {
    u: { period: FULL_TURN, steps: angles },
    v,
    parametersOf(point) {
      const local = toLocal(frame, point);
      const flat = inMeridian(local);
      return vec2(flat[0] < ON_AXIS ? NaN : Math.atan2(local[1], local[0]), placeOn(meridian, flat));
    },
    pointAt: (angle, place) =>
      turned(
        frame,
        pointOn(meridian, v.period ? place - v.period * Math.floor(place / v.period) : place),
        angle,
      ),
  };
}
