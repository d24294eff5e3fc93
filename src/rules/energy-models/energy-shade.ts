import type { Difference } from '../../energy/compare/difference.js';
import { fail, warn, type CriterionResult } from '../../findings/rule-result.js';
import type { Rule } from '../../findings/rule.js';
import { SOURCE, type EnergyContext } from './energy-context.js';

export const ENERGY_SHADE: Rule = {
  id: 'energy-shade',
  title: 'Shades agree, where both models have any',
  source: SOURCE,
  severity: 'fail',
  defect: 'Shades are missing or misplaced',
  why: 'Shades decide how much sun reaches walls and windows.',
  mend: 'Export each canopy, overhang and free-standing shade in its place. In gbXML it is a Surface of the type Shade.',
};

export function describeShade(
  { expected, actual, area }: Difference,
  context: EnergyContext,
): CriterionResult {
  const message = expected
    ? `The export has no shade on ${context.area(area)} of it.`
    : `${context.nameOf(actual!)} shades ${context.area(area)} where no shade is expected.`;
  return (expected ?? actual!).isOptional ? warn(`${message} It is the overhang of a slab.`) : fail(message);
}
