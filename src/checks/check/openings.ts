import { groupBy, maxBy } from '../../collections.js';
import { BoxTree } from '../../geometry/box-tree.js';
import { centreOf, gapBetween, unionOf, type Box } from '../../geometry/box.js';
import type { FlatFace } from '../../geometry/flat-face.js';
import { toLocal, transformPoint } from '../../geometry/frame.js';
import type { Ring } from '../../geometry/polygon.js';
import type { Solid } from '../../geometry/solid.js';
import { add, scale, type Vec3 } from '../../geometry/vector.js';
import type { Element } from '../../model/building.js';
import { Problem, valueOf } from '../../model/problem.js';
import type { Rule } from '../rule.js';
import { distanceTo, type Bodies } from './bodies.js';
import { THICKEST } from './crossing.js';
import { elementOf, isDoorOrWindow, labelOf, type Patch, type Room } from './room.js';
import { blockedBy, cannotTell, type Sheet } from './sheet.js';
import { IDM } from './sources.js';

export const OFF_OPENING: Rule = {
  id: 'boundary-off-opening',
  title: "A door's or window's boundary lies over its opening",
  source: IDM,
  severity: 'fail',
  why: 'Solar gain, daylight and shading go by the size and place of the boundary, not of the window.',
  mend: "Take the boundary's outline from the opening, projected onto the face of the space.",
};

export const OPENING_UNBOUNDED: Rule = {
  id: 'opening-boundary-missing',
  title: "A door or window in a space's wall has a boundary in that space",
  source: IDM,
  severity: 'fail',
  why: 'It is otherwise simulated as solid wall, with no solar gain and too little heat loss.',
  mend: 'Write a boundary for each door and window, in every space that it opens onto.',
};

const extentOf = (face: FlatFace, solids: readonly Solid[]): Box =>
  face.extentOf(solids.flatMap(({ triangles }) => triangles.flat()));
const depthGap = ({ min, max }: Box): number => Math.max(0, min[2], -max[2]);

/** How far the face sticks out past the solids, seen along its normal. */
function overhang(face: FlatFace, solids: readonly Solid[], tolerance: number): number {
  const extents = solids.map((solid) => extentOf(face, [solid]));
  // An opening may narrow towards one face of the wall, so it is tried at both ends and in the middle.
  const gaps = face.outer.map((corner) => {
    const tries = extents
      .flatMap(({ min, max }) => [(min[2] + max[2]) / 2, min[2], max[2]])
      .map((depth) => add(corner, scale(face.normal, depth)));
    if (tries.some((point) => solids.some((solid) => solid.reaches(point, tolerance)))) return 0;
    return Math.min(...tries.map((point) => distanceTo(solids, point)));
  });
  return maxBy(gaps, (gap) => gap)!;
}

/** For a door or window with no opening, whose own body may be a frame with a void in it. */
function overhangOfBox(face: FlatFace, solids: readonly Solid[]): number {
  const extent = extentOf(face, solids);
  const gaps = face.outer.map((corner) => {
    const [x, y] = toLocal(face.frame, corner);
    return gapBetween(extent, { min: [x, y, -Infinity], max: [x, y, Infinity] });
  });
  return maxBy(gaps, (gap) => gap)!;
}

/** Whether a patch that names no opening lies over one all the same. */
export function isOverOpening({ face }: Patch, bodies: Bodies, tolerance: number): boolean {
  return bodies.openingsNear(face.box, tolerance).some((opening) => {
    const solids = bodies.known(opening);
    return depthGap(extentOf(face, solids)) <= tolerance && overhang(face, solids, tolerance) <= tolerance;
  });
}

export function checkOverOpening(room: Room, sheet: Sheet, bodies: Bodies): void {
  const { tolerance, measures } = sheet;
  sheet.onPatches(OFF_OPENING, room, (patch) => {
    const element = elementOf(patch);
    const opening = element?.kind === 'opening' ? element : element?.opening;
    const target = valueOf(opening?.body) ? opening : isDoorOrWindow(element) ? element : undefined;
    if (!target) return undefined;
    if (room.displaced) return blockedBy(room.displaced);
    const solids = bodies.of(target);
    if (solids instanceof Problem) return cannotTell(solids.message);
    if (solids.length === 0) return cannotTell(`${labelOf(target)} has neither an opening nor a body.`);
    const { face } = patch;
    const related = [target.entity];
    const away = depthGap(extentOf(face, solids));
    if (away > THICKEST)
      return {
        cause: 'away',
        message: `Its plane is ${measures.gap(away)} from #${target.entity.id} ${target.entity.type}.`,
        related,
      };
    const deviation = target === opening ? overhang(face, solids, tolerance) : overhangOfBox(face, solids);
    if (deviation <= tolerance) return 'pass';
    return {
      message: `It reaches past #${target.entity.id} ${target.entity.type}: ${measures.offBy(deviation)}.`,
      deviation,
      unit: 'm',
      related,
    };
  });
}

export function checkOpeningsBounded(
  elements: readonly Element[],
  rooms: readonly Room[],
  sheet: Sheet,
  bodies: Bodies,
): void {
  const onHost = groupBy(
    rooms.flatMap(({ patches, displaced }) => (displaced ? [] : patches)),
    elementOf,
  );
  const trees = new Map<Element, BoxTree<Patch>>();
  for (const element of elements) {
    const { opening } = element;
    const host = opening?.host;
    const solids = host && isDoorOrWindow(element) && onHost.has(host) ? bodies.known(opening) : [];
    if (!host || solids.length === 0) continue;
    if (!trees.has(host)) trees.set(host, new BoxTree(onHost.get(host)!, ({ face }) => face.box));
    const box = unionOf(solids.map((solid) => solid.box));
    const centre = centreOf(box);
    const before = trees
      .get(host)!
      .near(box, THICKEST)
      .filter(({ face }) => {
        if (!face.covers(centre) || Math.abs(face.heightOf(centre)) > THICKEST) return false;
        // The end face of a wall has the opening behind it too, but looks along the wall.
        const spans = bodies.known(host).flatMap((solid) => solid.spansAlong(face.inner, face.normal));
        return (
          spans.length > 0 &&
          spans.every(([from, to]) => to - from <= THICKEST) &&
          depthGap(extentOf(face, solids)) <= THICKEST / 2
        );
      });
    for (const [room, [patch]] of groupBy(before, (one) => one.room)) {
      const isBounded = room.boundaries.some(
        (boundary) => boundary.element === element || boundary.element === opening,
      );
      sheet.onElement(
        OPENING_UNBOUNDED,
        element,
        isBounded
          ? 'pass'
          : {
              cause: room.space.entity.globalId,
              message: `It has no boundary in ${labelOf(room.space)}, though it lies in that space's boundary #${patch!.boundary.entity.id}, at ${sheet.measures.point(centre)}.`,
              related: [room.space.entity, patch!.boundary.entity],
              outlines: { expected: [silhouette(patch!.face, solids)], actual: [patch!.face.outer] },
            },
      );
    }
  }
}

function silhouette(face: FlatFace, solids: readonly Solid[]): Ring {
  const { min, max } = extentOf(face, solids);
  const corners: Vec3[] = [
    [min[0], min[1], 0],
    [max[0], min[1], 0],
    [max[0], max[1], 0],
    [min[0], max[1], 0],
  ];
  return corners.map((corner) => transformPoint(face.frame, corner));
}
