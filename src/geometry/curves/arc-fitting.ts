import { around, maxBy } from '../../collections.js';
import { distance2, distanceToSegment, lift, type Vec2 } from '../vector.js';
import { areaLoss, lengthLoss, MAX_FACET_LOSS } from './facets.js';
import { angleOf, arcThrough, polygonLoop, sweepBetween, type Arc, type Corner, type Loop } from './loop.js';

/** Fewer chords than this fit a circle by chance. */
export const MIN_CHORDS = 4;
/** In radians: a wider chord is over 1 % shorter than its arc. */
const MAX_CHORD_ANGLE = 0.49;
const STRAIGHT = 2e-5;

/** The arc that a row of points are the facets of: chords of about one length, but for shorter ones at the ends. */
function arcOf(points: readonly Vec2[], slack: number): Arc | undefined {
  const chords = points.length - 1;
  const isClosed = distance2(points[0]!, points[chords]!) <= STRAIGHT;
  const [second, third] = isClosed ? [chords / 3, (2 * chords) / 3] : [chords / 2, chords];
  const circle = arcThrough(points[0]!, points[Math.floor(second)]!, points[Math.floor(third)]!);
  if (!circle) return undefined;
  const { centre } = circle;
  const radius = distance2(points[0]!, centre);
  const angles: number[] = [];
  for (let i = 1; i <= chords; i++) {
    if (Math.abs(distance2(points[i]!, centre) - radius) > slack) return undefined;
    angles.push(
      Math.abs(sweepBetween(angleOf(points[i - 1]!, centre), angleOf(points[i]!, centre), circle.sweep > 0)),
    );
  }
  if (Math.max(...angles) > Math.min(MAX_CHORD_ANGLE, 1.5 * Math.max(...angles.slice(1, -1))))
    return undefined;
  return { centre, sweep: Math.sign(circle.sweep) * angles.reduce((sum, angle) => sum + angle) };
}

/** The longest arc in an open row of points from each place on, with the indices of its ends. */
export function arcsAlong(points: readonly Vec2[], slack: number): { from: number; to: number; arc: Arc }[] {
  const runs = [];
  for (let from = 0; from + MIN_CHORDS < points.length;) {
    let run;
    for (let to = from + MIN_CHORDS; to < points.length; to++) {
      const arc = arcOf(points.slice(from, to + 1), slack);
      if (!arc) break;
      run = { from, to, arc };
    }
    if (run) runs.push(run);
    from = run?.to ?? from + 1;
  }
  return runs;
}

/** A polygon without the points that are repeated, or that lie along a straight edge. */
export function trueCorners(polygon: readonly Vec2[]): Vec2[] {
  const kept: Vec2[] = [];
  polygon.forEach((point, i) => {
    const before = kept.at(-1) ?? around(polygon, -1);
    const after = polygon[i + 1] ?? kept[0] ?? point;
    if (distanceToSegment(lift(point), lift(before), lift(after)) > STRAIGHT) kept.push(point);
  });
  return kept;
}

/** A polygon with arcs for its rows of facets, if those are fine enough to stand in for them. */
export function withArcs(polygon: readonly Vec2[], slack: number): Loop {
  const plain = polygonLoop(polygon);
  if (polygon.length <= MIN_CHORDS) return plain;
  // The longest edge is the least likely to lie in the middle of an arc.
  const start = 1 + maxBy(polygon.keys(), (i) => distance2(polygon[i]!, around(polygon, i + 1)))!;
  const sharpest = maxBy(polygon.keys(), (i) => turnAt(polygon, i))!;
  const first = turnAt(polygon, sharpest) > MAX_CHORD_ANGLE ? sharpest : start;
  const points = Array.from({ length: polygon.length + 1 }, (_, i) => around(polygon, first + i));
  const loop: Corner[] = [];
  let next = 0;
  for (const { from, to, arc } of arcsAlong(points, slack)) {
    loop.push(...polygonLoop(points.slice(next, from)), { point: points[from]!, arc });
    next = to;
  }
  if (loop.length === 0) return plain;
  loop.push(...polygonLoop(points.slice(next, -1)));
  return Math.max(areaLoss(loop, plain), lengthLoss(loop, plain)) <= MAX_FACET_LOSS ? loop : plain;
}

function turnAt(polygon: readonly Vec2[], i: number): number {
  const turn = angleOf(around(polygon, i + 1), polygon[i]!) - angleOf(polygon[i]!, around(polygon, i - 1));
  return Math.abs(Math.atan2(Math.sin(turn), Math.cos(turn)));
}
