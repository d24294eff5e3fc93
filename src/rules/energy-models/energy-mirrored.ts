import { fail, pass, type CriterionResult } from '../../findings/rule-result.js';
import type { Rule } from '../../findings/rule.js';
import { SOURCE, type EnergyContext } from './energy-context.js';

export const ENERGY_MIRRORED: Rule = {
  id: 'energy-mirrored',
  title: 'The building is not mirrored',
  source: SOURCE,
  severity: 'fail',
  defect: 'The building is mirrored',
  why: 'In a mirror image, windows and rooms face other directions and get the wrong sun.',
  mend: 'Write right-handed coordinates: x to the east of the plan, y to its north, and z up.',
};

export function checkMirrored(context: EnergyContext): CriterionResult {
  return context.comparison.turn.isMirrored
    ? fail(
        'The export is a mirror image of the expected building: it fits only when left and right are swapped.',
        { outlines: context.envelopeByNorth() },
      )
    : pass('The export is not a mirror image.');
}
