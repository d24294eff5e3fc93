// Set operations on outlines. They give outlines with no holes.
import { gather } from '../../collections.js';
import { IDENTITY } from '../../geometry/frame.js';
import { FlatFace, withoutHoles } from '../../geometry/polygons/flat-face.js';
import { Region } from '../../geometry/polygons/region.js';
import { turn } from '../../geometry/polygons/triangulate.js';
import { distance2, dropZ, type Vec2 } from '../../geometry/vector.js';
import type { Outline } from './sheet.js';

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
