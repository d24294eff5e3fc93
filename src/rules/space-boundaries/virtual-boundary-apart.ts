import { isVirtual } from '../../boundaries/bounded-space.js';
import { isStairHole } from '../../boundaries/crossing.js';
import type { BoundaryRule } from './boundary-rule.js';
import { boundaryLabel } from './labels.js';
import { earlierSide } from './obstacles.js';
import { IFC_SECOND_LEVEL } from './sources.js';

export const VIRTUAL_BOUNDARY_APART: BoundaryRule = {
  id: 'virtual-boundary-apart',
  title: 'A virtual boundary and its corresponding boundary lie in one plane',
  source: IFC_SECOND_LEVEL,
  severity: 'fail',
  defect: 'The two sides of a virtual boundary are apart',
  looksBehind: true,
  why: 'Air between the two belongs to no zone, and an element between them is simulated as open.',
  mend: 'Let the two spaces touch, or make the boundaries PHYSICAL and name the element between them.',
  checkFace(face, context) {
    const { tolerance, measures } = context;
    const corresponding = face.otherSide?.corresponding;
    // The two sides of an empty opening are a wall's thickness apart.
    if (!corresponding || !isVirtual(face.boundary) || face.isSubsurface) return undefined;
    if (corresponding.depth <= tolerance || isStairHole(face, corresponding, context.bodies)) return 'pass';
    return {
      status: context.isTakenUp(face, corresponding.depth) ? 'warn' : undefined,
      message: `Its corresponding boundary ${boundaryLabel(corresponding.face)} is in another plane: ${measures.offBy(corresponding.depth)}.`,
      deviation: corresponding.depth,
      unit: 'm',
      effectOf:
        context.findingOn('boundary-side-wrong', face.boundary) ??
        earlierSide(VIRTUAL_BOUNDARY_APART, face, [corresponding.face], context),
      related: [corresponding.face.boundary.entity],
    };
  },
};
