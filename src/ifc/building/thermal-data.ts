// Finds the thermal data of an IFC model in its property sets and material properties.
import { remembered } from '../../collections.js';
import { isDoorOrWindow, type Element, type Material, type Model } from '../../model/building.js';
import type { ObjectGraph } from '../../model/object-graph.js';
import { nameOf } from '../../model/objects.js';
import { readingsOf, type Property, type PropertyFinder } from '../../model/properties.js';
import {
  degreesOf,
  namesGlass,
  type Conflict,
  type Construction,
  type Figure,
  type Place,
  type ThermalData,
  type ThermalLayer,
} from '../../model/thermal.js';
import { valueOf } from '../../model/unreadable.js';
import { Figures } from './figures.js';
import { spaceDataReader } from './space-data.js';

const GLAZING = 'Pset_DoorWindowGlazingType';
const SETS = new RegExp(`^(Pset_.*Common|${GLAZING})$`);
const NAMES =
  /^(ThermalTransmittance(Winter|Summer)?|SolarHeatGainTransmittance|ShadingCoefficient|VisibleLightTransmittance|GlazingAreaFraction|Reference)$/;
/** The solar heat gain coefficient of the clear single pane that a shading coefficient refers to. */
const CLEAR_GLASS = 0.87;

const layersOf = (material: Material | undefined): ThermalLayer[] =>
  material?.layers?.map((layer) => layer.thermal()) ?? material?.shares?.() ?? [];

function isOfGlass(element: Element): boolean {
  const layers = layersOf(valueOf(element.material));
  return (
    layers.some(({ material }) => material) &&
    layers.every(({ material }) => !material || namesGlass(material.name))
  );
}

function layerConflicts({ kind, classes }: Element, material: Material | undefined): Conflict[] {
  const named = ({ name, entity }: Material): string => (name ? JSON.stringify(name) : `#${entity.id}`);
  const across = kind === 'wall' ? 'y' : kind === 'slab' || classes.has('IfcRoof') ? 'z' : undefined;
  const { rival, ofType, usage } = material ?? {};
  const direction = `AXIS${across === 'y' ? 2 : 3}`;
  return [
    rival && {
      cause: 'layer-sets',
      message: `It has two layer sets with different layers: ${named(material!)} and ${named(rival)}.`,
    },
    ofType && {
      cause: 'type',
      isSettled: true,
      message: `Its type has other layers, ${named(ofType)}. Those of the element are used.`,
    },
    across &&
      usage &&
      usage.axis !== across && {
        cause: 'axis',
        isSettled: true,
        message: `Its layer set usage runs along the element, not across it. Expected ${direction}.`,
      },
  ].filter((conflict) => typeof conflict === 'object');
}

function placeOf({ sites }: Pick<Model, 'sites'>): Place {
  const site = sites.find(({ latitude }) => latitude) ?? sites[0];
  return {
    entity: site?.entity,
    latitude: degreesOf(site?.latitude),
    longitude: degreesOf(site?.longitude),
    elevation: site?.elevation,
  };
}

export class IfcThermalData implements ThermalData {
  readonly zones: ThermalData['zones'];
  readonly place: Place;
  readonly dataOf: ThermalData['dataOf'];
  private readonly constructions = new Map<string, Construction>();
  private readonly figures: Figures;
  private readonly find: PropertyFinder;
  private readonly properties = new Map<Element, readonly Property[]>();

  constructor(
    private readonly graph: ObjectGraph,
    model: Pick<Model, 'sites'>,
  ) {
    this.zones = graph.all('IfcZone').map((zone) => ({ entity: zone.entity, name: nameOf(zone) }));
    this.place = placeOf(model);
    this.dataOf = spaceDataReader(graph);
    this.figures = new Figures(graph);
    this.find = graph.propertyFinder({ set: (name) => SETS.test(name), name: (name) => NAMES.test(name) });
  }

  constructionOf(element: Element): Construction {
    const isFilling = isDoorOrWindow(element);
    // A roof may leave its values to its panels, and a slab to its roof. A layer is not the whole.
    const whole = isFilling || element.classes.has('IfcBuildingElementPart') ? undefined : element.whole;
    const parts = (element.parts ?? []).filter(
      (part) => !isDoorOrWindow(part) && !part.classes.has('IfcBuildingElementPart'),
    );
    const panels = parts.filter(({ classes }) => classes.has('IfcPlate'));
    const kin = [element, ...(panels.length > 0 ? panels : parts), ...(whole ? [whole] : [])];
    const conflicts: Conflict[] = [];
    const stated = (name: string, measure?: string): Figure =>
      kin
        .map((one) => this.figures.first(this.named(one, name), measure, conflicts))
        .find((figure) => figure !== undefined);
    const shading = stated('ShadingCoefficient');
    const solarHeatGain =
      stated('SolarHeatGainTransmittance') ??
      (typeof shading === 'number' ? shading * CLEAR_GLASS : undefined);
    const isGlazing =
      element.kind === 'window' ||
      solarHeatGain !== undefined ||
      (element.kind === 'door'
        ? Number(valueOf(stated('GlazingAreaFraction') ?? 0)) > 0
        : kin.some(({ classes }) => classes.has('IfcCurtainWall'))) ||
      [element, ...panels].some(isOfGlass);
    const materials = isGlazing ? [] : kin.flatMap((one) => valueOf(one.material) ?? []);
    // The one material of a door is that of its leaf or its frame, and its body is mostly air.
    const material = materials.find(({ layers }) => layers) ?? (isFilling ? undefined : materials[0]);
    const uValue = ['', 'Winter', 'Summer']
      .map((season) => stated(`ThermalTransmittance${season}`, 'THERMALTRANSMITTANCE'))
      .find((one) => one !== undefined);
    // The panels of a curtain wall are one construction, whatever their sizes.
    const owner = element.kind === 'other' && whole?.classes.has('IfcCurtainWall') ? whole : element;
    const names = [
      material?.layers && material.name,
      this.referenceOf(element),
      owner.typeObject?.name,
      material?.name,
      element.objectType,
    ];
    const construction = {
      name: names.find((name) => name?.trim()) ?? `${owner.entity.type} with no type`,
      isGlazing,
      layers: layersOf(material),
      takesThickness: material && !material.layers,
      uValue,
      solarHeatGain,
      visibleTransmittance: stated('VisibleLightTransmittance'),
      conflicts: [...conflicts, ...layerConflicts(element, material)],
    };
    // Exporters repeat a layer set for each element, so equal ones are told by their content.
    return remembered(this.constructions, JSON.stringify(construction), () => ({
      ...construction,
      entity: (material?.layers && material.entity) ?? owner.typeObject?.entity ?? owner.entity,
    }));
  }

  otherNamesOf(element: Element): (string | undefined)[] {
    const { typeObject, objectType, name, entity, classes } = element;
    return [typeObject?.name, this.referenceOf(element), objectType, name, entity.globalId, ...classes];
  }

  private referenceOf(element: Element): string | undefined {
    return this.named(element, 'Reference')
      .flatMap(readingsOf)
      .map(({ value }) => value)
      .find((value) => typeof value === 'string');
  }

  private named(element: Element, name: string): Property[] {
    const all = remembered(
      this.properties,
      element,
      () => this.find(this.graph.byId(element.entity.id)!).properties,
    );
    return all.filter((property) => property.name === name);
  }
}
