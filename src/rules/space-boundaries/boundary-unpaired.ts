import { isCurved } from '../../boundaries/bodies.js';
import {
  elementOf,
  isExternal,
  type BoundaryFace,
  type BoundedSpace,
  type Opposite,
  type OtherSide,
} from '../../boundaries/bounded-space.js';
import { squareMetres } from '../../findings/areas.js';
import { blockedBy, type RuleResult } from '../../findings/rule-result.js';
import { listed } from '../../findings/wording.js';
import type { BoundaryContext, BoundaryRule } from './boundary-rule.js';
import { boundaryLabel, labelOf } from './labels.js';
import { displacementOf, earlierSide, incompleteness, unseen } from './obstacles.js';
import { IFC_SECOND_LEVEL } from './sources.js';

/** Those that look back at a face from the given space, and really overlap it. */
function counterparts(
  { polygon, isSubsurface }: BoundaryFace,
  { opposite }: OtherSide,
  boundedSpace: BoundedSpace,
  tolerance: number,
): Opposite[] {
  return opposite.filter(
    ({ face }) =>
      face.boundedSpace === boundedSpace &&
      face.isSubsurface === isSubsurface &&
      polygon.regionOf().intersect(polygon.regionOf(face.polygon)).isWiderThan(tolerance),
  );
}

function paired(face: BoundaryFace, otherSide: OtherSide, context: BoundaryContext): RuleResult {
  const { tolerance } = context;
  const { corresponding, opposite, adjacent } = otherSide;
  if (corresponding) {
    const rival = opposite.find(
      ({ face: other, depth }) =>
        other.boundedSpace !== corresponding.face.boundedSpace &&
        other.isSubsurface === face.isSubsurface &&
        depth - corresponding.depth <= tolerance &&
        face.polygon.hasOutlineOf(other.polygon, tolerance),
    );
    if (!rival || face.polygon.sizeAlong(1) <= 2 * tolerance) return 'pass';
    return {
      cause: 'several',
      message: `It has two corresponding boundaries, in different spaces: ${boundaryLabel(corresponding.face)} and ${boundaryLabel(rival.face)}.`,
      related: [corresponding, rival].map((one) => one.face.boundary.entity),
    };
  }
  const boundedSpace = adjacent[0]?.boundedSpace;
  if (!boundedSpace) return undefined;
  const others = counterparts(face, otherSide, boundedSpace, tolerance).map((one) => one.face);
  const obstacle =
    [face, ...others, ...face.parents]
      .map(({ boundary }) => context.findingOn('boundary-not-split', boundary))
      .find(Boolean) ??
    displacementOf(boundedSpace, context) ??
    (others.length === 0 ? incompleteness(boundedSpace, context) : undefined);
  if (obstacle) return blockedBy(obstacle);
  const lies = `${labelOf(boundedSpace.space)} lies behind it`;
  if (others.length === 0)
    return {
      cause: 'none',
      message: `${lies}, and has no boundary for it.`,
      related: [boundedSpace.space.entity],
    };
  // The two faces of a curved element differ in length, so their facets cannot match.
  const element = elementOf(face);
  if (otherSide.isFacet || (element?.kind === 'wall' && isCurved(element))) return 'pass';
  const found = others.map(
    ({ boundary, polygon }) => `#${boundary.entity.id} (${squareMetres(polygon.area)})`,
  );
  return {
    cause: 'outline',
    effectOf: earlierSide(BOUNDARY_UNPAIRED, face, others, context),
    message: `${lies}, but has no boundary of the same outline (${squareMetres(face.polygon.area)}) there, only ${listed(found)}.`,
    related: others.map(({ boundary }) => boundary.entity),
    outlines: { expected: others.map(({ polygon }) => polygon.outer) },
  };
}

export const BOUNDARY_UNPAIRED: BoundaryRule = {
  id: 'boundary-unpaired',
  title: 'An internal boundary has one corresponding boundary of the same outline in the adjacent space',
  source: IFC_SECOND_LEVEL,
  severity: 'fail',
  defect: 'Internal boundaries have no matching boundary on the other side',
  looksBehind: true,
  why: 'The heat that leaves one zone must enter the next. If the corresponding boundary is missing or has another size, the energy balance is wrong.',
  mend: 'Create both boundaries from one polygon, projected onto each face of the element.',
  checkFace(face, context) {
    if (isExternal(face.boundary)) return undefined;
    return face.otherSide ? paired(face, face.otherSide, context) : unseen(face, context);
  },
};
