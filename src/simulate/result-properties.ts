// The analysis results of the BPEA exchange, in the property sets that each IFC schema has for them.
import type { SimulationZone } from '../convert/simulation-model.js';
import type { NewProperties, NewValue } from '../model/new-properties.js';
import type { EntityRef } from '../model/unreadable.js';
import type { Hour, Loads } from './loads.js';
import type { BuildingLoads } from './load-tables.js';
import type { Weather } from './weather.js';

const celsius = (degrees: number | undefined): NewValue | undefined =>
  degrees === undefined ? undefined : { celsius: degrees };

function totals(object: EntityRef, { heating, cooling }: Loads, isIfc4x3: boolean): NewProperties {
  return {
    object,
    name: isIfc4x3 ? 'Pset_ThermalLoad' : 'Pset_ThermalLoadAggregate',
    values: { TotalHeatingLoad: { watts: heating.peak }, TotalCoolingLoad: { watts: cooling.peak } },
  };
}

function ofSpace({ zone, setPoints }: SimulationZone, loads: Loads, isIfc4x3: boolean): NewProperties[] {
  const object = zone.space.entity;
  const [heating, cooling] = [celsius(setPoints?.heating), celsius(setPoints?.cooling)];
  const design: NewProperties = isIfc4x3
    ? {
        object,
        name: 'Pset_SpaceHVACDesign',
        values: { TemperatureWinterMin: heating, TemperatureSummerMax: cooling },
      }
    : {
        object,
        name: 'Pset_SpaceThermalDesign',
        values: {
          TotalHeatLoss: { watts: loads.heating.peak },
          TotalSensibleHeatGain: { watts: loads.cooling.peak },
          HeatingDryBulb: heating,
          CoolingDryBulb: cooling,
        },
      };
  return [design, totals(object, loads, isIfc4x3)];
}

/** The weather in the hours of the building's peaks. */
function outside(object: EntityRef, { heating, cooling }: Loads, { station, years }: Weather): NewProperties {
  const timeOf = (at: Hour | undefined): NewValue | undefined =>
    at && { time: { year: years[at.month - 1]!, month: at.month, day: at.day, hour: at.hour - 1 } };
  return {
    object,
    name: 'Pset_OutsideDesignCriteria',
    values: {
      HeatingDryBulb: celsius(heating.peakAt?.dryBulb),
      HeatingWetBulb: celsius(heating.peakAt?.wetBulb),
      HeatingDesignDay: timeOf(heating.peakAt),
      CoolingDryBulb: celsius(cooling.peakAt?.dryBulb),
      CoolingWetBulb: celsius(cooling.peakAt?.wetBulb),
      CoolingDesignDay: timeOf(cooling.peakAt),
      WeatherDataStation: { text: station },
    },
  };
}

/** The totals go to a building only if it is the only one, since they are those of the whole model. */
export function resultProperties(
  { schema, buildings }: { schema: string; buildings: readonly { entity: EntityRef }[] },
  { building, zones }: BuildingLoads,
  weather: Weather,
): NewProperties[] {
  const isIfc4x3 = /^IFC4X3/i.test(schema);
  return [
    ...[...zones].flatMap(([zone, loads]) => ofSpace(zone, loads, isIfc4x3)),
    ...buildings.map(({ entity }) => outside(entity, building, weather)),
    ...(buildings.length === 1 ? [totals(buildings[0]!.entity, building, isIfc4x3)] : []),
  ];
}
