import type { ExpectedBoundary, Facets } from '../../src/criteria/case-criteria.js';
import { expectedSolid } from '../../src/criteria/expected-shapes.js';
import { arcLength, facetedAt } from '../../src/geometry/curves/facets.js';
import { alongArc, flatten, polygonLoop, type Loop } from '../../src/geometry/curves/loop.js';
import { compose, frameFromAxes, toLocal, transformPoint, type Frame } from '../../src/geometry/frame.js';
import {
  add,
  cross,
  distance,
  distance2,
  dropZ,
  lift,
  normalise,
  scale,
  subtract,
  Z_AXIS,
  type Vec3,
} from '../../src/geometry/vector.js';

/** A bounded plane in its space's frame. */
interface Surface {
  frame: Frame;
  outline: Loop;
}

/** In the boundary's own frame. */
function facetCorners({ start, arc, chord, count }: Facets): Vec3[] {
  const radius = distance2(start, arc.centre);
  const share = (2 * radius * Math.asin(chord / (2 * radius))) / arcLength(start, arc);
  return Array.from({ length: count + 1 }, (_, i) => lift(alongArc(start, arc, i === count ? 1 : i * share)));
}

function facetsOf({ frame, space }: ExpectedBoundary, shape: Facets): Surface[] {
  const corners = facetCorners(shape);
  const middle = lift(alongArc(shape.start, shape.arc, 0.5), shape.depth / 2);
  const toTheRight = cross(subtract(corners.at(-1)!, corners[0]!), Z_AXIS);
  const probe = transformPoint(compose(space.frame, frame), add(middle, scale(normalise(toTheRight), 0.01)));
  const ordered = expectedSolid(space)?.contains(probe) ? corners.toReversed() : corners;
  return ordered.slice(1).map((to, i) => {
    const from = ordered[i]!;
    const [along, width] = [subtract(to, from), distance(from, to)];
    const outline = polygonLoop([
      [0, 0],
      [width, 0],
      [width, shape.depth],
      [0, shape.depth],
    ]);
    return { frame: compose(frame, frameFromAxes(from, cross(along, Z_AXIS), along)!), outline };
  });
}

/** A curved boundary becomes its facets, and a curved edge follows the facets of its space. */
export function surfacesOf(
  boundary: ExpectedBoundary,
  all: readonly ExpectedBoundary[],
  tolerance: number,
): Surface[] {
  const { shape, frame, space } = boundary;
  if ('arc' in shape) return facetsOf(boundary, shape);
  if (!('outline' in shape)) return [];
  if (!shape.outline.some(({ arc }) => arc)) return [{ frame, outline: shape.outline }];
  const corners = all.flatMap((other) =>
    other.space === space && 'count' in other.shape
      ? facetCorners(other.shape).map((point) => dropZ(toLocal(frame, transformPoint(other.frame, point))))
      : [],
  );
  const faceted = facetedAt(shape.outline, corners, tolerance);
  return [
    {
      frame,
      outline: faceted.length > shape.outline.length ? faceted : polygonLoop(flatten(shape.outline, 0.002)),
    },
  ];
}
