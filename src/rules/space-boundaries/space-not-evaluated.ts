import { counted } from '../../findings/wording.js';
import type { BoundaryRule } from './boundary-rule.js';
import { IDM } from './sources.js';

export const SPACE_NOT_EVALUATED: BoundaryRule = {
  id: 'space-not-evaluated',
  title: 'The boundaries of each space can be evaluated',
  source: IDM,
  severity: 'fail',
  defect: 'Boundaries could not be evaluated',
  why: 'Nothing shows that these boundaries are right, so the model cannot pass.',
  mend: 'Write each boundary as an IfcCurveBoundedPlane with an IfcPolyline, and give the space a body that the boundaries lie on.',
  checkSpace({ space, boundaries, defects, faces, displacement }, context) {
    if (boundaries.length === 0) return undefined;
    const unread = [...(defects ?? [])].flatMap(([boundary, defect]) =>
      defect.cause === 'unreadable' && !defect.reason.fault
        ? { boundary, reason: defect.reason.message }
        : [],
    );
    const unseen = displacement
      ? []
      : faces.filter(
          ({ outward, isOffSpace, polygon }) =>
            !outward && !isOffSpace && polygon.regionOf().isWiderThan(2 * context.tolerance),
        );
    const all = new Set([...unread, ...unseen].map(({ boundary }) => boundary));
    if (all.size === 0) return 'pass';
    const reason =
      unread[0]?.reason ?? 'Neither the shell nor the body of the space shows which side is outside.';
    const lost = boundaries
      .map(
        (one) => context.findingOn('boundary-malformed', one) ?? context.findingOn('boundaries-overlap', one),
      )
      .find(Boolean);
    return {
      message: `${all.size} of its ${counted(boundaries.length, 'boundary', 'boundaries')} could not be evaluated. ${reason}`,
      count: all.size,
      related: [...all].map(({ entity }) => entity),
      effectOf: unread.length > 0 ? undefined : (lost ?? context.findingOn('space-not-closed', space)),
    };
  },
};
