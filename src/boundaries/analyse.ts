import { groupBy } from '../collections.js';
import { statedLevel } from '../model/boundary-level.js';
import type { Boundary, Model } from '../model/building.js';
import { valueOf } from '../model/unreadable.js';
import { Bodies } from './bodies.js';
import { isOutdoors, isOverlay, newBoundedSpace, type BoundedSpace } from './bounded-space.js';
import { findCentreLines } from './centre-lines.js';
import { Neighbours } from './neighbours.js';
import { isOverOpening } from './openings.js';
import { findOtherSides } from './other-side.js';
import { findOutward } from './outward.js';
import { findOverlaps } from './overlaps.js';
import { findParents } from './parents.js';
import { findElementGaps, findSpaceGaps } from './placement.js';
import { findFaces } from './polygons.js';
import { findShell } from './shell.js';

/** A boundary that states no level counts as second-level, unless the header announces first-level ones only. */
export function secondLevel({ boundaries, views = '' }: Model): Boundary[] {
  const unstated = /1stLevel/i.test(views) && !/2ndLevel/i.test(views) ? 1 : 2;
  return boundaries.filter((boundary) => (statedLevel(boundary) ?? unstated) === 2);
}

export interface BoundaryAnalysis {
  /** Every space, and whatever else has second-level boundaries. */
  boundedSpaces: BoundedSpace[];

  /** Whether any second-level boundary has a surface. If none has, nothing more is found out. */
  hasSurfaces: boolean;
  bodies: Bodies;
}

function hasSurface({ surface, unfitGeometry }: Boundary): boolean {
  return surface !== undefined && !unfitGeometry?.startsWith('IfcConnection');
}

/** What needs one space only. */
function analyseSpace(boundedSpace: BoundedSpace, bodies: Bodies, tolerance: number): void {
  const body = bodies.known(boundedSpace.space);
  findFaces(boundedSpace, tolerance);
  findParents(boundedSpace, tolerance, (face) => isOverOpening(face, bodies, tolerance));
  if (isOutdoors(boundedSpace)) return findOutward(boundedSpace, body, tolerance);
  if (boundedSpace.faces.length === 0) return;
  findSpaceGaps(boundedSpace, body, tolerance);
  findShell(boundedSpace, boundedSpace.isOnBody ? body : [], tolerance);
  findCentreLines(boundedSpace, bodies, tolerance);
  findOverlaps(boundedSpace, tolerance);
  findOutward(boundedSpace, body, tolerance);
  findElementGaps(boundedSpace, bodies, tolerance);
}

/** Finds the geometric facts about a model's second-level boundaries. `onProgress` gets the share that is done. */
export function analyseBoundaries(
  model: Model,
  tolerance: number,
  onProgress?: (share: number) => void,
  bodies = new Bodies(model.elements),
): BoundaryAnalysis {
  const bySpace = groupBy(secondLevel(model), ({ space }) => valueOf(space));
  const boundedSpaces = model.elements
    .filter((element) => bySpace.has(element) || (element.kind === 'space' && !isOverlay(element)))
    .map((space) => newBoundedSpace(space, bySpace.get(space) ?? []));
  const hasSurfaces = boundedSpaces.some(({ boundaries }) => boundaries.some(hasSurface));
  if (!hasSurfaces) return { boundedSpaces, hasSurfaces, bodies };
  const pass = (number: number, analyse: (one: BoundedSpace) => void): void =>
    boundedSpaces.forEach((one, i) => {
      analyse(one);
      onProgress?.((number + (i + 1) / boundedSpaces.length) / 2);
    });
  pass(0, (one) => analyseSpace(one, bodies, tolerance));
  const neighbours = new Neighbours(boundedSpaces, bodies, tolerance);
  pass(1, (one) => findOtherSides(one, neighbours, tolerance));
  return { boundedSpaces, hasSurfaces, bodies };
}
