import { maxBy } from '../../collections.js';
import { gapBetween } from '../../geometry/box.js';
import type { FlatFace } from '../../geometry/flat-face.js';
import { toLocal } from '../../geometry/frame.js';
import type { Solid } from '../../geometry/solid.js';
import type { Vec3 } from '../../geometry/vector.js';
import type { Boundary, Element } from '../../model/building.js';
import { Problem, valueOf } from '../../model/problem.js';
import type { Rule } from '../rule.js';
import { distanceTo, type Bodies } from './bodies.js';
import { THICKEST } from './crossing.js';
import { elementOf, isDoorOrWindow, isVirtual, labelOf, misplacement, type Room } from './room.js';
import { blockedBy, cannotTell, type Ruling, type Sheet } from './sheet.js';
import { IDM, IFC_BOUNDARY } from './sources.js';

export const WRONG_ELEMENT: Rule = {
  id: 'boundary-element-wrong',
  title: 'A physical boundary names a building element, and a virtual one a virtual element or an opening',
  source: IFC_BOUNDARY,
  severity: 'fail',
  why: 'The element gives a surface its construction. Without one, or with one on an air boundary, the reader has to guess.',
  mend: 'Set RelatedBuildingElement to the element behind the boundary. For a virtual boundary write an IfcVirtualElement; only IFC2X3 lets it be unset.',
};

export const OFF_ELEMENT: Rule = {
  id: 'boundary-off-element',
  title: "A physical boundary's corners lie on its element",
  source: IDM,
  severity: 'fail',
  why: 'Where the boundary leaves its element, it is simulated with a construction that is not there.',
  mend: 'End the boundary where its element ends, and give the rest to the element that is there. Let spaces reach the faces of their walls and slabs.',
};

function namesItsElement(boundary: Boundary, schema: string): Ruling {
  if (boundary.element instanceof Problem)
    return { cause: 'unreadable', message: `Its element cannot be read: ${boundary.element.message}` };
  const { element } = boundary;
  if (isVirtual(boundary)) {
    if (!element)
      return /^IFC2X/i.test(schema)
        ? 'pass'
        : {
            cause: 'virtual-unset',
            message: `It is VIRTUAL and names no element, which ${schema} does not allow.`,
          };
    if (element.kind === 'virtual' || element.kind === 'opening') return 'pass';
    return { cause: 'virtual', message: `It is VIRTUAL, but names an ${element.entity.type}.` };
  }
  if (boundary.physical !== 'PHYSICAL')
    return { status: 'warn', cause: 'undefined', message: 'It is neither PHYSICAL nor VIRTUAL.' };
  if (!element) return { cause: 'unset', message: 'It is PHYSICAL, but names no element.' };
  return element.kind === 'virtual'
    ? { cause: 'physical', message: 'It is PHYSICAL, but names an IfcVirtualElement.' }
    : 'pass';
}

/** How far a point is from an element. A wall or roof of panels and mullions counts as the box around them. */
function gaugeFor(
  element: Element,
  solids: readonly Solid[],
  face: FlatFace,
  tolerance: number,
): (point: Vec3) => number {
  const isPanelled =
    element.classes.has('IfcCurtainWall') || element.parts?.some(({ classes }) => classes.has('IfcPlate'));
  if (!isPanelled)
    return (point) =>
      solids.some((solid) => solid.reaches(point, tolerance)) ? 0 : distanceTo(solids, point);
  const extent = face.extentOf(solids.flatMap(({ triangles }) => triangles.flat()));
  return (point) => gapBetween(extent, { min: toLocal(face.frame, point), max: toLocal(face.frame, point) });
}

export function checkElements(room: Room, sheet: Sheet, bodies: Bodies, schema: string): void {
  const { tolerance, measures } = sheet;
  sheet.onBoundaries(
    WRONG_ELEMENT,
    room,
    room.boundaries.map((boundary) => [boundary, namesItsElement(boundary, schema)]),
  );
  const astray: Boundary[] = [];
  const flawed = sheet.onPatches(OFF_ELEMENT, room, (patch) => {
    const element = elementOf(patch);
    if (!element || isVirtual(patch.boundary) || element.kind === 'virtual' || element.kind === 'opening')
      return undefined;
    if (valueOf(element.opening?.body) || isDoorOrWindow(element)) return undefined;
    const obstacle = misplacement(patch);
    if (obstacle) return blockedBy(obstacle);
    const solids = bodies.of(element);
    if (solids instanceof Problem) return cannotTell(solids.message);
    if (solids.length === 0) return cannotTell(`${labelOf(element)} has no body.`);
    const gauge = gaugeFor(element, solids, patch.face, tolerance);
    const gaps = patch.face.outer.map((corner) => ({ corner, deviation: gauge(corner) }));
    const { corner, deviation } = maxBy(gaps, (gap) => gap.deviation)!;
    if (deviation <= tolerance) return 'pass';
    if (gaps.every((gap) => gap.deviation > THICKEST)) astray.push(patch.boundary);
    return {
      // No heat passes through a 2b boundary, so its construction does no harm.
      status: patch.boundary.description === '2b' && deviation <= THICKEST ? 'warn' : undefined,
      message: `Its corner ${measures.point(corner)} is not on ${labelOf(element)}, #${element.entity.id}: ${measures.offBy(deviation)}.`,
      deviation,
      unit: 'm',
    };
  });
  // The space has gone astray together with its boundaries.
  if (astray.length > room.patches.filter(({ isInsert }) => !isInsert).length / 2)
    room.displaced ??= flawed.get(astray[0]!);
}
