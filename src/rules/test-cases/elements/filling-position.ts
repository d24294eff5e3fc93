import type { Measures } from '../../../findings/measures.js';
import { fail, pass, warn, type CriterionResult } from '../../../findings/rule-result.js';
import { VERDICT_CRITERIA, type Rule } from '../../../findings/rule.js';
import { located } from '../../../findings/wording.js';
import { toLocal, transformPoint } from '../../../geometry/frame.js';
import { boxAround, gapToPoint } from '../../../geometry/search/box.js';
import { holeOf, pointsOf, type Geometry } from '../../../matching/filling-geometry.js';
import type { Element } from '../../../model/building.js';
import { valueOf } from '../../../model/unreadable.js';
import type { CaseContext } from '../case-context.js';

/** In metres. Frames, sills and trims stand a little proud of an opening. */
const [MAX_GAP, MAX_SHIFT] = [0.25, 0.1];

/** Nothing if the opening, or the element that it is cut from, has no shape to go by. */
export function checkFillingPosition(
  geometry: Geometry,
  measures: Measures,
  filling: Element,
): CriterionResult | undefined {
  const hole = holeOf(geometry, filling.opening);
  const placement = valueOf(filling.placement);
  if (!hole || !placement) return undefined;
  const related = [filling.opening!.entity];
  const opening = located(filling.opening!.entity);
  const points = pointsOf(geometry, filling, placement).map((point) => toLocal(hole.frame, point));
  if (points.length === 0) {
    const gap = gapToPoint(
      hole.box,
      toLocal(hole.frame, transformPoint(geometry.fromWorld, placement.origin)),
    );
    return gap <= MAX_GAP
      ? pass('Its origin is at its opening.')
      : warn(`Its body does not show where it is, and its origin is ${measures.gap(gap)} from ${opening}.`, {
          related,
        });
  }
  const [own, wanted] = [boxAround(points), hole.box];
  const overlap = (i: 0 | 1 | 2): number =>
    Math.min(own.max[i], wanted.max[i]) - Math.max(own.min[i], wanted.min[i]);
  const smaller = (i: 0 | 1): number => Math.min(own.max[i] - own.min[i], wanted.max[i] - wanted.min[i]);
  const shift = (i: 0 | 1): number =>
    Math.max(
      0,
      Math.min(own.min[i] - wanted.min[i], own.max[i] - wanted.max[i]),
      Math.min(wanted.min[i] - own.min[i], wanted.max[i] - own.max[i]),
    );
  const deviation = Math.hypot(shift(0), shift(1), Math.max(0, -overlap(2)));
  const details = { deviation, unit: 'm', related, cause: 'off' } as const;
  if (-overlap(2) > MAX_GAP || overlap(0) < smaller(0) / 2 || overlap(1) < smaller(1) / 2)
    return fail(
      `It does not stand in ${opening}, which it fills: it is ${measures.gap(deviation)} off.`,
      details,
    );
  return Math.max(shift(0), shift(1)) > MAX_SHIFT
    ? warn(`It stands ${measures.gap(deviation)} to one side of ${opening}, which it fills.`, details)
    : pass('It stands in its opening.');
}

export const FILLING_POSITION: Rule = {
  id: 'filling-position',
  title: 'Each door and window is located in its opening',
  source: VERDICT_CRITERIA,
  severity: 'fail',
  why: 'An importer that uses the body of the door or window calculates solar gain and shading at the wrong position.',
  defect: 'Doors or windows are not in their openings',
  mend: 'Place the door or window relative to the opening that it fills.',
};

export function checkInOpening(context: CaseContext, inOpening: boolean, actual: Element): CriterionResult {
  const outcome = checkFillingPosition(context, context.measures, actual);
  if (!outcome) return warn('Its opening does not show where it should stand.');
  if (inOpening || outcome.status === 'warn') return outcome;
  return outcome.status === 'pass'
    ? fail('It stands in its opening, and in the reference it does not.')
    : pass('It does not stand in its opening, as in the reference.');
}
