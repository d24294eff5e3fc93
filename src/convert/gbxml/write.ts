import XmlBuilder from 'fast-xml-builder';
import { append, groupBy, maxBy, remembered, sumBy } from '../../collections.js';
import type { Surface } from '../../energy/model.js';
import { Names } from '../names.js';
import type { SimulationConstruction, SimulationModel } from '../simulation-model.js';
import { Constructions } from './constructions.js';
import { decimal, ifcGuidOf, type XmlElement } from './elements.js';
import { flawsOf, type GbxmlFlaw } from './flaws.js';
import { isZone, type Owner } from './owners.js';
import { sharedSurfaces } from './shared-surfaces.js';
import { measuresOf, spaceElement, zoneElement, type Space } from './spaces.js';
import { filled, SurfaceWriter, type Filled } from './surfaces.js';

const ROOT = {
  '@xmlns': 'http://www.gbxml.org/schema',
  '@version': '7.03',
  '@temperatureUnit': 'C',
  '@lengthUnit': 'Meters',
  '@areaUnit': 'SquareMeters',
  '@volumeUnit': 'CubicMeters',
  '@useSIUnitsForResults': 'true',
  '@SurfaceReferenceLocation': 'Centerline',
};

/** The schema demands a postal code, which we do not have. */
function locationElement({ location, energy }: SimulationModel): XmlElement {
  return {
    ZipcodeOrPostalCode: '',
    Longitude: location && decimal(location.longitude),
    Latitude: location && decimal(location.latitude),
    Elevation: location && decimal(location.elevation),
    // The azimuth of the y axis, from true north.
    CADModelAzimuth: decimal((360 - (energy.north % 360)) % 360),
  };
}

/** A space with no storey joins the one whose level is nearest below its middle. */
function buildingElement({ name }: SimulationModel, spaces: readonly Space[]): XmlElement {
  const names = new Names();
  const placed = groupBy(spaces, ({ data }) => data?.zone.space.storey?.entity.id);
  if (placed.size > 1) placed.delete(undefined);
  const storeys = [...placed.values()]
    .map((own) => ({ storey: own[0]!.data?.zone.space.storey, level: maxBy(own, ({ area }) => area)!.level }))
    .sort((a, b) => a.level - b.level)
    .map((one, i) => ({ ...one, id: `storey-${i + 1}` }));
  const storeyOf = ({ data, level }: Space): string =>
    (
      storeys.find(({ storey }) => storey?.entity.id === data?.zone.space.storey?.entity.id) ??
      storeys.findLast((one) => one.level <= level + 1) ??
      storeys[0]!
    ).id;
  return {
    '@id': 'building',
    '@buildingType': 'Unknown',
    Name: name,
    Area: decimal(sumBy(spaces, ({ area }) => area)),
    BuildingStorey: storeys.map(({ id, storey, level }) => ({
      '@id': id,
      '@ifcGUID': ifcGuidOf(storey?.entity),
      Name: names.take(storey?.name, 'Storey'),
      Level: decimal(level),
    })),
    Space: spaces.map((space) => spaceElement(space, storeyOf(space))),
  };
}

/** The model as gbXML 7.03, and what has not come through. */
export function formatGbxml(model: SimulationModel): { text: string; flaws: GbxmlFlaw[] } {
  const { zones } = model.energy;
  const numbers = new Map<SimulationConstruction | undefined, number>();
  const kindOf = (surface: Surface): string =>
    `${surface.behind} ${remembered(numbers, model.constructions.get(surface), () => numbers.size)} ${surface.element?.entity.id}`;
  const shared = sharedSurfaces(zones, model.origin, kindOf);
  const surfaces = shared.surfaces.map((surface) => filled(surface, model));
  const around = new Map<Owner, Filled[]>();
  for (const surface of surfaces)
    for (const owner of [surface.zone, surface.other]) if (owner) append(around, owner, surface);

  const names = new Names();
  const spaces = new Map<Owner, Space>();
  const data = new Map(model.zones.map((one) => [one.zone as Owner, one]));
  for (const owner of new Set([...zones, ...around.keys()])) {
    if (!around.has(owner)) continue;
    spaces.set(owner, {
      id: `space-${spaces.size + 1}`,
      name: names.take(data.get(owner)?.name, 'Void (added)'),
      data: data.get(owner),
      ...measuresOf(owner, around.get(owner)!, (isZone(owner) && shared.faces.get(owner)) || []),
    });
  }

  const constructions = new Constructions();
  const writer = new SurfaceWriter(model, spaces, constructions);
  const campus = {
    '@id': 'campus',
    Name: model.name,
    Location: locationElement(model),
    Building: buildingElement(model, [...spaces.values()]),
    Surface: [...surfaces.map((one) => writer.surface(one)), ...model.shades.map((one) => writer.shade(one))],
  };
  const text = new XmlBuilder({
    attributeNamePrefix: '@',
    ignoreAttributes: false,
    commentPropName: '#comment',
    format: true,
    indentBy: '\t',
    suppressEmptyNode: true,
    suppressBooleanAttributes: false,
  }).build({
    '?xml': { '@version': '1.0', '@encoding': 'UTF-8' },
    '#comment': ' This file was written by bpea-test. ',
    gbXML: {
      ...ROOT,
      Campus: campus,
      ...constructions.elements(),
      Zone: [...spaces.values()].map(zoneElement),
    },
  });
  return { text, flaws: flawsOf(zones, surfaces, around) };
}
