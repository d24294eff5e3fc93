import { BoxTree } from '../search/box-tree.js';
import { boxAround } from '../search/box.js';
import { cross, distance, dot, interpolate, length, normalise, subtract, type Vec3 } from '../vector.js';
import { edgesOf, type Ring } from './polygon.js';

type Edge = readonly [Vec3, Vec3];

function crossingOf(first: Edge, second: Edge, depth: number): Vec3 | undefined {
  const normal = normalise(cross(subtract(first[1], first[0]), subtract(second[1], second[0])));
  if (length(normal) === 0) return undefined;
  const sides = ([from, to]: Edge, ends: Edge): number[] =>
    ends.map((end) => dot(cross(subtract(to, from), subtract(end, from)), normal) / distance(from, to));
  const straddles = ([a = 0, b = 0]: number[]): boolean =>
    a * b < 0 && Math.min(Math.abs(a), Math.abs(b)) > depth;
  const [a = 0, b = 0] = sides(first, second);
  return straddles([a, b]) && straddles(sides(second, first))
    ? interpolate(second[0], second[1], a / (a - b))
    : undefined;
}

/** A point where two edges of rings in one plane pass through each other by more than `depth`. Touching is no crossing. */
export function selfCrossing(rings: readonly Ring[], depth: number): Vec3 | undefined {
  const edges = rings.flatMap(edgesOf);
  const tree = new BoxTree(edges, boxAround);
  for (const edge of edges) {
    for (const other of tree.near(boxAround(edge), depth)) {
      if (other.includes(edge[0]) || other.includes(edge[1])) continue;
      const crossing = crossingOf(edge, other, depth);
      if (crossing) return crossing;
    }
  }
  return undefined;
}
