import { areParallel } from '../../energy/compare/cover.js';
import { length } from '../../geometry/vector.js';
import type { ApertureDifference } from '../../energy/compare/difference.js';
import { fail, type CriterionResult } from '../../findings/rule-result.js';
import { listed, quoted } from '../../findings/wording.js';
import type { Rule } from '../../findings/rule.js';
import { SOURCE, type EnergyContext } from './energy-context.js';

export const ENERGY_OPENING_PLACE: Rule = {
  id: 'energy-opening-place',
  title: 'Each door and window is in its place',
  source: SOURCE,
  severity: 'fail',
  defect: 'Doors or windows are in the wrong place',
  why: 'The place of a window decides which room gets its sun, and what shades it.',
  mend: "Put each door and window where it is in its wall. In gbXML, an Opening's PolyLoop is in the coordinates of the building.",
};

export function describeOpeningPlace(
  { expected, actual, shift, pair }: Required<ApertureDifference>,
  context: EnergyContext,
): CriterionResult {
  const { measures } = context;
  const [sideways, up] = [Math.hypot(shift[0], shift[1]), shift[2]];
  const ways = [
    ...(sideways > 1e-3 ? [`${measures.gap(sideways)} to the side of its place`] : []),
    ...(Math.abs(up) > 1e-3 ? [`${measures.gap(Math.abs(up))} too ${up > 0 ? 'high' : 'low'}`] : []),
  ];
  const where = !pair.actual.includes(actual.zone)
    ? `in another space, ${quoted(actual.zone.label)}`
    : !areParallel(expected, actual)
      ? 'in another wall'
      : listed(ways) || 'turned, or has another outline';
  return fail(`${context.nameOf(actual)} is ${where}.`, { deviation: length(shift), unit: 'm' });
}
