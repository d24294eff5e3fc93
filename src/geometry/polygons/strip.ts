import { angleOf, reversed, type Corner, type Loop } from '../curves/loop.js';
import { distance2, type Vec2 } from '../vector.js';

/** In radians. Pieces that meet at a smaller angle are tangent. */
const TANGENT = 1e-3;
/** In radians. The mitre of a sharper bend would be over ten times the width. */
const SHARPEST = Math.PI - 0.2;

/** The headings at the start and the end of the piece that leads from a corner to the next point. */
function headings({ point, arc }: Corner, next: Vec2): [number, number] {
  if (!arc) return [angleOf(next, point), angleOf(next, point)];
  const start = angleOf(point, arc.centre) + (Math.sign(arc.sweep) * Math.PI) / 2;
  return [start, start + arc.sweep];
}

/** The open curve that keeps `distance` to the left of another. */
function leftOf(path: readonly Corner[], distance: number): Corner[] | undefined {
  const pieces = path.slice(1).map(({ point }, i) => headings(path[i]!, point));
  const side: Corner[] = [];
  for (const [i, { point, arc }] of path.entries()) {
    const arriving = pieces[i - 1]?.[1] ?? pieces[i]![0];
    const leaving = pieces[i]?.[0] ?? arriving;
    const bend = Math.atan2(Math.sin(leaving - arriving), Math.cos(leaving - arriving));
    const before = path[i - 1];
    if (Math.abs(bend) > (arc || before?.arc ? TANGENT : SHARPEST)) return undefined;
    if (arc && arc.sweep > 0 && distance2(point, arc.centre) <= distance) return undefined;
    const [heading, reach] = [arriving + bend / 2, distance / Math.cos(bend / 2)];
    const moved: Vec2 = [point[0] - reach * Math.sin(heading), point[1] + reach * Math.cos(heading)];
    if (before && !before.arc && Math.cos(angleOf(moved, side[i - 1]!.point) - arriving) < 0)
      return undefined;
    side.push(arc ? { point: moved, arc } : { point: moved });
  }
  return side;
}

/**
 * The outline of a strip along an open curve, with square ends and mitred corners.
 * Nothing if an arc ends in a corner, or if a bend is too tight for the width.
 */
export function stripAlong(path: readonly Corner[], width: number): Loop | undefined {
  const [left, right] = [leftOf(path, width / 2), leftOf(reversed(path), width / 2)];
  return left && right && [...left, ...right];
}
