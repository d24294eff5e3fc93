import {
  cross,
  dot,
  length,
  normalise,
  ORIGIN,
  scale,
  shared,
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

/**
 * Builds axes as ISO 10303-42 does: z is kept, and x is the part of `towardsX` at right angles to it.
 * Gives nothing if either direction is zero or the two are parallel.
 */
export function frameFromAxes(origin: Vec3, zAxis: Vec3 = Z_AXIS, towardsX?: Vec3): Frame | undefined {
  if (zAxis === Z_AXIS && (towardsX ?? X_AXIS) === X_AXIS) return { origin, x: X_AXIS, y: Y_AXIS, z: Z_AXIS };
  const z = normalise(zAxis);
  const hint = towardsX ? normalise(towardsX) : length(cross(z, X_AXIS)) < PARALLEL ? Y_AXIS : X_AXIS;
  const side = cross(z, hint);
  if (!(length(side) >= PARALLEL)) return undefined;
  const y = normalise(side);
  return { origin, x: shared(cross(y, z)), y: shared(y), z: shared(z) };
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
  return [
    x[0] * v[0] + y[0] * v[1] + z[0] * v[2],
    x[1] * v[0] + y[1] * v[1] + z[1] * v[2],
    x[2] * v[0] + y[2] * v[1] + z[2] * v[2],
  ];
}

export function transformPoint({ origin, x, y, z }: Frame, p: Vec3): Vec3 {
  return [
    origin[0] + (x[0] * p[0] + y[0] * p[1] + z[0] * p[2]),
    origin[1] + (x[1] * p[0] + y[1] * p[1] + z[1] * p[2]),
    origin[2] + (x[2] * p[0] + y[2] * p[1] + z[2] * p[2]),
  ];
}

/** A point's coordinates in a frame with unit axes at right angles. */
export function toLocal({ origin, x, y, z }: Frame, point: Vec3): Vec3 {
  const a = point[0] - origin[0];
  const b = point[1] - origin[1];
  const c = point[2] - origin[2];
  return [a * x[0] + b * x[1] + c * x[2], a * y[0] + b * y[1] + c * y[2], a * z[0] + b * z[1] + c * z[2]];
}

/** How far a point lies beyond `origin` along a unit vector. */
export function offsetAlong(origin: Vec3, axis: Vec3, point: Vec3): number {
  return (
    (point[0] - origin[0]) * axis[0] + (point[1] - origin[1]) * axis[1] + (point[2] - origin[2]) * axis[2]
  );
}

/** `inner`, which is given within `outer`, in the coordinates that `outer` is given in. */
export function compose(outer: Frame, inner: Frame): Frame {
  if (inner === IDENTITY) return outer;
  if (outer === IDENTITY) return inner;
  return {
    origin: transformPoint(outer, inner.origin),
    x: shared(transformVector(outer, inner.x)),
    y: shared(transformVector(outer, inner.y)),
    z: shared(transformVector(outer, inner.z)),
  };
}

export function determinant({ x, y, z }: Frame): number {
  return dot(x, cross(y, z));
}

export function invert(frame: Frame): Frame {
  const factor = 1 / determinant(frame);
  const [a, b, c] = [cross(frame.y, frame.z), cross(frame.z, frame.x), cross(frame.x, frame.y)];
  const column = (i: 0 | 1 | 2): Vec3 => scale([a[i], b[i], c[i]], factor);
  const turned: Frame = { origin: ORIGIN, x: column(0), y: column(1), z: column(2) };
  return { ...turned, origin: scale(transformVector(turned, frame.origin), -1) };
}
