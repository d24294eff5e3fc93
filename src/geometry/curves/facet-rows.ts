import { groupBy } from '../../collections.js';
import { frameAround, toLocal, transformPoint, type Frame } from '../frame.js';
import { edgesOf, type Ring } from '../polygons/polygon.js';
import { distance2, dropZ, normalise, subtract, Z_AXIS, type Vec2, type Vec3 } from '../vector.js';
import { arcsAlong, MIN_CHORDS } from './arc-fitting.js';
import type { Arc } from './loop.js';

/** Rectangles side by side along an arc in the xy plane of `frame`, each `depth` high. */
export interface FacetRow {
  facets: Ring[];
  frame: Frame;
  from: Vec2;
  to: Vec2;
  arc: Arc;
  depth: number;
}

interface Strip {
  ring: Ring;
  ends: [Vec2, Vec2];
  low: number;
  high: number;
}

/** Chaining is quadratic. */
const MAX_FACETS = 2000;

function asStrip(ring: Ring, frame: Frame, slack: number): Strip[] {
  const corners = ring.map((point) => toLocal(frame, point)).sort((a, b) => a[2] - b[2]);
  const [a, b, c, d] = corners;
  if (!a || !b || !c || !d || corners.length > 4) return [];
  const isOver = (low: Vec3): boolean => [c, d].some((high) => distance2(dropZ(low), dropZ(high)) <= slack);
  const isRectangle =
    b[2] - a[2] <= slack && d[2] - c[2] <= slack && c[2] - b[2] > slack && isOver(a) && isOver(b);
  return isRectangle ? [{ ring, ends: [dropZ(a), dropZ(b)], low: a[2], high: d[2] }] : [];
}

/** Takes a strip out of `loose`, with all that join it end to end. */
function takeChain(loose: Strip[], slack: number): { strips: Strip[]; points: Vec2[] } {
  const strips = [loose.shift()!];
  const points = [...strips[0]!.ends];
  for (let side = 0; side < 2; side++) {
    const meets = (end: Vec2): boolean => distance2(end, points.at(-1)!) <= slack;
    for (let i; (i = loose.findIndex(({ ends }) => ends.some(meets))) >= 0;) {
      const [next] = loose.splice(i, 1) as [Strip];
      points.push(next.ends[meets(next.ends[0]) ? 1 : 0]);
      strips.push(next);
    }
    points.reverse();
    strips.reverse();
  }
  return { strips, points };
}

function rowsAlong(rings: readonly Ring[], axis: Vec3, slack: number): FacetRow[] {
  const frame = frameAround(rings[0]![0]!, axis);
  const strips = rings.flatMap((ring) => asStrip(ring, frame, slack));
  const levels = groupBy(strips, ({ low, high }) =>
    strips.find((one) => Math.abs(one.low - low) + Math.abs(one.high - high) <= slack),
  );
  return [...levels.values()].flatMap((loose) => {
    const { low, high } = loose[0]!;
    const base = { ...frame, origin: transformPoint(frame, [0, 0, low]) };
    const rows: FacetRow[] = [];
    while (loose.length > 0) {
      const chain = takeChain(loose, slack);
      for (const { from, to, arc } of arcsAlong(chain.points, slack)) {
        const facets = chain.strips.slice(from, to).map(({ ring }) => ring);
        rows.push({
          facets,
          frame: base,
          from: chain.points[from]!,
          to: chain.points[to]!,
          arc,
          depth: high - low,
        });
      }
    }
    return rows;
  });
}

/** The curved surfaces that some of these faces are the facets of. */
export function facetRows(rings: readonly Ring[], slack: number): FacetRow[] {
  const rectangles = rings.filter((ring) => ring.length === 4);
  const [first] = rectangles;
  if (!first || rectangles.length < MIN_CHORDS || rectangles.length > MAX_FACETS) return [];
  const edges = edgesOf(first)
    .slice(0, 2)
    .map(([from, to]) => normalise(subtract(to, from)));
  for (const axis of [Z_AXIS, ...edges]) {
    const rows = rowsAlong(rectangles, axis, slack);
    if (rows.length > 0) return rows;
  }
  return [];
}
