import { isPositive } from '../../../energy/u-value.js';
import { listed } from '../../../findings/wording.js';
import { invalidValuesOf } from './material-value-invalid.js';
import { figureText, type SimulationRule } from './simulation-context.js';

/** From vacuum panels to copper, from air to lead, and from lead to water, each with room to spare. */
const RANGES = [
  ['conductivity', 0.002, 450, 'W/(m K)'],
  ['density', 1, 12000, 'kg/m³'],
  ['specific heat', 100, 5000, 'J/(kg K)'],
] as const;

export const MATERIAL_VALUE_UNUSUAL: SimulationRule = {
  id: 'material-value-unusual',
  title: "A material's values are within the range of building materials",
  source: 'ISO 10456, tabulated design values',
  severity: 'warn',
  why: 'A value far outside that range is nearly always in the wrong unit, and the simulation accepts it.',
  mend: 'Write the value in the unit that the file declares for it.',
  check: (context) =>
    context.onMaterials(MATERIAL_VALUE_UNUSUAL, (material, use) => {
      const values = { ...material, 'specific heat': material.specificHeat };
      const given = RANGES.flatMap(([name, least, most, unit]) => {
        const value = values[name];
        return isPositive(value)
          ? {
              isUsual: value >= least && value <= most,
              text: `${name} is ${figureText(value, unit)}, where ${least} to ${most} is usual`,
            }
          : [];
      });
      if (given.length === 0 || invalidValuesOf(material, use).length > 0) return undefined;
      const unusual = given.filter(({ isUsual }) => !isUsual);
      return unusual.length === 0
        ? 'pass'
        : { message: `Its ${listed(unusual.map(({ text }) => text))}. Check the unit.` };
    }),
};
