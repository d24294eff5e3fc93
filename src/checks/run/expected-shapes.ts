import { extrude } from '../../geometry/extrusion.js';
import { compose, transformPoint, type Frame } from '../../geometry/frame.js';
import { alongArc, flatten, type Loop } from '../../geometry/loop.js';
import type { Ring } from '../../geometry/polygon.js';
import { Solid, transformTriangles } from '../../geometry/solid.js';
import { lift } from '../../geometry/vector.js';
import type { ExpectedBody, ExpectedBoundary, ExpectedElement } from '../../suite/verdict.js';

// Everything here is in the building's frame.

const solids = new WeakMap<ExpectedElement, Solid>();

export function solidOfBody(body: ExpectedBody, frame: Frame): Solid {
  return new Solid(transformTriangles(frame, extrude(body.area, body)));
}

export function expectedSolid(element: ExpectedElement): Solid | undefined {
  if (element.body && !solids.has(element)) solids.set(element, solidOfBody(element.body, element.frame));
  return solids.get(element);
}

export function boundaryFrame(boundary: ExpectedBoundary): Frame {
  return compose(boundary.space.frame, boundary.frame);
}

export function ringOf(loop: Loop, frame: Frame): Ring {
  return flatten(loop).map((point) => transformPoint(frame, lift(point)));
}

/** The outline of a plane boundary, or the rim of a curved one. */
export function expectedRing(boundary: ExpectedBoundary): Ring {
  const { shape } = boundary;
  const frame = boundaryFrame(boundary);
  if ('outline' in shape) return ringOf(shape.outline, frame);
  const base = flatten([
    { point: shape.start, arc: shape.arc },
    { point: alongArc(shape.start, shape.arc, 1) },
  ]);
  return [
    ...base.map((point) => lift(point)),
    ...base.map((point) => lift(point, shape.depth)).reverse(),
  ].map((point) => transformPoint(frame, point));
}
