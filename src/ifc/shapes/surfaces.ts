import { alongArc } from '../../geometry/curves/loop.js';
import { frameAround, transformPoint, transformVector } from '../../geometry/frame.js';
import {
  cylinder,
  extrusionSurface,
  revolutionSurface,
  type Surface,
} from '../../geometry/surfaces/surface.js';
import { Z_AXIS, type Vec3 } from '../../geometry/vector.js';
import type { Entity } from '../file/entity.js';
import { unsupported } from '../file/faults.js';
import { readBSplineSurface } from './b-splines.js';
import { optionalDirection, type Coordinates } from './coordinates.js';
import { readDirection } from './directions.js';
import { readSpaceCurve } from './space-curves.js';

const CHORDS_PER_TURN = 96;

/** Revit gives the curve in three dimensions, though a profile is meant to be plane. */
function sweptCurve(surface: Entity, coordinates: Coordinates): Vec3[] {
  const profile = surface.entity('SweptCurve', 'IfcProfileDef');
  const attribute = ['Curve', 'OuterCurve'].find((name) => profile.has(name));
  if (!attribute) throw unsupported(profile.ref, 'is not evaluated as the curve of a surface');
  const position = coordinates.optionalAxes(surface, 'Position');
  return readSpaceCurve(profile.entity(attribute, 'IfcCurve'), coordinates).map((point) =>
    transformPoint(position, point),
  );
}

/** A sphere or a torus: an arc from its lowest point, at a distance from the axis that it turns about. */
function turnedArc(
  surface: Entity,
  coordinates: Coordinates,
  offset: number,
  radius: number,
  turns: number,
): Surface {
  const position = coordinates.axes(surface, 'Position');
  const chords = CHORDS_PER_TURN * turns;
  const arc = Array.from({ length: chords + 1 }, (_, i) => {
    const [x, z] = alongArc(
      [offset, -radius],
      { centre: [offset, 0], sweep: 2 * Math.PI * turns },
      i / chords,
    );
    return transformPoint(position, [x, 0, z]);
  });
  return revolutionSurface(arc, position);
}

/** The curved surface of a face. */
export function readSurface(surface: Entity, coordinates: Coordinates): Surface {
  const size = (attribute: string): number => coordinates.positiveLength(surface, attribute);
  if (surface.isA('IfcCylindricalSurface')) return cylinder(coordinates.axes(surface, 'Position'));
  if (surface.isA('IfcSphericalSurface')) return turnedArc(surface, coordinates, 0, size('Radius'), 0.5);
  if (surface.isA('IfcToroidalSurface'))
    return turnedArc(surface, coordinates, size('MajorRadius'), size('MinorRadius'), 1);
  if (surface.isA('IfcBSplineSurfaceWithKnots')) return readBSplineSurface(surface, coordinates);
  if (!surface.isA('IfcSweptSurface')) throw unsupported(surface.ref);
  const position = coordinates.optionalAxes(surface, 'Position');
  const curve = sweptCurve(surface, coordinates);
  if (surface.isA('IfcSurfaceOfLinearExtrusion'))
    return extrusionSurface(
      curve,
      transformVector(position, readDirection(surface.entity('ExtrudedDirection', 'IfcDirection'))),
    );
  const axis = surface.entity('AxisPosition', 'IfcAxis1Placement');
  const origin = coordinates.point(axis.entity('Location', 'IfcCartesianPoint'));
  const direction = optionalDirection(axis, 'Axis') ?? Z_AXIS;
  return revolutionSurface(
    curve,
    frameAround(transformPoint(position, origin), transformVector(position, direction)),
  );
}
