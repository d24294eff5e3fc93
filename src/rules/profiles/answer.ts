import type { Finding } from '../../findings/finding.js';
import type { Table } from '../../findings/result.js';
import type { Model } from '../../model/building.js';
import type { GraphObject, GraphValue, ObjectGraph } from '../../model/object-graph.js';
import type { Unreadable } from '../../model/unreadable.js';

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
  holds: boolean | Unreadable;
  /** What was found, going on from the subject's name. Put off, since most answers are never shown. */
  fact: () => string;
  /** For the finding of an answer that does not hold. */
  details?: () => Pick<Finding, 'expected' | 'actual' | 'instructions'>;
  /** Other objects that the fact speaks of. */
  related?: readonly GraphObject[];
  /** Set if the breach is a habit of the exporter. Several such are one finding, which this words for their number. */
  habit?: (count: number) => string;
  /** If the subject bears on several objects, the answer for each. They are counted and reported in its place. */
  cases?: readonly Case[];
}

export interface Case extends Answer {
  object: GraphObject;
}

export type Test = (subject: Subject) => Answer;

export type TableMaker = (context: ProfileContext) => Omit<Table, 'id'>;

export function unknownAnswer(problem: Unreadable): Answer {
  return { holds: problem, fact: () => problem.message };
}
