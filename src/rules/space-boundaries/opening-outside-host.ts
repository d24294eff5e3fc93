import { elementOf, type BoundaryFace } from '../../boundaries/bounded-space.js';
import { isDoorOrWindow } from '../../model/building.js';
import { fillsCut } from '../../boundaries/parents.js';
import { maxBy, sumBy } from '../../collections.js';
import { squareMetres } from '../../findings/areas.js';
import { blockedBy, type RuleResult } from '../../findings/rule-result.js';
import type { BoundaryRule } from './boundary-rule.js';
import { boundaryLabel } from './labels.js';
import { displacementOf, incompleteness } from './obstacles.js';
import type { RuleContext } from './rule-context.js';
import { IDM } from './sources.js';

/** A reader can project a subsurface onto its host, so one that stands off is only doubtful. */
function inPlaneOfHost({ polygon, parents }: BoundaryFace, { tolerance, measures }: RuleContext): RuleResult {
  const host = parents[0];
  const deviation = maxBy(
    polygon.outer.map((corner) => Math.abs(host?.polygon.heightOf(corner) ?? 0)),
    (height) => height,
  )!;
  if (!host || deviation <= tolerance) return 'pass';
  const message = `It is not in the plane of its host ${boundaryLabel(host)}: ${measures.offBy(deviation)}.`;
  return {
    status: 'warn',
    cause: 'set-back',
    message,
    deviation,
    unit: 'm',
    related: [host.boundary.entity],
  };
}

/** A door or window that is in no wall may be a side of the room by itself, if it closes the shell. */
function standsAlone(face: BoundaryFace): boolean {
  if (face.parents.length > 0 || elementOf(face)?.opening?.host) return false;
  return face.boundedSpace.shell?.some((part) => part.face === face) ?? false;
}

export const OPENING_OUTSIDE_HOST: BoundaryRule = {
  id: 'opening-outside-host',
  title: "A door's or window's boundary lies inside a parent boundary, in the same plane",
  source: IDM,
  severity: 'fail',
  why: 'A simulation engine subtracts each door and window from its base surface. It rejects one that extends beyond that surface or lies in another plane.',
  mend: "Project the door's or window's boundary onto the face of its wall or slab, and clip it to the space.",
  defect: 'Doors or windows reach beyond the boundary of their wall',
  checkFace(face, context) {
    if (!isDoorOrWindow(elementOf(face))) return undefined;
    if (face.uncovered.length === 0 || fillsCut(face, context.tolerance)) return inPlaneOfHost(face, context);
    if (standsAlone(face)) return 'pass';
    const obstacle = incompleteness(face.boundedSpace, context) ?? displacementOf(face.boundedSpace, context);
    if (obstacle) return blockedBy(obstacle);
    if (face.parents.length === 0)
      return {
        cause: 'no-host',
        message: 'No boundary of the space lies around it.',
        area: face.polygon.area,
      };
    const area = sumBy(face.uncovered, (part) => part.area);
    return {
      area,
      message: `${squareMetres(area)} of its ${squareMetres(face.polygon.area)} lie beyond the edge of its host boundary.`,
      related: face.parents.map(({ boundary }) => boundary.entity),
      outlines: { expected: face.parents.map(({ polygon }) => polygon.outer) },
    };
  },
};
