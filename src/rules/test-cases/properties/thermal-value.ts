import type { ThermalEntry } from '../../../criteria/verdict-format.js';
import { fail, pass, type CriterionResult } from '../../../findings/rule-result.js';
import type { Rule } from '../../../findings/rule.js';
import type { EntityRef } from '../../../model/unreadable.js';
import { isSameValue } from './property.js';

export const THERMAL_VALUE: Rule = {
  id: 'thermal-value',
  title: 'Materials have the thermal values of the reference',
  source: 'ISO 16739 (IFC), Pset_MaterialThermal',
  severity: 'fail',
  why: 'Conductivity, density and heat capacity decide how much heat a construction passes and stores.',
  defect: 'Materials have other thermal values than in the reference',
  mend: 'Export the value that the message names, in the unit that the file declares for it.',
};

const VALUES: Record<keyof ThermalEntry, [name: string, unit: string]> = {
  conductivity: ['the conductivity', ' W/(m K)'],
  density: ['the density', ' kg/m³'],
  specificHeat: ['the specific heat', ' J/(kg K)'],
  resistance: ['the resistance', ' m²K/W'],
  ventilated: ['IsVentilated', ''],
};

export function checkThermalValues(
  what: string,
  expected: ThermalEntry,
  actual: ThermalEntry,
  entity: EntityRef,
): CriterionResult {
  const key = (Object.keys(VALUES) as (keyof ThermalEntry)[]).find(
    (one) => !isSameValue(expected[one] ?? null, actual[one] ?? null),
  );
  if (!key) return pass(`${what} has the expected thermal values.`);
  const [[name, unit], wanted, found] = [VALUES[key], expected[key], actual[key]];
  const shown = (value: number | boolean | undefined): string =>
    value === undefined ? 'none' : `${value}${unit}`;
  const factor =
    typeof wanted === 'number' && typeof found === 'number' && Number((found / wanted).toPrecision(3));
  return fail(
    `${what}: ${name} is ${found === undefined ? 'missing' : shown(found)}, expected ${shown(wanted)}.`,
    {
      expected: wanted ?? null,
      actual: found ?? null,
      related: [entity],
      cause: `${key} ${factor || found === undefined}`,
    },
  );
}
