import { gather, groupBy, maxBy } from '../../collections.js';
import { offsetAlong } from '../frame.js';
import { edgesOf, type Ring } from '../polygons/polygon.js';
import { BoxTree } from '../search/box-tree.js';
import { boxAround } from '../search/box.js';
import {
  coordinateGap,
  distance,
  dot,
  interpolate,
  normalise,
  scale,
  subtract,
  vec3,
  type Vec3,
} from '../vector.js';

export type Edge = readonly [Vec3, Vec3];

/**
 * The stretch of a line, in metres from its start, along which `other` keeps within `tolerance` of it.
 * In plain numbers, since it runs for every pair of edges that meet.
 */
function stretchBeside(
  from: Vec3,
  direction: Vec3,
  other: Edge,
  tolerance: number,
): [number, number] | undefined {
  const start = other[0];
  const end = other[1];
  const along = offsetAlong(from, direction, start);
  const stepAlong = offsetAlong(start, direction, end);
  // The squared distance from the line is a t² + 2 b t + c, less the tolerance's square.
  let a = 0;
  let b = 0;
  let c = 0;
  for (let axis = 0; axis < 3; axis++) {
    const off = start[axis]! - from[axis]! - direction[axis]! * along;
    const stepOff = end[axis]! - start[axis]! - direction[axis]! * stepAlong;
    a += stepOff * stepOff;
    b += off * stepOff;
    c += off * off;
  }
  c -= tolerance * tolerance;
  let first = 0;
  let last = 1;
  if (a > 1e-14) {
    const root = Math.sqrt(b * b - a * c);
    first = Math.max(0, (-b - root) / a);
    last = Math.min(1, (-b + root) / a);
  } else if (c > 0) return undefined;
  if (!(first <= last)) return undefined;
  const p = along + first * stepAlong;
  const q = along + last * stepAlong;
  return p < q ? [p, q] : [q, p];
}

function areTwins(a: Edge, b: Edge, tolerance: number): boolean {
  const most = tolerance / 2;
  return (
    (coordinateGap(a[0], b[1]) <= most && coordinateGap(a[1], b[0]) <= most) ||
    (coordinateGap(a[0], b[0]) <= most && coordinateGap(a[1], b[1]) <= most)
  );
}

/** Most edges of a shell have a twin with the very same ends. A hash of the middle finds those with no search. */
function withoutTwins(edges: readonly Edge[], tolerance: number): Edge[] {
  const slots = new Array<number>(2 ** Math.ceil(Math.log2(4 * edges.length + 1))).fill(-1);
  const hasTwin = edges.map(() => false);
  edges.forEach((edge, i) => {
    const mix =
      (edge[0][0] + edge[1][0]) * 7919.3 +
      (edge[0][1] + edge[1][1]) * 4637.7 +
      (edge[0][2] + edge[1][2]) * 1223.9;
    const slot = mix & (slots.length - 1);
    const earlier = slots[slot]!;
    if (earlier >= 0 && areTwins(edge, edges[earlier]!, tolerance)) hasTwin[i] = hasTwin[earlier] = true;
    else slots[slot] = i;
  });
  return edges.filter((_, i) => !hasTwin[i]);
}

/** The parts of `edge`, longer than twice `tolerance`, that none of the `others` runs along. */
export function partsAlone(edge: Edge, others: readonly Edge[], tolerance: number): Edge[] {
  const from = edge[0];
  const to = edge[1];
  const total = distance(from, to);
  if (total <= 2 * tolerance) return [];
  const direction = scale(subtract(to, from), 1 / total);
  const stretches: [start: number, end: number][] = [];
  for (const other of others) {
    if (other === edge) continue;
    if (areTwins(edge, other, tolerance)) return [];
    const stretch = stretchBeside(from, direction, other, tolerance);
    if (stretch && stretch[0] <= 2 * tolerance && total - stretch[1] <= 2 * tolerance) return [];
    if (stretch) stretches.push(stretch);
  }
  stretches.sort((a, b) => a[0] - b[0]).push([total, total]);
  const parts: Edge[] = [];
  let reached = 0;
  for (const stretch of stretches) {
    const stop = Math.min(stretch[0], total);
    if (stop - reached > 2 * tolerance)
      parts.push([interpolate(from, to, reached / total), interpolate(from, to, stop / total)]);
    reached = Math.max(reached, stretch[1]);
  }
  return parts;
}

/** Among more edges on one line, a search of all is quicker. */
const FEW_IN_LINE = 64;
/** Mixes coordinates, so that lines some millimetres apart get different whole numbers. */
const SKEW = vec3(791.93, 463.77, 122.39);

/** The same for all edges on one line, unless rounding parts them. */
function hashOfLine(edge: Edge, anchor: Vec3): number {
  const direction = normalise(subtract(edge[1], edge[0]));
  const foot = subtract(edge[0], scale(direction, offsetAlong(anchor, direction, edge[0])));
  return (Math.abs(dot(direction, SKEW)) * 77.7 + offsetAlong(anchor, SKEW, foot)) | 0;
}

/** At a T-junction, edges on one line cover each other. This leaves those that are not so covered. */
function withoutJunctions(edges: readonly Edge[], tolerance: number): Edge[] {
  const lines = groupBy(edges, (edge) => hashOfLine(edge, edges[0]![0]));
  const covered = new Set<Edge>();
  for (const line of lines.values())
    if (line.length <= FEW_IN_LINE)
      for (const edge of line) if (partsAlone(edge, line, tolerance).length === 0) covered.add(edge);
  return edges.filter((edge) => !covered.has(edge));
}

/** The stretches of the rings' edges that no other edge meets. Edges may meet in T-junctions, and run either way. */
export function openEdges(rings: readonly Ring[], tolerance: number): Edge[] {
  const edges = gather(rings, edgesOf);
  const doubtful = withoutJunctions(withoutTwins(edges, tolerance), tolerance);
  if (doubtful.length === 0) return [];
  const tree = new BoxTree(edges, boxAround);
  return gather(doubtful, (edge) => partsAlone(edge, tree.near(boxAround(edge), tolerance), tolerance));
}

/** Joins edges end to end, bridging up to `reach`. */
export function chained(edges: readonly Edge[], reach: number): Ring[] {
  const tree = new BoxTree(edges, boxAround);
  const used = new Set<Edge>();
  const rings: Ring[] = [];
  for (const first of edges) {
    if (used.has(first)) continue;
    used.add(first);
    const ring = [...first];
    for (;;) {
      const end = ring.at(-1)!;
      const gapTo = (edge: Edge): number => Math.min(distance(edge[0], end), distance(edge[1], end));
      const unused = tree.near({ min: end, max: end }, reach).filter((edge) => !used.has(edge));
      const next = maxBy(unused, (edge) => -gapTo(edge));
      if (!next || gapTo(next) > reach) break;
      used.add(next);
      const [near, far] = distance(next[0], end) <= distance(next[1], end) ? next : [next[1], next[0]];
      if (distance(near, end) > 1e-6) ring.push(near);
      ring.push(far);
    }
    rings.push(distance(ring[0]!, ring.at(-1)!) > 1e-6 ? ring : ring.slice(1));
  }
  return rings;
}
