import { sumBy } from '../../collections.js';
import { bSplineChords } from '../../geometry/curves/b-spline.js';
import type { Vec2 } from '../../geometry/vector.js';
import type { Entity } from '../file/entity.js';
import { unsupported } from '../file/faults.js';

const MAX_DEGREE = 25;
const MAX_CHORDS = 20_000;

/** A Bezier curve of several pieces has the knots that ISO 10303-42 gives it. */
function bezierKnots(curve: Entity, degree: number, count: number): number[] {
  const pieces = (count - 1) / degree;
  if (!Number.isInteger(pieces)) throw unsupported(curve.ref, 'has control points that make no whole pieces');
  return [0, ...Array.from({ length: (pieces + 1) * degree }, (_, i) => Math.floor(i / degree)), pieces];
}

function statedKnots(curve: Entity, degree: number, count: number): number[] {
  const [knots, multiplicities] = [curve.numbers('Knots'), curve.numbers('KnotMultiplicities')];
  if (knots.some((knot, i) => i > 0 && knot < knots[i - 1]!))
    throw curve.badValue('Knots', 'has Knots that fall, expected them in rising order.');
  const total = count + degree + 1;
  if (
    multiplicities.length !== knots.length ||
    multiplicities.some((times) => !Number.isInteger(times) || times < 1) ||
    sumBy(multiplicities, (times) => times) !== total
  ) {
    throw curve.badValue(
      'KnotMultiplicities',
      `has KnotMultiplicities that do not fit, expected one for each knot, with a sum of ${total}.`,
    );
  }
  return knots.flatMap((knot, i) => new Array<number>(multiplicities[i]!).fill(knot));
}

/** Fine chords for an IfcBSplineCurve with the given control points. */
export function readBSpline(curve: Entity, points: readonly Vec2[]): Vec2[] {
  const degree = curve.number('Degree');
  if (!Number.isInteger(degree) || degree < 1 || degree >= points.length)
    throw curve.badValue(
      'Degree',
      `has ${degree} as Degree, expected 1 or more, and fewer than its ${points.length} control points.`,
    );
  if (degree > MAX_DEGREE) throw unsupported(curve.ref, `has a degree above the limit of ${MAX_DEGREE}`);
  const weights = curve.isSet('WeightsData') ? curve.numbers('WeightsData') : points.map(() => 1);
  if (weights.length !== points.length || weights.some((weight) => weight <= 0))
    throw curve.badValue(
      'WeightsData',
      'has WeightsData that do not fit, expected a positive weight for each control point.',
    );
  const knots = (curve.isA('IfcBezierCurve') ? bezierKnots : statedKnots)(curve, degree, points.length);
  const chords = bSplineChords({ degree, points, weights, knots }, MAX_CHORDS);
  if (!chords) throw unsupported(curve.ref, `needs more than ${MAX_CHORDS} chords`);
  if (chords.length < 2 || !chords.flat().every(Number.isFinite))
    throw unsupported(curve.ref, 'has knots or weights that give no curve');
  return chords;
}
