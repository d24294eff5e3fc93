// Rounding, a fitted arc or joined faces may change a shape. The model itself shows where they have.
import type { CaseCriteria, ExpectedBoundary, ExpectedElement } from '../criteria/case-criteria.js';
import { flatten, hasArcs, type Loop } from '../geometry/curves/loop.js';
import { isConvex } from '../geometry/polygons/triangulate.js';
import type { CheckedModel } from '../matching/checked-model.js';
import type { Boundary, Element } from '../model/building.js';
import { valueOf } from '../model/unreadable.js';
import { checkShapes } from '../rules/test-cases/check-case.js';
import type { Derivation } from './derivation.js';
import { isRigid } from './shapes.js';

/** In metres. From here up, rounding to a micrometre and dropping the points on an edge change nothing. */
const COARSE_TOLERANCE = 0.001;
/** Along a finer outline, the points that are dropped may add up to a difference. */
const FEW_CORNERS = 32;

function isPolygon(loop: Loop, corners: number): boolean {
  return loop.length <= corners && !hasArcs(loop);
}

/** Whether it states the element's own numbers, or nothing that has a plainer form. */
function isCopiedBody({ body, polyhedron }: ExpectedElement, element: Element): boolean {
  if (!body) return !polyhedron;
  const item = valueOf(element.body)?.items[0];
  const area = item?.extrusion?.profile.area;
  const outline = body.cuts.length === 0 && area?.holes.length === 0 ? area.outer : undefined;
  // One arc alone is a circle. If it is scaled, the stated one is only fitted to its mesh.
  if (outline?.length === 1) return body.area.outer.length === 1 && isRigid(item!.mapping);
  if (!outline || !isPolygon(outline, 4)) return false;
  // Of an outline that crosses itself, rounding decides what is inside.
  const corners = flatten(outline);
  return isConvex(corners) || isConvex(corners.reverse());
}

function isCopiedSurface({ shape }: ExpectedBoundary, boundary: Boundary): boolean {
  if (!('outline' in shape)) return !('arc' in shape);
  const faces = valueOf(boundary.surface)!.faces;
  const { outer, holes } = faces[0]!;
  return (
    faces.length === 1 &&
    holes.length === 0 &&
    outer.length <= FEW_CORNERS &&
    isPolygon(shape.outline, FEW_CORNERS)
  );
}

/** The elements and boundaries whose stated shape the model itself does not have. */
export function findMisstated(
  model: CheckedModel,
  criteria: CaseCriteria,
  { sources, tolerance }: Derivation,
): (Element | Boundary)[] {
  const inDoubt = <E extends { id: string }, T>(
    all: readonly E[],
    isCopied: (one: E, source: T) => boolean,
  ): E[] => all.filter((one) => tolerance < COARSE_TOLERANCE || !isCopied(one, sources.get(one.id)![0] as T));
  const elements = inDoubt(criteria.elements, isCopiedBody);
  const boundaries = inDoubt(criteria.boundaries!.list, isCopiedSurface);
  if (elements.length + boundaries.length === 0) return [];
  const checked = new Set(boundaries.flatMap(({ id }) => sources.get(id)!));
  return checkShapes(
    { ...model, boundaries: model.boundaries.filter((one) => checked.has(one)) },
    { ...criteria, boundaries: { ...criteria.boundaries!, list: boundaries } },
    elements,
  )
    .filter(
      ({ id, status, message }) =>
        /\/(shape|holes|facing|exists)$/.test(id) && (status === 'fail' || message.startsWith('Follows')),
    )
    .flatMap(({ id }) => sources.get(id.split('/')[0]!) ?? []);
}
