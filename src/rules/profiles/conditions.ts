import { remembered } from '../../collections.js';
import type { ComputationName, Condition, Profile } from '../../criteria/profile-format.js';
import { listed } from '../../findings/wording.js';
import { GraphObject, type ObjectGraph } from '../../model/object-graph.js';
import { problemAmong } from '../../model/objects.js';
import { Unreadable } from '../../model/unreadable.js';
import { unknownAnswer, type Answer, type ProfileContext, type Subject, type Test } from './answer.js';
import { COMPUTATIONS } from './computations.js';
import { valueTest } from './value-condition.js';

/** The first answer that is `decisive` settles it. Failing that, one that cannot tell leaves it open. */
function combined(tests: Test[], decisive: boolean, called?: string): Test {
  return (subject) => {
    const answers: Answer[] = [];
    for (const test of tests) {
      const one = test(subject);
      if (one.holds === decisive) return one.cases ? { ...one, cases: undefined } : one;
      answers.push(one);
    }
    const fact = (): string =>
      called ? `has no ${called}` : listed([...new Set(answers.map((one) => one.fact()))]);
    const problem = problemAmong(answers.map((one) => one.holds));
    return problem ? unknownAnswer(problem) : { holds: !decisive, fact };
  };
}

function negated(test: Test): Test {
  return (subject) => {
    const { holds, fact } = test(subject);
    if (holds instanceof Unreadable) return unknownAnswer(holds);
    return holds ? { holds: false, fact: () => `${fact()}, which is not allowed` } : { holds: true, fact };
  };
}

/** Many requirements ask a named condition of the same subjects. */
function askedOnce(answer: Test): Test {
  const ofObjects = new Map<number, Answer>();
  const ofOthers = new Map<Subject, Answer>();
  return (subject) =>
    subject instanceof GraphObject
      ? remembered(ofObjects, subject.key, () => answer(subject))
      : remembered(ofOthers, subject, () => answer(subject));
}

/** Computations compare objects by identity, so they get the subject from the graph that keeps them. */
function computed(name: ComputationName, context: ProfileContext): Test {
  const test = COMPUTATIONS[name](context);
  return (subject) => test(subject instanceof GraphObject ? context.graph.cached(subject) : subject);
}

/** Gives the function that makes a test of any condition of a profile with these named ones. */
export function testMaker(
  named: Profile['conditions'],
  graph: ObjectGraph,
  context: ProfileContext,
): (condition: Condition) => Test {
  const namedTests = new Map<string, Test>();
  const testOf = (condition: Condition): Test => {
    if ('all' in condition) return combined(condition.all.map(testOf), false);
    if ('any' in condition) return combined(condition.any.map(testOf), true, condition.called);
    if ('not' in condition) return negated(testOf(condition.not));
    if ('is' in condition) return namedTests.get(condition.is)!;
    if ('computed' in condition) return computed(condition.computed, context);
    if ('schema' in condition) {
      const answer = { holds: condition.schema.includes(graph.schema), fact: () => `is in ${graph.schema}` };
      return () => answer;
    }
    const { where, each } = condition;
    return valueTest(condition, graph, where && testOf(where), each && testOf(each));
  };
  for (const [name, condition] of Object.entries(named)) namedTests.set(name, askedOnce(testOf(condition)));
  return testOf;
}
