import { GraphObject, type GraphValue } from '../../model/object-graph.js';
import { Problem } from '../../model/problem.js';
import { listOf, type Range, type ValueCondition } from '../../suite/profile-format.js';
import { listed, located, quoted } from '../wording.js';

/** One thing that a value must be. */
export interface Expectation {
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
  if (value instanceof Problem) return value.message;
  if (typeof value === 'number') return String(Number(value.toPrecision(10)));
  return typeof value === 'string' ? quoted(value) : String(value);
}

/** Negative, zero or positive, and NaN for what is no number. Text that spells a number counts as one. */
function compare(value: GraphValue, limit: number): number {
  const isNumeric = typeof value === 'number' || (typeof value === 'string' && /^[-+\d.eE ]+$/.test(value));
  const difference = isNumeric ? Number(value) - limit : NaN;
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

function oneOfExpectation(allowed: (string | number | boolean)[], ignoreCase = false): Expectation {
  const fold = (value: GraphValue): GraphValue =>
    ignoreCase && typeof value === 'string' ? value.toLowerCase() : value;
  return {
    wanted: listed(allowed.map(shown), 'or'),
    isMetBy: (value) =>
      allowed.some((one) =>
        typeof one === 'number' ? compare(value, one) === 0 : fold(one) === fold(value),
      ),
  };
}

function patternExpectation(pattern: string, ignoreCase = false): Expectation {
  const whole = new RegExp(`^(?:${pattern})$`, ignoreCase ? 'sui' : 'su');
  return {
    wanted: `a match of /${pattern}/`,
    isMetBy: (value) => typeof value !== 'object' && whole.test(String(value)),
  };
}

function classExpectation(classes: string[]): Expectation {
  return {
    wanted: listed(classes, 'or'),
    isMetBy: (value) => value instanceof GraphObject && classes.some((name) => value.isA(name)),
  };
}

export function expectationsOf(condition: ValueCondition): Expectation[] {
  const { kind, isA, oneOf, pattern, ignoreCase } = condition;
  return [
    kind && KINDS[kind],
    isA === undefined ? undefined : classExpectation(listOf(isA)),
    oneOf && oneOfExpectation(oneOf, ignoreCase),
    pattern === undefined ? undefined : patternExpectation(pattern, ignoreCase),
    rangeExpectation(condition),
  ].filter((expectation) => expectation !== undefined);
}
