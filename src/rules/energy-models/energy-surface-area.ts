import type { SurfaceDifference } from '../../energy/compare/difference.js';
import { fail, type CriterionResult } from '../../findings/rule-result.js';
import { rounded } from '../../findings/wording.js';
import type { Rule } from '../../findings/rule.js';
import { SOURCE, type EnergyContext } from './energy-context.js';

export const ENERGY_SURFACE_AREA: Rule = {
  id: 'energy-surface-area',
  title: 'A space has the expected area towards each neighbour, orientation and side',
  source: SOURCE,
  severity: 'fail',
  defect: 'Surfaces have the wrong area',
  why: 'Heat loss is in proportion to the area.',
  mend: 'Give the surfaces the size that they have in the reference.',
};

export function describeArea(
  { expected: face, areas }: Required<SurfaceDifference>,
  context: EnergyContext,
): CriterionResult {
  const [expected, actual] = areas;
  const [off, allowed] = [Math.abs(actual / expected - 1), context.expected.tolerances.area!].map((share) =>
    rounded(100 * share, 1),
  );
  return fail(
    `The space has ${context.area(actual)} of ${context.describe(face)} in this direction, expected ${context.area(expected)}: ${off} % off, ${allowed} % allowed.`,
    { expected, actual },
  );
}
