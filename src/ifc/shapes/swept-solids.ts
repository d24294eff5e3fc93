import { circleLoop, flatten, signedArea, type Loop } from '../../geometry/curves/loop.js';
import { frameAround } from '../../geometry/frame.js';
import type { Face, Ring, Triangle } from '../../geometry/polygons/polygon.js';
import { combine, UNION } from '../../geometry/solids/boolean.js';
import { extrude, type Area } from '../../geometry/solids/extrusion.js';
import { revolve, skin } from '../../geometry/solids/skin.js';
import { transformTriangles } from '../../geometry/solids/solid.js';
import {
  add,
  distance,
  dot,
  interpolate,
  lift,
  normalise,
  scale,
  subtract,
  Z_AXIS,
  type Vec3,
} from '../../geometry/vector.js';
import { transformFace } from '../../model/shape.js';
import type { Entity } from '../file/entity.js';
import { unsupported } from '../file/faults.js';
import { readSweep } from './bodies.js';
import { optionalDirection, type Coordinates } from './coordinates.js';
import { readAreas } from './profiles/areas.js';

/** The cosine of the sharpest bend that is mitred: 135 degrees. */
const SHARPEST_BEND = -Math.SQRT1_2;

function sweptAreas(solid: Entity, coordinates: Coordinates): Area[] {
  return readAreas(solid.entity('SweptArea', 'IfcProfileDef'), coordinates);
}

function faceOf({ outer, holes }: Area): Face {
  const ring = (loop: Loop, anticlockwise: boolean): Ring => {
    const points = flatten(loop).map((point) => lift(point));
    return signedArea(loop) > 0 === anticlockwise ? points : points.reverse();
  };
  return { outer: ring(outer, true), holes: holes.map((hole) => ring(hole, false)) };
}

/** The parts of a composite profile become one body, since the faces between them would mislead a boolean. */
export function readExtrudedSolid(solid: Entity, coordinates: Coordinates): Triangle[] {
  const sweep = readSweep(solid, coordinates);
  return sweptAreas(solid, coordinates)
    .map((area) => extrude(area, sweep))
    .reduce((all, part) => combine(all, part, UNION) ?? all.concat(part));
}

export function readRevolvedSolid(solid: Entity, coordinates: Coordinates): Triangle[] {
  const axis = solid.entity('Axis', 'IfcAxis1Placement');
  const angle = solid.number('Angle') * coordinates.units.radians;
  if (!(Math.abs(angle) < 2.001 * Math.PI))
    throw unsupported(solid.ref, 'turns more than once round its axis');
  const surface = sweptAreas(solid, coordinates).flatMap((area) =>
    revolve(
      faceOf(area),
      coordinates.point(axis.entity('Location', 'IfcCartesianPoint')),
      optionalDirection(axis, 'Axis') ?? Z_AXIS,
      angle,
    ),
  );
  return transformTriangles(coordinates.optionalAxes(solid, 'Position'), surface);
}

/** The part of a polyline between StartParam and EndParam, which count its segments. */
function readDirectrix(solid: Entity, coordinates: Coordinates): Vec3[] {
  const curve = solid.entity('Directrix', 'IfcCurve');
  if (!curve.isA('IfcPolyline')) throw unsupported(curve.ref, 'is not evaluated as a directrix');
  const points = curve.entities('Points', 'IfcCartesianPoint').map((point) => coordinates.point(point));
  const from = solid.optionalNumber('StartParam') ?? 0;
  const to = solid.optionalNumber('EndParam') ?? points.length - 1;
  if (!(from >= 0 && from < to && to <= points.length - 1))
    throw unsupported(solid.ref, 'has a StartParam or EndParam outside its directrix');
  const at = (t: number): Vec3 => interpolate(points[Math.floor(t)]!, points[Math.ceil(t)]!, t % 1);
  return [at(from), ...points.filter((_, i) => i > from && i < to), at(to)].filter(
    (point, i, path) => i === 0 || distance(point, path[i - 1]!) > 1e-6,
  );
}

/** A rod or a pipe along a polyline, mitred at its bends. */
export function readSweptDisk(solid: Entity, coordinates: Coordinates): Triangle[] {
  if (solid.isSet('FilletRadius')) throw unsupported(solid.ref, 'is not evaluated with a FilletRadius');
  const path = readDirectrix(solid, coordinates);
  const tangents = path.slice(1).map((point, i) => normalise(subtract(point, path[i]!)));
  if (tangents.length === 0) return [];
  const circle = (attribute: string): Loop =>
    circleLoop([0, 0], coordinates.positiveLength(solid, attribute));
  const disk = faceOf({
    outer: circle('Radius'),
    holes: solid.isSet('InnerRadius') ? [circle('InnerRadius')] : [],
  });
  const sections = [transformFace(frameAround(path[0]!, tangents[0]!), disk)];
  tangents.forEach((tangent, i) => {
    const next = tangents[i + 1] ?? tangent;
    const mitre = add(tangent, next);
    const advance = (point: Vec3): Vec3 => {
      const reach = dot(subtract(path[i + 1]!, point), mitre) / dot(tangent, mitre);
      if (dot(tangent, next) < SHARPEST_BEND || reach < 0) throw unsupported(solid.ref, 'bends too sharply');
      return add(point, scale(tangent, reach));
    };
    const { outer, holes } = sections[i]!;
    sections.push({ outer: outer.map(advance), holes: holes.map((hole) => hole.map(advance)) });
  });
  return skin(sections);
}
