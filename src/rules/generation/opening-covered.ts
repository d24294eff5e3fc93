import type { GeneratedBoundary } from '../../boundaries/generation/generated-boundary.js';
import { groupBy } from '../../collections.js';
import type { Rule } from '../../findings/rule.js';
import { labelOf } from '../space-boundaries/labels.js';
import type { RuleContext } from '../space-boundaries/rule-context.js';
import { IFC_SECOND_LEVEL } from '../space-boundaries/sources.js';
import { describeAll } from './describe.js';

export const OPENING_COVERED: Rule = {
  id: 'opening-covered',
  title: 'Each leaf of a wall has an opening for its doors and windows',
  source: IFC_SECOND_LEVEL,
  severity: 'warn',
  defect: 'Solid walls cover doors or windows',
  why: 'The door or window gets its boundary as if the leaf were open. If the leaf is meant to be solid, the simulation lets in sun that the building does not.',
  mend: 'Cut an opening in the leaf, or remove the door or window.',
};

export function checkCovered(boundaries: readonly GeneratedBoundary[], context: RuleContext): void {
  const subsurfaces = boundaries.filter(({ parent, element }) => parent && element!.kind !== 'opening');
  for (const [filling, own] of groupBy(subsurfaces, ({ element }) => element!))
    context.onElement(
      OPENING_COVERED,
      filling,
      describeAll(
        own.filter(({ coveredBy, space }) => coveredBy && space === own[0]!.space),
        (area, { coveredBy }) =>
          `${area} of it is covered by ${labelOf(coveredBy!)}, which has no opening there.`,
      ),
    );
}
