import { gather, groupBy, maxBy, sumBy } from '../../collections.js';
import { frameFromAxes, type Frame } from '../../geometry/frame.js';
import { areaVector, type Triangle } from '../../geometry/polygons/polygon.js';
import { length, Z_AXIS } from '../../geometry/vector.js';
import type { Scene } from '../../model/evidence.js';
import { trianglesOf } from './triangles.js';

/** So many objects show where a building is, and which way it lies. */
const SAMPLE = 300;
const QUARTER = Math.PI / 2;
/** In radians: walls within this run the same way. */
const SAME_WAY = 0.005;

/** In radians, within an eighth of a turn: the way that most of the wall area runs, or is square to. */
function turnOf(triangles: readonly Triangle[]): number {
  const walls = triangles
    .map(areaVector)
    .filter((vector) => Math.abs(vector[2]) < 0.1 * length(vector))
    .map((vector) => {
      const angle = Math.atan2(vector[1], vector[0]);
      return { area: length(vector), turn: angle - QUARTER * Math.round(angle / QUARTER - SAME_WAY) };
    });
  const ways = groupBy(walls, ({ turn }) => Math.round(turn / SAME_WAY)).values();
  const commonest = maxBy(ways, (alike) => sumBy(alike, ({ area }) => area)) ?? [];
  return maxBy(commonest, ({ area }) => area)?.turn ?? 0;
}

/** A frame in the middle of a building and along its walls, so that a plan lies square to the page. */
export function frameOfScene({ objects }: Scene): Frame {
  const step = Math.ceil(objects.length / SAMPLE);
  const triangles = gather(
    objects.filter((_, i) => i % step === 0),
    trianglesOf,
  );
  // A median, so that one stray object does not cost the others their precision.
  const median = (axis: 0 | 1 | 2): number =>
    Math.round(Float64Array.from(triangles, ([corner]) => corner[axis]).sort()[triangles.length >> 1] ?? 0);
  const turn = turnOf(triangles);
  return frameFromAxes([median(0), median(1), median(2)], Z_AXIS, [Math.cos(turn), Math.sin(turn), 0])!;
}
