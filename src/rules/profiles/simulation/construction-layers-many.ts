import { MAX_LAYERS } from '../../../energy/engine-limits.js';
import { inSeries } from '../../../energy/u-value.js';
import { ENERGYPLUS, type SimulationRule } from './simulation-context.js';

export const CONSTRUCTION_LAYERS_MANY: SimulationRule = {
  id: 'construction-layers-many',
  title: 'A construction has at most 10 layers',
  source: `${ENERGYPLUS}, Construction`,
  severity: 'warn',
  why: 'EnergyPlus takes at most 10 layers, so an importer must drop or merge the rest.',
  mend: 'Leave out thin layers, such as paint and membranes, or merge neighbouring layers.',
  check: (context) =>
    context.onAssemblies(CONSTRUCTION_LAYERS_MANY, ({ layers }) => {
      const { length } = inSeries(layers);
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
