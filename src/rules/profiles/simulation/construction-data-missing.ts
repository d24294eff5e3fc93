import { hasData, isPositive } from '../../../energy/u-value.js';
import { invalidValuesOf } from './material-value-invalid.js';
import { ENERGYPLUS, type SimulationRule } from './simulation-context.js';

export const CONSTRUCTION_DATA_MISSING: SimulationRule = {
  id: 'construction-data-missing',
  title: 'An opaque construction has layers with thermal data, or at least a U-value',
  source: `${ENERGYPLUS}, Construction`,
  severity: 'fail',
  defect: 'Constructions have no thermal data',
  why: 'Someone must type the missing values in, or the importer silently uses a default construction. With only a U-value, the construction stores no heat.',
  mend: 'Export the layers with their materials. Otherwise write ThermalTransmittance in the common property set, or U-value in the gbXML Construction. bpea-test.yaml can supply it too.',
  check: (context) =>
    context.onConstructions(CONSTRUCTION_DATA_MISSING, (construction, use) => {
      if (construction.isGlazing) return undefined;
      // Air alone is no construction.
      const layers = use.layers.some(({ material }) => material) ? use.layers : [];
      const isVentilated = layers.some((layer) => layer.isVentilated);
      if (isVentilated && construction.uValue === undefined && layers.every(hasData))
        return {
          status: 'warn',
          message: 'It has a ventilated air gap and states no U-value, so its U-value is not known.',
        };
      if (layers.length > 0 && layers.every(hasData)) return 'pass';
      const hasInvalidMaterial = context.materials.some(
        (one) =>
          layers.some(({ material }) => material === one.subject) &&
          invalidValuesOf(one.subject, one).length > 0,
      );
      // A door is described by its U-value, and stores little heat.
      const isDoor = use.surfaces.every(({ element }) => element?.kind === 'door');
      if (isPositive(construction.uValue) && isDoor && !hasInvalidMaterial) return 'pass';
      if (isPositive(construction.uValue) && !hasInvalidMaterial)
        return {
          status: 'warn',
          message: `It has a U-value, but ${layers.length > 0 ? 'not all its layers have' : 'no layers with'} thermal data, and so no thermal mass.`,
        };
      // A wrong U-value and a material without data have rules of their own.
      return layers.length > 0 || construction.uValue !== undefined
        ? undefined
        : { message: 'It has neither layers nor a U-value.' };
    }),
};
