import type { Bodies } from '../../boundaries/bodies.js';
import {
  elementOf,
  isExternal,
  isVirtual,
  type BoundaryFace,
  type BoundedSpace,
  type OtherSide,
} from '../../boundaries/bounded-space.js';
import { CAVITY, crossing, crossingBehind, THICKEST } from '../../boundaries/crossing.js';
import { sumBy } from '../../collections.js';
import type { Defect } from '../../findings/causes.js';
import type { RuleResult } from '../../findings/rule-result.js';
import { statedType } from '../../model/boundary-level.js';
import type { BoundaryContext, BoundaryRule } from './boundary-rule.js';
import { boundaryLabel, labelOf } from './labels.js';
import { unseen } from './obstacles.js';
import { IFC_SECOND_LEVEL } from './sources.js';

const MEND =
  "Set Description to '2b' only where the end of a wall or slab lies behind the boundary. Set it to '2a' where a space or the outside does.";
const WRONGLY_2B: Defect = { id: 'wrongly-2b', title: 'Boundaries that pass heat are marked 2b', mend: MEND };
const WRONGLY_2A: Defect = {
  id: 'wrongly-2a',
  title: 'Strips at the ends of walls and slabs are marked 2a',
  mend: MEND,
};

/** The other space that most of a face has behind it, with only layers of construction between. */
function spaceBehind(
  { polygon, outward, boundedSpace }: BoundaryFace,
  { corresponding, adjacent }: OtherSide,
  bodies: Bodies,
): BoundedSpace | undefined {
  if (!corresponding)
    return sumBy(adjacent, ({ area }) => area) >= polygon.area / 2 ? adjacent[0]!.boundedSpace : undefined;
  const { face, depth } = corresponding;
  const adjoins = depth <= CAVITY || crossing(bodies, polygon.inner, outward!, depth) === 'layers';
  return adjoins && face.boundedSpace !== boundedSpace ? face.boundedSpace : undefined;
}

function check2b(face: BoundaryFace, otherSide: OtherSide, context: BoundaryContext): RuleResult {
  const { bodies, conditions } = context;
  const neighbour = spaceBehind(face, otherSide, bodies);
  const wrong = { cause: '2b', defect: WRONGLY_2B };
  if (neighbour)
    return {
      ...wrong,
      // LBNL's Space Boundary Tool treats a column in a wall as adiabatic.
      status: elementOf(face)?.kind === 'column' ? 'warn' : undefined,
      message: `It is 2b, but ${labelOf(neighbour.space)} lies behind it.`,
      related: [neighbour.space.entity],
    };
  const { corresponding } = otherSide;
  if (corresponding && statedType(corresponding.face.boundary) === '2a')
    return {
      ...wrong,
      message: `It is 2b, but its corresponding boundary ${boundaryLabel(corresponding.face)} is 2a.`,
      related: [corresponding.face.boundary.entity],
    };
  if (corresponding || crossingBehind(face, bodies) !== 'air') return 'pass';
  const behind = conditions.behind(face);
  const saysExternal = isExternal(face.boundary);
  // Where the element has no body, a wide face that says that it is external is believed.
  if (behind !== 'outside' && !(behind === 'nothing' && saysExternal && !isNarrow(face, THICKEST / 2)))
    return 'pass';
  // Tools differ on the strips at corners and eaves, where little heat passes.
  const isSure = saysExternal || (conditions.isComplete && !isNarrow(face, THICKEST / 2));
  return {
    ...wrong,
    status: isSure ? undefined : 'warn',
    message: 'It is 2b, but the outside lies behind it.',
  };
}

function isNarrow({ polygon }: BoundaryFace, width: number): boolean {
  return Math.min(polygon.sizeAlong(0), polygon.sizeAlong(1)) <= width;
}

function check2a(
  face: BoundaryFace,
  { corresponding, adjacent }: OtherSide,
  context: BoundaryContext,
): RuleResult {
  const { boundary } = face;
  if (
    corresponding ||
    adjacent.length > 0 ||
    face.isSubsurface ||
    isVirtual(boundary) ||
    (isExternal(boundary) && !isNarrow(face, THICKEST / 2))
  )
    return 'pass';
  if (
    crossingBehind(face, context.bodies) !== 'element' ||
    context.conditions.behind(face) !== 'construction'
  )
    return 'pass';
  return {
    cause: '2a',
    defect: WRONGLY_2A,
    message: `It is 2a, but only construction lies behind it for more than ${THICKEST} m: the end of a wall or slab.`,
    effectOf: context.findingOn('boundary-side-wrong', boundary),
  };
}

export const BOUNDARY_TYPE_WRONG: BoundaryRule = {
  id: 'boundary-type-wrong',
  title:
    'A boundary is 2b if the end of a wall or slab lies behind it, and 2a if a space or the outside does',
  source: IFC_SECOND_LEVEL,
  severity: 'fail',
  defect: 'Boundaries have the wrong type',
  looksBehind: true,
  why: 'No heat passes through a 2b boundary in a simulation. A 2a boundary with nothing behind it has no temperature on its other side.',
  mend: MEND,
  checkFace(face, context) {
    const { boundary, otherSide } = face;
    const type = statedType(boundary);
    if (!type) return undefined;
    // A strip within the tolerance may belong to either neighbour.
    if (isNarrow(face, 2 * context.tolerance)) return undefined;
    if (!otherSide) return unseen(face, context);
    const result = (type === '2b' ? check2b : check2a)(face, otherSide, context);
    return typeof result === 'object'
      ? { ...result, effectOf: context.findingOn('boundary-not-split', boundary) ?? result.effectOf }
      : result;
  },
};
