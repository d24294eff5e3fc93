import { groupBy, remembered } from '../collections.js';
import type { Element } from '../model/building.js';
import { UNITS } from '../model/gbxml-units.js';
import { METRES_PER } from '../model/length-units.js';
import {
  namesAir,
  type Construction,
  type Figure,
  type Place,
  type ThermalData,
  type ThermalLayer,
  type ThermalMaterial,
} from '../model/thermal.js';
import { Unreadable } from '../model/unreadable.js';
import { rounded } from '../rounding.js';
import type { XmlNode } from '../xml/xml-node.js';
import { shown } from './document-log.js';
import { parseNumber } from './quantities.js';

/** The international British thermal unit in joules, and the pound in kilograms. */
const [BTU, POUND] = [1055.05585262, 0.45359237];
const BTU_PER_HOUR_F = (BTU / 3600) * 1.8;
const { foot: FOOT, inch: INCH } = METRES_PER;

const POWERS_PER_AREA = { WattPerSquareMeter: 1, WattPerSquareFoot: FOOT ** -2 };
const DEGREES = { C: 1, K: 1, F: 5 / 9, R: 5 / 9 };
/** Where each scale has its zero, in °C. */
const ZEROS: Record<string, number> = { C: 0, K: -273.15, F: -160 / 9, R: -273.15 };

/** By the name of the element. */
const THERMAL_UNITS: Record<string, Record<string, number>> = {
  'U-value': { WPerSquareMeterK: 1, BtuPerHourSquareFtF: BTU_PER_HOUR_F / FOOT ** 2 },
  'R-value': { SquareMeterKPerW: 1, HrSquareFtFPerBTU: FOOT ** 2 / BTU_PER_HOUR_F },
  Conductivity: { WPerMeterK: 1, WPerCmC: 100, BtuPerHourFtF: BTU_PER_HOUR_F / FOOT },
  Density: {
    KgPerCubicM: 1,
    GramsPerCubicCm: 1000,
    LbsPerCubicFt: POUND / FOOT ** 3,
    LbsPerCubicIn: POUND / INCH ** 3,
  },
  SpecificHeat: { JPerKgK: 1, BTUPerLbF: (BTU / POUND) * 1.8 },
  SolarHeatGainCoeff: { Fraction: 1, Percent: 0.01 },
  Thickness: Object.fromEntries(UNITS.length),
  Absorptance: { Fraction: 1, Percent: 0.01 },
  LightPowerPerArea: POWERS_PER_AREA,
  EquipPowerPerArea: POWERS_PER_AREA,
  PeopleNumber: { NumberOfPeople: 1, SquareMPerPerson: 1, SquareFtPerPerson: FOOT ** 2 },
  DesignHeatT: DEGREES,
  DesignCoolT: DEGREES,
};
const OTHER_LOADS = ['PeopleHeatGain', 'Lighting', 'IntEquipId'];

/** `fallback` is the unit of a value that need not name one. */
function figureOf(node: XmlNode | undefined, fallback?: number): Figure {
  if (!node) return undefined;
  const units = THERMAL_UNITS[node.name]!;
  const unit = node.attributes.get('unit');
  const [value, factor] = [
    parseNumber(node.text),
    unit === undefined ? fallback : Object.hasOwn(units, unit) ? units[unit] : undefined,
  ];
  if (value === undefined) return new Unreadable(`is ${shown(node.text)}, which is not a number`);
  if (factor !== undefined) return value * factor;
  return new Unreadable(
    `has ${unit === undefined ? 'no unit' : `the unit ${shown(unit)}`}, expected ${Object.keys(units).join(' or ')}`,
  );
}

const nameOf = (node: XmlNode): string => node.textOf('Name') ?? node.id ?? node.name;

/** A window type may list it for several angles. The one square to the glass counts. */
function solarHeatGainOf(node: XmlNode | undefined): Figure {
  return figureOf(
    node
      ?.all('SolarHeatGainCoeff')
      .find(({ attributes }) => Number(attributes.get('solarIncidentAngle') ?? 0) === 0),
    1,
  );
}

function celsiusOf(node: XmlNode | undefined, rootUnit = 'C'): Figure {
  const unit = node?.attributes.get('unit') ?? rootUnit;
  const degrees = figureOf(node, DEGREES[unit as keyof typeof DEGREES]);
  return typeof degrees === 'number' ? rounded(degrees + ZEROS[unit]!, 6) : degrees;
}

function placeOf([root, ...nodes]: readonly XmlNode[], metresPerUnit: number): Place {
  const location = nodes.find(({ name }) => name === 'Location');
  const [latitude, longitude, elevation] = ['Latitude', 'Longitude', 'Elevation'].map((name) =>
    parseNumber(location?.textOf(name) ?? ''),
  );
  return {
    entity: (location ?? root!).entity,
    latitude,
    longitude,
    elevation: elevation && elevation * metresPerUnit,
  };
}

export function readThermalData(nodes: readonly XmlNode[], metresPerUnit: number): ThermalData {
  const byId = groupBy(nodes, ({ name, id }) => id && `${name} ${id}`);
  const target = (node: XmlNode, attribute: string, name: string): XmlNode | undefined =>
    byId.get(`${name} ${node.attributes.get(attribute)}`)?.[0];
  const nodeOf = ({ entity }: Element): XmlNode => nodes[entity.id - 1]!;
  const materials = new Map<XmlNode, ThermalMaterial>();
  const layerOf = (reference: XmlNode, node: XmlNode | undefined, place?: number): ThermalLayer => {
    const source = node ?? reference;
    const material = remembered(materials, source, () => ({
      entity: source.entity,
      name: node ? nameOf(node) : ([...reference.attributes.values()][0] ?? reference.name),
      conductivity: figureOf(node?.first('Conductivity')),
      density: figureOf(node?.first('Density')),
      specificHeat: figureOf(node?.first('SpecificHeat')),
      resistance: figureOf(node?.first('R-value')),
    }));
    const percent = parseNumber(reference.attributes.get('percentOfLayer') ?? '') ?? 100;
    const thickness = figureOf(node?.first('Thickness'), metresPerUnit);
    if (namesAir(material.name) && material.resistance === undefined)
      return { thickness, isVentilated: false };
    return {
      material,
      thickness,
      ...(place !== undefined && percent > 0 && percent < 100 && { beside: { place, share: percent / 100 } }),
    };
  };
  const layersOf = (construction: XmlNode): ThermalLayer[] =>
    construction.all('LayerId').flatMap((reference, place) => {
      const layer = target(reference, 'layerIdRef', 'Layer');
      const members = layer?.all('MaterialId') ?? [];
      return members.length > 0
        ? members.map((one) =>
            layerOf(one, target(one, 'materialIdRef', 'Material'), members.length > 1 ? place : undefined),
          )
        : layerOf(reference, undefined);
    });
  const constructions = new Map<string, Construction>();
  return {
    constructionOf(element) {
      const node = nodeOf(element);
      const windowType = target(node, 'windowTypeIdRef', 'WindowType');
      const source = windowType ?? target(node, 'constructionIdRef', 'Construction');
      const isGlazing = element.kind === 'window' || windowType !== undefined;
      // An opening may state values of its own.
      const own = [figureOf(node.first('U-value')), solarHeatGainOf(node)];
      const name = source
        ? nameOf(source)
        : `${node.attributes.get('surfaceType') ?? node.attributes.get('openingType') ?? node.name} with no ${isGlazing ? 'WindowType' : 'Construction'}`;
      return remembered(constructions, JSON.stringify([source?.ordinal, name, isGlazing, own]), () => ({
        entity: (source ?? node).entity,
        name,
        isGlazing,
        layers: source && !isGlazing ? layersOf(source) : [],
        uValue: own[0] ?? figureOf(source?.first('U-value')),
        solarHeatGain: own[1] ?? solarHeatGainOf(source),
        solarAbsorptance: figureOf(
          source
            ?.all('Absorptance')
            .find(({ attributes }) => /^Ext(Solar|Total)$/.test(attributes.get('type') ?? 'ExtSolar')),
          1,
        ),
      }));
    },
    otherNamesOf(element) {
      const { attributes } = nodeOf(element);
      return [
        element.name,
        element.entity.globalId,
        ...['surfaceType', 'openingType', 'constructionIdRef', 'windowTypeIdRef'].map((name) =>
          attributes.get(name),
        ),
      ];
    },
    dataOf(space) {
      const node = nodeOf(space);
      const zone = target(node, 'zoneIdRef', 'Zone');
      const isFree = /^(Unconditioned|Vented|NaturallyVentedOnly)$/.test(
        node.attributes.get('conditionType') ?? '',
      );
      const occupancy = node.first('PeopleNumber');
      const isByArea = occupancy?.attributes.get('unit')?.endsWith('PerPerson');
      const temperatureUnit = nodes[0]!.attributes.get('temperatureUnit');
      return {
        hasUse: node.attributes.has('spaceType'),
        isHeated: isFree ? false : undefined,
        [isByArea ? 'areaPerPerson' : 'people']: figureOf(occupancy, 1),
        lighting: figureOf(node.first('LightPowerPerArea')),
        equipment: figureOf(node.first('EquipPowerPerArea')),
        hasOtherLoads: OTHER_LOADS.some((name) => node.first(name)),
        heating: celsiusOf(zone?.first('DesignHeatT'), temperatureUnit),
        cooling: celsiusOf(zone?.first('DesignCoolT'), temperatureUnit),
        hasOtherSetPoints: ['heatSchedIdRef', 'coolSchedIdRef'].some((name) => zone?.attributes.has(name)),
      };
    },
    place: placeOf(nodes, metresPerUnit),
    zones: nodes
      .filter(({ name }) => name === 'Zone')
      .map((zone) => ({ entity: zone.entity, name: zone.textOf('Name') })),
  };
}
