import type { ArcEntry, MeasuresEntry, OutlineEntry, PlacedEntry } from '../criteria/verdict-format.js';
import { located, rounded } from '../findings/wording.js';
import { hasArcs, type Arc, type Loop } from '../geometry/curves/loop.js';
import type { Frame } from '../geometry/frame.js';
import {
  direction,
  distance,
  distance2,
  vec2,
  vec3,
  X_AXIS,
  Z_AXIS,
  type Vec2,
  type Vec3,
} from '../geometry/vector.js';
import type { EntityRef } from '../model/unreadable.js';

// Geometry as a verdict file has it: in metres, to the micrometre.

export function lengthEntry(metres: number): number {
  return rounded(metres, 6);
}

export function pointEntry<T extends Vec2 | Vec3>(point: T): T {
  const [x, y] = [lengthEntry(point[0]), lengthEntry(point[1])];
  return (point.length === 2 ? vec2(x, y) : vec3(x, y, lengthEntry(point[2]))) as T;
}

export function directionEntry(way: Vec3): Vec3 {
  return direction(rounded(way[0], 9), rounded(way[1], 9), rounded(way[2], 9));
}

export function placedEntry({ origin, x, z }: Frame): PlacedEntry {
  const isTurned = distance(x, X_AXIS) + distance(z, Z_AXIS) > 1e-9;
  return {
    origin: pointEntry(origin),
    axes: isTurned ? { x: directionEntry(x), z: directionEntry(z) } : undefined,
  };
}

export function arcEntry(start: Vec2, { centre, sweep }: Arc): ArcEntry {
  const turn = sweep > 0 ? 'anticlockwise' : 'clockwise';
  return { radius: lengthEntry(distance2(start, centre)), centre: pointEntry(centre), turn };
}

export function outlineEntry(loop: Loop): OutlineEntry {
  if (!hasArcs(loop)) return loop.map(({ point }) => pointEntry(point));
  return loop.flatMap(({ point, arc }) =>
    arc ? [pointEntry(point), arcEntry(point, arc)] : [pointEntry(point)],
  );
}

/** A hole that encloses no area is undefined, and is left out. */
export function holesEntry(holes: readonly (Loop | undefined)[]): OutlineEntry[] | undefined {
  return unlessEmpty(holes.filter((hole) => hole !== undefined).map(outlineEntry));
}

export function measuresEntry({ outermost, area, volume }: MeasuresEntry): MeasuresEntry {
  const distinct = new Map(outermost.map(pointEntry).map((point) => [point.join(), point]));
  return {
    outermost: [...distinct.values()],
    area: rounded(area, 6),
    volume: volume === undefined ? undefined : rounded(volume, 9),
  };
}

/** Nothing for an empty list, so that its key is left out. */
export function unlessEmpty<T>(items: T[]): T[] | undefined {
  return items.length > 0 ? items : undefined;
}

export function headingOf(entity: EntityRef): string {
  return entity.globalId ? `${located(entity)} ${entity.globalId}` : located(entity);
}
