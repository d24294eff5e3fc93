import { sumBy } from '../../collections.js';
import { bSplineChords, type Knots } from '../../geometry/curves/b-spline.js';
import { bSplineSurface } from '../../geometry/surfaces/b-spline-surface.js';
import type { Surface } from '../../geometry/surfaces/surface.js';
import { isFinitePoint, type Vec3 } from '../../geometry/vector.js';
import type { StepValue } from '../../step/values.js';
import { isFiniteNumber, type Entity } from '../file/entity.js';
import { unsupported } from '../file/faults.js';
import type { Coordinates } from './coordinates.js';

const MAX_DEGREE = 25;
const MAX_CHORDS = 20_000;

type Attributes = readonly [degree: string, knots: string, multiplicities: string];

/** A Bezier curve of several pieces has the knots that ISO 10303-42 gives it. */
function bezierKnots(curve: Entity, degree: number, count: number): number[] {
  const pieces = (count - 1) / degree;
  if (!Number.isInteger(pieces)) throw unsupported(curve.ref, 'has control points that make no whole pieces');
  return [0, ...Array.from({ length: (pieces + 1) * degree }, (_, i) => Math.floor(i / degree)), pieces];
}

function statedKnots(spline: Entity, [, ofKnots, ofTimes]: Attributes, total: number): number[] {
  const [knots, multiplicities] = [spline.numbers(ofKnots), spline.numbers(ofTimes)];
  if (knots.some((knot, i) => i > 0 && knot < knots[i - 1]!))
    throw spline.badValue(ofKnots, `has ${ofKnots} that fall, expected them in rising order.`);
  if (
    multiplicities.length !== knots.length ||
    multiplicities.some((times) => !Number.isInteger(times) || times < 1) ||
    sumBy(multiplicities, (times) => times) !== total
  ) {
    throw spline.badValue(
      ofTimes,
      `has ${ofTimes} that do not fit, expected one for each knot, with a sum of ${total}.`,
    );
  }
  return knots.flatMap((knot, i) => new Array<number>(multiplicities[i]!).fill(knot));
}

function readKnots(spline: Entity, attributes: Attributes, count: number): Knots {
  const [ofDegree] = attributes;
  const degree = spline.number(ofDegree);
  if (!Number.isInteger(degree) || degree < 1 || degree >= count)
    throw spline.badValue(
      ofDegree,
      `has ${degree} as ${ofDegree}, expected 1 or more, and fewer than its ${count} control points.`,
    );
  if (degree > MAX_DEGREE) throw unsupported(spline.ref, `has a degree above the limit of ${MAX_DEGREE}`);
  const knots = spline.isA('IfcBezierCurve')
    ? bezierKnots(spline, degree, count)
    : statedKnots(spline, attributes, count + degree + 1);
  if (!(knots[count]! > knots[degree]!))
    throw unsupported(spline.ref, 'has knots or weights that give no curve');
  return { degree, knots };
}

function weightsFor(spline: Entity, points: readonly Vec3[], stated: StepValue | undefined): number[] {
  if (!spline.isSet('WeightsData')) return points.map(() => 1);
  const weights = Array.isArray(stated) ? stated : [];
  if (weights.length !== points.length || !weights.every((weight) => isFiniteNumber(weight) && weight > 0))
    throw spline.badValue(
      'WeightsData',
      'has WeightsData that do not fit, expected a positive weight for each control point.',
    );
  return weights as number[];
}

/** Fine chords for an IfcBSplineCurve with the given control points. */
export function readBSpline(curve: Entity, points: readonly Vec3[]): Vec3[] {
  const { degree, knots } = readKnots(curve, ['Degree', 'Knots', 'KnotMultiplicities'], points.length);
  const weights = weightsFor(curve, points, curve.isSet('WeightsData') ? curve.numbers('WeightsData') : null);
  const chords = bSplineChords({ degree, knots, points, weights }, MAX_CHORDS);
  if (!chords) throw unsupported(curve.ref, `needs more than ${MAX_CHORDS} chords`);
  if (chords.length < 2 || !chords.every(isFinitePoint))
    throw unsupported(curve.ref, 'has knots or weights that give no curve');
  return chords;
}

/** An IfcBSplineSurfaceWithKnots. */
export function readBSplineSurface(surface: Entity, coordinates: Coordinates): Surface {
  const points = surface.list('ControlPointsList').map((row, _, [first]) => {
    if (!Array.isArray(row) || !Array.isArray(first) || row.length !== first.length)
      throw surface.misses('ControlPointsList', 'lists of the same length');
    return row.map((point) =>
      coordinates.point(surface.follow(point, 'ControlPointsList', 'IfcCartesianPoint')),
    );
  });
  const weights = surface.isSet('WeightsData') ? surface.list('WeightsData') : [];
  return bSplineSurface({
    u: readKnots(surface, ['UDegree', 'UKnots', 'UMultiplicities'], points.length),
    v: readKnots(surface, ['VDegree', 'VKnots', 'VMultiplicities'], points[0]!.length),
    points,
    weights: points.map((row, i) => weightsFor(surface, row, weights[i])),
  });
}
