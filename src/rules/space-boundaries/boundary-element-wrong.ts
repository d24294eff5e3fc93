import type { Bodies } from '../../boundaries/bodies.js';
import { isExternal, isVirtual, type BoundaryFace } from '../../boundaries/bounded-space.js';
import type { Defect } from '../../findings/causes.js';
import type { RuleResult } from '../../findings/rule-result.js';
import { boxAround } from '../../geometry/search/box.js';
import { add, scale } from '../../geometry/vector.js';
import type { Boundary } from '../../model/building.js';
import { Unreadable } from '../../model/unreadable.js';
import type { BoundaryRule } from './boundary-rule.js';
import { IFC_BOUNDARY } from './sources.js';

const NO_VIRTUAL_ELEMENT: Defect = {
  id: 'virtual-element-missing',
  title: 'Virtual boundaries name no element',
  mend: 'Write an IfcVirtualElement, and set RelatedBuildingElement to it. For an empty opening, name the IfcOpeningElement.',
};

function namesItsElement(boundary: Boundary, schema: string): RuleResult {
  if (boundary.element instanceof Unreadable)
    return { cause: 'unreadable', message: `Its element cannot be read: ${boundary.element.message}` };
  const { element } = boundary;
  if (isVirtual(boundary)) {
    if (!element)
      return /^IFC2X/i.test(schema)
        ? 'pass'
        : {
            cause: 'virtual-unset',
            defect: NO_VIRTUAL_ELEMENT,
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

/** Whether one body covers the whole of a face from behind, with no opening there. */
function isWalledUp(face: BoundaryFace, bodies: Bodies, tolerance: number): boolean {
  const { polygon, outward, isSubsurface } = face;
  if (
    !outward ||
    isSubsurface ||
    face.isOffSpace ||
    face.boundedSpace.displacement?.from === 'space' ||
    bodies
      .openingsNear(polygon.box, tolerance)
      .some((opening) => bodies.known(opening).some((solid) => solid.reaches(polygon.inner, tolerance)))
  )
    return false;
  const otherSide = add(polygon.inner, scale(outward, 2 * tolerance));
  return bodies
    .fabricNear(boxAround([otherSide]))
    .some(
      (solid) =>
        solid.contains(otherSide) && polygon.outer.every((corner) => solid.reaches(corner, tolerance)),
    );
}

export const BOUNDARY_ELEMENT_WRONG: BoundaryRule = {
  id: 'boundary-element-wrong',
  title:
    'A physical boundary refers to a building element, and a virtual boundary to a virtual element or an opening',
  source: IFC_BOUNDARY,
  severity: 'fail',
  defect: 'Boundaries name the wrong kind of element, or none',
  why: 'A surface gets its construction from the element. The importer must guess if a physical boundary has no element, or if a virtual boundary has a physical one.',
  mend: 'Set RelatedBuildingElement to the element behind the boundary. For a virtual boundary, write an IfcVirtualElement. Only IFC2X3 allows the attribute to be unset.',
  // The schema forbids some of these too. The finding here says more, so the other follows from it.
  checkModel(context) {
    const repeated = [...context.faults].filter(
      ([{ rule, kind }]) =>
        rule === 'where-boundary' ||
        (rule === 'schema-attribute' && kind?.endsWith(' RelatedBuildingElement')),
    );
    if (repeated.length === 0) return;
    const byId = new Map(context.model.boundaries.map((boundary) => [boundary.entity.id, boundary]));
    for (const [{ entity }, { id }] of repeated) {
      const boundary = entity && byId.get(entity.id);
      const own = boundary && context.findingOn(BOUNDARY_ELEMENT_WRONG.id, boundary);
      if (own) context.collector.effects.set(id, own);
    }
  },
  checkBoundary(boundary, { faces }, { model, bodies, tolerance }) {
    const result = namesItsElement(boundary, model.schema);
    // An internal one is compared with its corresponding boundary instead.
    if (result !== 'pass' || !isVirtual(boundary) || !isExternal(boundary)) return result;
    const covered = faces.findLast(
      (face) => face.boundary === boundary && isWalledUp(face, bodies, tolerance),
    );
    if (!covered) return 'pass';
    return {
      cause: 'solid',
      message: 'It is VIRTUAL and external, and so open to the weather, but a building element covers it.',
      outlines: { actual: [covered.polygon.outer] },
    };
  },
};
