import { around, gather } from '../../collections.js';
import { determinant, type Frame } from '../frame.js';
import { distance2, vec2, type Vec2 } from '../vector.js';

/** A circular arc that starts at a corner. `sweep` is in radians, positive anticlockwise. */
export interface Arc {
  readonly centre: Vec2;
  readonly sweep: number;
}

/** A point of a plane curve, and how the curve goes on from it: along `arc`, or straight. */
export interface Corner {
  readonly point: Vec2;
  readonly arc?: Arc;
}

/** A closed plane curve. The last corner leads back to the first, which is not repeated. */
export type Loop = readonly Corner[];

const FULL_TURN = 2 * Math.PI;
/** How far, in metres, the chords that stand in for an arc may be from it. */
const SAGITTA = 1e-4;
const MAX_CHORDS = 2048;

export function hasArcs(loop: Loop): boolean {
  for (let i = 0; i < loop.length; i++) if (loop[i]!.arc) return true;
  return false;
}

export function polygonLoop(points: readonly Vec2[]): Loop {
  return points.map((point) => ({ point }));
}

export function rectangleLoop([x, y]: Vec2, width: number, height: number): Loop {
  const [left, right, bottom, top] = [x - width / 2, x + width / 2, y - height / 2, y + height / 2];
  return polygonLoop([vec2(left, bottom), vec2(right, bottom), vec2(right, top), vec2(left, top)]);
}

export function circleLoop(centre: Vec2, radius: number): Loop {
  return [{ point: [centre[0] + radius, centre[1]], arc: { centre, sweep: FULL_TURN } }];
}

export function angleOf(point: Vec2, centre: Vec2): number {
  return Math.atan2(point[1] - centre[1], point[0] - centre[0]);
}

/** The signed turn from one angle to another. Equal angles mean a full turn. */
export function sweepBetween(from: number, to: number, anticlockwise: boolean): number {
  const sign = anticlockwise ? 1 : -1;
  const turn = (((sign * (to - from)) % FULL_TURN) + FULL_TURN) % FULL_TURN;
  return sign * (turn < 1e-7 ? FULL_TURN : turn);
}

/** The point that lies the given share of the way along an arc. */
export function alongArc(start: Vec2, { centre, sweep }: Arc, share: number): Vec2 {
  const angle = angleOf(start, centre) + sweep * share;
  const radius = distance2(start, centre);
  return [centre[0] + radius * Math.cos(angle), centre[1] + radius * Math.sin(angle)];
}

/** The arc through three points, or nothing if they lie on a line. */
export function arcThrough(start: Vec2, middle: Vec2, end: Vec2): Arc | undefined {
  const [bx, by, cx, cy] = [middle[0] - start[0], middle[1] - start[1], end[0] - start[0], end[1] - start[1]];
  const turn = 2 * (bx * cy - by * cx);
  const [b2, c2] = [bx * bx + by * by, cx * cx + cy * cy];
  if (Math.abs(turn) <= 1e-9 * Math.max(b2, c2)) return undefined;
  const centre: Vec2 = [start[0] + (cy * b2 - by * c2) / turn, start[1] + (bx * c2 - cx * b2) / turn];
  return { centre, sweep: sweepBetween(angleOf(start, centre), angleOf(end, centre), turn > 0) };
}

/** The loop as a polygon that keeps within `sagitta` of its arcs. */
export function flatten(loop: Loop, sagitta = SAGITTA): Vec2[] {
  if (!hasArcs(loop)) return loop.map(({ point }) => point);
  return gather(loop, ({ point, arc }) => {
    if (!arc) return [point];
    const step = Math.min(Math.PI / 24, Math.sqrt((8 * sagitta) / distance2(point, arc.centre)));
    const chords = Math.min(MAX_CHORDS, Math.ceil(Math.abs(arc.sweep) / step));
    return Array.from({ length: chords }, (_, i) => (i === 0 ? point : alongArc(point, arc, i / chords)));
  });
}

/** The exact area, positive if the loop runs anticlockwise. */
export function signedArea(loop: Loop): number {
  const x0 = loop[0]?.point[0] ?? 0;
  const y0 = loop[0]?.point[1] ?? 0;
  let twice = 0;
  loop.forEach(({ point, arc }, i) => {
    const next = around(loop, i + 1).point;
    twice += (point[0] - x0) * (next[1] - y0) - (next[0] - x0) * (point[1] - y0);
    if (arc) twice += distance2(point, arc.centre) ** 2 * (arc.sweep - Math.sin(arc.sweep));
  });
  return twice / 2;
}

/** The same corners run backwards. It serves an open curve too, whose last corner has no arc. */
export function reversed(corners: readonly Corner[]): Corner[] {
  return corners
    .map(({ point }, i) => {
      const { arc } = around(corners, i - 1);
      return arc ? { point, arc: { centre: arc.centre, sweep: -arc.sweep } } : { point };
    })
    .reverse();
}

/** Moves, turns or mirrors a loop within its plane. */
export function transformLoop(frame: Frame, loop: Loop): Loop {
  const { origin, x, y } = frame;
  const move = (p: Vec2): Vec2 =>
    vec2(origin[0] + (x[0] * p[0] + y[0] * p[1]), origin[1] + (x[1] * p[0] + y[1] * p[1]));
  const sense = Math.sign(determinant(frame));
  return loop.map(({ point, arc }) =>
    arc
      ? { point: move(point), arc: { centre: move(arc.centre), sweep: arc.sweep * sense } }
      : { point: move(point) },
  );
}
