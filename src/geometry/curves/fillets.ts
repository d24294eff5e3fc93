import { around } from '../../collections.js';
import { distance2, type Vec2 } from '../vector.js';
import { angleOf, type Corner, type Loop } from './loop.js';

/** A corner of a polygon, and the radius that rounds it. */
export type FilletedCorner = readonly [x: number, y: number, radius?: number];

/** In metres. An edge shorter than this is none. */
const NO_LENGTH = 1e-6;

function stepFrom([x, y]: Vec2, heading: number, length: number): Vec2 {
  return [x + length * Math.cos(heading), y + length * Math.sin(heading)];
}

/** A polygon with arcs for its corners. Nothing if the arcs need more room than the edges have. */
export function filletedLoop(corners: readonly FilletedCorner[]): Loop | undefined {
  const points = corners.map(([x, y]): Vec2 => [x, y]);
  const bends = points.map((point, i) => {
    const [arriving, leaving] = [
      angleOf(point, around(points, i - 1)),
      angleOf(around(points, i + 1), point),
    ];
    const sweep = Math.atan2(Math.sin(leaving - arriving), Math.cos(leaving - arriving));
    const radius = corners[i]![2] ?? 0;
    return { point, arriving, leaving, sweep, radius, setback: radius * Math.tan(Math.abs(sweep) / 2) };
  });
  const loop: Corner[] = [];
  for (const [i, { point, arriving, leaving, sweep, radius, setback }] of bends.entries()) {
    const next = around(bends, i + 1);
    const straight = distance2(point, next.point) - setback - next.setback;
    if (straight < -NO_LENGTH) return undefined;
    if (radius > 0) {
      const start = stepFrom(point, arriving, -setback);
      const centre = stepFrom(start, arriving + (Math.sign(sweep) * Math.PI) / 2, radius);
      loop.push({ point: start, arc: { centre, sweep } });
    }
    if (straight > NO_LENGTH) loop.push({ point: stepFrom(point, leaving, setback) });
  }
  return loop;
}
