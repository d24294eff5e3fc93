import type { Model } from '../../model/building.js';
import type { GraphValue, ObjectGraph } from '../../model/object-graph.js';
import type { Problem } from '../../model/problem.js';

export interface ProfileContext {
  model: Model;
  graph: ObjectGraph;
  /** In metres. */
  tolerance: number;
}

/** What a condition is asked of. Nothing stands for the file as a whole. */
export type Subject = GraphValue | undefined;

/** Whether a condition holds, or the problem that keeps us from telling. */
export interface Answer {
  holds: boolean | Problem;
  /** What was found, going on from the subject's name. Put off, since most answers are never shown. */
  fact: () => string;
}

export type Test = (subject: Subject) => Answer;

export function cannotTell(problem: Problem): Answer {
  return { holds: problem, fact: () => problem.message };
}
