import type { Generation } from '../../boundaries/generate.js';
import type { Rule } from '../../findings/rule.js';
import type { RuleContext } from '../space-boundaries/rule-context.js';
import { IFC_SECOND_LEVEL } from '../space-boundaries/sources.js';

export const ELEMENT_LEFT_OUT: Rule = {
  id: 'element-left-out',
  title: 'Each wall, slab, door and window can be used to compute boundaries',
  source: IFC_SECOND_LEVEL,
  severity: 'warn',
  defect: 'Elements have no usable body',
  why: 'The boundaries are computed as if the element were not there.',
  mend: 'Give the element a body that can be evaluated.',
};

export function reportLeftOut({ setting }: Generation, context: RuleContext): void {
  const { unreadable, unplaced } = setting.surroundings;
  for (const [element, { message }] of unreadable)
    context.onElement(ELEMENT_LEFT_OUT, element, {
      cause: 'unreadable',
      message: `Its body cannot be evaluated: ${message}`,
    });
  for (const filling of unplaced)
    context.onElement(ELEMENT_LEFT_OUT, filling, {
      cause: 'no-opening',
      message: 'It has no opening and no body that shows where it is, so it gets no boundary.',
    });
  if (unreadable.length + unplaced.length === 0) context.countPasses(ELEMENT_LEFT_OUT);
}
