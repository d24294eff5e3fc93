import { around, maxBy } from '../../collections.js';
import { distance2, type Vec2 } from '../vector.js';
import { turn } from './triangulate.js';

type Outline = readonly Vec2[];

/** In metres: a cut that would end nearer to a corner goes to that corner. */
const SNAP = 0.05;
/** In metres of cut: what it costs to pass through something that is to be spared, and to leave the axes. */
const [CROSSING, SKEW] = [1000, 5];

export function pointBetween(a: Vec2, b: Vec2, share: number): Vec2 {
  return [a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])];
}

/** How far a corner stands out from the line through its neighbours. Negative where the outline is concave. */
export function bulgeAt(ring: Outline, i: number): number {
  const [before, after] = [around(ring, i - 1), around(ring, i + 1)];
  return turn(before, ring[i]!, after) / (distance2(before, after) || 1);
}

/** Positive for an anticlockwise outline. */
export function signedAreaOf(ring: Outline): number {
  let twice = 0;
  for (let i = 2; i < ring.length; i++) twice += turn(ring[0]!, ring[i - 1]!, ring[i]!);
  return twice / 2;
}

/** Whether the line from `a` to `b` crosses an edge of the ring, by more than `margin`. */
function crosses(a: Vec2, b: Vec2, ring: Outline, margin: number): boolean {
  const areApart = (p: Vec2, q: Vec2, r: Vec2, s: Vec2): boolean => {
    const [first, second, least] = [turn(p, q, r), turn(p, q, s), margin * distance2(p, q)];
    return Math.min(first, second) < -least && Math.max(first, second) > least;
  };
  return ring.some(
    (from, i) => areApart(a, b, from, around(ring, i + 1)) && areApart(from, around(ring, i + 1), a, b),
  );
}

/** The two parts that a ray from the first corner makes, and where it ends. */
function cutAlong(ring: Outline, way: Vec2): { end: Vec2; parts: Outline[] } | undefined {
  const start = ring[0]!;
  const ahead: Vec2 = [start[0] + way[0], start[1] + way[1]];
  let hit: { edge: number; end: Vec2; reach: number } | undefined;
  for (let edge = 1; edge < ring.length - 1; edge++) {
    const [from, to] = [ring[edge]!, ring[edge + 1]!];
    const [right, left] = [turn(start, ahead, from), turn(start, ahead, to)];
    if (right > 1e-9 || left < -1e-9 || left - right < 1e-9) continue;
    const end = pointBetween(from, to, right / (right - left));
    const reach = (end[0] - start[0]) * way[0] + (end[1] - start[1]) * way[1];
    if (reach > 1e-6 && reach < (hit?.reach ?? Infinity)) hit = { edge, end, reach };
  }
  if (!hit) return undefined;
  const { edge, end } = hit;
  const corner = maxBy([edge, edge + 1], (i) => -distance2(ring[i]!, end))!;
  const snaps =
    distance2(ring[corner]!, end) < SNAP &&
    corner > 1 &&
    corner < ring.length - 1 &&
    !crosses(start, ring[corner]!, ring, 1e-9);
  return snaps
    ? { end: ring[corner]!, parts: [ring.slice(0, corner + 1), [start, ...ring.slice(corner)]] }
    : {
        end,
        parts: [
          [...ring.slice(0, edge + 1), end],
          [start, end, ...ring.slice(edge + 1)],
        ],
      };
}

/** Of the cuts that make the first corner convex, the shortest that spares the most. */
function bestCut(ring: Outline, spared: readonly Outline[]): Outline[] | undefined {
  const start = ring[0]!;
  const awayFrom = (point: Vec2): Vec2 => {
    const size = distance2(point, start);
    return [(start[0] - point[0]) / size, (start[1] - point[1]) / size];
  };
  const [first, last] = [awayFrom(ring.at(-1)!), awayFrom(ring[1]!)];
  const middle =
    Math.atan2(first[1], first[0]) +
    Math.acos(Math.max(-1, Math.min(1, first[0] * last[0] + first[1] * last[1]))) / 2;
  const axes: Vec2[] = [
    [1, 0],
    [0, 1],
    [-1, 0],
    [0, -1],
  ];
  const isWithin = (way: Vec2): boolean => turn([0, 0], first, way) > 0.01 && turn([0, 0], way, last) > 0.01;
  // To go on along an edge of a gentle curve would leave a sliver.
  const isGentle = first[0] * last[0] + first[1] * last[1] < -0.9;
  const ways: Vec2[] = [
    ...(isGentle ? [] : [first, last]),
    ...axes.filter(isWithin),
    [Math.cos(middle), Math.sin(middle)],
  ];
  const cuts = ways.flatMap((way) => cutAlong(ring, way) ?? []);
  return maxBy(cuts, ({ end, parts }) => {
    const size = distance2(start, end);
    const isSkew = Math.min(Math.abs(end[0] - start[0]), Math.abs(end[1] - start[1])) > 1e-3;
    const isSliver = size < SNAP || parts.some((part) => signedAreaOf(part) < (SNAP * size) / 2);
    const crossed = spared.filter((one) => crosses(start, end, one, 1e-3)).length;
    return -(size + Number(isSkew) * SKEW + (crossed + 10 * Number(isSliver)) * CROSSING);
  })?.parts;
}

/**
 * Divides an anticlockwise outline into convex ones. A corner that is concave by less than `flat` counts as straight.
 * The cuts keep clear of `spared` where they can. An outline that crosses itself may stay concave.
 */
export function convexParts(outline: Outline, flat: number, spared: readonly Outline[] = []): Outline[] {
  const [done, open]: Outline[][] = [[], [outline]];
  // Each cut does away with a concave corner, unless the outline is faulty.
  for (let cuts = 4 * outline.length; open!.length > 0; cuts--) {
    const ring = open!.pop()!;
    const concave =
      ring.length > 3 && cuts > 0 ? [...ring.keys()].filter((i) => bulgeAt(ring, i) < -flat) : [];
    const i = concave[concave.length >> 1];
    const parts = i === undefined ? undefined : bestCut([...ring.slice(i), ...ring.slice(0, i)], spared);
    if (parts) open!.push(...parts);
    else done!.push(ring);
  }
  return done!;
}
