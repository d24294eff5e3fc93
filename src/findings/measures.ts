import { coordinateGap, degreesBetween, type Vec3 } from '../geometry/vector.js';
import { METRES_PER, type UnitName } from '../model/length-units.js';
import { fail, pass, type CriterionResult } from './rule-result.js';
import { rounded, tuple } from './wording.js';

export const ALLOWED_DEGREES = 0.05;
const SYMBOLS: Record<UnitName, string> = {
  metre: 'm',
  centimetre: 'cm',
  millimetre: 'mm',
  inch: 'in',
  foot: 'ft',
};
/** Keeps a value that is exactly at the tolerance from failing through rounding. */
const ROUNDING = 1e-9;

const UNIT_RATIOS = Object.values(METRES_PER)
  .flatMap((unit, _, all) => all.map((other) => unit / other))
  .filter((ratio) => ratio > 1);

/** Such as "1,000 times too large", if a length is the right number for another unit. */
function wrongScale(expected: number, actual: number): string | undefined {
  const factor = Math.max(actual / expected, expected / actual);
  const ratio = UNIT_RATIOS.find((one) => Math.abs(factor / one - 1) < 0.002);
  const size = ratio?.toLocaleString('en', { maximumFractionDigits: 2 });
  return size && `${size} times too ${actual / expected > 1 ? 'large' : 'small'}`;
}

/** Compares lengths within a tolerance, and words them in the unit that the reader has in front of them. */
export class Measures {
  /** In metres. */
  readonly tolerance: number;

  constructor(
    private readonly unit: UnitName,
    tolerance: number,
  ) {
    this.tolerance = tolerance + ROUNDING;
  }

  length(metres: number, decimals = 4): string {
    return `${rounded(metres / METRES_PER[this.unit], decimals)} ${SYMBOLS[this.unit]}`;
  }

  point(point: readonly number[]): string {
    return tuple(point.map((metres) => metres / METRES_PER[this.unit]));
  }

  /** A short distance, in millimetres or inches. */
  gap(metres: number): string {
    if (this.unit === 'inch' || this.unit === 'foot') return `${rounded(metres / METRES_PER.inch, 4)} in`;
    return metres < 1 ? `${rounded(metres * 1000, 1)} mm` : `${rounded(metres, 3)} m`;
  }

  offBy(metres: number): string {
    return `${this.gap(metres)} off, ${this.gap(this.tolerance)} allowed`;
  }

  compareLength(what: string, expected: number, actual: number | undefined): CriterionResult {
    if (actual === undefined)
      return fail(`${what} is unset, expected ${this.length(expected)}.`, {
        expected,
        actual: null,
        cause: 'unset',
      });
    const deviation = Math.abs(actual - expected);
    const found = `${what} is ${this.length(actual)}`;
    if (deviation <= this.tolerance) return pass(`${found}.`, { expected, actual });
    const scale = wrongScale(expected, actual);
    if (scale)
      return fail(`${found}, expected ${this.length(expected)}: it is ${scale}.`, {
        expected,
        actual,
        cause: scale,
        defect: {
          id: `lengths-${scale.replaceAll(',', '').replace(/\W+/g, '-')}`,
          title: `Lengths are ${scale}`,
          mend: "They are written in another unit. Convert them to the project's length unit.",
        },
      });
    return fail(`${found}, expected ${this.length(expected)}: ${this.offBy(deviation)}.`, {
      expected,
      actual,
      deviation,
      unit: 'm',
    });
  }

  comparePoint(what: string, expected: Vec3, actual: Vec3): CriterionResult {
    const deviation = coordinateGap(expected, actual);
    const found = `${what} is ${this.point(actual)}`;
    if (deviation <= this.tolerance) return pass(`${found}.`, { expected, actual });
    return fail(`${found}, expected ${this.point(expected)}: ${this.offBy(deviation)}.`, {
      expected,
      actual,
      deviation,
      unit: 'm',
    });
  }
}

export function compareDirection(what: string, expected: Vec3, actual: Vec3): CriterionResult {
  const deviation = degreesBetween(expected, actual);
  const found = `${what} is ${tuple(actual)}`;
  if (deviation <= ALLOWED_DEGREES) return pass(`${found}.`, { expected, actual });
  const message = `${found}, expected ${tuple(expected)}: ${rounded(deviation, 2)}° off, ${ALLOWED_DEGREES}° allowed.`;
  return fail(message, { expected, actual, deviation, unit: 'deg' });
}

/** The first that does not pass; else one pass that says them all. */
export function allOf(outcomes: readonly CriterionResult[]): CriterionResult {
  return (
    outcomes.find(({ status }) => status !== 'pass') ?? pass(outcomes.map(({ message }) => message).join(' '))
  );
}
