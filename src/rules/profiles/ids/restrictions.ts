import type { Pattern, Restriction } from '../../../criteria/ids/ids-format.js';
import { momentOf, parseDouble } from '../../../criteria/ids/xsd-values.js';
import type { FindingValue } from '../../../findings/finding.js';
import { listed, quoted } from '../../../findings/wording.js';
import type { TypedValue } from '../../../model/object-graph.js';
import { titleOf } from '../labels.js';
import { Unreadable } from '../../../model/unreadable.js';

/** IDS's tolerance for equality, both relative and absolute. */
const EPSILON = 1e-6;
const SIGNS = {
  minInclusive: '≥',
  minExclusive: '>',
  maxInclusive: '≤',
  maxExclusive: '<',
  length: '=',
  minLength: '≥',
  maxLength: '≤',
};

/** Thrown where a value cannot be read or matched, so that nothing is said to hold or not to hold. */
export class Undecided extends Error {
  constructor(readonly problem: Unreadable) {
    super(problem.message);
  }
}

function compares(name: keyof typeof SIGNS, actual: number, limit: number): boolean {
  const sign = SIGNS[name];
  return actual === limit
    ? sign !== '<' && sign !== '>'
    : actual > limit
      ? name.startsWith('min')
      : name.startsWith('max');
}

function equalsNumber(actual: number, text: string, isInteger: boolean): boolean {
  if (isInteger) return /^[+-]?\d+$/.test(text.trim()) && Number(text) === actual;
  const expected = parseDouble(text.trim());
  if (expected === undefined || !Number.isFinite(expected)) return false;
  // The official test cases count the limit itself as equal, which needs room for rounding.
  const rounding = 2 * Number.EPSILON * Math.max(Math.abs(expected), EPSILON);
  return Math.abs(actual - expected) <= Math.abs(expected) * EPSILON + EPSILON + rounding;
}

function matchesPattern(pattern: Pattern, text: string): boolean {
  const matches = pattern.matches(text);
  if (matches !== undefined) return matches;
  throw new Undecided(new Unreadable(`the pattern ${quoted(pattern.source)} takes too long on this model.`));
}

/** No restriction allows any text. */
export function allowsText(restriction: Restriction | undefined, text: string): boolean {
  if (!restriction) return true;
  const { oneOf, patterns, bounds, lengths } = restriction;
  if (oneOf && !oneOf.includes(text)) return false;
  if (patterns && !patterns.some((pattern) => matchesPattern(pattern, text))) return false;
  if (lengths && !lengths.every(([name, limit]) => compares(name, [...text].length, limit))) return false;
  return (
    bounds?.every(([name, bound]) => {
      const [actual, limit] = [momentOf(text), momentOf(bound)];
      return (
        actual !== undefined && actual.kind === limit?.kind && compares(name, actual.seconds, limit.seconds)
      );
    }) ?? true
  );
}

export function allows(restriction: Restriction | undefined, { value, isInteger }: TypedValue): boolean {
  if (value instanceof Unreadable) throw new Undecided(value);
  if (!restriction) return true;
  if (typeof value === 'string') return allowsText(restriction, value);
  const { oneOf, patterns, bounds, lengths } = restriction;
  if (typeof value === 'object' || patterns || lengths) return false;
  if (typeof value === 'boolean')
    return (
      !bounds && (oneOf?.some((text) => [String(value), String(Number(value))].includes(text.trim())) ?? true)
    );
  return (
    (oneOf?.some((text) => equalsNumber(value, text, isInteger)) ?? true) &&
    (bounds?.every(
      ([name, bound]) => compares(name, value, parseDouble(bound) ?? NaN) && parseDouble(bound) !== undefined,
    ) ??
      true)
  );
}

/** An empty text and an unknown logical say nothing. */
export function isGiven({ value, type }: TypedValue): boolean {
  return value !== '' && !(value === 'UNKNOWN' && /^(IFC)?LOGICAL$/.test(type));
}

export function describeRestriction({ oneOf, patterns, bounds = [], lengths = [] }: Restriction): string {
  const parts = [
    oneOf && listed(oneOf.map(quoted), 'or'),
    patterns &&
      `matching ${listed(
        patterns.map(({ source }) => quoted(source)),
        'or',
      )}`,
    ...bounds.map(([name, bound]) => `${SIGNS[name]} ${bound}`),
    ...lengths.map(([name, limit]) => `of length ${SIGNS[name]} ${limit}`),
  ].flatMap((part) => part ?? []);
  return listed(parts) || 'of any form';
}

export function describeValue({ value }: TypedValue): string {
  if (typeof value === 'string') return quoted(value);
  return typeof value !== 'object'
    ? String(value)
    : value instanceof Unreadable
      ? 'unreadable'
      : titleOf(value);
}

/** For the `actual` of a finding. */
export function plainValue(typed: TypedValue): FindingValue {
  return typeof typed.value === 'object' ? describeValue(typed) : typed.value;
}
