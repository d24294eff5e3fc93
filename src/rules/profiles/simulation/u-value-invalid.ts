import { HIGHEST_WINDOW_U } from '../../../energy/engine-limits.js';
import { Unreadable } from '../../../model/unreadable.js';
import { ENERGYPLUS, figureText, U_UNIT, type SimulationRule } from './simulation-context.js';

/** In W/(m²K). A thin sheet has about 7, and some tools leave out the surface resistances of a concrete slab. */
const HIGHEST = 100;

export const U_VALUE_INVALID: SimulationRule = {
  id: 'u-value-invalid',
  title: 'A stated U-value is a number above 0, with its unit',
  source: `${ENERGYPLUS}, WindowMaterial:SimpleGlazingSystem and Material:NoMass`,
  severity: 'fail',
  defect: 'U-values are zero, or cannot be read',
  why: 'An importer that uses the value gets a perfect insulator, or stops.',
  mend: 'Write the real U-value with its unit, or leave it out.',
  check: (context) =>
    context.onConstructions(U_VALUE_INVALID, ({ uValue, isGlazing }) => {
      if (uValue === undefined) return undefined;
      if (uValue instanceof Unreadable) return { message: `Its U-value ${uValue.message}.` };
      if (uValue > (isGlazing ? HIGHEST_WINDOW_U : HIGHEST))
        return {
          status: 'warn',
          message: `Its U-value is ${figureText(uValue, U_UNIT)}, more than any ${isGlazing ? 'window' : 'construction'} has. Check the unit.`,
          actual: uValue,
        };
      return uValue > 0
        ? 'pass'
        : { message: `Its U-value is ${figureText(uValue, U_UNIT)}, expected more than 0.`, actual: uValue };
    }),
};
