// Changes to the corners of sheets, which make their edges meet in pairs. Each gives the sheets that it has changed.
import { around, maxBy } from '../../collections.js';
import { SAME_CORNER } from '../../energy/engine-limits.js';
import { pointBetween } from '../../geometry/polygons/convex-parts.js';
import { coordinateGap, distance2, dot, interpolate, subtract, type Vec2 } from '../../geometry/vector.js';
import type { Edge, OpenEdges } from './open-edges.js';
import { cleaned, isSameCorner, type Sheet } from './sheet.js';

/** `shares` say where along the edge, in order. False if none could be added. */
function insertJoints({ sheet, start, end, from, to }: Edge, shares: readonly number[]): boolean {
  const i = sheet.outline.indexOf(start);
  if (i < 0 || around(sheet.outline, i + 1) !== end) return false;
  const joints: Vec2[] = [];
  let last = from;
  for (const share of shares) {
    const [point, joint] = [interpolate(from, to, share), pointBetween(start, end, share)];
    const wasDropped = sheet.dropped?.some((one) => distance2(one, joint) < SAME_CORNER);
    if (isSameCorner(point, last) || isSameCorner(point, to) || wasDropped) continue;
    joints.push(joint);
    last = point;
  }
  if (joints.length === 0) return false;
  sheet.outline = sheet.outline.toSpliced(i + 1, 0, ...joints);
  for (const joint of joints) (sheet.joints ??= new Set()).add(joint);
  return true;
}

/**
 * An edge gets a corner where others end on it, or within `reach`. The engine tries that itself, but goes wrong beside
 * narrow surfaces.
 */
export function meetEdges({ groups, corners }: OpenEdges, reach: number): Sheet[] {
  const edges = groups.flat();
  const loose = [...new Set(edges.flatMap(({ ends }) => ends))];
  const isChanged = (edge: Edge): boolean => {
    const { from, to, ends } = edge;
    const way = subtract(to, from);
    const size = dot(way, way);
    const start = dot(from, way);
    const shares: number[] = [];
    for (const number of loose) {
      const corner = corners[number]!;
      const share = (dot(corner, way) - start) / size;
      if (!(share > 0 && share < 1) || number === ends[0] || number === ends[1]) continue;
      if (coordinateGap(interpolate(from, to, share), corner) < reach) shares.push(share);
    }
    return (
      shares.length > 0 &&
      insertJoints(
        edge,
        shares.sort((a, b) => a - b),
      )
    );
  };
  return edges.filter(isChanged).map(({ sheet }) => sheet);
}

/** Takes one end of a short edge away, a joint if it can. */
function dropEnd({ sheet, start, end }: Edge): boolean {
  const { outline, joints, sides } = sheet;
  if (!outline.includes(start) || !outline.includes(end)) return false;
  const point = joints?.has(start) ? start : end;
  (sheet.dropped ??= []).push(point);
  const rest = outline.filter((one) => one !== point);
  if (joints?.delete(point)) sheet.outline = rest;
  else {
    sheet.outline =
      cleaned(
        rest.filter((one) => !joints?.has(one)),
        sides[0]!.frame,
      ) ?? [];
    sheet.joints = undefined;
  }
  return true;
}

/** Where more than two surfaces share an edge, each further pair gets a joint of its own. */
export function separateEdges({ groups }: OpenEdges): Sheet[] {
  return groups.flatMap((group) => {
    const isPoint = group[0]!.ends[0] === group[0]!.ends[1];
    if (group.length < 3 && !isPoint) return [];
    // A change reaches no other zone if it is to both sides of a slot in one sheet, or to a sheet with one side.
    const reachOf = (edge: Edge): number =>
      group.some((other) => other !== edge && other.sheet === edge.sheet) ? 0 : edge.sheet.sides.length;
    const further = group.toSorted((a, b) => reachOf(b) - reachOf(a)).slice(2);
    const places = Math.ceil(further.length / 2) + 1;
    const parted = further.filter((edge, i) => {
      const share = (Math.floor(i / 2) + 1) / places;
      return !isPoint && insertJoints(edge, [edge.ends[0] < edge.ends[1] ? share : 1 - share]);
    });
    if (parted.length > 0) return parted.map(({ sheet }) => sheet);
    // One edge too many may be any of them, and be parted anywhere.
    const isOdd = !isPoint && group.length % 2 === 1;
    const other = isOdd && group.find((edge) => [0.5, 0.3, 0.7].some((share) => insertJoints(edge, [share])));
    if (other) return [other.sheet];
    const least = maxBy(group, ({ sheet, side }) => -sheet.sides.length * 1e6 - side.surface.polygon.area)!;
    return distance2(least.start, least.end) < 5 * SAME_CORNER && dropEnd(least) ? [least.sheet] : [];
  });
}
