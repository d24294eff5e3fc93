import { Problem, valueOf } from '../model/problem.js';
import type { Entity } from './entity.js';
import { attempt, Unreadable, unsupported } from './faults.js';
import type { IfcFile } from './ifc-file.js';
import { enter, type Trail } from './trail.js';
import type { Units } from './units.js';

/** A value in SI units is `value * factor + offset`. */
interface Scale {
  factor: number;
  offset: number;
}

const SAME: Scale = { factor: 1, offset: 0 };
// prettier-ignore
const PREFIX_EXPONENTS: Record<string, number> = {
  EXA: 18, PETA: 15, TERA: 12, GIGA: 9, MEGA: 6, KILO: 3, HECTO: 2, DECA: 1,
  DECI: -1, CENTI: -2, MILLI: -3, MICRO: -6, NANO: -9, PICO: -12, FEMTO: -15, ATTO: -18,
};
const ZERO_CELSIUS = 273.15;
/** A prefix belongs to the metre, so it is squared and cubed with it. */
const PREFIX_POWERS: Record<string, number> = { SQUARE_METRE: 2, CUBIC_METRE: 3 };
/** The unit types that are not named after their measure. */
const UNIT_TYPES: Record<string, string> = {
  THERMALCONDUCTIVITY: 'THERMALCONDUCTANCE',
  SECTIONALAREAINTEGRAL: 'SECTIONAREAINTEGRAL',
};

const DECLARED: [RegExp, string][] = [
  [/Elevation|Thickness$|Width$|Height$|Depth$|Radius$|^[XY]Dim$|^LengthValue$|^Coordinates$/, 'LENGTH'],
  [/Area$|^AreaValue$/, 'AREA'],
  [/^VolumeValue$/, 'VOLUME'],
  [/^WeightValue$/, 'MASS'],
  [/^TimeValue$/, 'TIME'],
];

/** The measure type of an attribute whose numbers do not name their own. */
export function declaredMeasure(attribute: string): string | undefined {
  const measure = DECLARED.find(([names]) => names.test(attribute))?.[1];
  return measure && `IFC${measure}MEASURE`;
}

function siScale(unit: Entity): Scale {
  const name = unit.enumeration('Name') ?? '';
  const exponent = unit.value('Prefix') === null ? 0 : PREFIX_EXPONENTS[unit.enumeration('Prefix') ?? ''];
  if (exponent === undefined) throw unit.misses('Prefix', 'an SI prefix');
  return {
    factor: 10 ** (exponent * (PREFIX_POWERS[name] ?? 1) - (name === 'GRAM' ? 3 : 0)),
    offset: name === 'DEGREE_CELSIUS' ? ZERO_CELSIUS : 0,
  };
}

function scaleOf(unit: Entity, trail: Trail = []): Scale {
  if (unit.isA('IfcSIUnit')) return siScale(unit);
  if (unit.isA('IfcMonetaryUnit')) return SAME;
  if (unit.isA('IfcDerivedUnit')) {
    const factors = unit
      .entities('Elements', 'IfcDerivedUnitElement')
      .map((part) => scaleOf(part.entity('Unit'), enter(trail, unit)).factor ** part.number('Exponent'));
    return { factor: factors.reduce((product, factor) => product * factor, 1), offset: 0 };
  }
  if (!unit.isA('IfcConversionBasedUnit')) throw unsupported(unit.ref, 'has no size in SI units');
  // Exporters disagree on the sign of an offset, and IFC2X3 has nowhere to state one.
  if (unit.enumeration('UnitType') === 'THERMODYNAMICTEMPERATUREUNIT' && trail.length === 0)
    throw unsupported(unit.ref, 'is a temperature scale that is not converted');
  const conversion = unit.entity('ConversionFactor', 'IfcMeasureWithUnit');
  const base = scaleOf(conversion.entity('UnitComponent'), enter(trail, unit));
  return { factor: conversion.number('ValueComponent') * base.factor, offset: 0 };
}

/** Converts a file's numbers to SI units. A measure that the project gives no unit is taken to be in them. */
export class Measures {
  private readonly scales = new Map<string, Scale | Problem>();

  constructor(
    private readonly file: IfcFile,
    private readonly units: Units,
  ) {}

  /** `owner` holds the number, and may name a unit of its own. */
  inSi(value: number, type: string | undefined, owner: Entity): number {
    if (type === undefined) return value;
    const own = owner.optionalEntity('Unit') ?? owner.optionalEntity('UnitComponent');
    const scale = own ? scaleOf(own) : this.defaultScale(type);
    if (scale instanceof Problem) throw new Unreadable(scale);
    return value * scale.factor + scale.offset;
  }

  private defaultScale(type: string): Scale | Problem {
    let scale = this.scales.get(type);
    if (!scale) this.scales.set(type, (scale = attempt(() => this.assignedScale(type))));
    return scale;
  }

  private assignedScale(type: string): Scale {
    const measure = /^IFC(?:POSITIVE|NONNEGATIVE)?(\w+)MEASURE$/.exec(type.toUpperCase())?.[1];
    if (!measure) return SAME;
    if (measure === 'LENGTH') {
      if (this.units.length instanceof Problem) throw new Unreadable(this.units.length);
      return { factor: this.units.metres, offset: 0 };
    }
    const assignment = this.file.all('IfcProject')[0]?.optionalEntity('UnitsInContext', 'IfcUnitAssignment');
    const unit = assignment
      ?.list('Units')
      .map((item) => valueOf(attempt(() => assignment.follow(item, 'Units'))))
      .find((one) => one?.enumeration('UnitType') === `${UNIT_TYPES[measure] ?? measure}UNIT`);
    return unit ? scaleOf(unit) : SAME;
  }
}
