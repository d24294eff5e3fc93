// The order of the fields in an IDF of version 26.1, up to the last that we write.

const words = (text: string): string[] => text.split(/\s+/);
const MONTHS = words('january february march april may june july august september october november december');
const coordinates = (prefix: string): string[] =>
  ['x', 'y', 'z'].map((axis) => `${prefix}_${axis}_coordinate`);
const ZONE = 'zone_or_zonelist_or_space_or_spacelist_name';

export const GROUND_TEMPERATURES = MONTHS.map((month) => `${month}_ground_temperature`);
export const LAYERS = ['outside_layer', ...[2, 3, 4, 5, 6, 7, 8, 9, 10].map((n) => `layer_${n}`)];
export const NUMBERED_VERTICES = [1, 2, 3, 4].flatMap((n) => coordinates(`vertex_${n}`));

/** A list, such as that of the vertices, follows these fields. */
export const FIELDS = {
  Version: ['version_identifier'],
  SimulationControl:
    words(`do_zone_sizing_calculation do_system_sizing_calculation do_plant_sizing_calculation
    run_simulation_for_sizing_periods run_simulation_for_weather_file_run_periods`),
  Building:
    words(`name north_axis terrain loads_convergence_tolerance_value temperature_convergence_tolerance_value
    solar_distribution maximum_number_of_warmup_days minimum_number_of_warmup_days`),
  'SurfaceConvectionAlgorithm:Inside': ['algorithm'],
  Timestep: ['number_of_timesteps_per_hour'],
  'Site:Location': words('name latitude longitude time_zone elevation'),
  RunPeriod: words(`name begin_month begin_day_of_month begin_year end_month end_day_of_month end_year
    day_of_week_for_start_day`),
  'Site:GroundTemperature:BuildingSurface': GROUND_TEMPERATURES,
  ScheduleTypeLimits: words('name lower_limit_value upper_limit_value numeric_type unit_type'),
  'Schedule:Compact': words('name schedule_type_limits_name'),
  'Schedule:Constant': words('name schedule_type_limits_name hourly_value'),
  Material: words(
    'name roughness thickness conductivity density specific_heat thermal_absorptance solar_absorptance',
  ),
  'Material:NoMass': words('name roughness thermal_resistance thermal_absorptance solar_absorptance'),
  'Material:AirGap': words('name thermal_resistance'),
  'WindowMaterial:SimpleGlazingSystem': words(
    'name u_factor solar_heat_gain_coefficient visible_transmittance',
  ),
  Construction: ['name', ...LAYERS],
  'Construction:AirBoundary': words('name air_exchange_method simple_mixing_air_changes_per_hour'),
  GlobalGeometryRules: words('starting_vertex_position vertex_entry_direction coordinate_system'),
  Zone: words(
    'name direction_of_relative_north x_origin y_origin z_origin type multiplier ceiling_height volume floor_area',
  ),
  'BuildingSurface:Detailed': words(`name surface_type construction_name zone_name space_name
    outside_boundary_condition outside_boundary_condition_object sun_exposure wind_exposure view_factor_to_ground
    number_of_vertices`),
  'FenestrationSurface:Detailed': [
    ...words(`name surface_type construction_name building_surface_name outside_boundary_condition_object
      view_factor_to_ground frame_and_divider_name multiplier number_of_vertices`),
    ...NUMBERED_VERTICES,
  ],
  'Shading:Building:Detailed': words('name transmittance_schedule_name number_of_vertices'),
  People:
    words(`name ${ZONE} number_of_people_schedule_name number_of_people_calculation_method number_of_people
    people_per_floor_area floor_area_per_person fraction_radiant sensible_heat_fraction activity_level_schedule_name`),
  Lights:
    words(`name ${ZONE} schedule_name design_level_calculation_method lighting_level watts_per_floor_area
    watts_per_person return_air_fraction fraction_radiant fraction_visible`),
  ElectricEquipment: words(`name ${ZONE} schedule_name design_level_calculation_method design_level
    watts_per_floor_area watts_per_person fraction_latent fraction_radiant`),
  'ZoneInfiltration:DesignFlowRate': words(`name ${ZONE} schedule_name design_flow_rate_calculation_method
    design_flow_rate flow_rate_per_floor_area flow_rate_per_exterior_surface_area air_changes_per_hour`),
  'ZoneControl:Thermostat': words(
    'name zone_or_zonelist_name control_type_schedule_name control_1_object_type control_1_name',
  ),
  'ZoneControl:Thermostat:OperativeTemperature': words(
    'thermostat_name radiative_fraction_input_mode fixed_radiative_fraction',
  ),
  'ThermostatSetpoint:DualSetpoint': words(`name heating_setpoint_temperature_schedule_name
    cooling_setpoint_temperature_schedule_name`),
  'ZoneHVAC:IdealLoadsAirSystem': words(`name availability_schedule_name zone_supply_air_node_name
    zone_exhaust_air_node_name system_inlet_air_node_name maximum_heating_supply_air_temperature
    minimum_cooling_supply_air_temperature`),
  'ZoneHVAC:EquipmentList': words('name load_distribution_scheme'),
  'ZoneHVAC:EquipmentConnections': words(`zone_name zone_conditioning_equipment_list_name
    zone_air_inlet_node_or_nodelist_name zone_air_exhaust_node_or_nodelist_name zone_air_node_name
    zone_return_air_node_or_nodelist_name`),
  'Output:Table:SummaryReports': [],
  'OutputControl:Table:Style': words('column_separator unit_conversion'),
  'Output:Variable': words('key_value variable_name reporting_frequency'),
  'Output:Diagnostics': [],
} satisfies Record<string, string[]>;

export type ObjectType = keyof typeof FIELDS;
