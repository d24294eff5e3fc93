import { circleLoop, rectangleLoop, type Loop } from '../../geometry/curves/loop.js';
import { IDENTITY } from '../../geometry/frame.js';
import type { Ring, Triangle } from '../../geometry/polygons/polygon.js';
import { extrude } from '../../geometry/solids/extrusion.js';
import { revolve, skin } from '../../geometry/solids/skin.js';
import { transformTriangles } from '../../geometry/solids/solid.js';
import { lift, ORIGIN, vec3, Z_AXIS } from '../../geometry/vector.js';
import type { Entity } from '../file/entity.js';
import { unsupported } from '../file/faults.js';
import type { Coordinates } from './coordinates.js';

const MERIDIAN_STEPS = 48;

function prism(outer: Loop, depth: number): Triangle[] {
  return extrude({ outer, holes: [] }, { position: IDENTITY, direction: Z_AXIS, depth, cuts: [] });
}

function aboutZ(outer: Ring): Triangle[] {
  return revolve({ outer, holes: [] }, ORIGIN, Z_AXIS, 2 * Math.PI);
}

function meridian(radius: number): Ring {
  return Array.from({ length: MERIDIAN_STEPS + 1 }, (_, step) => {
    const angle = (Math.PI * step) / MERIDIAN_STEPS;
    return vec3(radius * Math.sin(angle), 0, radius * Math.cos(angle));
  });
}

function atOrigin(primitive: Entity, coordinates: Coordinates): Triangle[] {
  const size = (attribute: string): number => coordinates.positiveLength(primitive, attribute);
  if (primitive.isA('IfcSphere')) return aboutZ(meridian(size('Radius')));
  if (primitive.isA('IfcRightCircularCylinder'))
    return prism(circleLoop([0, 0], size('Radius')), size('Height'));
  if (primitive.isA('IfcRightCircularCone'))
    return aboutZ([ORIGIN, vec3(size('BottomRadius'), 0, 0), vec3(0, 0, size('Height'))]);
  if (!primitive.has('XLength')) throw unsupported(primitive.ref);
  const [x, y] = [size('XLength'), size('YLength')];
  if (primitive.isA('IfcBlock')) return prism(rectangleLoop([x / 2, y / 2], x, y), size('ZLength'));
  // Unlike a block, a pyramid has its origin in the middle of its base.
  const base = rectangleLoop([0, 0], x, y);
  const apex = vec3(0, 0, size('Height'));
  return skin(
    [base.map(({ point }) => lift(point)), base.map(() => apex)].map((outer) => ({ outer, holes: [] })),
  );
}

/** An IfcCsgPrimitive3D. */
export function readPrimitive(primitive: Entity, coordinates: Coordinates): Triangle[] {
  return transformTriangles(coordinates.axes(primitive, 'Position'), atOrigin(primitive, coordinates));
}
