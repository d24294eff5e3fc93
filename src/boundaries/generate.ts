import { groupBy } from '../collections.js';
import { AXES, unionOf } from '../geometry/search/box.js';
import type { Solid } from '../geometry/solids/solid.js';
import type { Element, Model } from '../model/building.js';
import { Unreadable } from '../model/unreadable.js';
import { Bodies } from './bodies.js';
import { outwardFacesOf } from './body-faces.js';
import { byGlobalId } from './bounded-space.js';
import { isWide } from './generation/cells.js';
import { withCorresponding } from './generation/corresponding.js';
import { facetedSolidsOf } from './generation/faceting.js';
import type { GeneratedBoundary, SpaceFace } from './generation/generated-boundary.js';
import type { Ground } from './generation/ground.js';
import type { Setting } from './generation/look-behind.js';
import { cellsOf, piecesOfFace } from './generation/pieces.js';
import { findRooms, type Rooms } from './generation/rooms.js';
import { linkSubsurfaces, subsurfacesOf } from './generation/subsurfaces.js';
import { Surroundings } from './generation/surroundings.js';

interface GenerateSettings {
  /** In metres. */
  tolerance: number;
  ground: Ground;
  /** In metres: enclosed air up to this thick is a part of the construction. 0.1 by default. */
  cavity?: number;
  /** Picks the spaces that the user leaves out. */
  isLeftOut?: (space: Element) => boolean;
  /** Gets the share that is done. */
  onProgress?: (share: number) => void;
}

export interface Generation {
  /** By space, each door, window and opening after its parent. */
  boundaries: Map<Element, GeneratedBoundary[]>;
  /** The indoor spaces that could not be bounded, each with the cause. */
  unbounded: Map<Element, 'no-body' | 'not-closed' | 'too-small' | Unreadable>;
  notRooms: Rooms['notRooms'];
  setting: Setting;
}

/** As when a body in metres is written into a file in millimetres. */
function isTooThin(body: readonly Solid[], tolerance: number): boolean {
  const { min, max } = unionOf(body.map(({ box }) => box));
  return AXES.some((i) => max[i] - min[i] <= tolerance);
}

/** Computes second-level boundaries from the solids alone. The model's own boundaries play no part. */
export function computeBoundaries(
  { elements }: Pick<Model, 'elements'>,
  { tolerance: stated, ground, cavity, isLeftOut, onProgress }: GenerateSettings,
): Generation {
  // A strip of just the tolerance must not depend on rounding.
  const tolerance = stated * 0.99;
  const unbounded: Generation['unbounded'] = new Map();
  const solids = new Map<Element, Solid[]>();
  const faces: SpaceFace[] = [];
  const bodies = new Bodies(elements);
  const { rooms: spaces, notRooms } = findRooms(elements, { tolerance, isLeftOut }, bodies);
  for (const space of spaces.toSorted(byGlobalId)) {
    const body = facetedSolidsOf(space);
    if (body instanceof Unreadable || body.length === 0) {
      unbounded.set(space, body instanceof Unreadable ? body : 'no-body');
      continue;
    }
    const shells = body.map((solid) => outwardFacesOf(solid, tolerance));
    solids.set(space, body);
    if (shells.includes(undefined)) unbounded.set(space, 'not-closed');
    else if (shells.flat().length < 4 || isTooThin(body, tolerance)) unbounded.set(space, 'too-small');
    else for (const polygon of shells.flat()) faces.push({ space, polygon: polygon! });
  }

  const surroundings = new Surroundings(elements, solids, bodies);
  const setting = { surroundings, ground, tolerance, cavity };
  const inStage = <T, U>(
    items: readonly T[],
    from: number,
    to: number,
    step: (item: T, i: number) => U,
  ): U[] =>
    items.map((item, i) => {
      onProgress?.(from + ((to - from) * i) / items.length);
      return step(item, i);
    });
  const cells = inStage(faces, 0, 0.6, (face) => cellsOf(face, setting));
  const bounding = new Set<Element>();
  for (const ofFace of cells)
    for (const { line, region } of ofFace)
      if (line.first && isWide(region, tolerance)) bounding.add(line.first.element);
  const pieces = inStage(faces, 0.6, 0.85, (face, i) => piecesOfFace(face, cells[i]!, bounding, setting));
  const parents = withCorresponding(pieces.flat(), tolerance);
  const subsurfaces = inStage(parents, 0.85, 1, (parent) => subsurfacesOf(parent, setting));
  linkSubsurfaces(subsurfaces.flat());
  const bySpace = groupBy(
    parents.flatMap((parent, i) => [parent, ...subsurfaces[i]!]),
    ({ space }) => space,
  );
  const boundaries = new Map(
    spaces.filter((space) => !unbounded.has(space)).map((space) => [space, bySpace.get(space) ?? []]),
  );
  return { boundaries, unbounded, notRooms, setting };
}
