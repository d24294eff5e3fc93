import { sortNumbers } from '../../collections.js';
import { frameAround, toLocal, transformPoint, type Frame } from '../frame.js';
import { sideOf, type Plane, type Ring, type Triangle } from '../polygons/polygon.js';
import { interpolate, scale, vec3, type Vec3 } from '../vector.js';

/** Where a plane cuts a triangle, in the plane's frame. */
interface Segment {
  from: Vec3;
  to: Vec3;
  left: number;
  right: number;
  number: number;
  /** The last trapezoid above it, with that one's upper side. */
  above?: { corners: Vec3[]; high: Segment };
}

const THINNEST_STRIP = 1e-9;
/** Beyond so many segments, trapezoids are joined. With one for each strip, their number may grow as the square. */
const MANY_SEGMENTS = 500;

function segmentsOf(surface: readonly Triangle[], plane: Plane, frame: Frame): Segment[] {
  const segments: Segment[] = [];
  for (const triangle of surface) {
    let from: Vec3 | undefined;
    for (let i = 0; i < 3; i++) {
      const start = triangle[i]!;
      const end = triangle[(i + 1) % 3]!;
      const h0 = sideOf(plane, start);
      const h1 = sideOf(plane, end);
      if (h0 > 0 === h1 > 0) continue;
      const to = toLocal(frame, interpolate(start, end, h0 / (h0 - h1)));
      if (from)
        segments.push({
          from,
          to,
          left: Math.min(from[0], to[0]),
          right: Math.max(from[0], to[0]),
          number: segments.length,
          above: undefined,
        });
      from = to;
    }
  }
  return segments;
}

function yAt({ from, to }: Segment, x: number): number {
  return from[1] + ((to[1] - from[1]) * (x - from[0])) / (to[0] - from[0]);
}

/** Fills the area that segments enclose with trapezoids, strip by strip, so they need not be chained into loops. */
function fillBetween(segments: Segment[], frame: Frame): Ring[] {
  const stops: number[] = [];
  for (const { left, right } of segments) stops.push(left, right);
  sortNumbers(stops);
  segments.sort((a, b) => a.left - b.left);
  const corner = (segment: Segment, x: number): Vec3 => transformPoint(frame, vec3(x, yAt(segment, x), 0));
  const trapezoids: Ring[] = [];
  let spanning: Segment[] = [];
  for (let i = 1, entered = 0; i < stops.length; i++) {
    const left = stops[i - 1]!;
    const right = stops[i]!;
    if (right - left < THINNEST_STRIP) continue;
    const middle = (left + right) / 2;
    while (entered < segments.length && segments[entered]!.left < middle) spanning.push(segments[entered++]!);
    spanning = spanning.filter((segment) => segment.right >= middle);
    spanning.sort((a, b) => yAt(a, middle) - yAt(b, middle) || a.number - b.number);
    for (let k = 1; k < spanning.length; k += 2) {
      const low = spanning[k - 1]!;
      const high = spanning[k]!;
      const { above } = low;
      high.above = undefined;
      if (segments.length > MANY_SEGMENTS && above?.high === high) {
        above.corners[1] = corner(low, right);
        above.corners[2] = corner(high, right);
        continue;
      }
      const corners = [corner(low, left), corner(low, right), corner(high, right), corner(high, left)];
      trapezoids.push(corners);
      low.above = { corners, high };
    }
  }
  return trapezoids;
}

/** Where a plane passes through a closed surface, as convex pieces that face along the plane's normal. */
export function crossSection(surface: readonly Triangle[], plane: Plane): Ring[] {
  const frame = frameAround(scale(plane.normal, plane.offset), plane.normal);
  return fillBetween(segmentsOf(surface, plane, frame), frame);
}
