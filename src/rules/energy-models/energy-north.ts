import { azimuthGap } from '../../geometry/bearing.js';
import { fail, pass, type CriterionResult } from '../../findings/rule-result.js';
import { rounded } from '../../findings/wording.js';
import type { Rule } from '../../findings/rule.js';
import { SOURCE, type EnergyContext } from './energy-context.js';

export const ENERGY_NORTH: Rule = {
  id: 'energy-north',
  title: 'The building has the expected orientation to true north',
  source: SOURCE,
  severity: 'fail',
  defect: 'True north is wrong',
  why: 'A wrong orientation gives every facade the wrong solar gain.',
  mend: 'Set CADModelAzimuth to the angle of the y axis, clockwise from true north. In IFC, set TrueNorth.',
};

const asAzimuth = (degrees: number): number => rounded(((degrees % 360) + 360) % 360, 2) % 360;

export function checkNorth(context: EnergyContext): CriterionResult {
  const { model, tolerances } = context.expected;
  const { turn, actual: exported } = context.comparison;
  const [expected, actual] = [asAzimuth(turn.degrees - model.north), asAzimuth(-exported.north)];
  const deviation = rounded(azimuthGap(expected, actual), 2);
  const found = `${exported.hasThickness ? 'The y axis' : 'By CADModelAzimuth, the y axis'} is ${actual}° clockwise from true north`;
  const details = { expected, actual, entity: exported.place.entity };
  if (deviation <= tolerances.degrees) return pass(`${found}.`, details);
  return fail(
    `${found}, expected ${expected}°: the building is turned by ${deviation}°, ${tolerances.degrees}° allowed.`,
    {
      ...details,
      deviation,
      unit: 'deg',
      outlines: context.envelopeByNorth(),
    },
  );
}
