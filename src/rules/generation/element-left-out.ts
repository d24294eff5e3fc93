import { isDoorOrWindow } from '../../boundaries/bounded-space.js';
import type { Generation } from '../../boundaries/generate.js';
import type { Rule } from '../../findings/rule.js';
import { valueOf } from '../../model/unreadable.js';
import type { RuleContext } from '../space-boundaries/rule-context.js';
import { IFC_SECOND_LEVEL } from '../space-boundaries/sources.js';

export const ELEMENT_LEFT_OUT: Rule = {
  id: 'element-left-out',
  title: 'Each wall, slab, door and window can be used to compute boundaries',
  source: IFC_SECOND_LEVEL,
  severity: 'warn',
  why: 'The boundaries are computed as if the element were not there.',
  mend: 'Give the element a body that can be evaluated. Let each door and window fill an opening in its wall.',
};

export function reportLeftOut({ elements, unreadable }: Generation, context: RuleContext): void {
  for (const [element, { message }] of unreadable)
    context.onElement(ELEMENT_LEFT_OUT, element, {
      cause: 'unreadable',
      message: `Its body cannot be evaluated: ${message}`,
    });
  // One in a curtain wall is a part of that wall.
  for (const filling of elements.filter((one) => isDoorOrWindow(one) && !one.whole)) {
    const isPlaced = filling.opening?.host && valueOf(filling.opening.body);
    const message = 'It fills no opening that has a body and a host, so it gets no boundary.';
    context.onElement(ELEMENT_LEFT_OUT, filling, isPlaced ? 'pass' : { cause: 'no-opening', message });
  }
}
