import { gather, NONE } from '../../collections.js';
import { listOf, type ValueCondition } from '../../criteria/profile-format.js';
import { listed } from '../../findings/wording.js';
import type { GraphValue, ObjectGraph } from '../../model/object-graph.js';
import { Unreadable } from '../../model/unreadable.js';
import { unknownAnswer, type Answer, type Test } from './answer.js';
import { finderOf, type Finder } from './paths.js';
import { propertyFinder } from './properties.js';
import { expectationsOf, oneOfExpectation, rangeExpectation, shown } from './values.js';

const isProblem = (value: GraphValue): boolean => value instanceof Unreadable;

/** What a message calls the values. Nothing if the value is the subject itself. */
function labelOf({ called, path, property, quantity, set, where }: ValueCondition): string | undefined {
  const names = listed(listOf(property ?? quantity), 'or');
  const member = names && `${property ? 'property' : 'quantity'} ${names}`;
  const parts = [member, set && `in ${listed(listOf(set), 'or')}`, path && (member ? `on ${path}` : path)];
  const label = parts.filter(Boolean).join(' ');
  return called ?? (label ? `${where ? 'fitting ' : ''}${label}` : undefined);
}

function finderFor(condition: ValueCondition, graph: ObjectGraph): Finder {
  const { path, property, quantity } = condition;
  const owners: Finder = path ? finderOf(path, graph) : (subject) => listOf(subject);
  if (!property && !quantity) return owners;
  const valuesOf = propertyFinder(condition, graph);
  if (!path) return (subject) => (subject === undefined ? NONE : valuesOf(subject));
  return (subject) => gather(owners(subject), valuesOf);
}

/** `where` and `each` are the condition's own, made into tests. */
export function valueTest(condition: ValueCondition, graph: ObjectGraph, where?: Test, each?: Test): Test {
  const find = finderFor(condition, graph);
  const expectations = expectationsOf(condition);
  const label = labelOf(condition);
  const unset = condition.unset && oneOfExpectation(condition.unset, true);
  const show = (value: GraphValue): string =>
    condition.unit && typeof value === 'number' ? `${shown(value)} ${condition.unit}` : shown(value);
  const { expected, count = { min: condition.optional ? 0 : 1 } } = condition;
  const { min = 0, max = Infinity } = typeof count === 'number' ? { min: count, max: count } : count;
  const has = (values: readonly GraphValue[]): string =>
    values.length === 0
      ? `has no ${label ?? 'value'}`
      : `${label ? `has ${label}` : 'is'} ${listed(values.map(show))}`;

  const judgeValue = (value: GraphValue): Answer | undefined => {
    const unmet = expectations.find((expectation) => !expectation.isMetBy(value));
    if (unmet) return { holds: false, fact: () => `${has([value])}, expected ${expected ?? unmet.wanted}` };
    const inner = each?.(value);
    return inner && { holds: inner.holds, fact: () => `${has([value])}, which ${inner.fact()}` };
  };

  const miscounted = (values: readonly GraphValue[]): string => {
    if (values.length === 0 && min === 1) return has(values);
    const wanted = typeof count === 'number' ? count : rangeExpectation(count)?.wanted;
    return `${has(values)}: ${values.length} in all, expected ${wanted}`;
  };

  /** Those that count. What cannot be read, or cannot be told to count, goes to `unread`. */
  const sift = (found: readonly GraphValue[], unread: Unreadable[]): GraphValue[] =>
    found.filter((value) => {
      if (unset?.isMetBy(value)) return false;
      const counts = value instanceof Unreadable ? value : (where?.(value).holds ?? true);
      if (counts instanceof Unreadable) unread.push(counts);
      return counts === true;
    });
  const asksOfValues = expectations.length > 0 || each !== undefined;

  return (subject) => {
    const found = find(subject);
    const unread: Unreadable[] = [];
    const values = where || unset || found.some(isProblem) ? sift(found, unread) : found;
    let open: Answer | undefined;
    for (let i = 0; asksOfValues && i < values.length; i++) {
      const one = judgeValue(values[i]!);
      if (one?.holds === false) return one;
      if (one?.holds !== true) open ??= one;
    }
    if (values.length > max || (values.length < min && unread.length === 0))
      return { holds: false, fact: () => miscounted(values) };
    // What could not be read matters unless the rest settles the question.
    const isSettled = values.length >= min && max === Infinity && !asksOfValues;
    if (unread[0] && !isSettled) return unknownAnswer(unread[0]);
    return open ?? { holds: true, fact: () => has(values) };
  };
}
