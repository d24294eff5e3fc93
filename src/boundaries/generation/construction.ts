// Which elements can bound a space, and the solids that stand for them.
import { gather, maxBy, remembered, sumBy } from '../../collections.js';
import { frameAround, frameFromAxes, type Frame } from '../../geometry/frame.js';
import { areaOf, areaVector, edgesOf, type Triangle } from '../../geometry/polygons/polygon.js';
import type { Box } from '../../geometry/search/box.js';
import { boxMesh } from '../../geometry/solids/extrusion.js';
import { isBalanced } from '../../geometry/solids/orient.js';
import { extentIn, Solid } from '../../geometry/solids/solid.js';
import { cross, dot, normalise, subtract, Z_AXIS } from '../../geometry/vector.js';
import { isDoorOrWindow, type Element } from '../../model/building.js';
import { Unreadable } from '../../model/unreadable.js';
import { canSeparateSpaces, type Bodies } from '../bodies.js';

/** In metres: a thicker box around a curtain wall's parts means that it is curved or turns a corner. */
export const THICKEST_SHEET = 0.6;
/** In metres and square metres: an element of a doubtful class that is smaller is no wall or slab. */
const [NARROWEST_SHEET, SMALLEST_SHEET] = [0.5, 2];
/** The classes that may be anything, a wall or a slab too. */
const DOUBTFUL = [
  'IfcBuildingElementProxy',
  'IfcMember',
  'IfcElementAssembly',
  'IfcChimney',
  'IfcRamp',
  'IfcRampFlight',
  'IfcCivilElement',
];

const panelled = new WeakMap<Element, boolean>();

/** A curtain wall, or any other whole of plates and bars, such as a glazed roof. */
export function isPanelled(element: Element): boolean {
  const { classes, parts } = element;
  if (!parts || classes.has('IfcCurtainWall')) return classes.has('IfcCurtainWall');
  return remembered(
    panelled,
    element,
    () =>
      parts.some((part) => part.classes.has('IfcPlate')) &&
      (canSeparateSpaces(element) ||
        (classes.has('IfcElementAssembly') &&
          !parts.some((part) => canSeparateSpaces(part) && !part.classes.has('IfcPlate')))),
  );
}

/** Whether boundaries name its whole in its place. */
export function isMerePart(element: Element): boolean {
  const { whole, classes } = element;
  return (
    whole !== undefined &&
    (classes.has('IfcBuildingElementPart') ||
      isPanelled(whole) ||
      isDoorOrWindow(whole) ||
      whole.classes.has('IfcRailing') ||
      isMerePart(whole))
  );
}

export function isConstruction(element: Element): boolean {
  if (isMerePart(element)) return false;
  const groupsOthers = !element.body && element.parts?.some((part) => !isMerePart(part));
  return isPanelled(element) || (canSeparateSpaces(element) && !groupsOthers);
}

/** Whether only its shape can tell if it is construction. */
export function mayBeConstruction(element: Element): boolean {
  const { body, classes } = element;
  return (
    body !== undefined &&
    !element.opening &&
    DOUBTFUL.some((name) => classes.has(name)) &&
    !isMerePart(element) &&
    !isPanelled(element)
  );
}

/** The box around something flat. The frame's z is across it. */
export interface Sheet {
  frame: Frame;
  box: Box;
}

function sheetAlong(triangle: Triangle, solids: readonly Solid[]): Sheet {
  const normal = normalise(areaVector(triangle));
  const edges = edgesOf(triangle).map(([from, to]) => subtract(to, from));
  const sheets = (Math.abs(normal[2]) < 0.999 ? [cross(Z_AXIS, normal)] : edges).map((x) => {
    const frame = frameFromAxes(triangle[0], normal, x) ?? frameAround(triangle[0], normal);
    return { frame, box: extentIn(frame, solids) };
  });
  return maxBy(sheets, (sheet) => -areaOfSheet(sheet))!;
}

/** The largest face of a roller door is the top of its box, so the largest upright one is tried too. */
export function sheetAround(solids: readonly Solid[]): Sheet | undefined {
  const triangles = gather(solids, ({ mesh }) => mesh.triangles()).filter((one) => areaOf(one) > 0);
  const upright = triangles.filter((one) => Math.abs(areaVector(one)[2]) < areaOf(one) / 100);
  const largest = new Set([maxBy(triangles, areaOf), maxBy(upright, areaOf)]);
  return maxBy(
    [...largest].flatMap((triangle) => (triangle ? sheetAlong(triangle, solids) : [])),
    (sheet) => sheet.box.min[2] - sheet.box.max[2],
  );
}

function areaOfSheet({ box: { min, max } }: Sheet): number {
  return (max[0] - min[0]) * (max[1] - min[1]);
}

/** How much of the sheet the solids fill, seen across it. */
function shareFilled(sheet: Sheet, solids: readonly Solid[]): number {
  const seen = sumBy(solids, ({ mesh }) =>
    sumBy(mesh.triangles(), (triangle) => Math.abs(dot(areaVector(triangle), sheet.frame.z))),
  );
  return seen / 2 / areaOfSheet(sheet);
}

/** Whether the solid is closed, and shaped like a wall or a slab, or like several that are joined. */
export function isWallLike(solid: Solid): boolean {
  const area = solid.area();
  if (area < 2 * SMALLEST_SHEET || (2 * solid.volume()) / area > THICKEST_SHEET) return false;
  const triangles = solid.mesh.triangles();
  if (!isBalanced(triangles, 0.01)) return false;
  const sheet = sheetAround([solid])!;
  const { min, max } = sheet.box;
  const flat = sumBy(triangles, (triangle) => {
    const isAcross = Math.abs(dot(normalise(areaVector(triangle)), sheet.frame.z)) > 0.999;
    return isAcross ? areaOf(triangle) : 0;
  });
  // The box that keeps room for a duct or a lift is as narrow as a pier, but goes through many storeys.
  const narrowest = Math.max(NARROWEST_SHEET, Math.min(2, (solid.box.max[2] - solid.box.min[2]) / 8));
  return (
    flat >= Math.max(2 * SMALLEST_SHEET, area / 4) && Math.min(max[0] - min[0], max[1] - min[1]) >= narrowest
  );
}

/** Panels and mullions have gaps between them and lie at several depths, so the box around them stands for them. */
export function solidsOfPanelled(whole: Element, bodies: Bodies): Solid[] | Unreadable {
  const all = bodies.of(whole);
  const parts = whole.parts ?? [];
  // The panels show where it is, even if its mullions are not meshed.
  const solids = [
    ...(all instanceof Unreadable ? [] : all),
    ...gather(parts, (part) => (all instanceof Unreadable || isDoorOrWindow(part) ? bodies.known(part) : [])),
  ];
  const sheet = sheetAround(solids);
  if (!sheet) return all;
  // A truss has plates too.
  const isOneSheet =
    sheet.box.max[2] - sheet.box.min[2] <= THICKEST_SHEET &&
    (canSeparateSpaces(whole) || shareFilled(sheet, solids) > 0.5);
  return isOneSheet ? [new Solid(boxMesh(sheet.frame, sheet.box))] : solids;
}
