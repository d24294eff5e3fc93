import { groupBy } from '../collections.js';
import { Solid } from '../geometry/solids/solid.js';
import { statedLevel } from '../model/boundary-level.js';
import type { Boundary, Element, Model } from '../model/building.js';
import { trianglesOfFace } from '../model/shape.js';
import { valueOf } from '../model/unreadable.js';
import { Bodies } from './bodies.js';
import { byGlobalId, isOutdoors, isOverlay, newBoundedSpace, type BoundedSpace } from './bounded-space.js';
import { findCentreLines } from './centre-lines.js';
import { Neighbours } from './neighbours.js';
import { isOverOpening } from './openings.js';
import { findOtherSides } from './other-side.js';
import { findOutward } from './outward.js';
import { findOverlaid } from './overlaid-spaces.js';
import { findOverlaps } from './overlaps.js';
import { findParents } from './parents.js';
import { findElementGaps, findSpaceGaps } from './placement.js';
import { findFaces } from './polygons.js';
import { findShell } from './shell.js';
import { findSharedVolumes, type SharedVolume } from './space-overlaps.js';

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
  /** The volumes that rooms share. */
  overlaps: SharedVolume<Element>[];
  /** The spaces that several others mostly fill, each with those. Like a marked one, it needs no boundaries. */
  gross: Map<Element, Element[]>;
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

/** A space with no body goes by its shell. */
function findOverlapping(
  boundedSpaces: readonly BoundedSpace[],
  bodies: Bodies,
  tolerance: number,
): Pick<BoundaryAnalysis, 'overlaps' | 'gross'> {
  const shapeOf = ({ space, shell }: BoundedSpace): Solid[] => {
    const solids = bodies.known(space);
    return solids.length > 0 || !shell
      ? solids
      : [new Solid(shell.flatMap(({ polygon }) => trianglesOfFace(polygon)))];
  };
  const rooms = boundedSpaces.filter((one) => !isOutdoors(one) && !isOverlay(one.space));
  const shapes = new Map(
    rooms.sort((a, b) => byGlobalId(a.space, b.space)).map((one) => [one.space, shapeOf(one)]),
  );
  const all = findSharedVolumes(shapes, tolerance);
  const gross = new Map<Element, Element[]>();
  for (const [space, { reason, others }] of findOverlaid(shapes, all))
    if (reason === 'gross') gross.set(space, others);
  return { overlaps: all.filter(({ owners }) => !owners.some((one) => gross.has(one))), gross };
}

/** Finds the geometric facts about a model's second-level boundaries. `onProgress` gets the share that is done. */
export function analyseBoundaries(
  model: Model,
  tolerance: number,
  onProgress?: (share: number) => void,
  bodies = new Bodies(model.elements),
): BoundaryAnalysis {
  const bySpace = groupBy(secondLevel(model), ({ space }) => valueOf(space));
  let boundedSpaces = model.elements
    .filter((element) => bySpace.has(element) || (element.kind === 'space' && !isOverlay(element)))
    .map((space) => newBoundedSpace(space, bySpace.get(space) ?? []));
  const hasSurfaces = boundedSpaces.some(({ boundaries }) => boundaries.some(hasSurface));
  if (!hasSurfaces) return { boundedSpaces, hasSurfaces, bodies, overlaps: [], gross: new Map() };
  const pass = (number: number, analyse: (one: BoundedSpace) => void): void =>
    boundedSpaces.forEach((one, i) => {
      analyse(one);
      onProgress?.((number + (i + 1) / boundedSpaces.length) / 2);
    });
  pass(0, (one) => analyseSpace(one, bodies, tolerance));
  const { overlaps, gross } = findOverlapping(boundedSpaces, bodies, tolerance);
  boundedSpaces = boundedSpaces.filter(({ space }) => !gross.has(space) || bySpace.has(space));
  const neighbours = new Neighbours(boundedSpaces, bodies, tolerance);
  pass(1, (one) => findOtherSides(one, neighbours, tolerance));
  return { boundedSpaces, hasSurfaces, bodies, overlaps, gross };
}
