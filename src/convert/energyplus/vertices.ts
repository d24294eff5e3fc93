// The corners of a sheet as they are written.
import { around, maxBy } from '../../collections.js';
import type { Frame } from '../../geometry/frame.js';
import { signedAreaOf } from '../../geometry/polygons/convex-parts.js';
import { turn } from '../../geometry/polygons/triangulate.js';
import { distance2, dot, subtract, vec3, type Vec2, type Vec3 } from '../../geometry/vector.js';
import { isMirrored } from './planes.js';
import { pointOn, type Outline, type Sheet } from './sheet.js';

/** In radians. The engine drops a corner at which the outline turns by less than a millionth. */
const LEAST_TURN = 4e-6;
/** In metres. */
const MOST_BOW = 0.004;
/** In square metres: the least shadow on an axis plane in which the engine tests a surface. */
const LEAST_SHADOW = 5e-5;

/** By how much the engine's view of a surface lessens a turn from this edge. */
function flattening(frame: Frame, area: number, from: Vec2, to: Vec2): number {
  const axis = [2, 1, 0].find((i) => Math.abs(frame.z[i]!) * area > 0.9 * LEAST_SHADOW) ?? 0;
  const along = subtract(pointOn(frame, to), pointOn(frame, from));
  const seen = 1 - along[axis]! ** 2 / dot(along, along);
  return Math.min(1, Math.abs(frame.z[axis]!) / Math.max(seen, 1e-12));
}

/** Each edge with joints bows outward by some thousandths of a millimetre, so that the engine keeps them. */
export function bowedOutline({ outline, joints, sides }: Sheet): Outline {
  if (!joints?.size) return outline;
  const area = signedAreaOf(outline);
  const corners = [...outline.keys()].filter((i) => !joints.has(outline[i]!));
  const bowed = [...outline];
  for (const [k, first] of corners.entries()) {
    const last = k + 1 < corners.length ? corners[k + 1]! : corners[0]! + outline.length;
    if (last === first + 1) continue;
    const [from, to] = [outline[first]!, around(outline, last)];
    const size = distance2(from, to);
    const between = Array.from({ length: last - first - 1 }, (_, i) => around(outline, first + 1 + i));
    const places = between.map((joint) => distance2(from, joint));
    // A string that is bent by the same angle at each place.
    const bows = places.map((at) =>
      places.reduce((sum, other) => sum + (Math.min(at, other) * (size - Math.max(at, other))) / size, 0),
    );
    const least = Math.min(...sides.map(({ frame }) => flattening(frame, area, from, to)));
    const angle = Math.min(LEAST_TURN / least, MOST_BOW / Math.max(...bows));
    const [dx, dy] = [((to[1] - from[1]) / size) * angle, ((from[0] - to[0]) / size) * angle];
    for (const [i, [x, y]] of between.entries())
      bowed[(first + 1 + i) % outline.length] = [x + dx * bows[i]!, y + dy * bows[i]!];
  }
  return bowed;
}

/**
 * The numbers of the corners, anticlockwise from outside. The engine takes the azimuth from the first three, and the
 * second as the lower left one.
 */
export function writtenOrder(outline: Outline, frame: Frame): number[] {
  const sense = isMirrored(frame) ? -1 : 1;
  const isSharp = (i: number): boolean => {
    const [before, corner, after] = [around(outline, i - 1), outline[i]!, around(outline, i + 1)];
    return turn(before, corner, after) > 0.01 * distance2(before, corner) * distance2(corner, after);
  };
  const second = maxBy(
    outline.keys(),
    (i) => -sense * outline[i]![0] - 1.001 * outline[i]![1] - (isSharp(i) ? 0 : 1e6),
  )!;
  const { length } = outline;
  return outline.map((_, k) => (second + sense * (k - 1) + length) % length);
}

export function verticesOf(outline: Outline, frame: Frame): Vec3[] {
  return writtenOrder(outline, frame).map((i) => pointOn(frame, outline[i]!));
}

/** To a nanometre, or the bow of an edge would be lost. Adding zero turns -0 into 0. */
export function asWritten([x, y, z]: Vec3): Vec3 {
  return vec3(Math.round(x * 1e9) / 1e9 + 0, Math.round(y * 1e9) / 1e9 + 0, Math.round(z * 1e9) / 1e9 + 0);
}
