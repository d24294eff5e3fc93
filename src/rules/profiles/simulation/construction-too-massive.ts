import { sumBy } from '../../../collections.js';
import { isTooMassive, slicesOf, THICKEST_LAYER } from '../../../energy/engine-limits.js';
import { hasAllData } from '../../../energy/u-value.js';
import { figureText, type SimulationRule } from './simulation-context.js';

export const CONSTRUCTION_TOO_MASSIVE: SimulationRule = {
  id: 'construction-too-massive',
  title: 'Heat passes through a construction within some weeks',
  source: 'EnergyPlus Engineering Reference, Conduction Transfer Function Calculations',
  severity: 'warn',
  why: 'EnergyPlus stops, or warns, at a construction that is very thick and stores much heat. `bpea-test convert` keeps its U-value, and takes the mass out of its core.',
  mend: 'Check the thickness, the density and the specific heat of its layers.',
  check: (context) =>
    context.onAssemblies(CONSTRUCTION_TOO_MASSIVE, ({ layers, components }) => {
      // A stated thickness that no wall has is another rule's finding.
      const isStated = components.some(({ construction }) =>
        construction?.layers.some(({ thickness }) => Number(thickness) > THICKEST_LAYER),
      );
      if (!hasAllData(layers) || isStated) return undefined;
      const slices = slicesOf(layers, 'horizontal');
      return isTooMassive(slices)
        ? {
            message: `It is ${figureText(
              sumBy(slices, ({ thickness }) => thickness),
              'm',
            )} thick, and too massive for the conduction method of EnergyPlus.`,
          }
        : 'pass';
    }),
};
