// The loads, the thermostat and the ideal heating and cooling of each zone.
import { remembered } from '../../collections.js';
import { ASSUMED_SCHEDULES, ASSUMED_SPACE, type Day } from '../assumed.js';
import type { SimulationZone, SpaceValue } from '../simulation-model.js';
import type { ObjectType } from './fields.js';
import { figure, type Fields, type InputFile } from './input-file.js';

const LIMITS = {
  Fraction: { lower_limit_value: 0, upper_limit_value: 1, numeric_type: 'Continuous' },
  Temperature: { numeric_type: 'Continuous', unit_type: 'Temperature' },
  Activity: { numeric_type: 'Continuous', unit_type: 'ActivityLevel' },
  'Control type': { lower_limit_value: 0, upper_limit_value: 4, numeric_type: 'Discrete' },
};
/** A load is given in watts where the engine's floor area differs from the model's by more than this share. */
const SAME_FLOOR = 0.005;
const LEVELS = {
  lighting: { method: 'LightingLevel', field: 'lighting_level' },
  equipment: { method: 'EquipmentLevel', field: 'design_level' },
};
const DAYS = ['Weekdays SummerDesignDay', 'Saturday', 'AllOtherDays'];
/** The control type of a thermostat with a heating and a cooling set point. */
const DUAL = 4;
/** In °C: the engine's defaults for the supply air, which must be well beyond the set points. */
const [HOTTEST_AIR, COLDEST_AIR, AIR_MARGIN] = [50, 13, 8];

export class ZoneObjects {
  private readonly shared = new Map<string, string>();

  constructor(private readonly file: InputFile) {}

  /** `floorArea` is the engine's. */
  add(zone: SimulationZone, name: string, floorArea: number): void {
    const { people, lighting, equipment, infiltration, assumed, entity, setPoints } = zone;
    const addLoad = (type: ObjectType, key: SpaceValue, fields: Fields): string =>
      this.file.add(
        type,
        this.file.names.takeJoined(name, assumed.includes(key) ? `Assumed ${key}` : key),
        { zone_or_zonelist_or_space_or_spacelist_name: name, ...fields },
        { kind: 'load', entity, zone: zone.zone },
      );
    if (people > 0)
      addLoad('People', 'people', {
        number_of_people_schedule_name: this.week('people'),
        number_of_people_calculation_method: 'People',
        number_of_people: figure(people),
        fraction_radiant: 0.3,
        activity_level_schedule_name: this.constant('Assumed activity', 'Activity', ASSUMED_SPACE.activity),
      });
    const isByArea = Math.abs(floorArea - zone.floorArea) < SAME_FLOOR * floorArea;
    const power = (key: keyof typeof LEVELS): Fields => ({
      schedule_name: this.week(key),
      design_level_calculation_method: isByArea ? 'Watts/Area' : LEVELS[key].method,
      [isByArea ? 'watts_per_floor_area' : LEVELS[key].field]: figure(
        zone[key] * (isByArea ? 1 : zone.floorArea),
      ),
    });
    if (lighting > 0)
      addLoad('Lights', 'lighting', { ...power('lighting'), fraction_radiant: 0.7, fraction_visible: 0.2 });
    if (equipment > 0)
      addLoad('ElectricEquipment', 'equipment', { ...power('equipment'), fraction_radiant: 0.5 });
    if (infiltration > 0)
      addLoad('ZoneInfiltration:DesignFlowRate', 'infiltration', {
        schedule_name: this.constant('Always', 'Fraction', 1),
        design_flow_rate_calculation_method: 'AirChanges/Hour',
        air_changes_per_hour: figure(infiltration),
      });
    if (setPoints) this.addIdealLoads(zone, name, setPoints);
  }

  private addIdealLoads(
    { zone, entity, assumed }: SimulationZone,
    name: string,
    setPoints: NonNullable<SimulationZone['setPoints']>,
  ): void {
    const { file } = this;
    const named = (part: string): string => file.names.takeJoined(name, part);
    const [heating, cooling] = (['heating', 'cooling'] as const).map((key) => {
      const value = figure(setPoints[key]);
      return this.constant(
        `${assumed.includes(key) ? 'Assumed ' : ''}${key} at ${value} C`,
        'Temperature',
        value,
      );
    });
    const dual = this.once('ThermostatSetpoint:DualSetpoint', `${heating} and ${cooling}`, () => ({
      heating_setpoint_temperature_schedule_name: heating,
      cooling_setpoint_temperature_schedule_name: cooling,
    }));
    const thermostat = {
      zone_or_zonelist_name: name,
      control_type_schedule_name: this.constant('Heating and cooling', 'Control type', DUAL),
      control_1_object_type: 'ThermostatSetpoint:DualSetpoint',
      control_1_name: dual,
    };
    const control = file.add('ZoneControl:Thermostat', named('thermostat'), thermostat, {
      kind: 'load',
      entity,
      zone,
    });
    // U-values count from the operative temperature. With that of the air, cold surfaces would lose too little heat.
    file.add('ZoneControl:Thermostat:OperativeTemperature', named('operative temperature'), {
      thermostat_name: control,
      radiative_fraction_input_mode: 'Constant',
      fixed_radiative_fraction: 0.5,
    });
    const supply = named('supply air');
    const system = file.add(
      'ZoneHVAC:IdealLoadsAirSystem',
      named('Ideal Loads'),
      {
        zone_supply_air_node_name: supply,
        maximum_heating_supply_air_temperature: figure(Math.max(HOTTEST_AIR, setPoints.heating + AIR_MARGIN)),
        minimum_cooling_supply_air_temperature: figure(Math.min(COLDEST_AIR, setPoints.cooling - AIR_MARGIN)),
      },
      { kind: 'ideal loads', entity, zone },
    );
    const list = file.add('ZoneHVAC:EquipmentList', named('equipment list'), {
      load_distribution_scheme: 'SequentialLoad',
      equipment: [
        {
          zone_equipment_object_type: 'ZoneHVAC:IdealLoadsAirSystem',
          zone_equipment_name: system,
          zone_equipment_cooling_sequence: 1,
          zone_equipment_heating_or_no_load_sequence: 1,
        },
      ],
    });
    file.add('ZoneHVAC:EquipmentConnections', named('connections'), {
      zone_name: name,
      zone_conditioning_equipment_list_name: list,
      zone_air_inlet_node_or_nodelist_name: supply,
      zone_air_node_name: named('air'),
      zone_return_air_node_or_nodelist_name: named('return air'),
    });
  }

  private once(type: ObjectType, name: string, fields: () => Fields): string {
    return remembered(this.shared, name, () => this.file.addNamed(type, name, fields()));
  }

  private limits(kind: keyof typeof LIMITS): string {
    return this.once('ScheduleTypeLimits', kind, () => LIMITS[kind]);
  }

  private constant(name: string, kind: keyof typeof LIMITS, value: number): string {
    return this.once('Schedule:Constant', name, () => ({
      schedule_type_limits_name: this.limits(kind),
      hourly_value: value,
    }));
  }

  private week(load: keyof typeof ASSUMED_SCHEDULES): string {
    const dayOf = (day: Day, i: number): (string | number)[] => [
      `For: ${DAYS[i]}`,
      ...day.flatMap(([until, share]) => [`Until: ${until}:00`, share]),
    ];
    return this.once('Schedule:Compact', `Assumed office week of ${load}`, () => ({
      schedule_type_limits_name: this.limits('Fraction'),
      data: ['Through: 12/31', ...ASSUMED_SCHEDULES[load].flatMap(dayOf)].map((field) => ({ field })),
    }));
  }
}
