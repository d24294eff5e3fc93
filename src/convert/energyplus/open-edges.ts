// The engine's test of whether a zone is closed: each edge must be an edge of exactly two surfaces.
import { append, around, groupBy, NONE } from '../../collections.js';
import { SAME_CORNER } from '../../energy/engine-limits.js';
import type { Zone } from '../../energy/model.js';
import type { Vec2, Vec3 } from '../../geometry/vector.js';
import { isSameCorner, pointOn, type Sheet, type Side } from './sheet.js';
import { asWritten, bowedOutline, writtenOrder } from './vertices.js';

/** One side of a sheet, in its zone. */
export interface ZoneSide {
  sheet: Sheet;
  side: Side;
}

export interface Edge extends ZoneSide {
  /** Its ends in the sheet's outline, in that order. */
  start: Vec2;
  end: Vec2;
  from: Vec3;
  to: Vec3;
  /** The numbers of its ends among the zone's corners. */
  ends: readonly [number, number];
}

export interface OpenEdges {
  /** Those that the engine takes for one are together. No group has two. */
  groups: Edge[][];
  corners: Vec3[];
}

/** The engine sorts the surfaces, and the first corner at a place stands for all that are near it. */
const RANKS = { wall: 0, floor: 1, roof: 2, ceiling: 2 };

export function sidesByZone(sheets: readonly Sheet[]): Map<Zone, ZoneSide[]> {
  const zones = new Map<Zone, ZoneSide[]>();
  for (const sheet of sheets)
    for (const side of sheet.sides) append(zones, side.surface.zone, { sheet, side });
  return zones;
}

/** In metres. The cells start off round numbers, where most corners are. */
const cellOf = (coordinate: number): number => Math.floor(coordinate / 0.5 + 0.37);
const keyOf = (x: number, y: number, z: number): number =>
  (x & 1023) | ((y & 1023) << 10) | ((z & 1023) << 20);

/** Gives the number of the first corner that the engine takes a point for. It adds the point if there is none. */
function numbering(corners: Vec3[]): (point: Vec3) => number {
  const cells = new Map<number, number[]>();
  return (point) => {
    const [x, y, z] = point;
    for (const number of cells.get(keyOf(cellOf(x), cellOf(y), cellOf(z))) ?? NONE)
      if (isSameCorner(corners[number]!, point)) return number;
    for (let i = cellOf(x - SAME_CORNER); i <= cellOf(x + SAME_CORNER); i++)
      for (let j = cellOf(y - SAME_CORNER); j <= cellOf(y + SAME_CORNER); j++)
        for (let k = cellOf(z - SAME_CORNER); k <= cellOf(z + SAME_CORNER); k++)
          append(cells, keyOf(i, j, k), corners.length);
    return corners.push(point) - 1;
  };
}

export function openEdgesOf(sides: readonly ZoneSide[]): OpenEdges {
  const corners: Vec3[] = [];
  const numberOf = numbering(corners);
  const edges: Edge[] = [];
  for (const { sheet, side } of sides.toSorted((a, b) => RANKS[a.side.type] - RANKS[b.side.type])) {
    const { outline } = sheet;
    const bowed = bowedOutline(sheet);
    const points = bowed.map((point) => asWritten(pointOn(side.frame, point)));
    const numbers = outline.map(() => 0);
    for (const i of writtenOrder(bowed, side.frame)) numbers[i] = numberOf(points[i]!);
    for (const [i, start] of outline.entries()) {
      const [end, ends] = [around(outline, i + 1), [numbers[i]!, around(numbers, i + 1)] as const];
      edges.push({ sheet, side, start, end, from: points[i]!, to: around(points, i + 1), ends });
    }
  }
  const groups = groupBy(edges, ({ ends: [a, b] }) => Math.min(a, b) * corners.length + Math.max(a, b));
  return { groups: [...groups.values()].filter(({ length }) => length !== 2), corners };
}
