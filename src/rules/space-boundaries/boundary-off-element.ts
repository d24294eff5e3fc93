import { FURTHEST_CENTRE_LINE } from '../../boundaries/centre-lines.js';
import { THICKEST } from '../../boundaries/crossing.js';
import { supportOf } from '../../boundaries/placement.js';
import { blockedBy, cannotTell } from '../../findings/rule-result.js';
import { Unreadable } from '../../model/unreadable.js';
import type { BoundaryRule } from './boundary-rule.js';
import { labelOf, numberedLabelOf } from './labels.js';
import { misplacement } from './obstacles.js';
import { IDM } from './sources.js';

export const BOUNDARY_OFF_ELEMENT: BoundaryRule = {
  id: 'boundary-off-element',
  title: "A physical boundary's corners lie on its element",
  source: IDM,
  severity: 'fail',
  defect: 'Boundaries do not lie on their elements',
  looksBehind: true,
  why: 'The part of a boundary that extends beyond its element is simulated with the wrong construction.',
  mend: 'End the boundary where its element ends, and write another boundary for the next element. Extend spaces to the faces of their walls and slabs.',
  checkFace(face, context) {
    const { bodies, measures } = context;
    const element = supportOf(face);
    if (!element) return undefined;
    const obstacle = misplacement(face, context);
    if (obstacle) return blockedBy(obstacle);
    const solids = bodies.of(element);
    if (solids instanceof Unreadable) return cannotTell(solids.message);
    if (solids.length === 0) return cannotTell(`${labelOf(element)} has no body.`);
    if (!face.elementGap) return 'pass';
    const { corner, deviation } = face.elementGap;
    // On the centre lines, a boundary runs on into the next wall.
    if (face.boundedSpace.isOnCentreLines && deviation <= FURTHEST_CENTRE_LINE)
      return blockedBy(context.findingOn('boundary-off-space', undefined)!);
    return {
      // No heat passes through a 2b boundary, so its construction does no harm.
      status:
        (face.boundary.description === '2b' && deviation <= THICKEST) || context.isTakenUp(face, deviation)
          ? 'warn'
          : undefined,
      message: `Its corner ${measures.point(corner)} is not on ${numberedLabelOf(element)}: ${measures.offBy(deviation)}.`,
      deviation,
      unit: 'm',
    };
  },
};
