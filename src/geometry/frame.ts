import {
  cross,
  direction,
  dot,
  length,
  ORIGIN,
  scale,
  shared,
  vec3,
  X_AXIS,
  Y_AXIS,
  Z_AXIS,
  type Vec3,
} from './vector.js';

/** A coordinate system within another. Placements have unit axes at right angles; mappings may scale and mirror. */
export interface Frame {
  readonly origin: Vec3;
  readonly x: Vec3;
  readonly y: Vec3;
  readonly z: Vec3;
}

export const IDENTITY: Frame = { origin: ORIGIN, x: X_AXIS, y: Y_AXIS, z: Z_AXIS };

const PARALLEL = 1e-9;

/** A zero vector stays zero. */
function unit(x: number, y: number, z: number): Vec3 {
  const factor = 1 / (Math.sqrt(x * x + y * y + z * z) || 1);
  return direction(x * factor, y * factor, z * factor);
}

/**
 * Builds axes as ISO 10303-42 does: z is kept, and x is the part of `towardsX` at right angles to it.
 * Gives nothing if either direction is zero or the two are parallel.
 */
export function frameFromAxes(origin: Vec3, zAxis: Vec3 = Z_AXIS, towardsX?: Vec3): Frame | undefined {
  if (zAxis === Z_AXIS && (towardsX ?? X_AXIS) === X_AXIS) return { origin, x: X_AXIS, y: Y_AXIS, z: Z_AXIS };
  const z = unit(zAxis[0], zAxis[1], zAxis[2]);
  const hint = towardsX
    ? unit(towardsX[0], towardsX[1], towardsX[2])
    : length(cross(z, X_AXIS)) < PARALLEL
      ? Y_AXIS
      : X_AXIS;
  const a = z[1] * hint[2] - z[2] * hint[1];
  const b = z[2] * hint[0] - z[0] * hint[2];
  const c = z[0] * hint[1] - z[1] * hint[0];
  if (!(Math.sqrt(a * a + b * b + c * c) >= PARALLEL)) return undefined;
  const y = unit(a, b, c);
  const x = direction(y[1] * z[2] - y[2] * z[1], y[2] * z[0] - y[0] * z[2], y[0] * z[1] - y[1] * z[0]);
  return { origin, x, y, z };
}

/** Some frame whose z is the given unit normal. */
export function frameAround(origin: Vec3, normal: Vec3): Frame {
  return (
    frameFromAxes(origin, normal, Math.abs(normal[0]) < 0.9 ? X_AXIS : Y_AXIS) ?? { ...IDENTITY, origin }
  );
}

export function scaling(factor: number): Frame {
  return { origin: ORIGIN, x: [factor, 0, 0], y: [0, factor, 0], z: [0, 0, factor] };
}

export function transformVector({ x, y, z }: Frame, v: Vec3): Vec3 {
  return vec3(
    x[0] * v[0] + y[0] * v[1] + z[0] * v[2],
    x[1] * v[0] + y[1] * v[1] + z[1] * v[2],
    x[2] * v[0] + y[2] * v[1] + z[2] * v[2],
  );
}

export function transformPoint({ origin, x, y, z }: Frame, p: Vec3): Vec3 {
  return vec3(
    origin[0] + (x[0] * p[0] + y[0] * p[1] + z[0] * p[2]),
    origin[1] + (x[1] * p[0] + y[1] * p[1] + z[1] * p[2]),
    origin[2] + (x[2] * p[0] + y[2] * p[1] + z[2] * p[2]),
  );
}

/** A point's coordinates in a frame with unit axes at right angles. */
export function toLocal({ origin, x, y, z }: Frame, point: Vec3): Vec3 {
  const a = point[0] - origin[0];
  const b = point[1] - origin[1];
  const c = point[2] - origin[2];
  return vec3(a * x[0] + b * x[1] + c * x[2], a * y[0] + b * y[1] + c * y[2], a * z[0] + b * z[1] + c * z[2]);
}

/** How far a point lies beyond `origin` along a unit vector. */
export function offsetAlong(origin: Vec3, axis: Vec3, point: Vec3): number {
  return (
    (point[0] - origin[0]) * axis[0] + (point[1] - origin[1]) * axis[1] + (point[2] - origin[2]) * axis[2]
  );
}

function turned(frame: Frame, axis: Vec3): Vec3 {
  if (axis === X_AXIS) return frame.x;
  if (axis === Y_AXIS) return frame.y;
  return axis === Z_AXIS ? frame.z : shared(transformVector(frame, axis));
}

/** `inner`, which is given within `outer`, in the coordinates that `outer` is given in. */
export function compose(outer: Frame, inner: Frame): Frame {
  if (inner === IDENTITY) return outer;
  if (outer === IDENTITY) return inner;
  return {
    origin: transformPoint(outer, inner.origin),
    x: turned(outer, inner.x),
    y: turned(outer, inner.y),
    z: turned(outer, inner.z),
  };
}

export function determinant({ x, y, z }: Frame): number {
  return dot(x, cross(y, z));
}

export function invert(frame: Frame): Frame {
  const factor = 1 / determinant(frame);
  const [a, b, c] = [cross(frame.y, frame.z), cross(frame.z, frame.x), cross(frame.x, frame.y)];
  const column = (i: 0 | 1 | 2): Vec3 => direction(a[i] * factor, b[i] * factor, c[i] * factor);
  const [x, y, z] = [column(0), column(1), column(2)];
  return { origin: scale(transformVector({ origin: ORIGIN, x, y, z }, frame.origin), -1), x, y, z };
}
