import type { GeneratedBoundary } from '../../boundaries/generation/generated-boundary.js';
import type { Rule } from '../../findings/rule.js';
import type { RuleResult } from '../../findings/rule-result.js';
import { labelOf } from '../space-boundaries/labels.js';
import type { RuleContext } from '../space-boundaries/rule-context.js';
import { IFC_SECOND_LEVEL } from '../space-boundaries/sources.js';
import { describeAll } from './describe.js';

export const VOID_BEHIND_ELEMENT: Rule = {
  id: 'void-behind-element',
  title: 'A space or the outside lies behind each wall and slab',
  source: IFC_SECOND_LEVEL,
  severity: 'warn',
  defect: 'Voids in the building have no space',
  why: 'The boundary there is internal and has no corresponding boundary, so the simulation lets no heat through it.',
  mend: 'Add a space for the shaft, plenum or room behind it, if heat should flow there.',
};

export function checkVoids(boundaries: readonly GeneratedBoundary[], { measures }: RuleContext): RuleResult {
  return describeAll(
    boundaries.filter(({ behind, parent }) => behind === 'void' && !parent),
    (area, { element, voidAt }) =>
      `${area} of its surface has a void in the building behind it. The largest part faces the void at ${measures.point(voidAt!)}, behind ${labelOf(element!)}.`,
  );
}
