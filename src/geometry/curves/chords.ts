import { distance, distanceToSegment, dropZ, vec3, type Vec2, type Vec3 } from '../vector.js';

/** How far a chord may be from its curve: in metres, and as a share of its length, which counts on a small curve. */
const SAGITTA = 1e-4;
const RELATIVE_SAGITTA = 0.008;
const MAX_HALVINGS = 11;
/** In metres. A cusp never becomes flat. */
const SHORTEST_CHORD = 1e-4;

/** Points along a curve, with both ends. The curve is smooth between one of the `breaks` and the next. */
export function chordsAlong(pointAt: (parameter: number) => Vec3, breaks: readonly number[]): Vec3[] {
  const points = [pointAt(breaks[0]!)];
  const reach = (from: number, to: number, halvings: number): void => {
    const [start, end] = [points.at(-1)!, pointAt(to)];
    const allowed = Math.min(SAGITTA, RELATIVE_SAGITTA * Math.max(SHORTEST_CHORD, distance(start, end)));
    // The middle of an S lies on its chord, so one probe would not do.
    const isFlat = [0.25, 0.5, 0.75].every(
      (share) => distanceToSegment(pointAt(from + share * (to - from)), start, end) <= allowed,
    );
    if (isFlat || halvings === MAX_HALVINGS) {
      points.push(end);
    } else {
      reach(from, (from + to) / 2, halvings + 1);
      reach((from + to) / 2, to, halvings + 1);
    }
  };
  for (let i = 1; i < breaks.length; i++) reach(breaks[i - 1]!, breaks[i]!, 0);
  return points;
}

/** Points along an ellipse around the origin, with both ends. It has points on the ends of the axes that it passes. */
export function ellipseChords(semiX: number, semiY: number, from = 0, sweep = 2 * Math.PI): Vec2[] {
  const quarter = Math.PI / 2;
  const [low, high] = [Math.min(from, from + sweep), Math.max(from, from + sweep)];
  const first = Math.floor(low / quarter);
  const tips = [1, 2, 3, 4]
    .map((i) => (first + i) * quarter)
    .filter((tip) => tip > low + 1e-3 && tip < high - 1e-3);
  const points = chordsAlong(
    (angle) => vec3(semiX * Math.cos(angle), semiY * Math.sin(angle), 0),
    [low, ...tips, high],
  ).map(dropZ);
  return sweep < 0 ? points.reverse() : points;
}
