import { ENERGYPLUS, type SimulationRule } from './simulation-context.js';

export const AIR_GAP_AT_SURFACE: SimulationRule = {
  id: 'air-gap-at-surface',
  title: 'An air gap is neither the first nor the last layer',
  source: `${ENERGYPLUS}, Construction`,
  severity: 'warn',
  why: 'EnergyPlus stops at such a construction. `bpea-test convert` writes the gap as a layer with no mass.',
  mend: 'Add the board or the cladding that closes the gap, or take the gap out of the layers.',
  check: (context) =>
    context.onAssemblies(AIR_GAP_AT_SURFACE, ({ layers }) => {
      if (!layers.some(({ material }) => material)) return undefined;
      return layers[0]!.material && layers.at(-1)!.material
        ? 'pass'
        : { message: 'It has an air gap as its first or last layer.' };
    }),
};
