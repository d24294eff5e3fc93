// The engine calls a zone closed if each edge is an edge of exactly two surfaces. Its own mending of edges that meet in
// the middle of another goes wrong beside narrow surfaces, so such an edge gets a corner there.
import { append, around } from '../../collections.js';
import { SAME_CORNER } from '../../energy/engine-limits.js';
import type { Zone } from '../../energy/model.js';
import { pointBetween } from '../../geometry/polygons/convex-parts.js';
import { coordinateGap, dot, interpolate, subtract, type Vec2, type Vec3 } from '../../geometry/vector.js';
import { isSameCorner, pointOn, type Sheet, type Side } from './sheet.js';

/** One side of a sheet, in its zone. */
export interface ZoneSide {
  sheet: Sheet;
  side: Side;
}

export interface Edge {
  sheet: Sheet;
  start: Vec2;
  from: Vec3;
  to: Vec3;
  /** The numbers of its ends among the zone's corners. */
  ends: readonly [number, number];
}

/** In metres: how far a corner may be from an edge. The nearer ones are tried first. */
const REACHES = [0.002, 0.98 * SAME_CORNER];
/** A joint is passed on from zone to zone, which ends after a few steps unless the surfaces are faulty. */
const MAX_VISITS = 30;

export function facesByZone(sheets: readonly Sheet[]): Map<Zone, ZoneSide[]> {
  const zones = new Map<Zone, ZoneSide[]>();
  for (const sheet of sheets)
    for (const side of sheet.sides) append(zones, side.surface.zone, { sheet, side });
  return zones;
}

/** The edges that the engine does not find exactly twice. */
export function openEdgesOf(faces: readonly ZoneSide[]): { edges: Edge[]; corners: Vec3[] } {
  const corners: Vec3[] = [];
  const numberOf = (point: Vec3): number => {
    const known = corners.findIndex((corner) => isSameCorner(corner, point));
    return known < 0 ? corners.push(point) - 1 : known;
  };
  const keyOf = ({ ends: [a, b] }: Edge): number => Math.min(a, b) * 2 ** 24 + Math.max(a, b);
  const all: Edge[] = [];
  const counts = new Map<number, number>();
  for (const {
    sheet,
    side: { frame },
  } of faces) {
    const points = sheet.outline.map((point) => pointOn(frame, point));
    const numbers = points.map(numberOf);
    for (const [i, start] of sheet.outline.entries()) {
      const ends = [numbers[i]!, around(numbers, i + 1)] as const;
      const edge = { sheet, start, from: points[i]!, to: around(points, i + 1), ends };
      all.push(edge);
      counts.set(keyOf(edge), (counts.get(keyOf(edge)) ?? 0) + 1);
    }
  }
  return { edges: all.filter((edge) => counts.get(keyOf(edge)) !== 2), corners };
}

/** Gives the sheets that have got a joint. */
function addJoints(edges: readonly Edge[], corners: readonly Vec3[], reach: number): Set<Sheet> {
  const loose = [...new Set(edges.flatMap(({ ends }) => ends))];
  const changed = new Set<Sheet>();
  for (const { sheet, start, from, to, ends } of edges) {
    const way = subtract(to, from);
    const shares: number[] = [];
    for (const number of loose) {
      const corner = corners[number]!;
      const share = dot(subtract(corner, from), way) / dot(way, way);
      if (!(share > 0 && share < 1) || ends.includes(number)) continue;
      if (coordinateGap(interpolate(from, to, share), corner) < reach) shares.push(share);
    }
    const i = sheet.outline.indexOf(start);
    const joints: Vec2[] = [];
    let last = from;
    for (const share of shares.sort((a, b) => a - b)) {
      const point = interpolate(from, to, share);
      if (isSameCorner(point, last) || isSameCorner(point, to)) continue;
      joints.push(pointBetween(start, around(sheet.outline, i + 1), share));
      last = point;
    }
    if (joints.length === 0) continue;
    sheet.outline = sheet.outline.toSpliced(i + 1, 0, ...joints);
    for (const joint of joints) sheet.joints.add(joint);
    changed.add(sheet);
  }
  return changed;
}

/** Gives the edges that stay open, for each zone that has some. */
export function closeSeams(zones: ReadonlyMap<Zone, readonly ZoneSide[]>): Map<Zone, Edge[]> {
  const waiting = new Set(zones.keys());
  const visits = new Map<Zone, number>();
  const open = new Map<Zone, Edge[]>();
  for (const zone of waiting) {
    waiting.delete(zone);
    visits.set(zone, (visits.get(zone) ?? 0) + 1);
    const { edges, corners } = openEdgesOf(zones.get(zone)!);
    if (edges.length > 0) open.set(zone, edges);
    else open.delete(zone);
    for (const reach of edges.length > 0 && visits.get(zone)! < MAX_VISITS ? REACHES : []) {
      const changed = addJoints(edges, corners, reach);
      for (const { sides } of changed) for (const { surface } of sides) waiting.add(surface.zone);
      if (changed.size > 0) break;
    }
  }
  return open;
}
