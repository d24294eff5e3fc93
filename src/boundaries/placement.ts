import { maxBy } from '../collections.js';
import { toLocal } from '../geometry/frame.js';
import type { FlatFace } from '../geometry/polygons/flat-face.js';
import { gapBetween } from '../geometry/search/box.js';
import type { Solid } from '../geometry/solids/solid.js';
import type { Vec3 } from '../geometry/vector.js';
import { isDoorOrWindow, type Boundary, type Element } from '../model/building.js';
import { valueOf } from '../model/unreadable.js';
import { distanceTo, type Bodies } from './bodies.js';
import { elementOf, isMisplaced, isVirtual, type BoundaryFace, type BoundedSpace } from './bounded-space.js';
import { THICKEST } from './crossing.js';
import { isPanelled } from './generation/construction.js';

/** How far a point is from an element. A wall or roof of panels and mullions counts as the box around them. */
function gaugeFor(
  element: Element,
  bodies: Bodies,
  polygon: FlatFace,
  tolerance: number,
): (point: Vec3) => number {
  const solids = bodies.known(element);
  if (!isPanelled(element))
    return (point) =>
      solids.some((solid) => solid.reaches(point, tolerance)) ? 0 : distanceTo(solids, point);
  const { frame, extent } = bodies.surroundOf(element, polygon);
  return (point) => gapBetween(extent, { min: toLocal(frame, point), max: toLocal(frame, point) });
}

/** Finds the boundaries that are not on the body of their space. A subsurface goes by its parent instead. */
export function findSpaceGaps(boundedSpace: BoundedSpace, body: readonly Solid[], tolerance: number): void {
  if (body.length === 0) return;
  const shell = boundedSpace.faces.filter(({ isSubsurface }) => !isSubsurface);
  const off = new Set<Boundary>();
  const isOnBody = (corner: Vec3): boolean => {
    for (let i = 0; i < body.length; i++) if (body[i]!.touches(corner, tolerance)) return true;
    return false;
  };
  let adrift = 0;
  for (const face of shell) {
    const { outer } = face.polygon;
    if (outer.every(isOnBody) || off.has(face.boundary)) continue;
    const strays = outer.filter((corner) => !isOnBody(corner));
    face.spaceGap = maxBy(
      strays.map((corner) => ({ corner, deviation: distanceTo(body, corner) })),
      ({ deviation }) => deviation,
    );
    off.add(face.boundary);
    if (strays.length * 2 >= outer.length) adrift++;
  }
  for (const face of shell) face.isOffSpace = off.has(face.boundary);
  boundedSpace.isOnBody = off.size === 0;
  if (adrift > shell.length / 2) boundedSpace.displacement = { from: 'space', boundary: [...off][0]! };
}

/** The element that a face must lie on. A door or window goes by its opening instead. */
export function supportOf(face: BoundaryFace): Element | undefined {
  const element = elementOf(face);
  if (!element || isVirtual(face.boundary) || element.kind === 'virtual' || element.kind === 'opening')
    return undefined;
  return valueOf(element.opening?.body) || isDoorOrWindow(element) ? undefined : element;
}

export function findElementGaps(boundedSpace: BoundedSpace, bodies: Bodies, tolerance: number): void {
  const astray: Boundary[] = [];
  let lastOff: Boundary | undefined;
  for (const face of boundedSpace.faces) {
    const element = face.boundary === lastOff || isMisplaced(face) ? undefined : supportOf(face);
    const solids = bodies.known(element);
    // A face on the element's only solid has no gap, whichever gauge applies.
    if (
      !element ||
      solids.length === 0 ||
      (solids.length === 1 && solids[0]!.reachesAll(face.polygon.outer, tolerance))
    )
      continue;
    const gauge = gaugeFor(element, bodies, face.polygon, tolerance);
    if (face.polygon.outer.every((corner) => gauge(corner) <= tolerance)) continue;
    const gaps = face.polygon.outer.map((corner) => ({ corner, deviation: gauge(corner) }));
    face.elementGap = maxBy(gaps, ({ deviation }) => deviation);
    lastOff = face.boundary;
    if (gaps.every(({ deviation }) => deviation > THICKEST)) astray.push(face.boundary);
  }
  // The space has gone astray together with its boundaries.
  if (astray.length > boundedSpace.faces.filter(({ isSubsurface }) => !isSubsurface).length / 2)
    boundedSpace.displacement ??= { from: 'element', boundary: astray[0]! };
}
