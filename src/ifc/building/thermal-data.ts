// Finds the thermal data of an IFC model in its property sets and material properties.
import { remembered } from '../../collections.js';
import { quoted } from '../../findings/wording.js';
import type { Element } from '../../model/building.js';
import type { GraphObject, ObjectGraph, Reading } from '../../model/object-graph.js';
import type {
  Construction,
  Figure,
  SpaceData,
  ThermalData,
  ThermalLayer,
  ThermalMaterial,
} from '../../model/thermal.js';
import { Unreadable, valueOf } from '../../model/unreadable.js';
import { nameOf, objectsAmong } from '../../rules/profiles/objects.js';
import { finderOf } from '../../rules/profiles/paths.js';
import { readingsOf } from '../../rules/profiles/properties.js';

const COMMON = /^Pset_.*Common$/;
const GLAZING = /^Pset_DoorWindowGlazingType$/;
const ANY = /(?:)/;
const SPACE_DATA: Record<keyof SpaceData, [set: RegExp, property: RegExp][]> = {
  use: [
    [
      /^Pset_SpaceOccupancyRequirements$/,
      /^(OccupancyType|OccupancyNumber|OccupancyNumberPeak|AreaPerOccupant)$/,
    ],
  ],
  loads: [[/^Pset_SpaceThermalLoad$/, /^(People|EquipmentSensible|Lighting|TotalSensibleLoad)$/]],
  setPoints: [
    [/^Pset_SpaceThermalRequirements$/, /^SpaceTemperature/],
    [/^Pset_SpaceHVACDesign$/, /^Temperature/],
    [/^Pset_SpaceThermalDesign$/, /^(Heating|Cooling)DryBulb$/],
  ],
};

export class IfcThermalData implements ThermalData {
  readonly zones: ThermalData['zones'];
  private readonly constructions = new Map<string, Construction>();
  private readonly materials = new Map<string, ThermalMaterial>();
  private readonly materialsByKey = new Map<number, ThermalMaterial>();
  private readonly layerSets = new Map<number, ThermalLayer[]>();

  constructor(private readonly graph: ObjectGraph) {
    this.zones = graph.all('IfcZone').map((zone) => ({ entity: zone.entity, name: nameOf(zone) }));
  }

  constructionOf(element: Element): Construction {
    const object = this.graph.byId(element.entity.id)!;
    // A roof may leave its construction to its slabs, and a slab to its roof.
    const kin = [
      object,
      ...this.follow(object, 'parts|whole.IfcElement').filter(
        (one) => !one.isA('IfcDoor') && !one.isA('IfcWindow'),
      ),
    ];
    const first = <T>(find: (one: GraphObject) => T | undefined): T | undefined =>
      kin.map(find).find((found) => found !== undefined);
    const stated = (set: RegExp, name: string, measure?: string): Figure =>
      first((one) => this.figure(this.property(this.follow(one, 'propertySets'), set, name), measure));
    const solarHeatGain = stated(GLAZING, 'SolarHeatGainTransmittance');
    const isGlazedDoor =
      element.kind === 'door' &&
      (solarHeatGain !== undefined || Number(valueOf(stated(COMMON, 'GlazingAreaFraction') ?? 0)) > 0);
    const isGlazing =
      element.kind === 'window' ||
      isGlazedDoor ||
      (element.kind !== 'door' && kin.some((one) => one.isA('IfcCurtainWall')));
    const layerSet = isGlazing ? undefined : first((one) => this.follow(one, 'layerSet')[0]);
    // The panels of a curtain wall are one construction, whatever their sizes.
    const wall = element.kind === 'other' ? kin.find((one) => one.isA('IfcCurtainWall')) : undefined;
    const [type] = this.follow(wall ?? object, 'type');
    const reference = this.property(this.follow(object, 'propertySets'), COMMON, 'Reference')?.value;
    const material = isGlazing ? undefined : this.follow(object, 'material.IfcMaterial')[0];
    const names = [
      layerSet && nameOf(layerSet),
      typeof reference === 'string' && reference,
      type && nameOf(type),
      material && nameOf(material),
      element.objectType,
    ];
    const construction = {
      name: names.find(Boolean) || `${(wall ?? object).className} with no type`,
      isGlazing,
      layers: layerSet ? remembered(this.layerSets, layerSet.key, () => this.layersOf(layerSet)) : [],
      uValue: stated(COMMON, 'ThermalTransmittance', 'THERMALTRANSMITTANCE'),
      solarHeatGain: isGlazing ? solarHeatGain : undefined,
    };
    // Exporters repeat a layer set for each element, so equal ones are told by their content.
    return remembered(this.constructions, JSON.stringify(construction), () => ({
      ...construction,
      entity: (layerSet ?? type ?? wall ?? object).entity,
    }));
  }

  dataOf(space: Element): SpaceData {
    const object = this.graph.byId(space.entity.id)!;
    const sets = [object, ...this.follow(object, 'groups.IfcZone')].flatMap((one) =>
      this.follow(one, 'propertySets'),
    );
    const has = (kind: keyof SpaceData): boolean =>
      SPACE_DATA[kind].some(([set, name]) => this.property(sets, set, name));
    return {
      use: has('use') || space.objectType !== undefined || this.follow(object, 'classifications').length > 0,
      loads: has('loads') || sets.some((set) => set.isA('IfcSpaceThermalLoadProperties')),
      setPoints: has('setPoints'),
    };
  }

  private follow(from: GraphObject, path: string): GraphObject[] {
    return objectsAmong(finderOf(path, this.graph)(from));
  }

  /** The first that has a value. An object's own sets come before those of its type. */
  private property(
    sets: readonly GraphObject[],
    setName: RegExp,
    name: string | RegExp,
  ): Reading | undefined {
    const isWanted = (text = ''): boolean => (typeof name === 'string' ? text === name : name.test(text));
    return sets
      .filter((set) => setName.test(nameOf(set) ?? ''))
      .flatMap((set) => this.follow(set, 'HasProperties|Properties|ExtendedProperties'))
      .filter((property) => isWanted(nameOf(property)))
      .flatMap(readingsOf)[0];
  }

  /** A number with no measure type, such as an IfcReal, is in the project's unit all the same. */
  private figure(reading: Reading | undefined, measure?: string): Figure {
    if (!reading) return undefined;
    const { value } = reading;
    if (value instanceof Unreadable)
      return new Unreadable(`cannot be read (${value.message.replace(/\.$/, '')})`);
    if (typeof value !== 'number')
      return new Unreadable(
        `is ${typeof value === 'string' ? `the text ${quoted(value)}` : 'of another type'}, expected a number`,
      );
    if (reading.unit || measure === undefined) return value;
    const unit = this.graph.defaultUnit(measure);
    return unit instanceof Unreadable ? this.figure({ value: unit }) : value * unit.factor;
  }

  private layersOf(layerSet: GraphObject): ThermalLayer[] {
    return this.follow(layerSet, 'MaterialLayers').map((layer) => {
      const [material] = this.follow(layer, 'Material');
      const [ventilation] = layer.get('IsVentilated');
      const thickness = this.figure(layer.readings('LayerThickness')[0]);
      const found = remembered(this.materialsByKey, (material ?? layer).key, () =>
        this.materialOf(material ?? layer),
      );
      // IFC marks an air gap with TRUE if it is ventilated, and with UNKNOWN if it is not.
      const isAirGap =
        (ventilation === true || ventilation === 'UNKNOWN') &&
        found.conductivity === undefined &&
        (!material || /\b(air(gap|space)?\b|luft|cavity\b)/i.test(found.name));
      return isAirGap ? { thickness, isVentilated: ventilation === true } : { material: found, thickness };
    });
  }

  materialOf(material: GraphObject): ThermalMaterial {
    const sets = this.follow(material, 'IfcMaterialProperties(Material)');
    // IFC2X3 has these as attributes, and later schemas as properties.
    const stated = (name: string, measure: string): Figure =>
      this.figure(
        sets.flatMap((set) => set.readings(name))[0] ??
          this.property(sets, /^Pset_/, name) ??
          this.property(sets, ANY, name),
        measure,
      );
    const values = {
      name: nameOf(material) ?? `${material.className} with no name`,
      conductivity: stated('ThermalConductivity', 'THERMALCONDUCTANCE'),
      density: stated('MassDensity', 'MASSDENSITY'),
      specificHeat: stated('SpecificHeatCapacity', 'SPECIFICHEATCAPACITY'),
      resistance: stated('ThermalResistance', 'THERMALRESISTANCE'),
    };
    return remembered(this.materials, JSON.stringify(values), () => ({ ...values, entity: material.entity }));
  }
}

export function ifcThermalData(graph: ObjectGraph): ThermalData {
  return new IfcThermalData(graph);
}
