import { distance, distanceToSegment, interpolate, nearestOnSegment, type Vec3 } from '../vector.js';

/** Where an open polyline comes nearest to a point, counted in its segments. */
export function placeOn(line: readonly Vec3[], point: Vec3): number {
  let best = 0;
  let least = Infinity;
  for (let i = 0; i + 1 < line.length; i++) {
    const gap = distanceToSegment(point, line[i]!, line[i + 1]!);
    if (!(gap < least)) continue;
    best = i;
    least = gap;
  }
  const [from, to] = [line[best]!, line[best + 1]!];
  return best + (distance(from, nearestOnSegment(point, from, to)) / distance(from, to) || 0);
}

/** The point at a place that is counted in segments. */
export function pointOn(line: readonly Vec3[], place: number): Vec3 {
  const segment = Math.max(0, Math.min(Math.floor(place), line.length - 2));
  return interpolate(line[segment]!, line[segment + 1]!, place - segment);
}

export function isClosedLine(line: readonly Vec3[]): boolean {
  return line.length > 2 && distance(line[0]!, line.at(-1)!) < 1e-6;
}

/** How far a corner that is left out may be from the line: in metres, and as a share of the chord that passes it. */
const SAGITTA = 1e-3;
const RELATIVE_SAGITTA = 0.02;

/** The numbers of the corners that a polyline needs to keep its shape, with the first but not the last. */
export function bendsOf(line: readonly Vec3[]): number[] {
  const kept = [0];
  for (let to = 2; to < line.length; to++) {
    const from = kept.at(-1)!;
    const allowed = Math.min(SAGITTA, RELATIVE_SAGITTA * distance(line[from]!, line[to]!));
    const strays = (point: Vec3): boolean => distanceToSegment(point, line[from]!, line[to]!) > allowed;
    if (line.slice(from + 1, to).some(strays)) kept.push(to - 1);
  }
  return kept;
}
