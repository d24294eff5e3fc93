import { edgesOf, type Ring } from '../../geometry/polygons/polygon.js';
import type { Vec3 } from '../../geometry/vector.js';

/** The detour, in pixels, through a point that lies on an edge. */
const ON_EDGE = 0.002;
const MAX_COVERS = 50;

/** The edges of outlines as `place` puts them, each once: a dashed line that is drawn twice looks solid. */
export function distinctEdges(rings: readonly Ring[], place: (point: Vec3) => number[]): number[][][] {
  const edges = new Map<string, number[][]>();
  for (const edge of rings.flatMap(edgesOf)) {
    const ends = edge.map(place);
    const [from, to] = ends.map(String).sort();
    if (from !== to) edges.set(`${from} ${to}`, ends);
  }
  return [...edges.values()];
}

/** Of edges in pixels, those that do not lie within a longer one, as a body's far edges do behind its near ones. */
export function withoutCovered(edges: number[][][]): number[][][] {
  const gap = (a: number[] = [], b: number[] = []): number => Math.hypot(a[0]! - b[0]!, a[1]! - b[1]!);
  const lengthOf = ([from, to]: number[][]): number => gap(from, to);
  const kept: number[][][] = [];
  for (const edge of edges.toSorted((a, b) => lengthOf(b) - lengthOf(a))) {
    const covers = ([from, to]: number[][]): boolean =>
      edge.every((end) => gap(from, end) + gap(end, to) - gap(from, to) < ON_EDGE);
    if (!kept.slice(0, MAX_COVERS).some(covers)) kept.push(edge);
  }
  return kept;
}
