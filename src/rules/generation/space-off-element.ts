import type { GeneratedBoundary } from '../../boundaries/generation/generated-boundary.js';
import { maxBy } from '../../collections.js';
import type { Rule } from '../../findings/rule.js';
import type { RuleResult } from '../../findings/rule-result.js';
import type { RuleContext } from '../space-boundaries/rule-context.js';
import { IFC_SECOND_LEVEL } from '../space-boundaries/sources.js';
import { describeAll } from './describe.js';

export const SPACE_OFF_ELEMENT: Rule = {
  id: 'space-off-element',
  title: 'Each space reaches the elements and spaces that bound it',
  source: IFC_SECOND_LEVEL,
  severity: 'warn',
  defect: 'Spaces do not reach their walls and slabs',
  why: 'The space has less area and volume than the room that it stands for.',
  mend: 'Extend the space to the faces of its walls and slabs.',
};

export function checkGaps(
  boundaries: readonly GeneratedBoundary[],
  { measures, tolerance }: RuleContext,
): RuleResult {
  const apart = boundaries.filter(({ gap }) => gap > tolerance);
  return describeAll(apart, (area, largest) => {
    const widest = maxBy(apart, ({ gap }) => gap)!;
    return `${area} of its surface stands up to ${measures.gap(widest.gap)} off what bounds it, for example around ${measures.point(largest.polygon.inner)}. The gap was ignored.`;
  });
}
