// Set operations on outlines. They give outlines with no holes.
import { gather, maxBy } from '../../collections.js';
import { IDENTITY, type Frame } from '../../geometry/frame.js';
import { pointBetween } from '../../geometry/polygons/convex-parts.js';
import { FlatFace, withoutHoles } from '../../geometry/polygons/flat-face.js';
import { nearestOnRing, type Ring } from '../../geometry/polygons/polygon.js';
import { Region } from '../../geometry/polygons/region.js';
import { turn } from '../../geometry/polygons/triangulate.js';
import { coordinateGap, distance2, dropZ, type Vec2, type Vec3 } from '../../geometry/vector.js';
import { placeIn } from './planes.js';
import { isSameCorner, pointOn, type Outline } from './sheet.js';

export function outlinesOf(region: Region): Outline[] {
  return gather(region.faces(IDENTITY), (face) =>
    (face.holes.length > 0 ? withoutHoles(new FlatFace(face)) : [face]).map(({ outer }) => outer.map(dropZ)),
  );
}

export function regionOf(outlines: readonly Outline[]): Region {
  return outlines.length === 1
    ? Region.of(outlines[0]!)
    : Region.union(outlines.map((one) => Region.of(one)));
}

/** Whether the points are at least `margin` inside every edge. A concave outline may hold more than this says. */
export function holdsAll(outline: Outline, points: readonly Vec2[], margin: number): boolean {
  return outline.every((from, i) => {
    const to = outline[(i + 1) % outline.length]!;
    const least = margin * distance2(from, to);
    return points.every((point) => turn(from, to, point) >= least);
  });
}

/** Midway between two outlines that the engine cannot tell apart. Nothing for any others. */
export function outlineBetween(a: Outline, b: Outline, frame: Frame): Outline | undefined {
  const [first, second] = [a, b].map((outline) => outline.map((point) => pointOn(frame, point))) as [
    Vec3[],
    Vec3[],
  ];
  const matchesOf = (ring: Ring, other: Ring): (Vec3 | undefined)[] =>
    ring.map((point) => {
      const corner = maxBy(other, (one) => -coordinateGap(one, point))!;
      const match = isSameCorner(corner, point) ? corner : nearestOnRing(point, other);
      return isSameCorner(match, point) ? match : undefined;
    });
  const matches = matchesOf(first, second);
  if (matches.includes(undefined) || matchesOf(second, first).includes(undefined)) return undefined;
  return a.map((point, i) => pointBetween(point, placeIn(frame, matches[i]!), 0.5));
}
