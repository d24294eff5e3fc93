import { remembered } from '../../collections.js';
import { GraphObject, type ObjectGraph } from '../../model/object-graph.js';
import { Unreadable } from '../../model/unreadable.js';
import type { ComputationName, Condition, Profile } from '../../criteria/profile-format.js';
import { listed } from '../../findings/wording.js';
import {
  unknownAnswer,
  withoutQuickWay,
  type Answer,
  type ProfileContext,
  type QuickTest,
  type Subject,
  type Test,
} from './answer.js';
import { COMPUTATIONS } from './computations.js';
import { problemAmong } from './objects.js';
import { valueTest } from './value-condition.js';

/** The first answer that is `decisive` settles it. Failing that, one that cannot tell leaves it open. */
function combined(tests: QuickTest[], decisive: boolean, called?: string): QuickTest {
  const holds: QuickTest['holds'] = (subject) => {
    for (let i = 0; i < tests.length; i++) {
      const outcome = tests[i]!.holds(subject);
      if (outcome !== !decisive) return outcome;
    }
    return !decisive;
  };
  const answer: Test = (subject) => {
    const answers: Answer[] = [];
    for (const test of tests) {
      const one = test.answer(subject);
      if (one.holds === decisive) return one.cases ? { ...one, cases: undefined } : one;
      answers.push(one);
    }
    const fact = (): string =>
      called ? `has no ${called}` : listed([...new Set(answers.map((one) => one.fact()))]);
    const problem = problemAmong(answers.map((one) => one.holds));
    return problem ? unknownAnswer(problem) : { holds: !decisive, fact };
  };
  return { answer, holds };
}

function negated(test: QuickTest): QuickTest {
  return {
    holds(subject) {
      const outcome = test.holds(subject);
      return outcome === undefined ? undefined : !outcome;
    },
    answer(subject) {
      const { holds, fact } = test.answer(subject);
      if (holds instanceof Unreadable) return unknownAnswer(holds);
      return holds ? { holds: false, fact: () => `${fact()}, which is not allowed` } : { holds: true, fact };
    },
  };
}

/** For a test whose answer costs little. */
function byAnswer(answer: Test): QuickTest {
  return {
    answer,
    holds(subject) {
      const { holds, cases } = answer(subject);
      return cases || holds instanceof Unreadable ? undefined : holds;
    },
  };
}

/** Many requirements ask a named condition of the same subjects. */
function askedOnce({ answer }: QuickTest): QuickTest {
  const ofObjects = new Map<number, Answer>();
  const ofOthers = new Map<Subject, Answer>();
  return byAnswer((subject) =>
    subject instanceof GraphObject
      ? remembered(ofObjects, subject.key, () => answer(subject))
      : remembered(ofOthers, subject, () => answer(subject)),
  );
}

/** Computations compare objects by identity, so they get the subject from the graph that keeps them. */
function computed(name: ComputationName, context: ProfileContext): QuickTest {
  const test = COMPUTATIONS[name](context);
  return withoutQuickWay((subject) =>
    test(subject instanceof GraphObject ? context.graph.own(subject) : subject),
  );
}

/** Gives the function that makes a test of any condition of a profile with these named ones. */
export function testMaker(
  named: Profile['conditions'],
  graph: ObjectGraph,
  context: ProfileContext,
): (condition: Condition) => QuickTest {
  const namedTests = new Map<string, QuickTest>();
  const testOf = (condition: Condition): QuickTest => {
    if ('all' in condition) return combined(condition.all.map(testOf), false);
    if ('any' in condition) return combined(condition.any.map(testOf), true, condition.called);
    if ('not' in condition) return negated(testOf(condition.not));
    if ('is' in condition) return namedTests.get(condition.is)!;
    if ('computed' in condition) return computed(condition.computed, context);
    if ('schema' in condition) {
      const answer = { holds: condition.schema.includes(graph.schema), fact: () => `is in ${graph.schema}` };
      return byAnswer(() => answer);
    }
    const { where, each } = condition;
    return valueTest(condition, graph, where && testOf(where), each && testOf(each));
  };
  for (const [name, condition] of Object.entries(named)) namedTests.set(name, askedOnce(testOf(condition)));
  return testOf;
}
