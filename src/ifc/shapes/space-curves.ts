import { gather } from '../../collections.js';
import { flatten, sweepBetween } from '../../geometry/curves/loop.js';
import { bendsOf, isClosedLine, placeOn, pointOn } from '../../geometry/curves/polyline.js';
import { toLocal, transformPoint } from '../../geometry/frame.js';
import { distance, lift, type Vec2, type Vec3 } from '../../geometry/vector.js';
import type { Entity } from '../file/entity.js';
import { unsupported } from '../file/faults.js';
import { enter, type Trail } from '../file/trail.js';
import { readBSpline } from './b-splines.js';
import type { Coordinates } from './coordinates.js';
import { pointOnLine, readOpenCurve, readTrim } from './curves.js';

/** How far apart, in metres, two points may be and still be one vertex. */
export const SLACK = 1e-3;
const MAX_CORNERS = 100_000;

/** The ends of a piece of a curve, and whether it runs the same way as the curve. */
export interface Span {
  start: Vec3;
  end: Vec3;
  sameSense: boolean;
}

function conicOf(
  conic: Entity,
  coordinates: Coordinates,
): { a: number; b: number; at: (angle: number) => Vec3 } {
  const a = coordinates.positiveLength(conic, conic.has('Radius') ? 'Radius' : 'SemiAxis1');
  const b = conic.has('Radius') ? a : coordinates.positiveLength(conic, 'SemiAxis2');
  const position = coordinates.axes(conic, 'Position');
  return { a, b, at: (angle) => transformPoint(position, [a * Math.cos(angle), b * Math.sin(angle), 0]) };
}

function alongConic(conic: Entity, { start, end, sameSense }: Span, coordinates: Coordinates): Vec3[] {
  const position = coordinates.axes(conic, 'Position');
  const { a, b } = conicOf(conic, coordinates);
  const angleAt = (vertex: Vec3): number => {
    const [x, y] = toLocal(position, vertex);
    return Math.atan2(y / b, x / a);
  };
  const from = angleAt(start);
  const radius = Math.max(a, b);
  const point: Vec2 = [radius * Math.cos(from), radius * Math.sin(from)];
  return flatten([{ point, arc: { centre: [0, 0], sweep: sweepBetween(from, angleAt(end), sameSense) } }])
    .slice(1)
    .map(([x, y]) => transformPoint(position, [(x * a) / radius, (y * b) / radius, 0]));
}

function alongLine(curve: Entity, whole: readonly Vec3[], { start, end, sameSense }: Span): Vec3[] {
  if (whole.length <= 2) return [];
  const line = sameSense ? whole : whole.toReversed();
  const [from, to] = [placeOn(line, start), placeOn(line, end)];
  const isOn = distance(pointOn(line, from), start) <= SLACK && distance(pointOn(line, to), end) <= SLACK;
  if (!isOn || (to <= from && !isClosedLine(line)))
    throw unsupported(
      curve.ref,
      'is not evaluated: its edge does not run from one of its points to a later one',
    );
  const between = (low: number, high: number): Vec3[] => line.slice(Math.floor(low) + 1, Math.ceil(high));
  const corners = to > from ? between(from, to) : [...between(from, line.length), ...between(0, to)];
  // Each corner of an edge starts a strip of its curved face, and each strip of a space becomes a boundary.
  return bendsOf([start, ...corners, end])
    .slice(1)
    .map((i) => corners[i - 1]!);
}

/** The corners of a curve between two points on it. */
export function cornersAlong(curve: Entity, span: Span, coordinates: Coordinates, trail: Trail): Vec3[] {
  if (curve.isA('IfcLine')) return [];
  if (curve.isA('IfcConic')) return alongConic(curve, span, coordinates);
  if (curve.isA('IfcSurfaceCurve'))
    return cornersAlong(curve.entity('Curve3D', 'IfcCurve'), span, coordinates, enter(trail, curve));
  if (!curve.isA('IfcTrimmedCurve')) return alongLine(curve, readSpaceCurve(curve, coordinates, trail), span);
  const onBasis = { ...span, sameSense: span.sameSense === curve.boolean('SenseAgreement') };
  return cornersAlong(curve.entity('BasisCurve', 'IfcCurve'), onBasis, coordinates, enter(trail, curve));
}

function trimmedCurve(curve: Entity, coordinates: Coordinates, trail: Trail): Vec3[] {
  const basis = curve.entity('BasisCurve', 'IfcCurve');
  const endAt = (attribute: string): Vec3 => {
    const trim = readTrim(curve, attribute, coordinates);
    if (typeof trim !== 'number') return trim;
    if (basis.isA('IfcLine')) return pointOnLine(basis, trim, coordinates);
    if (basis.isA('IfcConic')) return conicOf(basis, coordinates).at(trim * coordinates.units.radians);
    throw unsupported(basis.ref, 'is not evaluated as the basis of a trimmed curve');
  };
  const span = { start: endAt('Trim1'), end: endAt('Trim2'), sameSense: true };
  return [span.start, ...cornersAlong(curve, span, coordinates, trail), span.end];
}

function compositeCurve(curve: Entity, coordinates: Coordinates, trail: Trail): Vec3[] {
  let count = 0;
  return gather(curve.entities('Segments'), (segment, i) => {
    if (!segment.isA('IfcCompositeCurveSegment')) throw unsupported(segment.ref);
    const part = readSpaceCurve(segment.entity('ParentCurve', 'IfcCurve'), coordinates, trail);
    if ((count += part.length) > MAX_CORNERS)
      throw unsupported(curve.ref, `has more than ${MAX_CORNERS} corners`);
    return (segment.boolean('SameSense') ? part : part.toReversed()).slice(i === 0 ? 0 : 1);
  });
}

function spaceCurve(curve: Entity, coordinates: Coordinates, trail: Trail): Vec3[] {
  const pointsIn = (attribute: string): Vec3[] =>
    curve.entities(attribute, 'IfcCartesianPoint').map((point) => coordinates.point(point));
  if (curve.isA('IfcPolyline')) return pointsIn('Points');
  if (curve.isA('IfcBSplineCurve')) return readBSpline(curve, pointsIn('ControlPointsList'));
  if (curve.isA('IfcTrimmedCurve')) return trimmedCurve(curve, coordinates, trail);
  if (curve.isA('IfcCompositeCurve')) return compositeCurve(curve, coordinates, enter(trail, curve));
  if (curve.isA('IfcConic')) {
    const start = conicOf(curve, coordinates).at(0);
    return [start, ...alongConic(curve, { start, end: start, sameSense: true }, coordinates), start];
  }
  if (!curve.isA('IfcIndexedPolyCurve')) throw unsupported(curve.ref);
  const points = coordinates.pointList(curve.entity('Points', 'IfcCartesianPointList'));
  if (!curve.isSet('Segments')) return points;
  if (points.some((point) => point[2] !== 0))
    throw unsupported(curve.ref, 'is not evaluated outside its plane');
  return readOpenCurve(curve, coordinates).map((point) => lift(point));
}

/** A curve in space from its start to its end, with fine chords where it bends. */
export function readSpaceCurve(curve: Entity, coordinates: Coordinates, trail: Trail = []): Vec3[] {
  const points = spaceCurve(curve, coordinates, trail);
  if (points.length < 2) throw unsupported(curve.ref, 'has fewer than two points');
  return points;
}
