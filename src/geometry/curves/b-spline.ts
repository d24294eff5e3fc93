import { interpolate, type Vec2, type Vec3 } from '../vector.js';
import { chordsAlong } from './chords.js';

interface BSpline {
  degree: number;
  points: readonly Vec2[];
  /** One for each point. */
  weights: readonly number[];
  /** In rising order, each as often as its multiplicity: `degree + 1` more than there are points. */
  knots: readonly number[];
}

/** De Boor's algorithm in homogeneous coordinates, between knot `span` and the next. */
function pointAt({ degree, points, weights, knots }: BSpline, span: number, parameter: number): Vec2 {
  const first = span - degree;
  const row = points.slice(first, span + 1).map(([x, y], i): Vec3 => {
    const weight = weights[first + i]!;
    return [x * weight, y * weight, weight];
  });
  for (let level = 1; level <= degree; level++) {
    for (let i = degree; i >= level; i--) {
      const [low, high] = [knots[first + i]!, knots[span + 1 + i - level]!];
      row[i] = interpolate(row[i - 1]!, row[i]!, (parameter - low) / (high - low));
    }
  }
  const [x, y, weight] = row[degree]!;
  return [x / weight, y / weight];
}

/** Points along the curve, with both ends. Nothing if it takes more than `limit`. */
export function bSplineChords(spline: BSpline, limit: number): Vec2[] | undefined {
  const { degree, points, knots } = spline;
  const chords: Vec2[] = [];
  for (let span = degree; span < points.length; span++) {
    const [from, to] = [knots[span]!, knots[span + 1]!];
    if (from === to) continue;
    const breaks = Array.from({ length: degree + 1 }, (_, i) => from + ((to - from) * i) / degree);
    chords.pop();
    for (const point of chordsAlong((parameter) => pointAt(spline, span, parameter), breaks))
      chords.push(point);
    if (chords.length > limit) return undefined;
  }
  return chords;
}
