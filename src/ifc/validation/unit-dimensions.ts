import type { Entity } from '../file/entity.js';
import { entityRule, named, target, targets, type EntityRule } from './entity-rule.js';

/**
 * Each type of named unit, its SI unit, and its exponents of length, mass, time, current, temperature, amount of
 * substance and luminous intensity. Zeros at the end are left out.
 */
const KINDS: [type: string, siName: string, ...exponents: number[]][] = [
  ['ABSORBEDDOSEUNIT', 'GRAY', 2, 0, -2],
  ['AMOUNTOFSUBSTANCEUNIT', 'MOLE', 0, 0, 0, 0, 0, 1],
  ['AREAUNIT', 'SQUARE_METRE', 2],
  ['DOSEEQUIVALENTUNIT', 'SIEVERT', 2, 0, -2],
  ['ELECTRICCAPACITANCEUNIT', 'FARAD', -2, -1, 4, 2],
  ['ELECTRICCHARGEUNIT', 'COULOMB', 0, 0, 1, 1],
  ['ELECTRICCONDUCTANCEUNIT', 'SIEMENS', -2, -1, 3, 2],
  ['ELECTRICCURRENTUNIT', 'AMPERE', 0, 0, 0, 1],
  ['ELECTRICRESISTANCEUNIT', 'OHM', 2, 1, -3, -2],
  ['ELECTRICVOLTAGEUNIT', 'VOLT', 2, 1, -3, -1],
  ['ENERGYUNIT', 'JOULE', 2, 1, -2],
  ['FORCEUNIT', 'NEWTON', 1, 1, -2],
  ['FREQUENCYUNIT', 'HERTZ', 0, 0, -1],
  ['ILLUMINANCEUNIT', 'LUX', -2, 0, 0, 0, 0, 0, 1],
  ['INDUCTANCEUNIT', 'HENRY', 2, 1, -2, -2],
  ['LENGTHUNIT', 'METRE', 1],
  ['LUMINOUSFLUXUNIT', 'LUMEN', 0, 0, 0, 0, 0, 0, 1],
  ['LUMINOUSINTENSITYUNIT', 'CANDELA', 0, 0, 0, 0, 0, 0, 1],
  ['MAGNETICFLUXDENSITYUNIT', 'TESLA', 0, 1, -2, -1],
  ['MAGNETICFLUXUNIT', 'WEBER', 2, 1, -2, -1],
  ['MASSUNIT', 'GRAM', 0, 1],
  ['PLANEANGLEUNIT', 'RADIAN'],
  ['POWERUNIT', 'WATT', 2, 1, -3],
  ['PRESSUREUNIT', 'PASCAL', -1, 1, -2],
  ['RADIOACTIVITYUNIT', 'BECQUEREL', 0, 0, -1],
  ['SOLIDANGLEUNIT', 'STERADIAN'],
  ['THERMODYNAMICTEMPERATUREUNIT', 'KELVIN', 0, 0, 0, 0, 1],
  ['THERMODYNAMICTEMPERATUREUNIT', 'DEGREE_CELSIUS', 0, 0, 0, 0, 1],
  ['TIMEUNIT', 'SECOND', 0, 0, 1],
  ['VOLUMEUNIT', 'CUBIC_METRE', 3],
];

/** The rule of IFC2X3 has a misprint, so a file may follow either the rule or physics. */
const CAPACITANCE_IN_IFC2X3 = '-2,1,4,1,0,0,0';

/** The seven exponents, joined by commas, of the kind with this type or SI name. */
function exponentsFor(word: string | undefined): string | undefined {
  const kind = KINDS.find(([type, siName]) => type === word || siName === word);
  return kind && Array.from({ length: 7 }, (_, position) => kind[position + 2] ?? 0).join();
}

function exponentsOf(unit: Entity): string | undefined {
  if (unit.isA('IfcSIUnit')) return exponentsFor(unit.enumeration('Name'));
  const dimensions = target(unit, 'Dimensions', 'IfcDimensionalExponents');
  const exponents = dimensions && unit.file.step.parameters(dimensions.index);
  return exponents?.length === 7 && exponents.every((value): value is number => Number.isInteger(value))
    ? exponents.join()
    : undefined;
}

const NAMED_UNIT = entityRule('IfcNamedUnit', 'where-other', (unit) => {
  const type = unit.enumeration('UnitType');
  const [found, expected] = [exponentsOf(unit), exponentsFor(type)];
  if (!found || !expected || found === expected) return undefined;
  if (
    type === 'ELECTRICCAPACITANCEUNIT' &&
    unit.file.schema.name === 'IFC2X3' &&
    found === CAPACITANCE_IN_IFC2X3
  )
    return undefined;
  if (!unit.isA('IfcSIUnit'))
    return `has Dimensions that are not those of a ${type}: (${found}), expected (${expected})`;
  unit.report('where-other', 'Name', () => `has .${unit.enumeration('Name')}. as Name, which is no ${type}.`);
});

const CONVERSION = entityRule('IfcConversionBasedUnit', 'where-other', (unit) => {
  const type = unit.enumeration('UnitType');
  const base = target(
    target(unit, 'ConversionFactor', 'IfcMeasureWithUnit'),
    'UnitComponent',
    'IfcNamedUnit',
  );
  const [found, expected] = [exponentsFor(base?.enumeration('UnitType')), exponentsFor(type)];
  // Reading a length or an angle unit finds this fault already.
  if (type === 'LENGTHUNIT' || type === 'PLANEANGLEUNIT') return undefined;
  return found && expected && found !== expected && `is converted from ${named(base!)}, which is no ${type}`;
});

const DERIVED_UNIT = entityRule('IfcDerivedUnit', 'where-other', (unit) => {
  const elements = targets(unit, 'Elements', 'IfcDerivedUnitElement');
  if (unit.list('Elements').length === 1 && elements[0]?.optionalNumber('Exponent') === 1)
    return 'has one element with the exponent 1, so it derives nothing';
  return (
    unit.enumeration('UnitType') === 'USERDEFINED' &&
    !unit.isSet('UserDefinedType') &&
    'is USERDEFINED, but has no UserDefinedType'
  );
});

export const DIMENSION_RULES: EntityRule[] = [NAMED_UNIT, CONVERSION, DERIVED_UNIT];
