import type { Unit } from '../../model/object-graph.js';
import type { Entity } from './entity.js';
import { unsupported } from './faults.js';
import { enter, type Trail } from './trail.js';
import { prefixExponent } from './units.js';

type Scale = Pick<Unit, 'factor' | 'offset'>;

const CELSIUS: Scale = { factor: 1, offset: 273.15 };
/** Known by name, since editions of IFC disagree on Fahrenheit's factor, and IFC2X3 has no place for an offset. */
const TEMPERATURE_SCALES: [RegExp, Scale][] = [
  [/fahrenheit|^(°|deg(ree)?s?)?[ _]?F$/i, { factor: 5 / 9, offset: (459.67 * 5) / 9 }],
  [/rankine/i, { factor: 5 / 9, offset: 0 }],
  [/celsius/i, CELSIUS],
];
/** A prefix belongs to the metre, so it is squared and cubed with it. */
const PREFIX_POWERS: Record<string, number> = { SQUARE_METRE: 2, CUBIC_METRE: 3 };
const SYMBOLS: Record<string, string> = {
  METRE: 'm',
  SQUARE_METRE: 'm²',
  CUBIC_METRE: 'm³',
  GRAM: 'g',
  WATT: 'W',
  DEGREE_CELSIUS: '°C',
  KILO: 'k',
  CENTI: 'c',
  MILLI: 'm',
};

function siScale(unit: Entity): Scale {
  const name = unit.enumeration('Name') ?? '';
  return {
    factor: 10 ** (prefixExponent(unit) * (PREFIX_POWERS[name] ?? 1) - (name === 'GRAM' ? 3 : 0)),
    offset: name === 'DEGREE_CELSIUS' ? CELSIUS.offset : 0,
  };
}

function scaleOf(unit: Entity, trail: Trail): Scale {
  if (unit.isA('IfcSIUnit')) return siScale(unit);
  if (unit.isA('IfcMonetaryUnit')) return { factor: 1, offset: 0 };
  if (unit.isA('IfcDerivedUnit')) {
    const factors = unit
      .entities('Elements', 'IfcDerivedUnitElement')
      .map((part) => scaleOf(part.entity('Unit'), enter(trail, unit)).factor ** part.number('Exponent'));
    return { factor: factors.reduce((product, factor) => product * factor, 1), offset: 0 };
  }
  if (!unit.isA('IfcConversionBasedUnit')) throw unsupported(unit.ref, 'has no size in SI units');
  if (unit.enumeration('UnitType') === 'THERMODYNAMICTEMPERATUREUNIT') {
    const known = TEMPERATURE_SCALES.find(([names]) => names.test(unit.text('Name') ?? ''));
    if (known) return known[1];
    // Within another unit it stands for a difference, which needs no zero.
    if (trail.length === 0) throw unsupported(unit.ref, 'is a temperature scale of unknown name');
  }
  const conversion = unit.entity('ConversionFactor', 'IfcMeasureWithUnit');
  const value = conversion.number('ValueComponent');
  if (value <= 0) throw conversion.misses('ValueComponent', 'a positive number');
  return {
    factor: value * scaleOf(conversion.entity('UnitComponent'), enter(trail, unit)).factor,
    offset: 0,
  };
}

function nameOf(unit: Entity): string {
  if (!unit.isA('IfcSIUnit')) return unit.text('Name')?.toLowerCase() ?? '';
  const words = [unit.enumeration('Prefix'), unit.enumeration('Name')].filter((word) => word !== undefined);
  const hasSymbol = words.every((word) => word in SYMBOLS);
  return words.map((word) => (hasSymbol ? SYMBOLS[word] : word.toLowerCase())).join('');
}

export function readUnit(unit: Entity): Unit {
  const measure = /^(\w+)UNIT$/.exec(unit.enumeration('UnitType') ?? '')?.[1];
  return { measure, name: nameOf(unit), ...scaleOf(unit, []) };
}
