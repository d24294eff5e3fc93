import { capitalised, quoted } from '../../../findings/wording.js';
import { GraphObject, type ObjectGraph } from '../../../model/object-graph.js';
import { problemAmong, textOf } from '../../../model/objects.js';
import { labelOf, titleOf } from '../labels.js';
import { Unreadable } from '../../../model/unreadable.js';
import {
  unknownAnswer,
  type Answer,
  type Case,
  type ProfileContext,
  type TableMaker,
  type Test,
} from '../answer.js';
import { Design } from './design.js';
import { evaluate } from './evaluate.js';
import { Faulty, type Evaluation } from './evaluation.js';
import { targetsOf } from './targets.js';

type Brief = Map<GraphObject, (Evaluation & { object: GraphObject })[]>;

/** Several rules and a table share one evaluation. */
const BRIEFS = new WeakMap<ObjectGraph, Brief>();

/** Each constraint's verdict on each object that it holds for. */
function briefOf(graph: ObjectGraph): Brief {
  let brief = BRIEFS.get(graph);
  if (!brief) {
    const design = new Design(graph);
    brief = new Map(
      graph.all('IfcConstraint').map((constraint) => [
        constraint,
        targetsOf(constraint, design).map((target) => ({
          object: target.object,
          ...evaluate(constraint, target, design),
        })),
      ]),
    );
    BRIEFS.set(graph, brief);
  }
  return brief;
}

export function constraintMet({ graph }: ProfileContext): Test {
  return (subject): Answer => {
    const verdicts = subject instanceof GraphObject ? briefOf(graph).get(subject) : undefined;
    if (!verdicts || !(subject instanceof GraphObject))
      return unknownAnswer(new Unreadable('It is not a constraint.'));
    const cases = verdicts.map(({ object, holds, found }): Case => {
      const verb = holds instanceof Faulty ? 'cannot be checked against' : holds ? 'meets' : 'does not meet';
      return {
        object,
        holds: holds instanceof Faulty ? false : holds,
        fact: () => `${verb} ${quoted(labelOf(subject))}: ${found}`,
      };
    });
    const unmet = cases.find(({ holds }) => holds === false);
    if (unmet) return { holds: false, fact: () => `is not met by ${titleOf(unmet.object)}`, cases };
    return { holds: problemAmong(cases.map(({ holds }) => holds)) ?? true, fact: () => 'is met', cases };
  };
}

export function briefAssessed({ graph }: ProfileContext): Test {
  return () => {
    const holds = [...briefOf(graph).values()].flat().some((verdict) => typeof verdict.holds === 'boolean');
    return { holds, fact: () => `has ${holds ? 'a' : 'no'} constraint that can be checked against a design` };
  };
}

function outcomeOf(holds: Evaluation['holds']): string {
  if (holds instanceof Unreadable) return holds instanceof Faulty ? 'faulty' : 'unchecked';
  return holds ? 'met' : 'not met';
}

export const briefTable: TableMaker = ({ graph }) => ({
  title: 'The brief',
  columns: [
    { key: 'object', title: 'Object' },
    { key: 'globalId', title: 'GlobalId' },
    { key: 'constraint', title: 'Constraint', brief: true },
    { key: 'grade', title: 'Grade', brief: true },
    { key: 'outcome', title: 'Outcome', brief: true },
    { key: 'found', title: 'Found', brief: true },
  ],
  rows: [...briefOf(graph)].flatMap(([constraint, verdicts]) =>
    verdicts.map(({ object, holds, found }) => ({
      object: titleOf(object),
      globalId: object.entity.globalId ?? null,
      constraint: labelOf(constraint),
      grade: textOf(constraint, 'ConstraintGrade') ?? null,
      outcome: outcomeOf(holds),
      found: capitalised(found),
    })),
  ),
});
