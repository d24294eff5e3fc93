import { edgesOf, type Ring } from '../../geometry/polygon.js';
import type { Vec3 } from '../../geometry/vector.js';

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
