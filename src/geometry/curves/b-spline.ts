import { vec3, type Vec3 } from '../vector.js';
import { chordsAlong } from './chords.js';

export interface Knots {
  degree: number;
  /** In rising order, each as often as its multiplicity: `degree + 1` more than there are control points. */
  knots: readonly number[];
}

export interface BSpline extends Knots {
  points: readonly Vec3[];
  /** One for each point. */
  weights: readonly number[];
}

/** The first control point that counts at a parameter, and the shares of it and of the next `degree` ones. */
export function basisAt({ degree, knots }: Knots, parameter: number): { first: number; shares: number[] } {
  let span = degree;
  let last = knots.length - degree - 2;
  while (last > span && knots[last] === knots[last + 1]) last--;
  while (span < last) {
    const middle = (span + last + 1) >> 1;
    if (knots[middle]! <= parameter) span = middle;
    else last = middle - 1;
  }
  // The recursion of Cox and de Boor.
  const shares = [1];
  for (let level = 1; level <= degree; level++) {
    let carried = 0;
    for (let i = 0; i < level; i++) {
      const low = knots[span + 1 + i - level]!;
      const high = knots[span + 1 + i]!;
      const part = shares[i]! / (high - low);
      shares[i] = carried + (high - parameter) * part;
      carried = (parameter - low) * part;
    }
    shares.push(carried);
  }
  return { first: span - degree, shares };
}

/** The ends of the curve's smooth pieces, with `steps` steps in each piece. */
export function breaksOf({ degree, knots }: Knots, steps: number): number[] {
  const breaks = [knots[degree]!];
  for (const to of knots.slice(degree + 1, -degree)) {
    const from = breaks.at(-1)!;
    if (to > from) for (let i = steps - 1; i >= 0; i--) breaks.push(to - ((to - from) * i) / steps);
  }
  return breaks;
}

/** The weighted mean of the control points that `addAll` passes to its argument. */
export function blend(addAll: (add: (point: Vec3, weight: number) => void) => void): Vec3 {
  const sum = vec3(0, 0, 0);
  let total = 0;
  addAll((point, weight) => {
    sum[0] += point[0] * weight;
    sum[1] += point[1] * weight;
    sum[2] += point[2] * weight;
    total += weight;
  });
  return vec3(sum[0] / total, sum[1] / total, sum[2] / total);
}

/** Points along the curve, with both ends. Nothing if it takes more than `limit`. */
export function bSplineChords(spline: BSpline, limit: number): Vec3[] | undefined {
  const pointAt = (parameter: number): Vec3 => {
    const { first, shares } = basisAt(spline, parameter);
    return blend((add) =>
      shares.forEach((share, i) => add(spline.points[first + i]!, share * spline.weights[first + i]!)),
    );
  };
  const breaks = breaksOf(spline, spline.degree);
  const chords: Vec3[] = [];
  for (let i = 1; i < breaks.length; i++) {
    chords.pop();
    for (const point of chordsAlong(pointAt, breaks.slice(i - 1, i + 1))) chords.push(point);
    if (chords.length > limit) return undefined;
  }
  return chords;
}
