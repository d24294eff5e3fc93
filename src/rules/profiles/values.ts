import { interned } from '../../collections.js';
import { GraphObject, type GraphValue, type Reading } from '../../model/object-graph.js';
import { Unreadable } from '../../model/unreadable.js';
import { listOf, type Range, type ValueCondition } from '../../criteria/profile-format.js';
import { counted, listed, located, quoted } from '../../findings/wording.js';

/** One thing that a value must be. */
interface Expectation {
  wanted: string;
  isMetBy(value: GraphValue): boolean;
}

/** Converting units leaves a value this far, in proportion, from a limit that it meets exactly. */
const ROUNDING = 1e-9;

const KINDS: Record<NonNullable<ValueCondition['kind']>, Expectation> = {
  text: { wanted: 'text', isMetBy: (value) => typeof value === 'string' },
  number: { wanted: 'a number', isMetBy: (value) => typeof value === 'number' },
  integer: { wanted: 'a whole number', isMetBy: Number.isInteger },
  boolean: { wanted: 'true or false', isMetBy: (value) => typeof value === 'boolean' },
};

export function shown(value: GraphValue): string {
  if (value instanceof GraphObject) return located(value.entity);
  if (value instanceof Unreadable) return value.message;
  if (typeof value === 'number') return String(Number(value.toPrecision(10)));
  return typeof value === 'string' ? quoted(value) : String(value);
}

/** In the unit that it was written in. */
export function shownWithUnit({ value, unit }: Reading): string {
  if (!unit || typeof value !== 'number') return shown(value);
  return `${shown((value - unit.offset) / unit.factor)} ${unit.name}`.trim();
}

/** Text that spells a number counts as one. */
export function numberIn(value: GraphValue | undefined): number | undefined {
  const number = typeof value === 'string' && /^ *[-+.\d][-+\d.eE ]*$/.test(value) ? Number(value) : value;
  return typeof number === 'number' && !Number.isNaN(number) ? number : undefined;
}

/** Negative, zero or positive, and NaN for what is no number. */
export function compare(value: GraphValue, limit: number): number {
  const difference = (numberIn(value) ?? NaN) - limit;
  return Math.abs(difference) <= ROUNDING * Math.abs(limit) ? 0 : difference;
}

export function rangeExpectation({ min, max, above, below }: Range): Expectation | undefined {
  const bounds: Expectation[] = [];
  const bound = (words: string, limit: number | undefined, allows: (order: number) => boolean): void => {
    if (limit !== undefined)
      bounds.push({ wanted: `${words} ${limit}`, isMetBy: (value) => allows(compare(value, limit)) });
  };
  bound('at least', min, (order) => order >= 0);
  bound('more than', above, (order) => order > 0);
  bound('at most', max, (order) => order <= 0);
  bound('less than', below, (order) => order < 0);
  if (bounds.length === 0) return undefined;
  return {
    wanted: listed(bounds.map(({ wanted }) => wanted)),
    isMetBy: (value) => bounds.every((one) => one.isMetBy(value)),
  };
}

export function oneOfExpectation(allowed: (string | number | boolean)[], ignoreCase = false): Expectation {
  const fold = (value: GraphValue): GraphValue =>
    ignoreCase && typeof value === 'string' ? value.toLowerCase() : value;
  const limits = allowed.filter((one) => typeof one === 'number');
  const others = allowed.filter((one) => typeof one !== 'number');
  const folded = new Set(others.map(fold));
  return {
    wanted: listed(allowed.map(shown), 'or'),
    isMetBy: (value) =>
      value === others[0] || folded.has(fold(value)) || limits.some((one) => compare(value, one) === 0),
  };
}

function patternExpectation(pattern: string, ignoreCase = false): Expectation {
  const whole = new RegExp(`^(?:${pattern})$`, ignoreCase ? 'sui' : 'su');
  return {
    wanted: `a match of /${pattern}/`,
    isMetBy: (value) => typeof value !== 'object' && whole.test(String(value)),
  };
}

function lengthExpectation(maxLength: number): Expectation {
  return {
    wanted: `at most ${counted(maxLength, 'character')}`,
    isMetBy: (value) => typeof value !== 'object' && [...String(value)].length <= maxLength,
  };
}

function classExpectation(classes: string[]): Expectation {
  return {
    wanted: listed(classes, 'or'),
    isMetBy: (value) => value instanceof GraphObject && classes.some((name) => value.isA(name)),
  };
}

export function expectationsOf(condition: ValueCondition): Expectation[] {
  const { kind, isA, oneOf, pattern, ignoreCase, maxLength } = condition;
  return [
    kind && KINDS[kind],
    isA === undefined ? undefined : classExpectation(listOf(isA).map(interned)),
    oneOf && oneOfExpectation(oneOf, ignoreCase),
    pattern === undefined ? undefined : patternExpectation(pattern, ignoreCase),
    maxLength === undefined ? undefined : lengthExpectation(maxLength),
    rangeExpectation(condition),
  ].filter((expectation) => expectation !== undefined);
}
