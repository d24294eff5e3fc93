import { Clipper, FillRule, type Path64, type Paths64, type Point64 } from 'clipper2-ts';
import { append } from '../../collections.js';
import { withoutSpikes } from './spikes.js';

const AREA_ROUNDING = 1e-5;

function keyOf({ x, y }: Point64): string {
  return `${x} ${y}`;
}

/**
 * Paths that wind round every point as often as the given ones do, without the edges that two of them run in opposite
 * directions. The polygon library takes quadratic time over the inner edges of a fine triangulation.
 */
function withoutSeams(paths: Paths64): Paths64 {
  const edges = new Map<string, [from: Point64, to: Point64][]>();
  for (const path of paths) {
    path.forEach((to, i) => {
      const from = path.at(i - 1)!;
      if (!edges.get(`${keyOf(to)} ${keyOf(from)}`)?.pop())
        append(edges, `${keyOf(from)} ${keyOf(to)}`, [from, to]);
    });
  }
  const onward = new Map<string, Point64[]>();
  for (const alike of edges.values()) for (const [from, to] of alike) append(onward, keyOf(from), to);
  return [...onward.keys()]
    .flatMap((start) => loopsFrom(start, onward).map(withoutSpikes))
    .filter(({ length }) => length > 0);
}

/**
 * Walks from a corner until no edge is left there. As many edges leave a corner as come to it, so the walk ends where it
 * began. A loop ends at the first corner that comes again, since the library misreads a path that touches itself.
 */
function loopsFrom(start: string, onward: ReadonlyMap<string, Point64[]>): Paths64 {
  const loops: Paths64 = [];
  const walk: Path64 = [];
  const places = new Map([[start, 0]]);
  for (let point = onward.get(start)!.pop(); point; point = onward.get(keyOf(point))!.pop()) {
    const place = places.get(keyOf(point));
    if (place === undefined) {
      places.set(keyOf(point), walk.push(point));
      continue;
    }
    const loop = walk.splice(place);
    for (const passed of loop) places.delete(keyOf(passed));
    if (loop.length > 1) loops.push([...loop, point]);
  }
  return loops;
}

/**
 * The union of pieces that do not overlap. Nothing for others: their outlines may cross themselves once the seams are
 * gone, and the library now and then gets that wrong.
 */
export function unionOfTiles(paths: Paths64): Paths64 | undefined {
  const union = Clipper.union(withoutSeams(paths), FillRule.NonZero);
  return Math.abs(Clipper.areaPaths(union) / Clipper.areaPaths(paths) - 1) <= AREA_ROUNDING
    ? union
    : undefined;
}
