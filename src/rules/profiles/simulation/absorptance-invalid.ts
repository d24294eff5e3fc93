import { Unreadable } from '../../../model/unreadable.js';
import { ENERGYPLUS, figureText, type SimulationRule } from './simulation-context.js';

export const ABSORPTANCE_INVALID: SimulationRule = {
  id: 'absorptance-invalid',
  title: 'A solar absorptance and a visible transmittance are between 0 and 1',
  source: `${ENERGYPLUS}, Material and WindowMaterial:SimpleGlazingSystem`,
  severity: 'fail',
  defect: 'Shares of light are outside 0 to 1',
  why: 'EnergyPlus stops at such a value. It is most often a percentage with the unit of a fraction.',
  mend: 'Write the value as a fraction, such as 0.7.',
  check: (context) =>
    context.onConstructions(ABSORPTANCE_INVALID, ({ solarAbsorptance, visibleTransmittance, isGlazing }) => {
      const [name, actual] = isGlazing
        ? ['visible transmittance', visibleTransmittance]
        : ['solar absorptance', solarAbsorptance];
      if (actual === undefined) return undefined;
      if (actual instanceof Unreadable) return { message: `Its ${name} ${actual.message}.` };
      return actual >= 0 && actual <= 1
        ? 'pass'
        : { message: `Its ${name} is ${figureText(actual, '')}, expected 0 to 1.`, actual };
    }),
};
