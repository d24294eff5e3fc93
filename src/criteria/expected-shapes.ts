import { distinctCorners } from '../geometry/compare/extremes.js';
import { alongArc, flatten, type Loop } from '../geometry/curves/loop.js';
import { compose, transformPoint, type Frame } from '../geometry/frame.js';
import type { Ring } from '../geometry/polygons/polygon.js';
import { boxAround, type Box } from '../geometry/search/box.js';
import { extrudedMesh } from '../geometry/solids/extrusion.js';
import { Solid } from '../geometry/solids/solid.js';
import { lift, type Vec3 } from '../geometry/vector.js';
import type { ExpectedBody, ExpectedBoundary, ExpectedElement } from './case-criteria.js';

// Everything here is in the building's frame.

const solids = new WeakMap<ExpectedElement, Solid>();

export function solidOfBody(body: ExpectedBody, frame: Frame): Solid {
  return new Solid(extrudedMesh(body.area, body).transformed(frame));
}

export function expectedSolid(element: ExpectedElement): Solid | undefined {
  const { body, frame, polyhedron } = element;
  if (!solids.has(element) && body) solids.set(element, solidOfBody(body, frame));
  if (!solids.has(element) && polyhedron) solids.set(element, new Solid(polyhedron));
  return solids.get(element);
}

export function expectedCorners(element: ExpectedElement): Vec3[] {
  const solid = expectedSolid(element);
  return (solid && distinctCorners(solid.mesh)) ?? element.measures?.outermost ?? [];
}

export function expectedBox(element: ExpectedElement): Box | undefined {
  const { measures, near } = element;
  return expectedSolid(element)?.box ?? (measures ? boxAround(measures.outermost) : near);
}

export function boundaryFrame(boundary: ExpectedBoundary): Frame {
  return compose(boundary.space.frame, boundary.frame);
}

export function ringOf(loop: Loop, frame: Frame): Ring {
  return flatten(loop).map((point) => transformPoint(frame, lift(point)));
}

/** The outline of a plane boundary, the rim of a curved one, or the outermost corners of any other. */
export function expectedRing(boundary: ExpectedBoundary): Ring {
  const { shape } = boundary;
  const frame = boundaryFrame(boundary);
  if ('outline' in shape) return ringOf(shape.outline, frame);
  if (!('arc' in shape)) return shape.measures?.outermost ?? [];
  const base = flatten([
    { point: shape.start, arc: shape.arc },
    { point: alongArc(shape.start, shape.arc, 1) },
  ]);
  return [
    ...base.map((point) => lift(point)),
    ...base.map((point) => lift(point, shape.depth)).reverse(),
  ].map((point) => transformPoint(frame, point));
}
