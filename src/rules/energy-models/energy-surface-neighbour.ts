import type { SurfaceDifference } from '../../energy/compare/difference.js';
import { fail, type CriterionResult } from '../../findings/rule-result.js';
import { quoted } from '../../findings/wording.js';
import type { Rule } from '../../findings/rule.js';
import { SOURCE, type EnergyContext } from './energy-context.js';

export const ENERGY_SURFACE_NEIGHBOUR: Rule = {
  id: 'energy-surface-neighbour',
  title: 'Each surface names the spaces that it lies between',
  source: SOURCE,
  severity: 'fail',
  defect: 'Surfaces name the wrong space',
  why: 'Heat then flows between rooms that do not touch, and not between those that do.',
  mend: 'Name the space on each side of the surface. Split the surface where the space behind it changes.',
};

export function describeNeighbour(
  { kind, expected, actual, area }: Required<SurfaceDifference>,
  context: EnergyContext,
): CriterionResult {
  const [wanted, found] = [expected, actual].map(
    (face) => (kind === 'surface-neighbour' ? face.adjacent! : face.zone).label,
  );
  const message =
    kind === 'surface-neighbour'
      ? `has the space ${quoted(found)} behind ${context.area(area)} of it, expected ${quoted(wanted)}`
      : `belongs to the space ${quoted(found)}, but lies at ${quoted(wanted)}`;
  return fail(`${context.nameOf(actual)} ${message}.`, { expected: wanted, actual: found });
}
