import type { Entity } from '../file/entity.js';
import { prefixExponent, sizeIn } from '../file/units.js';
import { entityRule, named, target, targets, type EntityRule } from './entity-rule.js';

interface Quantity {
  base: string;
  /** By name, the exact size in the base unit, then the rounded one that IFC's own table prints. */
  sizes: Map<string, number[]>;
}

const QUANTITIES: Record<string, Quantity> = {
  LENGTHUNIT: {
    base: 'METRE',
    sizes: new Map([
      ['inch', [0.0254]],
      ['foot', [0.3048]],
      ['us survey foot', [1200 / 3937]],
      ['yard', [0.9144, 0.914]],
      ['mile', [1609.344, 1609]],
    ]),
  },
  PLANEANGLEUNIT: { base: 'RADIAN', sizes: new Map([['degree', [Math.PI / 180]]]) },
};

/** Shares of the size. The first tells a survey foot from a foot; past the second, rounding is no excuse. */
const [INEXACT, WRONG] = [1e-6, 0.005];

const quantityOf = (unit: Entity): Quantity | undefined => QUANTITIES[unit.enumeration('UnitType') ?? ''];

function sizeMessage(unit: Entity, base: string, ...sizes: [found: number, expected: number]): string {
  const [found, expected] = sizes.map((value) => Number(value.toPrecision(12)));
  return `makes one ${unit.text('Name')} ${found} ${base.toLowerCase().replace('_', ' ')}, expected ${expected}`;
}

function sizeBreach(unit: Entity, allowed: number, limit: number): string | undefined {
  const quantity = quantityOf(unit);
  const sizes = quantity?.sizes.get(unit.text('Name')?.toLowerCase() ?? '');
  if (!quantity || !sizes) return undefined;
  const size = sizeIn(quantity.base, unit);
  const off = Math.min(...sizes.map((one) => Math.abs(size / one - 1)));
  if (off <= allowed || off > limit) return undefined;
  return sizeMessage(unit, quantity.base, size, sizes[0]!);
}

/** By SI unit: the power that its prefix takes, and the sizes of the units that have a well-known name. */
const OTHER_SIZES: Record<string, [power: number, sizes: Record<string, number>]> = {
  SQUARE_METRE: [
    2,
    {
      'square inch': 0.0254 ** 2,
      'square foot': 0.3048 ** 2,
      'square yard': 0.9144 ** 2,
      acre: 4046.8564224,
      'square mile': 1609.344 ** 2,
    },
  ],
  CUBIC_METRE: [
    3,
    {
      'cubic inch': 0.0254 ** 3,
      'cubic foot': 0.3048 ** 3,
      'cubic yard': 0.9144 ** 3,
      litre: 0.001,
      'fluid ounce uk': 28.4130625e-6,
      'fluid ounce us': 29.5735295625e-6,
      'pint uk': 568.26125e-6,
      'pint us': 473.176473e-6,
      'gallon uk': 4.54609e-3,
      'gallon us': 3.785411784e-3,
    },
  ],
  GRAM: [1, { ounce: 28.349523125, pound: 453.59237, 'ton uk': 1016046.9088, 'ton us': 907184.74 }],
  SECOND: [1, { minute: 60, hour: 3600, day: 86400 }],
};

function otherSizeBreach(unit: Entity): string | undefined {
  const factor = target(unit, 'ConversionFactor', 'IfcMeasureWithUnit');
  const base = target(factor, 'UnitComponent', 'IfcSIUnit');
  const baseName = base?.enumeration('Name') ?? '';
  const [power = 1, sizes = {}] = OTHER_SIZES[baseName] ?? [];
  const [, expected] =
    Object.entries(sizes).find(([name]) => name === unit.text('Name')?.toLowerCase()) ?? [];
  const value = factor?.optionalNumber('ValueComponent');
  if (!base || !expected || value === undefined) return undefined;
  const size = value * 10 ** (power * prefixExponent(base));
  return Math.abs(size / expected - 1) > WRONG ? sizeMessage(unit, baseName, size, expected) : undefined;
}

export const UNIT_RULES: EntityRule[] = [
  entityRule('IfcConversionBasedUnit', 'unit-size', (unit) => sizeBreach(unit, WRONG, Infinity)),
  entityRule('IfcConversionBasedUnit', 'unit-convention', (unit) => {
    const quantity = quantityOf(unit);
    if (!quantity) return undefined;
    const name = unit.text('Name') ?? '';
    if (!quantity.sizes.has(name.toLowerCase()))
      return `has the name ${JSON.stringify(name)}, expected ${[...quantity.sizes.keys()].join(', ')}`;
    if (name.toLowerCase() === 'us survey foot' && unit.file.schema.name !== 'IFC4X3')
      return 'is a US survey foot, which only IFC4X3 names';
    const base = target(
      target(unit, 'ConversionFactor', 'IfcMeasureWithUnit'),
      'UnitComponent',
      'IfcNamedUnit',
    );
    if (base && !base.isA('IfcSIUnit')) return `is based on ${named(base)}, expected an SI unit`;
    return sizeBreach(unit, INEXACT, WRONG);
  }),
  entityRule('IfcConversionBasedUnit', 'unit-convention', otherSizeBreach),
  entityRule('IfcUnitAssignment', 'where-other', (assignment) => {
    const seen = new Set<string>();
    for (const unit of ['IfcNamedUnit', 'IfcDerivedUnit'].flatMap((type) =>
      targets(assignment, 'Units', type),
    )) {
      const type = unit.enumeration('UnitType') ?? 'USERDEFINED';
      if (type !== 'USERDEFINED' && seen.has(type)) return `has more than one ${type}`;
      seen.add(type);
    }
  }),
];
