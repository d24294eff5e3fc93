// Finds where a door or window stands if no relation says so.
import { gather, groupBy, maxBy } from '../../collections.js';
import { toLocal, transformPoint } from '../../geometry/frame.js';
import { BoxTree } from '../../geometry/search/box-tree.js';
import { AXES, boxAround, centreOf, unionOf, type Box } from '../../geometry/search/box.js';
import { boxMesh } from '../../geometry/solids/extrusion.js';
import { extentIn, Solid } from '../../geometry/solids/solid.js';
import { vec3 } from '../../geometry/vector.js';
import { isDoorOrWindow, type Element } from '../../model/building.js';
import { valueOf } from '../../model/unreadable.js';
import type { Bodies } from '../bodies.js';
import { THICKEST } from '../crossing.js';
import { sheetAround, THICKEST_SHEET, type Sheet } from './construction.js';
import type { Obstacle } from './generated-boundary.js';

/** In metres: how far a door or window may stand off its wall, or differ from its hole at an edge. */
export const PLAY = 0.15;

/** Whether no relation gives it an opening that can be used. */
export function isLoose({ opening }: Element): boolean {
  return !opening?.host || !valueOf(opening.body);
}

export const boxOfAll = (solids: readonly Solid[]): Box => unionOf(solids.map(({ box }) => box));

/** Those that may fill a second opening, as a corner window does. */
export function fillingsBesideEmptyOpenings(elements: readonly Element[], bodies: Bodies): Set<Element> {
  const fillings = elements.filter((one) => isDoorOrWindow(one) && !isLoose(one));
  const filled = new Set(elements.map(({ opening }) => opening));
  const empty = elements.filter(
    (one) => one.kind === 'opening' && !filled.has(one) && bodies.known(one).length > 0,
  );
  if (empty.length === 0) return new Set();
  const tree = new BoxTree(empty, (one) => boxOfAll(bodies.known(one)));
  return new Set(
    fillings.filter(({ opening }) => {
      const solids = bodies.known(opening);
      return solids.length > 0 && tree.near(boxOfAll(solids), THICKEST / 2).length > 0;
    }),
  );
}

function overlapAlong(a: Box, b: Box, axis: 0 | 1 | 2): number {
  return Math.min(a.max[axis], b.max[axis]) - Math.max(a.min[axis], b.min[axis]);
}

/** The share of an opening, seen through its host, that the part of a filling at the depth of the opening spans. */
export function shareFilledBy(
  filling: readonly Solid[],
  opening: readonly Solid[],
  host: readonly Solid[],
): number {
  const shares = opening.flatMap((solid) => {
    const sheet = sheetAround([solid]);
    if (!sheet) return [];
    const { frame, box } = sheet;
    const corners = gather(filling, ({ mesh }) => mesh.vertices()).map((corner) => toLocal(frame, corner));
    // An opening may be deeper than it is wide, so its host shows the way through it.
    const { min, max } = host.length > 0 ? extentIn(frame, host) : box;
    const thinnest = Math.min(...AXES.map((i) => max[i] - min[i]));
    return AXES.filter((i) => max[i] - min[i] <= thinnest + PLAY || thinnest > THICKEST).map((through) => {
      const within = corners.filter(
        (corner) => corner[through] >= box.min[through] - PLAY && corner[through] <= box.max[through] + PLAY,
      );
      if (within.length === 0 || !(overlapAlong(extentIn(frame, filling), box, through) > -PLAY)) return 0;
      const spanned = boxAround(within);
      return AXES.filter((i) => i !== through).reduce<number>(
        (share, i) => (share * Math.max(0, overlapAlong(spanned, box, i))) / (box.max[i] - box.min[i]),
        1,
      );
    });
  });
  return maxBy(shares, (share) => share) ?? 0;
}

/** Whether it is flat, and hardly larger than the opening. The box around a slab's edge spans its stair holes too. */
export function fitsInto({ frame, box }: Sheet, opening: readonly Solid[]): boolean {
  const { min, max } = extentIn(frame, opening);
  return (
    box.max[2] - box.min[2] <= THICKEST_SHEET &&
    [0, 1].every((i) => box.min[i]! >= min[i]! - 2 * PLAY && box.max[i]! <= max[i]! + 2 * PLAY)
  );
}

/** Whether the sheet of a filling lies in the plane of an element, and within its outline. */
function liesIn({ frame, box }: Sheet, solids: readonly Solid[]): boolean {
  const extent = extentIn(frame, solids);
  const [x, y] = centreOf(box);
  return (
    extent.max[2] - extent.min[2] <= THICKEST &&
    overlapAlong(extent, box, 2) > -PLAY &&
    x > extent.min[0] &&
    x < extent.max[0] &&
    y > extent.min[1] &&
    y < extent.max[1]
  );
}

/** The outline of the hole that the host's own body has there, or else of the filling. */
function holeFor({ frame, box }: Sheet, host: readonly Solid[]): Box {
  const extent = extentIn(frame, host);
  const [x, y] = centreOf(box);
  const middle = vec3(x, y, centreOf(extent)[2]);
  const start = transformPoint(frame, middle);
  const [min, max] = [vec3(...box.min), vec3(...box.max)];
  for (const [i, axis] of [frame.x, frame.y].entries()) {
    const hits = gather(host, (solid) => solid.hitsOf(start, axis)).map((hit) => hit + middle[i]!);
    for (const end of [min, max]) {
      const nearest = maxBy(hits, (hit) => -Math.abs(hit - end[i]!));
      const isCut = !host.some((solid) => solid.contains(start));
      if (isCut && nearest !== undefined && Math.abs(nearest - end[i]!) <= PLAY) end[i] = nearest;
    }
  }
  [min[2], max[2]] = [extent.min[2], extent.max[2]];
  return { min, max };
}

/** What stands for the opening of a door or window that has none. With no hosts, it is the box around the body. */
export function openingAround(
  solids: readonly Solid[],
  near: readonly Obstacle[],
): { hosts: Element[]; solids: Solid[] } | undefined {
  const sheet = sheetAround(solids);
  if (!sheet) return undefined;
  const leaves = [...groupBy(near, ({ element }) => element)]
    .map(([element, items]) => ({ element, solids: items.map(({ solid }) => solid) }))
    .filter((leaf) => liesIn(sheet, leaf.solids));
  const host = maxBy(leaves, (leaf) => overlapAlong(extentIn(sheet.frame, leaf.solids), sheet.box, 2));
  if (!host && sheet.box.max[2] - sheet.box.min[2] > THICKEST) return { hosts: [], solids: [...solids] };
  return {
    hosts: host ? [host, ...leaves.filter((leaf) => leaf !== host)].map(({ element }) => element) : [],
    solids: [new Solid(boxMesh(sheet.frame, host ? holeFor(sheet, host.solids) : sheet.box))],
  };
}
