import { hasResistance } from '../../../energy/u-value.js';
import { listed } from '../../../findings/wording.js';
import type { Figure, ThermalMaterial } from '../../../model/thermal.js';
import { Unreadable } from '../../../model/unreadable.js';
import { ENERGYPLUS, figureText, type MaterialUse, type SimulationRule } from './simulation-context.js';

const LEAST_SPECIFIC_HEAT = 100;

export function invalidValuesOf(material: ThermalMaterial, { layers }: MaterialUse): string[] {
  const { conductivity, density, specificHeat, resistance } = material;
  const flaw = (name: string, figure: Figure, unit: string, least = Number.MIN_VALUE): string[] => {
    if (figure instanceof Unreadable) return [`${name} ${figure.message}`];
    return figure === undefined || figure >= least || hasResistance(material)
      ? []
      : [`${name} is ${figureText(figure, unit)}`];
  };
  return [
    ...new Set(layers.flatMap(({ thickness }) => flaw('thickness', thickness, 'm'))),
    ...flaw('conductivity', conductivity, 'W/(m K)'),
    ...flaw('density', density, 'kg/m³'),
    ...flaw('specific heat', specificHeat, 'J/(kg K)', LEAST_SPECIFIC_HEAT),
    ...(resistance instanceof Unreadable ? flaw('resistance', resistance, '') : []),
  ];
}

export const MATERIAL_VALUE_INVALID: SimulationRule = {
  id: 'material-value-invalid',
  title:
    "A material's thickness, conductivity and density are above 0, and its specific heat is at least 100 J/(kg K)",
  source: `${ENERGYPLUS}, Material and Material:NoMass`,
  severity: 'fail',
  defect: 'Materials have values that a simulation refuses',
  why: 'EnergyPlus stops at such a value, unless the material has a thermal resistance of at least 0.001 m²K/W to use instead.',
  mend: 'Give the material its real values, each with its unit. Leave a value out if it is not known, instead of writing 0.',
  check: (context) =>
    context.onMaterials(MATERIAL_VALUE_INVALID, (material, use) => {
      const flaws = invalidValuesOf(material, use);
      return flaws.length === 0 ? 'pass' : { message: `Its ${listed(flaws)}.` };
    }),
};
