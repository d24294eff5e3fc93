import { remembered } from '../../collections.js';
import type { GraphObject, ObjectGraph } from '../../model/object-graph.js';
import { nameOf, objectsAmong } from '../../model/objects.js';
import type { PropertyFinder } from '../../model/properties.js';
import {
  namesAir,
  type Conflict,
  type Figure,
  type ThermalLayer,
  type ThermalMaterial,
} from '../../model/thermal.js';
import { Figures } from './figures.js';

/** From still air at 0 °C to moist air at 40 °C. Exporters also give a gap the conductivity that includes its convection. */
const [AIR_CONDUCTIVITY, AIR_DENSITY] = [
  [0.02, 2],
  [0.9, 1.4],
] as const;

const MEASURES = {
  conductivity: ['ThermalConductivity', 'THERMALCONDUCTANCE'],
  density: ['MassDensity', 'MASSDENSITY'],
  specificHeat: ['SpecificHeatCapacity', 'SPECIFICHEATCAPACITY'],
  resistance: ['ThermalResistance', 'THERMALRESISTANCE'],
} as const;

const isWithin = (figure: Figure, [least, most]: readonly [number, number]): boolean =>
  typeof figure === 'number' && figure >= least && figure <= most;

/** Reads what a material and a layer say of heat. */
export class MaterialValues {
  private readonly figures: Figures;
  private readonly find: PropertyFinder;
  private readonly byKey = new Map<number, ThermalMaterial>();
  private readonly byContent = new Map<string, ThermalMaterial>();

  constructor(private readonly graph: ObjectGraph) {
    this.figures = new Figures(graph);
    this.find = graph.propertyFinder({
      name: (name) => Object.values(MEASURES).some(([wanted]) => name === wanted),
    });
  }

  layerOf(id: number): ThermalLayer {
    const layer = this.graph.byId(id)!;
    const [object] = objectsAmong(layer.get('Material'));
    const [ventilation] = layer.get('IsVentilated');
    const thickness = this.figures.of(layer.readings('LayerThickness')[0]);
    const material = object && this.materialOf(object);
    if (!material || ventilation === true) return { thickness, isVentilated: ventilation === true };
    // Archicad writes UNKNOWN for every layer, and others leave it unset.
    const hasValuesOfAir =
      isWithin(material.conductivity, AIR_CONDUCTIVITY) && isWithin(material.density, AIR_DENSITY);
    const isAir = (ventilation !== false && hasValuesOfAir) || namesAir(material.name);
    return isAir && material.resistance === undefined
      ? { thickness, isVentilated: false }
      : { material, thickness };
  }

  /** For a single material, a list of one, or a constituent set. Empty if it does not say how much there is of each. */
  sharesOf(id: number): ThermalLayer[] {
    const definition = this.graph.byId(id)!;
    const [set = definition] = objectsAmong(definition.get('ForProfileSet'));
    const members = objectsAmong(
      ['MaterialProfiles', 'MaterialConstituents', 'Materials'].flatMap((list) => set.get(list)),
    );
    const parts = (members.length > 0 ? members : [set]).map((part, _, { length }) => ({
      material: objectsAmong([part, ...part.get('Material')]).find((one) => one.isA('IfcMaterial')),
      share: length === 1 ? 1 : part.get('Fraction')[0],
    }));
    return parts.every(({ material, share }) => material && typeof share === 'number')
      ? parts.map(({ material, share }) => ({
          material: this.materialOf(material!),
          thickness: share as number,
        }))
      : [];
  }

  private materialOf(material: GraphObject): ThermalMaterial {
    return remembered(this.byKey, material.key, () => {
      const { properties } = this.find(material);
      const conflicts: Conflict[] = [];
      const stated = (key: keyof typeof MEASURES): Figure => {
        const [name, measure] = MEASURES[key];
        const all = properties.filter((one) => one.name === name);
        const standard = all.filter(({ set, attribute }) => attribute ?? set.startsWith('Pset_'));
        return this.figures.first(standard.length > 0 ? standard : all, measure, conflicts);
      };
      const values = {
        name: nameOf(material) ?? `${material.className} with no name`,
        conductivity: stated('conductivity'),
        density: stated('density'),
        specificHeat: stated('specificHeat'),
        resistance: stated('resistance'),
        conflicts,
      };
      // Exporters repeat a material for each element, so equal ones are told by their content.
      return remembered(this.byContent, JSON.stringify(values), () => ({
        ...values,
        entity: material.entity,
      }));
    });
  }
}
