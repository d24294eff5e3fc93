import { ellipseChords } from '../../geometry/curves/chords.js';
import {
  arcThrough,
  flatten,
  reversed,
  sweepBetween,
  type Corner,
  type Loop,
} from '../../geometry/curves/loop.js';
import { packed, type PackedLoop } from '../../geometry/curves/packed-loop.js';
import { determinant, toLocal, transformPoint } from '../../geometry/frame.js';
import { add, distance2, dropZ, lift, scale, type Vec2, type Vec3 } from '../../geometry/vector.js';
import { Reference, Typed, type StepValue } from '../../step/values.js';
import { isFiniteNumber, untyped, type Entity } from '../file/entity.js';
import { unsupported } from '../file/faults.js';
import { enter, type Trail } from '../file/trail.js';
import { readBSpline } from './b-splines.js';
import type { Coordinates } from './coordinates.js';
import { readDirection } from './directions.js';

/** An open curve: both ends are listed. */
type Path = Corner[];

/** Points nearer than this, in metres, are one point written twice. */
const SAME_POINT = 1e-5;
/** How far, in metres, a point may be off the plane or the next segment before the curve is broken. */
const SLACK = 1e-3;
const MAX_CORNERS = 1_000_000;

function inPlane(curve: Entity, point: Vec3): Vec2 {
  if (Math.abs(point[2]) > SLACK) {
    throw curve.fault(
      'schema-attribute',
      `has a point with z = ${point[2].toPrecision(4)} m, expected a curve in its plane, with z = 0.`,
    );
  }
  return dropZ(point);
}

function indexedPath(curve: Entity, coordinates: Coordinates): Path {
  const points = coordinates
    .pointList(curve.entity('Points', 'IfcCartesianPointList'))
    .map((point) => inPlane(curve, point));
  if (!curve.isSet('Segments')) return points.map((point) => ({ point }));
  const pointAt = (index: StepValue): Vec2 => {
    const point = isFiniteNumber(index) ? points[index - 1] : undefined;
    if (!point) throw curve.misses('Segments', `indices from 1 to ${points.length}`);
    return point;
  };
  return curve.list('Segments').flatMap((segment): Path => {
    if (!(segment instanceof Typed) || !Array.isArray(segment.value))
      throw curve.misses('Segments', 'line or arc indices');
    const corners = segment.value.map(pointAt);
    const [start, middle, end] = corners;
    const arc = segment.type === 'IFCARCINDEX' && start && middle && end && arcThrough(start, middle, end);
    return arc ? [{ point: start, arc }, { point: end }] : corners.map((point) => ({ point }));
  });
}

/** A trim as a point or as a parameter, whichever the curve prefers among those given. */
export function readTrim(curve: Entity, attribute: string, coordinates: Coordinates): Vec3 | number {
  const choices = curve.list(attribute);
  const parameter = choices.map(untyped).find(isFiniteNumber);
  const point = choices.find((choice) => choice instanceof Reference);
  if (parameter !== undefined && (!point || curve.enumeration('MasterRepresentation') === 'PARAMETER'))
    return parameter;
  return coordinates.point(curve.follow(point ?? null, attribute, 'IfcCartesianPoint'));
}

/** A circle or an ellipse between two trims. With none it is whole. */
function conicPath(conic: Entity, coordinates: Coordinates, trims: (Vec3 | number)[], sense: boolean): Path {
  const position = coordinates.axes(conic, 'Position');
  const semiAxis = (attribute: string): number =>
    coordinates.positiveLength(conic, conic.isA('IfcCircle') ? 'Radius' : attribute);
  const [semiX, semiY] = [semiAxis('SemiAxis1'), semiAxis('SemiAxis2')];
  const [from = 0, to = 0] = trims.map((trim) => {
    if (typeof trim === 'number') return trim * coordinates.units.radians;
    const [x, y] = toLocal(position, trim);
    return Math.atan2(y / semiY, x / semiX);
  });
  const placed = (point: Vec2): Vec2 => inPlane(conic, transformPoint(position, lift(point)));
  const sweep = sweepBetween(from, to, sense);
  if (semiX !== semiY)
    return ellipseChords(semiX, semiY, from, sweep).map((point) => ({ point: placed(point) }));
  const pointAt = (angle: number): Vec2 => placed([semiX * Math.cos(angle), semiY * Math.sin(angle)]);
  const arc = {
    centre: dropZ(position.origin),
    sweep: sweep * Math.sign(position.z[2] * determinant(position)),
  };
  return [{ point: pointAt(from), arc }, { point: pointAt(to) }];
}

export function pointOnLine(line: Entity, parameter: number, coordinates: Coordinates): Vec3 {
  const vector = line.entity('Dir', 'IfcVector');
  const step = scale(
    readDirection(vector.entity('Orientation', 'IfcDirection')),
    vector.number('Magnitude') * coordinates.units.metres,
  );
  return add(coordinates.point(line.entity('Pnt', 'IfcCartesianPoint')), scale(step, parameter));
}

function trimmedPath(curve: Entity, coordinates: Coordinates): Path {
  const basis = curve.entity('BasisCurve', 'IfcCurve');
  const trims = ['Trim1', 'Trim2'].map((attribute) => readTrim(curve, attribute, coordinates));
  if (basis.isA('IfcLine'))
    return trims.map((trim) => ({
      point: inPlane(curve, typeof trim === 'number' ? pointOnLine(basis, trim, coordinates) : trim),
    }));
  if (!basis.isA('IfcConic'))
    throw unsupported(basis.ref, 'is not evaluated as the basis of a trimmed curve');
  return conicPath(basis, coordinates, trims, curve.boolean('SenseAgreement'));
}

function compositePath(curve: Entity, coordinates: Coordinates, trail: Trail): Path {
  const segmentClass = curve.file.schema.name === 'IFC4X3' ? 'IfcSegment' : 'IfcCompositeCurveSegment';
  const segments = curve.entities('Segments', segmentClass);
  const path: Path = [];
  for (const segment of segments) {
    if (segment.isA('IfcCurveSegment')) throw unsupported(segment.ref);
    const part = readPath(segment.entity('ParentCurve', 'IfcCurve'), coordinates, trail);
    if (part.length < 2) throw segment.misses('ParentCurve', 'a curve with two ends');
    // ArchiCAD sets SameSense false on a loop of one segment, and means nothing by it.
    const directed = segments.length === 1 || segment.boolean('SameSense') ? part : reversed(part);
    const end = path.at(-1)?.point;
    const gapTo = (corner?: Corner): number => (end && corner ? distance2(end, corner.point) : 0);
    const joined =
      gapTo(directed[0]) > SLACK && gapTo(directed.at(-1)) <= SLACK ? reversed(directed) : directed;
    if (gapTo(joined[0]) <= SLACK) path.pop();
    for (const corner of joined) path.push(corner);
    if (path.length > MAX_CORNERS) throw unsupported(curve.ref, `has more than ${MAX_CORNERS} corners`);
  }
  return path;
}

function readPath(curve: Entity, coordinates: Coordinates, trail: Trail): Path {
  if (curve.isA('IfcPolyline')) {
    return curve
      .entities('Points', 'IfcCartesianPoint')
      .map((point) => ({ point: inPlane(curve, coordinates.point(point)) }));
  }
  if (curve.isA('IfcIndexedPolyCurve')) return indexedPath(curve, coordinates);
  if (curve.isA('IfcCompositeCurve')) return compositePath(curve, coordinates, enter(trail, curve));
  if (curve.isA('IfcTrimmedCurve')) return trimmedPath(curve, coordinates);
  if (curve.isA('IfcConic')) return conicPath(curve, coordinates, [], true);
  if (!curve.isA('IfcBSplineCurve')) throw unsupported(curve.ref);
  const controlPoints = curve
    .entities('ControlPointsList', 'IfcCartesianPoint')
    .map((point) => lift(inPlane(curve, coordinates.point(point))));
  return readBSpline(curve, controlPoints).map((point) => ({ point: dropZ(point) }));
}

/** A plane curve from its start to its end, with its arcs and without repeated points. */
export function readCorners(curve: Entity, coordinates: Coordinates): Corner[] {
  const path = readPath(curve, coordinates, []);
  return path.filter(
    ({ point, arc }, i) => arc || !path[i + 1] || distance2(point, path[i + 1]!.point) > SAME_POINT,
  );
}

/** A plane curve from its start to its end, with fine chords for its arcs. */
export function readOpenCurve(curve: Entity, coordinates: Coordinates): Vec2[] {
  return flatten(readPath(curve, coordinates, []));
}

/** A plane curve as a loop, without repeated points. One that does not close is closed by a straight edge. */
export function readLoop(curve: Entity, coordinates: Coordinates): Loop {
  const path = readPath(curve, coordinates, []);
  const loop = path.filter(
    ({ point, arc }, i) => arc || distance2(point, (path[i + 1] ?? path[0]!).point) > SAME_POINT,
  );
  if (loop.length === 0)
    throw curve.fault('schema-attribute', 'has no two distinct points, expected a closed curve.');
  return loop;
}

/** As `readLoop`, for a loop that is kept. */
export function readPackedLoop(curve: Entity, coordinates: Coordinates): PackedLoop {
  return packed(readLoop(curve, coordinates));
}
