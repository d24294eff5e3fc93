import { gather } from '../../../collections.js';
import { LEAST_SPECIFIC_HEAT, THICKEST_LAYER } from '../../../energy/engine-limits.js';
import { hasResistance, isPositive } from '../../../energy/u-value.js';
import { listed } from '../../../findings/wording.js';
import type { Figure, ThermalMaterial } from '../../../model/thermal.js';
import { Unreadable } from '../../../model/unreadable.js';
import { ENERGYPLUS, figureText, type MaterialUse, type SimulationRule } from './simulation-context.js';

export function invalidValuesOf(material: ThermalMaterial, { layers, constructions }: MaterialUse): string[] {
  const { conductivity, density, specificHeat, resistance } = material;
  const flaw = (name: string, figure: Figure, unit: string, least = Number.MIN_VALUE): string[] => {
    if (figure instanceof Unreadable) return [`${name} ${figure.message}`];
    return figure === undefined || figure >= least || hasResistance(material)
      ? []
      : [`${name} is ${figureText(figure, unit)}`];
  };
  const stated = gather(constructions, ({ subject }) => (subject.takesThickness ? [] : subject.layers))
    .filter((layer) => layer.material === material)
    .map(({ thickness }) => thickness)
    .filter(isPositive);
  return [
    ...new Set(layers.flatMap(({ thickness }) => flaw('thickness', thickness, 'm'))),
    ...new Set(
      stated
        .filter((thickness) => thickness > THICKEST_LAYER && conductivity !== undefined)
        .map(
          (thickness) =>
            `thickness is ${figureText(thickness, 'm')}, and at most ${THICKEST_LAYER} m is possible`,
        ),
    ),
    ...flaw('conductivity', conductivity, 'W/(m K)'),
    ...flaw('density', density, 'kg/m³'),
    ...flaw('specific heat', specificHeat, 'J/(kg K)', LEAST_SPECIFIC_HEAT),
    ...(resistance instanceof Unreadable ? flaw('resistance', resistance, '') : []),
  ];
}

export const MATERIAL_VALUE_INVALID: SimulationRule = {
  id: 'material-value-invalid',
  title:
    "A material's thickness is from 0 to 3 m, its conductivity and density are above 0, and its specific heat is at least 100 J/(kg K)",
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
