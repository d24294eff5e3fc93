import type { BoundaryFace, BoundedSpace } from '../../boundaries/bounded-space.js';
import { crossing, THICKEST } from '../../boundaries/crossing.js';
import { maxBy, sumBy } from '../../collections.js';
import type { Defect } from '../../findings/causes.js';
import { blockedBy, type Violation } from '../../findings/rule-result.js';
import { counted } from '../../findings/wording.js';
import { FlatFace } from '../../geometry/polygons/flat-face.js';
import { gapBetween } from '../../geometry/search/box.js';
import { distance, mean, scale } from '../../geometry/vector.js';
import type { BoundaryContext, BoundaryRule } from './boundary-rule.js';
import { incompleteness } from './obstacles.js';
import type { RuleContext } from './rule-context.js';
import { IDM } from './sources.js';

export function describeLeak(
  { open, gaps }: NonNullable<BoundedSpace['leak']>,
  context: RuleContext,
): Violation {
  const { measures } = context;
  const actual = sumBy(gaps, ({ area }) => area);
  const largest = maxBy(gaps, ({ area }) => area);
  const message = largest
    ? `Its boundaries leave ${counted(gaps.length, 'gap')} of ${context.area(actual)}, along ${measures.length(sumBy(open, (edge) => distance(...edge)))} of open edges. ` +
      `${gaps.length > 1 ? 'The largest' : 'It'} is around ${measures.point(mean(largest.outline))}.`
    : 'It has boundaries for doors, windows and openings only.';
  return {
    message,
    expected: 0,
    actual,
    area: actual,
    outlines: { expected: gaps.map(({ outline }) => outline) },
  };
}

const STRIPS_LEFT_OUT: Defect = {
  id: 'type-2b-missing',
  title: 'The 2b strips at the ends of walls and slabs are left out',
  mend: 'Where the end of a wall or slab lies behind a face of a space, write a boundary of type 2b for that strip.',
};
const CRACKS: Defect = {
  id: 'cracks',
  title: 'Neighbouring boundaries do not meet',
  mend: 'Make neighbouring boundaries share their edges. Divide each face of the space, instead of computing each boundary on its own.',
};
/** In metres: a narrower gap is a crack, and no boundary that is missing. */
const WIDEST_CRACK = 0.04;

/** What most of the open area comes from. */
function explainLeak(
  { leak, faces }: BoundedSpace,
  context: BoundaryContext,
): Pick<Violation, 'defect' | 'effectOf'> {
  const gaps = leak!.gaps
    .filter(({ area }) => area > 0)
    .map(({ outline }) => new FlatFace({ outer: outline, holes: [] }));
  const strays = faces.filter(({ isOffSpace, spaceGap }) => isOffSpace && spaceGap);
  const isLeftBy = (gap: FlatFace, { polygon, spaceGap }: BoundaryFace): boolean =>
    gapBetween(gap.box, polygon.box) <= spaceGap!.deviation + context.tolerance &&
    gap.area <= 1.5 * polygon.area;
  if (
    strays.length > 0 &&
    !faces[0]!.boundedSpace.displacement &&
    gaps.every((gap) => strays.some((face) => isLeftBy(gap, face)))
  )
    return { effectOf: context.findingOn('boundary-off-space', strays[0]!.boundary) };
  const isMost = (test: (gap: FlatFace) => boolean): boolean =>
    sumBy(gaps.filter(test), ({ area }) => area) > sumBy(gaps, ({ area }) => area) / 2;
  const hasEndBehind = ({ inner, normal }: FlatFace): boolean =>
    [1, -1].some((sign) => crossing(context.bodies, inner, scale(normal, sign), THICKEST) === 'element');
  const isNarrow = (gap: FlatFace, width: number): boolean => gap.regionOf().meanWidth() <= width;
  if (isMost((gap) => isNarrow(gap, WIDEST_CRACK))) return { defect: CRACKS };
  return isMost((gap) => isNarrow(gap, THICKEST / 2) && hasEndBehind(gap)) ? { defect: STRIPS_LEFT_OUT } : {};
}

export const SPACE_NOT_CLOSED: BoundaryRule = {
  id: 'space-not-closed',
  title: 'The boundaries of a space form a closed shell',
  source: IDM,
  severity: 'fail',
  defect: 'Parts of spaces have no boundary',
  why: 'No heat flows through a gap. The volume and the radiant exchange of an open zone are also calculated wrongly.',
  mend: 'Cover every face of the space, including the strips where a wall or slab is on the other side (type 2b). Make neighbouring boundaries share their edges.',
  checkSpace(boundedSpace, context) {
    if (boundedSpace.shell) return 'pass';
    return boundedSpace.leak
      ? { ...describeLeak(boundedSpace.leak, context), ...explainLeak(boundedSpace, context) }
      : blockedBy(incompleteness(boundedSpace, context)!);
  },
};
