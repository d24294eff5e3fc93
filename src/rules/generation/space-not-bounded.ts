import type { Generation } from '../../boundaries/generate.js';
import type { Rule } from '../../findings/rule.js';
import { Unreadable } from '../../model/unreadable.js';
import type { RuleContext } from '../space-boundaries/rule-context.js';
import { IFC_SECOND_LEVEL } from '../space-boundaries/sources.js';

export const SPACE_NOT_BOUNDED: Rule = {
  id: 'space-not-bounded',
  title: 'Each indoor space has a closed body to compute its boundaries from',
  source: IFC_SECOND_LEVEL,
  severity: 'fail',
  defect: 'Spaces have no usable body',
  why: 'A space without boundaries is left out of the simulation.',
  mend: 'Export a closed Body for the space. Until then, it keeps the boundaries that it had.',
};

const MESSAGES = {
  'no-body': 'It has no body.',
  'not-closed': 'Its body is not closed.',
  'too-small': 'Its body is smaller than the tolerance. Check the length unit.',
};

export function reportUnbounded({ unbounded, boundaries }: Generation, context: RuleContext): void {
  context.countPasses(SPACE_NOT_BOUNDED, boundaries.size);
  for (const [space, cause] of unbounded) {
    const violation =
      cause instanceof Unreadable
        ? { cause: 'unreadable', message: `Its body cannot be evaluated: ${cause.message}` }
        : { cause, message: MESSAGES[cause] };
    context.onElement(SPACE_NOT_BOUNDED, space, violation);
  }
}
