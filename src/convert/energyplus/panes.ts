// The engine takes a door or window only as a triangle or an upright rectangle, inside one surface.
import { around, gather, once, sumBy } from '../../collections.js';
import { LEAST_AREA } from '../../energy/engine-limits.js';
import { convexParts, signedAreaOf } from '../../geometry/polygons/convex-parts.js';
import { Region } from '../../geometry/polygons/region.js';
import { triangulate } from '../../geometry/polygons/triangulate.js';
import { boxAround } from '../../geometry/search/box.js';
import { distance2, lift } from '../../geometry/vector.js';
import { holdsAll, outlinesOf, regionOf } from './outlines.js';
import { cleaned, FLAT, type Outline, type Pane, type Sheet } from './sheet.js';

/** In metres: what a pane leaves of its surface on every side, at least. */
const RIM = 5e-4;

/** A rectangle with the outline's area and proportions, about the middle of its box. */
function rectangleFor(outline: Outline): { rectangle: Outline; share: number } {
  const { min, max } = boxAround(outline.map((point) => lift(point)));
  const [width, height] = [max[0] - min[0], max[1] - min[1]];
  const share = signedAreaOf(outline) / (width * height);
  const [dx, dy] = [width, height].map((size) => (size * (1 - Math.sqrt(share))) / 2);
  const [left, bottom, right, top] = [min[0] + dx!, min[1] + dy!, max[0] - dx!, max[1] - dy!];
  return {
    rectangle: [
      [left, bottom],
      [right, bottom],
      [right, top],
      [left, top],
    ],
    share,
  };
}

/** A round or arched window would be many slivers, so a rectangle stands for it where there is room. */
function shapesOf(convex: Outline, hasRoom: (rectangle: Outline) => boolean): Outline[] {
  if (convex.length === 3) return [convex];
  const { rectangle, share } = rectangleFor(convex);
  const isRectangle = convex.length === 4 && share > 0.995;
  return (isRectangle || convex.length > 6) && hasRoom(rectangle) ? [rectangle] : triangulate(convex);
}

/** Triangles and rectangles within the sheet. An earlier door or window has the place where two overlap. */
export function panesOf({ outline: all, joints, sides, wanted, isGlazed }: Sheet): Pane[] {
  if (wanted.length === 0 && !isGlazed) return [];
  const { frame, surface } = sides[0]!;
  const host = all.filter((corner) => !joints?.has(corner));
  const perimeter = sumBy(host.keys(), (i) => distance2(host[i]!, around(host, i + 1)));
  const rim = Math.max(RIM, (1.5 * LEAST_AREA) / perimeter);
  const room = once(() => Region.of(host).grow(-rim));
  const panes: Pane[] = [];
  const taken: Region[] = [];
  const isFree = (outline: Outline): boolean =>
    taken.every((one) => one.intersect(Region.of(outline)).isEmpty);
  const hasRoom = (outline: Outline): boolean =>
    holdsAll(host, outline, rim / 2) || Region.of(outline).minus(Region.of(host).grow(-rim / 2)).isEmpty;
  for (const { outline, face } of isGlazed ? [...wanted, { outline: host, face: surface }] : wanted) {
    const parts =
      holdsAll(host, outline, rim) && isFree(outline)
        ? [outline]
        : outlinesOf(Region.of(outline).intersect(room()).minus(Region.union(taken)));
    const tidy = (some: readonly Outline[]): Outline[] =>
      gather(some, (one) => {
        const left = cleaned(one, frame);
        return left ? [left] : [];
      });
    const convex = tidy(gather(tidy(parts), (part) => convexParts(part, FLAT)));
    const shapes = tidy(gather(convex, (part) => shapesOf(part, hasRoom)));
    for (const shape of shapes) if (hasRoom(shape)) panes.push({ outline: shape, face });
    if (parts.length > 0) taken.push(regionOf(parts));
  }
  return panes;
}
