// The use, the loads and the set points of a space, from the property sets of IFC2X3, IFC4 and IFC4X3.
import { gather } from '../../collections.js';
import type { Element } from '../../model/building.js';
import type { ObjectGraph, Reading } from '../../model/object-graph.js';
import { objectsAmong } from '../../model/objects.js';
import { readingsOf } from '../../model/properties.js';
import type { Figure, SpaceData } from '../../model/thermal.js';
import { rounded } from '../../rounding.js';
import { Figures } from './figures.js';

const SETS =
  /^Pset_(Space(OccupancyRequirements|Thermal(Load|Requirements|Design)|HVACDesign)|ThermalLoad(DesignCriteria)?)$/;
const ZERO_CELSIUS = 273.15;

/** The better name comes first. */
const HEATING = [
  'HeatingDryBulb',
  'SpaceTemperatureWinterMin',
  'TemperatureWinterMin',
  'SpaceTemperatureMin',
  'TemperatureMin',
];
const COOLING = [
  'CoolingDryBulb',
  'SpaceTemperatureSummerMax',
  'TemperatureSummerMax',
  'SpaceTemperatureMax',
  'TemperatureMax',
];
const EITHER = ['SpaceTemperature', 'TemperatureSetPoint'];

export function spaceDataReader(graph: ObjectGraph): (space: Element) => SpaceData {
  const [figures, find] = [new Figures(graph), graph.propertyFinder({ set: (name) => SETS.test(name) })];
  const findLoadSets = graph.propertyFinder({
    name: (name) => name === 'MaximumValue' || name === 'ThermalLoadSource',
  });
  return (space) => {
    const object = graph.byId(space.entity.id);
    if (!object) return { hasUse: false };
    const groups = gather(object.referrers('IfcRelAssignsToGroup', 'RelatedObjects'), (one) =>
      one.get('RelatingGroup'),
    );
    // A space's own value comes before that of its zone.
    const owners = [object, ...objectsAmong(groups).filter((group) => group.isA('IfcZone'))];
    const properties = gather(owners, (owner) => find(owner).properties);
    const readingsNamed = (names: readonly string[]): Reading[] =>
      names
        .flatMap((name) => properties.filter((one) => one.name === name))
        .map(readingsOf)
        .find(({ length }) => length > 0) ?? [];
    const stated = (names: readonly string[], measure?: string): Figure =>
      figures.of(readingsNamed(names).at(-1), measure);
    const celsius = (reading?: Reading): Figure => {
      const kelvin = figures.of(reading, 'THERMODYNAMICTEMPERATURE');
      return typeof kelvin === 'number' ? rounded(kelvin - ZERO_CELSIUS, 6) : kelvin;
    };
    const loadSets = gather(owners, (owner) => findLoadSets(owner).properties).map(({ owner }) => owner);
    const ofLoadSet = (source: string): Figure =>
      figures.of(
        loadSets.find((set) => set.get('ThermalLoadSource')[0] === source)?.readings('MaximumValue')[0],
        'POWER',
      );
    const range = readingsNamed(EITHER);
    return {
      hasUse:
        readingsNamed(['OccupancyType']).length > 0 ||
        space.objectType !== undefined ||
        space.classifications.length > 0,
      people: stated(['OccupancyNumber', 'OccupancyNumberPeak']),
      areaPerPerson: stated(['AreaPerOccupant'], 'AREA'),
      lighting: stated(['LightingLoadIntensity'], 'HEATFLUXDENSITY'),
      equipment: stated(['ReceptacleLoadIntensity'], 'HEATFLUXDENSITY'),
      lightingPower: stated(['Lighting'], 'POWER') ?? ofLoadSet('LIGHTING'),
      equipmentPower: stated(['EquipmentSensible'], 'POWER') ?? ofLoadSet('EQUIPMENT'),
      hasOtherLoads: loadSets.length > 0 || readingsNamed(['People', 'TotalSensibleLoad']).length > 0,
      heating: celsius(readingsNamed(HEATING)[0] ?? range[0]),
      cooling: celsius(readingsNamed(COOLING)[0] ?? (range.length > 1 ? range.at(-1) : undefined)),
      hasOtherSetPoints: properties.some(
        (one) => one.name.includes('Temperature') && readingsOf(one).length > 0,
      ),
    };
  };
}
