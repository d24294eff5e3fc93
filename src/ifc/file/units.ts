import type { LengthUnit } from '../../model/building.js';
import { unitNameOf } from '../../model/length-units.js';
import { valueOf, type Unreadable } from '../../model/unreadable.js';
import { formatValue } from '../../step/write.js';
import type { Entity } from './entity.js';
import { attempt, unsupported } from './faults.js';
import { enter, type Trail } from './trail.js';

/** Beyond this many metres a double no longer holds a tenth of a millimetre reliably. */
export const MAX_LENGTH = 1e10;

/** What to multiply the file's numbers by. */
export interface Units {
  metres: number;
  radians: number;
  length?: LengthUnit | Unreadable;
}

// prettier-ignore
const PREFIX_EXPONENTS: Record<string, number> = {
  EXA: 18, PETA: 15, TERA: 12, GIGA: 9, MEGA: 6, KILO: 3, HECTO: 2, DECA: 1,
  DECI: -1, CENTI: -2, MILLI: -3, MICRO: -6, NANO: -9, PICO: -12, FEMTO: -15, ATTO: -18,
};

/** The power of ten of an IfcSIUnit's prefix. */
export function prefixExponent(unit: Entity): number {
  const exponent = !unit.isSet('Prefix') ? 0 : PREFIX_EXPONENTS[unit.enumeration('Prefix') ?? ''];
  if (exponent === undefined) throw unit.misses('Prefix', 'an SI prefix');
  return exponent;
}

/** The size of a unit in the SI unit named `base`. */
export function sizeIn(base: string, unit: Entity, trail: Trail = []): number {
  if (unit.isA('IfcSIUnit')) {
    if (unit.enumeration('Name') !== base)
      throw unit.badValue(
        'Name',
        `has ${formatValue(unit.value('Name')).slice(0, 40)} as Name, where a unit of .${base}. is needed.`,
      );
    return 10 ** prefixExponent(unit);
  }
  if (!unit.isA('IfcConversionBasedUnit')) throw unsupported(unit.ref, 'has no size in SI units');
  const factor = unit.entity('ConversionFactor', 'IfcMeasureWithUnit');
  const value = factor.number('ValueComponent');
  if (value <= 0) throw factor.misses('ValueComponent', 'a positive number');
  return value * sizeIn(base, factor.entity('UnitComponent', 'IfcNamedUnit'), enter(trail, unit));
}

export function assignedUnit(project: Entity | undefined, unitType: string): Entity | undefined {
  const assignment = project?.optionalEntity('UnitsInContext', 'IfcUnitAssignment');
  // One broken unit must not hide the others.
  return assignment
    ?.list('Units')
    .map((item) => valueOf(attempt(() => assignment.follow(item, 'Units'))))
    .find((unit) => unit?.enumeration('UnitType') === unitType);
}

function lengthUnit(unit: Entity): LengthUnit {
  const metres = sizeIn('METRE', unit);
  const declared = unit.text('Name') ?? `${unit.enumeration('Prefix') ?? ''}metre`;
  return { entity: unit.ref, name: unitNameOf(metres) ?? declared.toLowerCase(), metres };
}

export function readUnits(project: Entity | undefined): Units {
  const length = attempt(() => {
    const unit = assignedUnit(project, 'LENGTHUNIT');
    return unit && lengthUnit(unit);
  });
  const radians = attempt(() => {
    const unit = assignedUnit(project, 'PLANEANGLEUNIT');
    return unit && sizeIn('RADIAN', unit);
  });
  return { length, metres: valueOf(length)?.metres ?? 1, radians: valueOf(radians) ?? 1 };
}
