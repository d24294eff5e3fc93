import { frameAround, toLocal, transformPoint } from './frame.js';
import { edgesOf, sideOf, type Plane, type Ring, type Triangle } from './polygon.js';
import { dropZ, interpolate, scale, type Vec2, type Vec3 } from './vector.js';

type Segment = readonly [Vec2, Vec2];

const THINNEST_STRIP = 1e-9;

function crossings(triangle: Triangle, plane: Plane): Vec3[] {
  return edgesOf(triangle).flatMap(([from, to]) => {
    const [h0, h1] = [sideOf(plane, from), sideOf(plane, to)];
    return h0 > 0 === h1 > 0 ? [] : [interpolate(from, to, h0 / (h0 - h1))];
  });
}

function yAt([[x0, y0], [x1, y1]]: Segment, x: number): number {
  return y0 + ((y1 - y0) * (x - x0)) / (x1 - x0);
}

/** Fills the area that segments enclose with trapezoids, strip by strip, so they need not be chained into loops. */
function fillBetween(segments: readonly Segment[]): Vec2[][] {
  const stops = segments.flatMap(([a, b]) => [a[0], b[0]]).sort((a, b) => a - b);
  const trapezoids: Vec2[][] = [];
  for (let i = 1; i < stops.length; i++) {
    const [left, right] = [stops[i - 1]!, stops[i]!];
    if (right - left < THINNEST_STRIP) continue;
    const middle = (left + right) / 2;
    const spanning = segments
      .filter(([a, b]) => a[0] < middle !== b[0] < middle)
      .sort((a, b) => yAt(a, middle) - yAt(b, middle));
    for (let k = 1; k < spanning.length; k += 2) {
      const [low, high] = [spanning[k - 1]!, spanning[k]!];
      trapezoids.push([
        [left, yAt(low, left)],
        [right, yAt(low, right)],
        [right, yAt(high, right)],
        [left, yAt(high, left)],
      ]);
    }
  }
  return trapezoids;
}

/** Where a plane passes through a closed surface, as convex pieces that face along the plane's normal. */
export function crossSection(surface: readonly Triangle[], plane: Plane): Ring[] {
  const frame = frameAround(scale(plane.normal, plane.offset), plane.normal);
  const segments = surface.flatMap((triangle): Segment[] => {
    const [a, b] = crossings(triangle, plane).map((point) => dropZ(toLocal(frame, point)));
    return a && b ? [[a, b]] : [];
  });
  return fillBetween(segments).map((piece) => piece.map(([x, y]) => transformPoint(frame, [x, y, 0])));
}
