import type { Decoder } from '../../step/decoder.js';
import type { SchemaName } from '../file/schema.js';

/** The WHERE rules of a defined type. `holds` is only given a value of the underlying type. */
interface TypeRule {
  expected: string;
  holds: (decoder: Decoder, token: number) => boolean;
}

const POSITIVE: TypeRule = { expected: 'more than 0', holds: (decoder, token) => decoder.number(token) > 0 };

function between(least: number, most: number): TypeRule {
  return {
    expected: most === Infinity ? `${least} or more` : `${least} to ${most}`,
    holds(decoder, token) {
      const value = decoder.number(token);
      return value >= least && value <= most;
    },
  };
}

function oneOf(list: string): TypeRule {
  const words = list.split(' ');
  return {
    expected: `one of ${words.join(', ')}`,
    holds: (decoder, token) => words.includes(decoder.text(token)!.toLowerCase()),
  };
}

/** Whether the minutes, seconds and millionths of an IfcCompoundPlaneAngleMeasure are in range. */
export function hasPartsInRange(schema: SchemaName, parts: readonly number[]): boolean {
  const [degrees = 0, minutes = 0, seconds = 0, millionths = 0] = parts;
  if (schema !== 'IFC2X3')
    return Math.abs(minutes) < 60 && Math.abs(seconds) < 60 && Math.abs(millionths) < 1e6;
  return degrees >= -360 && degrees < 360 && [minutes, seconds].every((part) => part >= -60 && part < 60);
}

function compoundAngle(schema: SchemaName): TypeRule {
  return {
    expected: 'parts of one sign, with minutes and seconds below 60 and millionths below 1000000',
    holds(decoder, token) {
      const parts = decoder.list(token) as number[];
      // The rule of IFC2X3 leaves out the millionths.
      const signed = schema === 'IFC2X3' ? parts.slice(0, 3) : parts;
      return (
        hasPartsInRange(schema, parts) &&
        (signed.every((part) => part >= 0) || signed.every((part) => part <= 0))
      );
    },
  };
}

const RULES: Record<string, TypeRule> = {
  IfcBoxAlignment: oneOf(
    'top-left top-middle top-right middle-left center middle-right bottom-left bottom-middle bottom-right',
  ),
  IfcCardinalPointReference: POSITIVE,
  IfcDayInMonthNumber: between(1, 31),
  IfcDayInWeekNumber: between(1, 7),
  IfcDaylightSavingHour: between(0, 2),
  IfcDimensionCount: between(1, 3),
  IfcFontStyle: oneOf('normal italic oblique'),
  IfcFontVariant: oneOf('normal small-caps'),
  IfcFontWeight: oneOf('normal small-caps 100 200 300 400 500 600 700 800 900'),
  IfcHeatingValueMeasure: POSITIVE,
  IfcHourInDay: between(0, 23),
  IfcMinuteInHour: between(0, 59),
  IfcMonthInYearNumber: between(1, 12),
  IfcNonNegativeLengthMeasure: between(0, Infinity),
  IfcNormalisedRatioMeasure: between(0, 1),
  IfcPHMeasure: between(0, 14),
  IfcPositiveInteger: POSITIVE,
  IfcPositiveLengthMeasure: POSITIVE,
  IfcPositivePlaneAngleMeasure: POSITIVE,
  IfcPositiveRatioMeasure: POSITIVE,
  IfcSecondInMinute: {
    expected: '0 or more, and less than 60',
    holds: (decoder, token) => decoder.number(token) >= 0 && decoder.number(token) < 60,
  },
  IfcSpecularRoughness: between(0, 1),
  IfcTextAlignment: oneOf('left right center justify'),
  IfcTextDecoration: oneOf('none underline overline line-through blink'),
  IfcTextTransformation: oneOf('capitalize uppercase lowercase none'),
};

export function typeRule(schema: SchemaName, type: string): TypeRule | undefined {
  if (type === 'IfcCompoundPlaneAngleMeasure') return compoundAngle(schema);
  return schema === 'IFC2X3' && type === 'IfcDayInMonthNumber' ? undefined : RULES[type];
}
