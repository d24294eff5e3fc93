import { maxBy } from '../../collections.js';
import { alongArc } from '../../geometry/curves/loop.js';
import { frameAround, IDENTITY, transformPoint, transformVector, type Frame } from '../../geometry/frame.js';
import type { Ring } from '../../geometry/polygons/polygon.js';
import {
  cylinder,
  extrusionSurface,
  revolutionSurface,
  type Surface,
} from '../../geometry/surfaces/surface.js';
import { distance, Z_AXIS, type Vec3 } from '../../geometry/vector.js';
import type { Entity } from '../file/entity.js';
import { unsupported } from '../file/faults.js';
import { readBSplineSurface } from './b-splines.js';
import { optionalDirection, type Coordinates } from './coordinates.js';
import { readDirection } from './directions.js';
import { readSpaceCurve } from './space-curves.js';

const CHORDS_PER_TURN = 96;
const SAMPLES = 12;
/** In metres: how far the bounds of a face may be from its surface. */
const MAX_GAP = 0.01;

/** An IfcSweptSurface whose curve and axis are given in a frame. The curve may leave its plane, as Revit's do. */
function sweptIn(position: Frame, surface: Entity, coordinates: Coordinates): Surface {
  const profile = surface.entity('SweptCurve', 'IfcProfileDef');
  const attribute = ['Curve', 'OuterCurve'].find((name) => profile.has(name));
  if (!attribute) throw unsupported(profile.ref, 'is not evaluated as the curve of a surface');
  const curve = readSpaceCurve(profile.entity(attribute, 'IfcCurve'), coordinates).map((point) =>
    transformPoint(position, point),
  );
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

/** Revit 2020 gives a swept surface a Position, but writes its curve as if it had none. The bounds show which holds. */
function sweptSurface(surface: Entity, coordinates: Coordinates, bound: Ring): Surface {
  const samples = bound.filter((_, i) => i % Math.ceil(bound.length / SAMPLES) === 0);
  const gapTo = (swept: Surface, point: Vec3): number => {
    const [u, v] = swept.parametersOf(point);
    return distance(swept.pointAt(u || 0, v), point);
  };
  const fits = [coordinates.optionalAxes(surface, 'Position'), IDENTITY].map((position) => {
    const swept = sweptIn(position, surface, coordinates);
    return { swept, gap: Math.max(...samples.map((point) => gapTo(swept, point))) };
  });
  const { swept, gap } = maxBy(fits, (fit) => -fit.gap)!;
  if (gap > MAX_GAP)
    throw unsupported(surface.ref, 'is not evaluated: the bounds of its face do not lie on it');
  return swept;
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

/** The curved surface of a face with the given bound. */
export function readSurface(surface: Entity, coordinates: Coordinates, bound: Ring): Surface {
  const size = (attribute: string): number => coordinates.positiveLength(surface, attribute);
  if (surface.isA('IfcCylindricalSurface'))
    return cylinder(coordinates.axes(surface, 'Position'), size('Radius'));
  if (surface.isA('IfcSphericalSurface')) return turnedArc(surface, coordinates, 0, size('Radius'), 0.5);
  if (surface.isA('IfcToroidalSurface'))
    return turnedArc(surface, coordinates, size('MajorRadius'), size('MinorRadius'), 1);
  if (surface.isA('IfcBSplineSurfaceWithKnots')) return readBSplineSurface(surface, coordinates);
  if (surface.isA('IfcSweptSurface')) return sweptSurface(surface, coordinates, bound);
  throw unsupported(surface.ref);
}
