import { counted } from '../../../findings/wording.js';
import type { SpaceData } from '../../../model/thermal.js';
import { Unreadable } from '../../../model/unreadable.js';
import { ENERGYPLUS, figureText, type SimulationRule } from './simulation-context.js';

/** The engine stops below the least. Above the most, the unit is nearly always wrong. */
const RANGES = [
  ['people', 'number of people', 0, 1e5, ''],
  ['areaPerPerson', 'area per person', 0, 1e5, 'm²'],
  ['lighting', 'lighting load', 0, 200, 'W/m²'],
  ['equipment', 'equipment load', 0, 1e4, 'W/m²'],
  ['lightingPower', 'lighting load', 0, 1e7, 'W'],
  ['equipmentPower', 'equipment load', 0, 1e8, 'W'],
  ['heating', 'heating set point', -60, 60, '°C'],
  ['cooling', 'cooling set point', -60, 100, '°C'],
] as const;

/** What a simulation cannot use, by the name of the value. */
export function invalidSpaceValues(data: SpaceData): Map<keyof SpaceData, string> {
  const flaws = new Map<keyof SpaceData, string>();
  for (const [key, name, least, most, unit] of RANGES) {
    const value = data[key];
    if (value instanceof Unreadable) flaws.set(key, `a ${name} that ${value.message}`);
    else if (value !== undefined && (value < least || value > most))
      flaws.set(key, `a ${name} of ${figureText(value, unit)}, where ${least} to ${most} is possible`);
  }
  const { heating, cooling } = data;
  if (
    isNumber(heating) &&
    isNumber(cooling) &&
    heating > cooling &&
    !flaws.has('heating') &&
    !flaws.has('cooling')
  )
    for (const key of ['heating', 'cooling'] as const)
      flaws.set(
        key,
        `a heating set point of ${figureText(heating, '°C')}, above the cooling set point of ${figureText(cooling, '°C')}`,
      );
  return flaws;
}

const isNumber = (value: unknown): value is number => typeof value === 'number';

export const SPACE_VALUE_INVALID: SimulationRule = {
  id: 'space-value-invalid',
  title: 'The loads and set points of a space are possible, and it is not heated above its cooling set point',
  source: `${ENERGYPLUS}, People, Lights, ElectricEquipment and ThermostatSetpoint:DualSetpoint`,
  severity: 'fail',
  defect: 'Spaces have loads or set points that a simulation refuses',
  why: 'EnergyPlus stops at a negative load, and at a heating set point above the cooling set point. A temperature in the wrong unit gives a wrong result.',
  mend: "Write each value with its measure type, in the file's unit. In IFC, a temperature is in kelvin unless the project declares degrees Celsius.",
  check(context) {
    const all = context.spaces.map((space) => ({
      entity: space.entity,
      flaws: invalidSpaceValues(context.input.data.dataOf(space)),
    }));
    const seen = new Set<string | undefined>([undefined]);
    for (const [key] of RANGES) {
      const example = all.find(({ flaws }) => flaws.has(key))?.flaws.get(key);
      if (seen.has(example)) continue;
      seen.add(example);
      context.onAll(
        SPACE_VALUE_INVALID,
        key,
        all.filter(({ flaws }) => flaws.has(key)),
        () => true,
        (count, one) =>
          `${counted(count, 'space has', 'spaces have')} ${count > 1 ? 'a value like this: ' : ''}${one.flaws.get(key)}`,
      );
    }
    context.collector.countPasses(SPACE_VALUE_INVALID, all.filter(({ flaws }) => flaws.size === 0).length);
  },
};
