import { gather, once } from '../../collections.js';
import { basisAt, blend, breaksOf, type Knots } from '../curves/b-spline.js';
import { areaVector } from '../polygons/polygon.js';
import {
  distance,
  distanceToSegment,
  dot,
  normalise,
  scale,
  subtract,
  vec2,
  type Vec2,
  type Vec3,
} from '../vector.js';
import type { Parameter, Surface } from './surface.js';

export interface BSplineNet {
  u: Knots;
  v: Knots;
  /** A list along v for each place along u. */
  points: readonly (readonly Vec3[])[];
  weights: readonly (readonly number[])[];
}

/** In metres: how far the chords within a face may be from its surface. A finer ramp has thousands of triangles. */
const SAGITTA = 4e-3;
const MAX_STEPS = 48;
/** In metres. A search that ends further than this from its point has lost its way, and starts afresh. */
const FOUND = 1e-3;
const MAX_ITERATIONS = 12;

/** A curve of the surface, along which one parameter is fixed. */
type Curve = (parameter: number) => Vec3;

function parameterOf(knots: Knots, curves: readonly Curve[]): Parameter {
  const isFine = (steps: readonly number[]): boolean =>
    curves.every((at) =>
      steps
        .slice(1)
        .every((to, i) => distanceToSegment(at((steps[i]! + to) / 2), at(steps[i]!), at(to)) <= SAGITTA),
    );
  let steps = breaksOf(knots, knots.degree);
  for (let count = 2 * knots.degree; steps.length < MAX_STEPS && !isFine(steps); count *= 2)
    steps = breaksOf(knots, count);
  const [first, last] = [steps[0]!, steps.at(-1)!];
  const isClosed = curves.every((at) => distance(at(first), at(last)) < 1e-6);
  return { period: isClosed ? last - first : undefined, steps };
}

function halved({ period, steps }: Parameter): Parameter {
  if (steps.length >= MAX_STEPS) return { period, steps };
  return {
    period,
    steps: gather(steps, (step, i) => (i === 0 ? [step] : [(steps[i - 1]! + step) / 2, step])),
  };
}

/** A surface may be straight along both parameters and still twist, so that its cells are not flat. */
function untwisted(u: Parameter, v: Parameter, at: (u: number, v: number) => Vec3): [Parameter, Parameter] {
  if (Math.min(u.steps.length, v.steps.length) >= MAX_STEPS) return [u, v];
  const grid = u.steps.map((a) => v.steps.map((b) => at(a, b)));
  const isFlat = grid.slice(1).every((row, i) =>
    row.slice(1).every((corner, k) => {
      const normal = normalise(areaVector([grid[i]![k]!, row[k]!, corner, grid[i]![k + 1]!]));
      return !(Math.abs(dot(subtract(corner, row[k]!), normal)) > 2 * SAGITTA);
    }),
  );
  return isFlat ? [u, v] : untwisted(halved(u), halved(v), at);
}

/** The same place, with a value in the parameter's range. */
function inRange({ period, steps }: Parameter, value: number): number {
  if (period) return value - period * Math.floor((value - steps[0]!) / period);
  return Math.min(Math.max(value, steps[0]!), steps.at(-1)!);
}

export function bSplineSurface(net: BSplineNet): Surface {
  const evaluate = (u: number, v: number): Vec3 => {
    const [rows, columns] = [basisAt(net.u, u), basisAt(net.v, v)];
    return blend((add) =>
      rows.shares.forEach((ofRow, i) => {
        const [points, weights] = [net.points[rows.first + i]!, net.weights[rows.first + i]!];
        columns.shares.forEach((share, k) =>
          add(points[columns.first + k]!, ofRow * share * weights[columns.first + k]!),
        );
      }),
    );
  };
  const samples = (knots: Knots): number[] => {
    const breaks = breaksOf(knots, 2);
    return [breaks[0]!, breaks[breaks.length >> 1]!, breaks.at(-1)!];
  };
  const [u, v] = untwisted(
    parameterOf(
      net.u,
      samples(net.v).map((fixed) => (at) => evaluate(at, fixed)),
    ),
    parameterOf(
      net.v,
      samples(net.u).map((fixed) => (at) => evaluate(fixed, at)),
    ),
    evaluate,
  );
  const pointAt = (a: number, b: number): Vec3 => evaluate(inRange(u, a), inRange(v, b));
  const [stepU, stepV] = [u, v].map(({ steps }) => 1e-7 * (steps.at(-1)! - steps[0]!)) as [number, number];

  /** By the method of Gauss and Newton. */
  const search = (point: Vec3, [a, b]: Vec2): Vec2 => {
    for (let i = 0; i < MAX_ITERATIONS; i++) {
      const here = evaluate(a, b);
      const gap = subtract(point, here);
      const du = scale(subtract(evaluate(a + stepU, b), here), 1 / stepU);
      const dv = scale(subtract(evaluate(a, b + stepV), here), 1 / stepV);
      // The small terms keep a parameter as it is where an edge of the surface has shrunk to a point.
      const [uu, uv, vv] = [dot(du, du) + 1e-12, dot(du, dv), dot(dv, dv) + 1e-12];
      const determinant = uu * vv - uv * uv;
      const moveU = (dot(gap, du) * vv - dot(gap, dv) * uv) / determinant;
      const moveV = (dot(gap, dv) * uu - dot(gap, du) * uv) / determinant;
      if (!(Math.abs(moveU) > stepU || Math.abs(moveV) > stepV)) break;
      [a, b] = [inRange(u, a + moveU), inRange(v, b + moveV)];
    }
    return vec2(a, b);
  };
  const grid = once(() =>
    gather(u.steps, (a) => v.steps.map((b) => ({ at: vec2(a, b), point: evaluate(a, b) }))),
  );
  const nearestOfGrid = (point: Vec3): Vec2 =>
    grid().reduce((best, one) => (distance(one.point, point) < distance(best.point, point) ? one : best)).at;
  return {
    u,
    v,
    pointAt,
    parametersOf(point, before) {
      const found = before && search(point, before);
      return found && distance(evaluate(...found), point) < FOUND
        ? found
        : search(point, nearestOfGrid(point));
    },
  };
}
