// A complete EnergyPlus input for a year, which needs only a weather file.
import { LEAST_AREA } from '../../energy/engine-limits.js';
import { packageVersion } from '../../package-files.js';
import { ASSUMED_GROUND_TEMPERATURE } from '../assumed.js';
import type { SimulationModel } from '../simulation-model.js';
import { GROUND_TEMPERATURES } from './fields.js';
import { fitGeometry, type FittedGeometry } from './fit.js';
import {
  ENGINE_VERSION,
  figure,
  InputFile,
  type EnergyPlusObjects,
  type ObjectSource,
} from './input-file.js';
import { SurfaceObjects } from './surface-objects.js';
import { ZoneObjects } from './zone-objects.js';

export interface OutputVariable {
  name: string;
  frequency: 'Hourly' | 'Monthly' | 'RunPeriod';
}

export interface EnergyPlusOptions {
  /** In the place of the usual ones. */
  variables?: readonly OutputVariable[];
  /** Makes the engine name each object that it warns of. */
  extraWarnings?: boolean;
}

export interface EnergyPlusInput {
  objects: EnergyPlusObjects;
  /** By the object's name in capitals. */
  sources: ReadonlyMap<string, ObjectSource>;
  geometry: FittedGeometry;
}

function usualVariables({ zones }: SimulationModel): OutputVariable[] {
  const loads = ['Heating', 'Cooling'].flatMap((kind) => [
    `Zone Ideal Loads Zone Sensible ${kind} Rate`,
    `Zone Ideal Loads Zone Total ${kind} Energy`,
  ]);
  return [
    'Site Outdoor Air Drybulb Temperature',
    'Zone Mean Air Temperature',
    ...(zones.some(({ setPoints }) => setPoints) ? loads : []),
  ].map((name) => ({ name, frequency: 'Monthly' }));
}

function addSite(file: InputFile, { name, energy, location }: SimulationModel): void {
  // epJSON has no comments, so this name says where the file comes from.
  file.add('Version', `Written by bpea-test ${packageVersion()}`, { version_identifier: ENGINE_VERSION });
  file.add('SimulationControl', 'Control', {
    do_zone_sizing_calculation: 'No',
    do_system_sizing_calculation: 'No',
    do_plant_sizing_calculation: 'No',
    run_simulation_for_sizing_periods: 'No',
    run_simulation_for_weather_file_run_periods: 'Yes',
  });
  file.addNamed('Building', name, {
    north_axis: (Math.round((((-energy.north % 360) + 360) % 360) * 1e12) / 1e12) % 360,
    terrain: 'Suburbs',
    // The next method needs convex zones.
    solar_distribution: 'FullExterior',
    maximum_number_of_warmup_days: 100,
    minimum_number_of_warmup_days: 6,
  });
  // Its constant coefficients are the nearest to the surface resistances with which U-values are stated.
  file.add('SurfaceConvectionAlgorithm:Inside', 'Convection', { algorithm: 'Simple' });
  file.add('Timestep', 'Timestep', { number_of_timesteps_per_hour: 4 });
  if (location)
    file.addNamed('Site:Location', 'Site', {
      latitude: location.latitude,
      longitude: location.longitude,
      time_zone: Math.round(location.longitude / 15) + 0,
      elevation: figure(location.elevation),
    });
  file.addNamed('RunPeriod', 'Year', {
    begin_month: 1,
    begin_day_of_month: 1,
    end_month: 12,
    end_day_of_month: 31,
    day_of_week_for_start_day: 'Sunday',
  });
  const temperatures = Object.fromEntries(
    GROUND_TEMPERATURES.map((month) => [month, ASSUMED_GROUND_TEMPERATURE]),
  );
  file.add('Site:GroundTemperature:BuildingSurface', 'Assumed ground temperatures', temperatures);
  file.add('GlobalGeometryRules', 'Rules', {
    starting_vertex_position: 'UpperLeftCorner',
    vertex_entry_direction: 'Counterclockwise',
    coordinate_system: 'Relative',
  });
}

function addOutputs(file: InputFile, variables: readonly OutputVariable[], extraWarnings = false): void {
  file.add('Output:Table:SummaryReports', 'Reports', { reports: [{ report_name: 'AllSummary' }] });
  file.add('OutputControl:Table:Style', 'Style', { column_separator: 'HTML', unit_conversion: 'JtoKWH' });
  for (const { name, frequency } of variables)
    file.add('Output:Variable', `${name} ${frequency}`, {
      key_value: '*',
      variable_name: name,
      reporting_frequency: frequency,
    });
  if (extraWarnings)
    file.add('Output:Diagnostics', 'Diagnostics', { diagnostics: [{ key: 'DisplayExtraWarnings' }] });
}

export function energyPlusOf(model: SimulationModel, options: EnergyPlusOptions = {}): EnergyPlusInput {
  const [file, geometry] = [new InputFile(), fitGeometry(model)];
  // The zones come first, so that they keep their names. The engine stops at one that has no surface left.
  const zones = model.zones.filter(({ zone }) => geometry.zones.has(zone));
  const names = new Map(
    zones.map(({ zone, name, entity, volume, floorArea }) => {
      // The engine warns of a zone with no floor, unless its area is given.
      const floor = geometry.zones.get(zone) ? undefined : figure(Math.max(floorArea, LEAST_AREA));
      const fields = { volume: figure(volume), floor_area: floor };
      return [zone, file.addNamed('Zone', name, fields, { kind: 'zone', entity, zone })];
    }),
  );
  addSite(file, model);
  new SurfaceObjects(file, model, geometry, names).addAll();
  const loads = new ZoneObjects(file);
  for (const zone of zones) loads.add(zone, names.get(zone.zone)!, geometry.zones.get(zone.zone)!);
  addOutputs(file, options.variables ?? usualVariables(model), options.extraWarnings);
  return { objects: file.objects, sources: file.sources, geometry };
}
