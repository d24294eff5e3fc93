import { realLayers } from '../../../energy/u-value.js';
import { ENERGYPLUS, type SimulationRule } from './simulation-context.js';

const MAX_LAYERS = 10;

export const CONSTRUCTION_LAYERS_MANY: SimulationRule = {
  id: 'construction-layers-many',
  title: 'A construction has at most 10 layers',
  source: `${ENERGYPLUS}, Construction`,
  severity: 'warn',
  why: 'EnergyPlus takes at most 10 layers, so an importer must drop or merge the rest.',
  mend: 'Leave out thin layers, such as paint and membranes, or merge neighbouring layers.',
  check: (context) =>
    context.onConstructions(CONSTRUCTION_LAYERS_MANY, (construction) => {
      const { length } = realLayers(construction);
      if (length === 0) return undefined;
      return length <= MAX_LAYERS
        ? 'pass'
        : {
            message: `It has ${length} layers, and ${MAX_LAYERS} are allowed.`,
            expected: MAX_LAYERS,
            actual: length,
          };
    }),
};
