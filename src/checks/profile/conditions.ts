import { Problem } from '../../model/problem.js';
import type { Condition } from '../../suite/profile-format.js';
import { listed } from '../wording.js';
import type { Answer, ProfileContext, Test } from './answer.js';
import { COMPUTATIONS } from './computations.js';
import { valueTest } from './value-condition.js';

/** The first answer that is `decisive` settles it. Failing that, one that cannot tell leaves it open. */
function combined(tests: Test[], decisive: boolean, called?: string): Test {
  return (subject) => {
    const answers: Answer[] = [];
    for (const test of tests) {
      const answer = test(subject);
      if (answer.holds === decisive) return answer;
      answers.push(answer);
    }
    const fact = (): string =>
      called ? `has no ${called}` : listed([...new Set(answers.map((answer) => answer.fact()))]);
    return answers.find(({ holds }) => holds instanceof Problem) ?? { holds: !decisive, fact };
  };
}

function negated(test: Test): Test {
  return (subject) => {
    const answer = test(subject);
    if (answer.holds instanceof Problem) return answer;
    return answer.holds
      ? { holds: false, fact: () => `${answer.fact()}, which is not allowed` }
      : { holds: true, fact: answer.fact };
  };
}

export function testOf(condition: Condition, context: ProfileContext): Test {
  const { graph } = context;
  const inner = (one: Condition): Test => testOf(one, context);
  if ('all' in condition) return combined(condition.all.map(inner), false);
  if ('any' in condition) return combined(condition.any.map(inner), true, condition.called);
  if ('not' in condition) return negated(inner(condition.not));
  if ('computed' in condition) return COMPUTATIONS[condition.computed](context);
  if ('schema' in condition)
    return () => ({ holds: condition.schema.includes(graph.schema), fact: () => `is in ${graph.schema}` });
  const { where, each } = condition;
  return valueTest(condition, graph, where && inner(where), each && inner(each));
}
