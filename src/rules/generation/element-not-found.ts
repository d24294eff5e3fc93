import type { GeneratedBoundary } from '../../boundaries/generation/generated-boundary.js';
import type { Rule } from '../../findings/rule.js';
import type { RuleResult } from '../../findings/rule-result.js';
import type { RuleContext } from '../space-boundaries/rule-context.js';
import { IFC_SECOND_LEVEL } from '../space-boundaries/sources.js';
import { describeAll } from './describe.js';

export const ELEMENT_NOT_FOUND: Rule = {
  id: 'element-not-found',
  title: 'An element or another space lies behind each part of a space',
  source: IFC_SECOND_LEVEL,
  severity: 'warn',
  defect: 'Walls, slabs or roofs are missing',
  why: 'The boundary there is virtual and external, so the simulation opens the space to the weather.',
  mend: 'Add the missing wall, slab or roof, or extend the space to the element that bounds it.',
};

export function checkElementsFound(
  boundaries: readonly GeneratedBoundary[],
  { measures }: RuleContext,
): RuleResult {
  return describeAll(
    boundaries.filter(({ behind }) => behind === 'nothing'),
    (area, largest) =>
      `${area} of its surface has no element before it. The largest part is around ${measures.point(largest.polygon.inner)}.`,
  );
}
