import type { ApertureDifference } from '../../energy/compare/difference.js';
import { fail, type CriterionResult } from '../../findings/rule-result.js';
import type { Rule } from '../../findings/rule.js';
import { SOURCE, type EnergyContext } from './energy-context.js';

export const ENERGY_OPENING_SIZE: Rule = {
  id: 'energy-opening-size',
  title: 'Each door and window has the expected size',
  source: SOURCE,
  severity: 'fail',
  defect: 'Doors or windows have the wrong size',
  why: 'Solar gain and heat loss are in proportion to the area of an opening.',
  mend: 'Give each door and window the outline of its opening in the wall, frame included.',
};

export function describeOpeningSize(
  { actual: found, group, areas }: Required<ApertureDifference>,
  context: EnergyContext,
): CriterionResult {
  const [expected, actual] = areas;
  const sizeOf = (side: 'expected' | 'actual', area: number): string =>
    `${context.sizeOf(group[side])} (${context.area(area)})`;
  const others = group.actual.length > 1 ? ', with those next to it,' : '';
  return fail(
    `${context.nameOf(found)}${others} is ${sizeOf('actual', actual)}, expected ${sizeOf('expected', expected)}.`,
    { expected, actual },
  );
}
