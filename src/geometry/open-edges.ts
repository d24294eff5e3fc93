import { maxBy } from '../collections.js';
import { BoxTree } from './box-tree.js';
import { boxAround } from './box.js';
import { edgesOf, type Ring } from './polygon.js';
import { coordinateGap, distance, dot, interpolate, scale, subtract, type Vec3 } from './vector.js';

export type Edge = readonly [Vec3, Vec3];

/** The stretch of `edge`, in metres from its start, along which `other` keeps within `tolerance` of its line. */
function stretchBeside([from, to]: Edge, other: Edge, tolerance: number): [number, number] | undefined {
  const direction = scale(subtract(to, from), 1 / distance(from, to));
  const [start, step] = [subtract(other[0], from), subtract(other[1], other[0])];
  const [along, stepAlong] = [dot(start, direction), dot(step, direction)];
  const [off, stepOff] = [
    subtract(start, scale(direction, along)),
    subtract(step, scale(direction, stepAlong)),
  ];
  // The squared distance from the line is a t² + 2 b t + c, less the tolerance's square.
  const [a, b, c] = [dot(stepOff, stepOff), dot(off, stepOff), dot(off, off) - tolerance ** 2];
  let [first, last] = [0, 1];
  if (a > 1e-14) {
    const root = Math.sqrt(b * b - a * c);
    [first, last] = [Math.max(0, (-b - root) / a), Math.min(1, (-b + root) / a)];
  } else if (c > 0) return undefined;
  if (!(first <= last)) return undefined;
  const [p, q] = [along + first * stepAlong, along + last * stepAlong];
  return p < q ? [p, q] : [q, p];
}

/** The parts of `edge`, longer than twice `tolerance`, that none of the `others` runs along. */
export function partsAlone(edge: Edge, others: readonly Edge[], tolerance: number): Edge[] {
  const [from, to] = edge;
  const total = distance(from, to);
  if (total <= 2 * tolerance) return [];
  const meets = (a: Vec3, b: Vec3): boolean => coordinateGap(a, b) <= tolerance / 2;
  const rest = others.filter((other) => other !== edge);
  if (rest.some(([a, b]) => (meets(a, to) && meets(b, from)) || (meets(a, from) && meets(b, to)))) return [];
  const stretches = rest
    .map((other) => stretchBeside(edge, other, tolerance))
    .filter((stretch) => stretch !== undefined)
    .sort((a, b) => a[0] - b[0]);
  const parts: Edge[] = [];
  let reached = 0;
  for (const [start, end] of [...stretches, [total, total] as const]) {
    const stop = Math.min(start, total);
    if (stop - reached > 2 * tolerance)
      parts.push([interpolate(from, to, reached / total), interpolate(from, to, stop / total)]);
    reached = Math.max(reached, end);
  }
  return parts;
}

/** The stretches of the rings' edges that no other edge meets. Edges may meet in T-junctions, and run either way. */
export function openEdges(rings: readonly Ring[], tolerance: number): Edge[] {
  const edges = rings.flatMap(edgesOf).map((edge) => ({ edge, box: boxAround(edge) }));
  const tree = new BoxTree(edges, ({ box }) => box);
  return edges.flatMap(({ edge, box }) =>
    partsAlone(
      edge,
      tree.near(box, tolerance).map((near) => near.edge),
      tolerance,
    ),
  );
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
