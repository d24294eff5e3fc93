import { gather, groupBy } from '../collections.js';
import type { BoundaryEntry, VerdictFile } from '../criteria/verdict-format.js';
import { compose, invert, transformVector } from '../geometry/frame.js';
import { boxAround } from '../geometry/search/box.js';
import type { Solid } from '../geometry/solids/solid.js';
import { BoundaryLinks } from '../matching/boundary-links.js';
import { facesOf } from '../matching/element-matching.js';
import { holdsCode } from '../matching/text-match.js';
import { statedLevel } from '../model/boundary-level.js';
import type { Boundary, Element } from '../model/building.js';
import { Unreadable, valueOf } from '../model/unreadable.js';
import { mayBeCurved, stateBoundaryShape, stateCurvedSurfaces, type Placed } from './boundary-shapes.js';
import type { Derivation } from './derivation.js';
import { headingOf } from './entries.js';
import type { StatedElement } from './elements.js';
import { statedFor } from './roofs.js';

const IS_VIRTUAL: Record<string, boolean> = { VIRTUAL: true, PHYSICAL: false };
const IS_EXTERNAL: Record<string, boolean> = { EXTERNAL: true, EXTERNAL_EARTH: true, INTERNAL: false };

/** In metres, from the building's zero or from a room's floor. */
const NEAR_GROUND = 0.5;

function place(derivation: Derivation, boundary: Boundary): Placed {
  const { fromWorld } = derivation;
  const faces = facesOf(boundary, () => fromWorld);
  if (boundary.surface && faces.length === 0)
    derivation.leaveOut('Geometry of boundaries that cannot be evaluated', boundary.entity);
  const plane = valueOf(boundary.surface)?.plane;
  const placement = valueOf(valueOf(boundary.space)?.placement);
  return {
    boundary,
    faces,
    axis: plane && placement && transformVector(compose(fromWorld, placement), plane.position.z),
  };
}

function attributesOf(
  derivation: Derivation,
  { boundary, faces }: Placed,
  elements: ReadonlyMap<Element, StatedElement>,
): Partial<BoundaryEntry> {
  const { element, physical = '', internalOrExternal: side = '', description, entity } = boundary;
  const [virtual, external] = [IS_VIRTUAL[physical], IS_EXTERNAL[side]];
  if (virtual === undefined) derivation.leaveOut('PhysicalOrVirtualBoundary, where it is neither', entity);
  if (external === undefined) derivation.leaveOut('InternalOrExternalBoundary, where it is neither', entity);
  if (element instanceof Unreadable)
    derivation.leaveOut('Elements of boundaries that cannot be read', entity);
  const named = valueOf(element);
  const [is2a, is2b] = [holdsCode(description, '2a'), holdsCode(description, '2b')];
  return {
    element:
      named && elements.get(statedFor(derivation, named, () => gather(faces, ({ outer }) => outer)))?.id,
    virtual: virtual === false ? undefined : (virtual ?? null),
    external,
    level: statedLevel(boundary),
    type: is2a === is2b ? undefined : is2a ? '2a' : '2b',
    earth: undefined,
    links: undefined,
  };
}

/** Null where the model does not tell the ground from the air, and the boundary may well lie against the ground. */
function earthOf(
  { boundary, faces }: Placed,
  room: readonly Solid[],
  marksEarth: boolean,
): BoundaryEntry['earth'] {
  if (boundary.internalOrExternal === 'EXTERNAL_EARTH') return true;
  if (boundary.internalOrExternal !== 'EXTERNAL' || marksEarth) return undefined;
  const { min, max } = boxAround(gather(faces, ({ outer }) => outer));
  const isFloor = max[2] <= Math.min(...room.map(({ box }) => box.min[2])) + NEAR_GROUND;
  return isFloor || min[2] < -NEAR_GROUND || max[2] <= NEAR_GROUND ? null : undefined;
}

/** `linked` are all the boundaries that one of the model's may name. */
export function deriveBoundaries(
  derivation: Derivation,
  linked: readonly Boundary[],
  elements: ReadonlyMap<Element, StatedElement>,
): NonNullable<VerdictFile['boundaries']> {
  const { boundaries } = derivation.model;
  const links = new BoundaryLinks(linked, derivation.fromWorld, derivation.tolerance);
  const marksEarth = boundaries.some(({ internalOrExternal: side }) => side === 'EXTERNAL_EARTH');
  const list: Record<string, BoundaryEntry> = {};
  for (const [space, ofSpace] of groupBy(boundaries, (one) => valueOf(one.space)!)) {
    const stated = elements.get(space)!;
    const room = { solids: valueOf(derivation.solidsOf(space)) ?? [], fromBuilding: invert(stated.frame) };
    const all = ofSpace.map((one) => {
      const placed = place(derivation, one);
      const attributes = attributesOf(derivation, placed, elements);
      attributes.earth = earthOf(placed, room.solids, marksEarth);
      attributes.links = links.faultOf(one) && 'wrong';
      return { boundary: one, faces: placed.faces, axis: placed.axis, attributes };
    });
    // Most elements have too few faces in a space for a curved surface.
    const numerous = [...groupBy(all, ({ attributes }) => attributes.element).values()].filter(mayBeCurved);
    const curved = new Map(
      numerous
        .flatMap((some) => [
          ...groupBy(some, ({ attributes }) => Object.values(attributes).map(String).join()).values(),
        ])
        .flatMap((alike) => stateCurvedSurfaces(derivation, room, alike))
        .flatMap((surface) => surface.members.map((member) => [member, surface] as const)),
    );
    const seen = new Set<object>();
    for (const placed of all) {
      const surface = curved.get(placed) ?? {
        members: [placed],
        entry: stateBoundaryShape(derivation, room, placed),
      };
      if (seen.has(surface)) continue;
      const id = `${stated.id}-boundary-${seen.add(surface).size}`;
      derivation.sources.set(
        id,
        surface.members.map(({ boundary }) => boundary),
      );
      const label = `${stated.entry.label} boundary ${seen.size}`;
      const { element, virtual, external, level, type, earth, links: linking } = placed.attributes;
      const { facing, origin, axes, points, holes, facets, measures } = surface.entry;
      // Written out, since a model has a hundred thousand, and a spread makes each slow to build and to read.
      list[id] = {
        label,
        heading: headingOf(placed.boundary.entity),
        space: stated.id,
        element,
        virtual,
        external,
        level,
        type,
        earth,
        links: linking,
        facing,
        origin,
        axes,
        points,
        holes,
        facets,
        measures,
      };
    }
  }
  return { count: boundaries.length, earth: false, links: 'right', list };
}
