import { hasData, isPositive } from '../../../energy/u-value.js';
import { listed, quoted } from '../../../findings/wording.js';
import type { Figure } from '../../../model/thermal.js';
import { invalidValuesOf } from './material-value-invalid.js';
import { ENERGYPLUS, type SimulationRule } from './simulation-context.js';

const MAX_NAMED = 3;

export const MATERIAL_DATA_MISSING: SimulationRule = {
  id: 'material-data-missing',
  title:
    'A material has a thickness and a conductivity, or a resistance. It also has a density and a specific heat',
  source: `${ENERGYPLUS}, Material and Material:NoMass`,
  severity: 'fail',
  defect: 'Materials have no conductivity',
  why: 'Without a conductivity, the heat flow through a layer is not known. Without a density and a specific heat, the layer stores no heat.',
  mend: 'In IFC4, write ThermalConductivity and SpecificHeatCapacity in Pset_MaterialThermal, and MassDensity in Pset_MaterialCommon. In IFC2X3, use IfcThermalMaterialProperties and IfcGeneralMaterialProperties. In gbXML, complete the Material.',
  check: (context) =>
    context.onMaterials(MATERIAL_DATA_MISSING, (material, use) => {
      if (invalidValuesOf(material, use).length > 0) return undefined;
      const { conductivity, density, specificHeat } = material;
      const absent = (figures: Record<string, Figure>): string =>
        listed(
          Object.keys(figures).filter((name) => figures[name] === undefined),
          'or',
        );
      const lacking = use.layers.find((layer) => !hasData(layer));
      if (lacking) {
        // A construction with a U-value does without, and has its own warning.
        const needy = use.constructions.filter(({ subject }) => !isPositive(subject.uValue));
        const names = [...new Set(needy.map(({ subject }) => quoted(subject.name)))];
        const which =
          names.length > MAX_NAMED
            ? `${names.length} constructions have`
            : `${listed(names)} ${names.length > 1 ? 'have' : 'has'}`;
        const message = `It has no ${absent({ thickness: lacking.thickness, conductivity })}, so ${which} no U-value.`;
        return needy.length > 0 ? { message, dependent: needy } : undefined;
      }
      // A resistance alone is how an air gap or a film is given.
      const missing = conductivity === undefined ? '' : absent({ density, 'specific heat': specificHeat });
      return missing ? { status: 'warn', message: `It has no ${missing}, and so no thermal mass.` } : 'pass';
    }),
};
