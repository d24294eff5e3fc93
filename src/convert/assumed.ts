// Generic values for what neither the model nor the settings say. They are those of the default construction set and the
// generic office of honeybee-standards (Ladybug Tools), file honeybee_standards/energy_default.json.
import type { Position } from '../energy/u-value.js';

export const ASSUMED_SOURCE = 'the defaults of honeybee-standards, by Ladybug Tools';

/** Thickness in m, conductivity in W/(m K), density in kg/m³ and specific heat in J/(kg K). */
export const ASSUMED_MATERIALS = {
  brick: [0.1, 0.9, 1920, 790],
  'light concrete': [0.1, 0.53, 1280, 840],
  'heavy concrete': [0.2, 1.95, 2240, 900],
  insulation: [0.05, 0.03, 43, 1210],
  'thin insulation': [0.025, 0.03, 43, 1210],
  'gypsum board': [0.0127, 0.16, 800, 1090],
  'acoustic tile': [0.02, 0.06, 368, 590],
  'roof membrane': [0.01, 0.16, 1120, 1460],
  metal: [0.0015, 45, 7690, 410],
  wood: [0.0254, 0.15, 608, 1630],
  'wall cavity': [0.1, 0.667],
  'ceiling cavity': [0.1, 0.556],
} as const;

export type AssumedMaterial = keyof typeof ASSUMED_MATERIALS;

/** From the far side to the zone. A floor is seen from above. */
export const ASSUMED_LAYERS: Record<Position | 'door' | 'internal door', AssumedMaterial[]> = {
  wall: ['brick', 'light concrete', 'insulation', 'wall cavity', 'gypsum board'],
  roof: ['roof membrane', 'insulation', 'light concrete', 'ceiling cavity', 'acoustic tile'],
  floor: ['metal', 'ceiling cavity', 'insulation', 'light concrete'],
  'ground floor': ['insulation', 'heavy concrete'],
  'ground wall': ['insulation', 'heavy concrete', 'wall cavity', 'gypsum board'],
  'ground roof': ['insulation', 'heavy concrete', 'ceiling cavity', 'acoustic tile'],
  'internal wall': ['gypsum board', 'wall cavity', 'gypsum board'],
  'internal floor': ['acoustic tile', 'ceiling cavity', 'light concrete'],
  door: ['metal', 'thin insulation', 'metal'],
  'internal door': ['wood'],
};

/** What EnergyPlus reports for the source's double pane with a low-e coating, and for its single pane. */
export const ASSUMED_GLAZING = {
  window: { uValue: 1.67, solarHeatGain: 0.43 },
  'internal window': { uValue: 5.8, solarHeatGain: 0.82 },
};

export const ASSUMED_SPACE = {
  /** For each m² of floor. */
  people: 0.0565,
  /** In W/m². */
  lighting: 10.55,
  equipment: 10.33,
  /** In m³/s for each m² of outdoor surface. */
  infiltration: 0.0002266,
  /** In °C. */
  heating: 21,
  cooling: 24,
  /** In W for each person. */
  activity: 120,
};

/** The share of a load that is on, up to each hour. */
export type Day = readonly (readonly [until: number, share: number])[];

/** Weekdays, Saturdays and Sundays, rounded to two decimals. */
// prettier-ignore
export const ASSUMED_SCHEDULES: Record<'people' | 'lighting' | 'equipment', readonly [Day, Day, Day]> = {
  people: [
    [[6, 0], [7, 0.1], [8, 0.2], [12, 0.95], [13, 0.5], [17, 0.95], [18, 0.3], [22, 0.1], [24, 0.05]],
    [[6, 0], [8, 0.1], [12, 0.3], [17, 0.1], [19, 0.05], [24, 0]],
    [[6, 0], [18, 0.05], [24, 0]],
  ],
  lighting: [
    [[5, 0.05], [6, 0.1], [7, 0.09], [8, 0.26], [17, 0.78], [18, 0.43], [20, 0.26], [22, 0.17], [23, 0.09], [24, 0.04]],
    [[6, 0.05], [8, 0.09], [12, 0.26], [17, 0.13], [19, 0.04], [24, 0.05]],
    [[6, 0.05], [18, 0.04], [24, 0.05]],
  ],
  equipment: [
    [[6, 0.31], [8, 0.38], [12, 0.86], [13, 0.76], [17, 0.86], [18, 0.48], [24, 0.38]],
    [[6, 0.23], [8, 0.38], [12, 0.48], [17, 0.33], [19, 0.29], [24, 0.23]],
    [[6, 0.23], [18, 0.29], [24, 0.23]],
  ],
};

/** In °C, under the building all year. It is EnergyPlus's own default. */
export const ASSUMED_GROUND_TEMPERATURE = 18;
