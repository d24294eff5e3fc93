import type { CaseCriteria, ExpectedBody, ExpectedElement } from '../../criteria/case-criteria.js';
import { expectedBox, expectedRing } from '../../criteria/expected-shapes.js';
import type { Measures } from '../../findings/measures.js';
import { rounded, tuple } from '../../findings/wording.js';
import { alongArc, flatten } from '../../geometry/curves/loop.js';
import { compose, transformPoint, transformVector, type Frame } from '../../geometry/frame.js';
import { boxAround } from '../../geometry/search/box.js';
import type { HalfSpace } from '../../geometry/solids/half-space.js';
import { distance2, dot, lift, normalise, scale, type Vec2 } from '../../geometry/vector.js';

function describeOutline(
  measures: Measures,
  { area }: ExpectedBody,
  plane: Frame,
  dimensions: number,
): string {
  const at = (point: Vec2): string => measures.point(transformPoint(plane, lift(point)).slice(0, dimensions));
  return area.outer
    .map(({ point, arc }) => {
      if (!arc) return at(point);
      const circle = `of radius ${measures.length(distance2(point, arc.centre))} around ${at(arc.centre)}`;
      return area.outer.length === 1
        ? `a circle ${circle}`
        : `${at(point)}, an arc ${circle} through ${at(alongArc(point, arc, 0.5))}`;
    })
    .join(', ');
}

function describeCut(measures: Measures, frame: Frame, { plane, agreement, bound }: HalfSpace): string {
  const { origin, z } = compose(frame, plane);
  const removed = scale(z, agreement ? -1 : 1);
  if (Math.abs(z[2]) < 1e-6)
    return `Cut off beyond the plane through ${measures.point(origin)} that faces ${tuple(removed)}.`;
  const slopes = (['x', 'y'] as const)
    .map((axis, i) => ({ axis, slope: rounded(-z[i]! / z[2], 4) }))
    .filter(({ slope }) => slope !== 0);
  const terms = slopes
    .map(({ axis, slope }) => ` ${slope < 0 ? '-' : '+'} ${Math.abs(slope)} ${axis}`)
    .join('');
  const corners =
    bound &&
    flatten(bound.outline).map((point) =>
      measures.point(transformPoint(compose(frame, bound.position), lift(point)).slice(0, 2)),
    );
  const within = corners ? `, within ${corners.join(', ')}` : '';
  return `Cut off ${removed[2] > 0 ? 'above' : 'below'} z = ${measures.length(rounded(dot(z, origin) / z[2], 3))}${terms}${within}.`;
}

/** An element's body in the building's coordinates, in words. */
export function describeShape(measures: Measures, criteria: CaseCriteria, element: ExpectedElement): string {
  const { body, frame } = element;
  if (!body) {
    const rings =
      criteria.boundaries?.list.filter((boundary) => boundary.element === element).flatMap(expectedRing) ??
      [];
    const { min, max } = expectedBox(element) ?? boxAround(rings);
    return min[0] <= max[0] ? `From ${measures.point(min)} to ${measures.point(max)}.` : '';
  }
  const plane = compose(frame, body.position);
  const direction = normalise(transformVector(plane, body.direction));
  const levels = [plane.origin[2], plane.origin[2] + direction[2] * body.depth]
    .sort((a, b) => a - b)
    .map((z) => measures.length(z));
  const swept =
    Math.abs(plane.z[2] * direction[2]) > 0.999999
      ? `In plan ${describeOutline(measures, body, plane, 2)}; from z = ${levels.join(' to ')}.`
      : `Its face is ${describeOutline(measures, body, plane, 3)}, swept ${measures.length(body.depth)} along ${tuple(direction)}.`;
  return [swept, ...body.cuts.map((cut) => describeCut(measures, frame, cut))].join(' ');
}
