import { maxBy } from '../../collections.js';
import { frameFromAxes, type Frame } from '../../geometry/frame.js';
import {
  add,
  cross,
  distance,
  distanceToSegment,
  dot,
  lift,
  normalise,
  scale,
  subtract,
  vec3,
  Z_AXIS,
  type Vec3,
} from '../../geometry/vector.js';
import type { Entity } from '../file/entity.js';
import { unsupported } from '../file/faults.js';
import type { Coordinates } from './coordinates.js';
import { readOpenCurve } from './curves.js';
import { readDirection } from './directions.js';

/** In metres. */
const PRECISION = 1e-7;
const STRAIGHT = 1e-4;
const MAX_STEPS = 30;

/** A straight or circular grid axis. */
interface Axis {
  points: Vec3[];
  isCurved: boolean;
  /** The unit vector to its left, near a point. */
  leftAt(point: Vec3): Vec3;
  /** How far a point lies to its left. */
  offsetOf(point: Vec3): number;
}

function pointsOf(curve: Entity, coordinates: Coordinates): Vec3[] {
  if (!curve.isA('IfcLine')) return readOpenCurve(curve, coordinates).map((point) => lift(point));
  const start = coordinates.point(curve.entity('Pnt', 'IfcCartesianPoint'));
  return [
    start,
    add(start, readDirection(curve.entity('Dir', 'IfcVector').entity('Orientation', 'IfcDirection'))),
  ];
}

function readAxis(axis: Entity, coordinates: Coordinates): Axis {
  const curve = axis.entity('AxisCurve', 'IfcCurve');
  const points = pointsOf(curve, coordinates);
  if (points.length < 2) throw axis.misses('AxisCurve', 'a curve with two ends');
  if (!axis.boolean('SameSense')) points.reverse();
  const [start, end] = [points[0]!, points.at(-1)!];
  const basis = curve.isA('IfcTrimmedCurve') ? curve.entity('BasisCurve', 'IfcCurve') : curve;
  if (basis.isA('IfcCircle')) {
    const centre = coordinates.axes(basis, 'Position').origin;
    const sense = Math.sign(cross(subtract(start, centre), subtract(points[1]!, centre))[2]);
    return {
      points,
      isCurved: true,
      leftAt: (point) => scale(normalise(subtract(centre, point)), sense),
      offsetOf: (point) => sense * (distance(start, centre) - distance(point, centre)),
    };
  }
  if (points.some((point) => distanceToSegment(point, start, end) > STRAIGHT))
    throw unsupported(curve.ref, 'is not evaluated as a grid axis: it is neither straight nor a circle');
  const left = cross(Z_AXIS, normalise(subtract(end, start)));
  return {
    points,
    isCurved: false,
    leftAt: () => left,
    offsetOf: (point) => dot(subtract(point, start), left),
  };
}

/** A line meets a whole circle twice, so the search starts where the drawn axes come nearest. */
function firstGuess(first: Axis, second: Axis): Vec3 {
  const [curved, other] = first.isCurved ? [first, second] : [second, first];
  const gap = (point: Vec3): number =>
    other.isCurved
      ? Math.abs(other.offsetOf(point))
      : distanceToSegment(point, other.points[0]!, other.points.at(-1)!);
  return maxBy(curved.points, (point) => -gap(point))!;
}

/** Where the two offset axes meet, found by Newton's method, and the first one's tangent there. */
function readIntersection(intersection: Entity, coordinates: Coordinates): { point: Vec3; tangent: Vec3 } {
  const [first, second] = intersection
    .entities('IntersectingAxes', 'IfcGridAxis')
    .map((axis) => readAxis(axis, coordinates));
  if (!first || !second) throw intersection.misses('IntersectingAxes', 'two grid axes');
  const offsets = intersection.isSet('OffsetDistances') ? intersection.numbers('OffsetDistances') : [];
  const [u = 0, v = 0, height = 0] = offsets.map((offset) => offset * coordinates.units.metres);
  let point = firstGuess(first, second);
  for (let step = 0; step < MAX_STEPS; step++) {
    const [a, b] = [first.leftAt(point), second.leftAt(point)];
    const sine = cross(a, b)[2];
    if (!(Math.abs(sine) > 1e-9)) break;
    const [p, q] = [u - first.offsetOf(point), v - second.offsetOf(point)];
    if (Math.hypot(p, q) < PRECISION)
      return { point: vec3(point[0], point[1], height), tangent: cross(a, Z_AXIS) };
    point = add(point, vec3((p * b[1] - q * a[1]) / sine, (q * a[0] - p * b[0]) / sine, 0));
  }
  throw intersection.badValue('IntersectingAxes', 'has grid axes that do not cross.');
}

const locationOf = (placement: Entity): Entity =>
  placement.entity('PlacementLocation', 'IfcVirtualGridIntersection');

/** An IfcGridPlacement in the coordinates of its grid. */
export function readGridPlacement(placement: Entity, coordinates: Coordinates): Frame {
  const { point, tangent } = readIntersection(locationOf(placement), coordinates);
  const reference = placement.optionalEntity('PlacementRefDirection', [
    'IfcVirtualGridIntersection',
    'IfcDirection',
  ]);
  let towards = tangent;
  if (reference?.isA('IfcDirection')) towards = readDirection(reference);
  else if (reference) towards = subtract(readIntersection(reference, coordinates).point, point);
  const frame = frameFromAxes(point, Z_AXIS, towards);
  if (!frame) throw placement.fault('zero-axis', 'has a PlacementRefDirection that leaves no x axis.');
  return frame;
}

/** The placement of the grid that an IfcGridPlacement's axes belong to. */
export function placementOfGrid(placement: Entity): Entity | undefined {
  const { file } = placement;
  const [axis] = locationOf(placement).entities('IntersectingAxes', 'IfcGridAxis');
  const [grid] = ['UAxes', 'VAxes', 'WAxes'].flatMap((axes) =>
    file.referrers('IfcGrid', axes).of(axis?.index ?? -1),
  );
  if (grid !== undefined) return file.at(grid).optionalEntity('ObjectPlacement', 'IfcObjectPlacement');
  if (!placement.isSet('PlacementRelTo'))
    throw unsupported(placement.ref, 'uses an axis that is in no IfcGrid');
  return placement.entity('PlacementRelTo', 'IfcObjectPlacement');
}
