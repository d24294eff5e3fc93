import { GraphObject, type GraphValue, type ObjectGraph } from '../../model/object-graph.js';
import { Problem } from '../../model/problem.js';
import { parsePath, type Move, type Step } from '../../suite/profile-path.js';
import type { Subject } from './answer.js';

export type Finder = (from: Subject) => readonly GraphValue[];

type Walk = (from: readonly Subject[]) => readonly GraphValue[];

/** Blank text says no more than an unset attribute. */
export function isStated(value: GraphValue): boolean {
  return typeof value !== 'string' || value.trim() !== '';
}

/** An object that is reached in two ways counts once. Equal numbers or texts stay apart. */
function distinct(values: readonly GraphValue[]): readonly GraphValue[] {
  if (values.length < 2) return values;
  const seen = new Set<GraphValue>();
  return values.filter((value) => typeof value !== 'object' || (!seen.has(value) && seen.add(value)));
}

/** A problem on the way is carried to the end, where it stands for whatever lay behind it. */
function fromObjects(find: (object: GraphObject) => readonly GraphValue[]): Walk {
  const behind = (one: Subject): readonly GraphValue[] =>
    one instanceof GraphObject ? find(one) : one instanceof Problem ? [one] : [];
  // Most steps start from one object or none, where flatMap would be most of the cost.
  return (from) => (from.length < 2 ? behind(from[0]) : from.flatMap(behind));
}

function walkOfMove(move: Move, graph: ObjectGraph): Walk {
  switch (move.kind) {
    case 'attribute':
      return fromObjects((object) => object.get(move.attribute).filter(isStated));
    case 'inverse':
      return fromObjects((object) => object.referrers(move.className, move.attribute));
    case 'class': {
      const keep = fromObjects((object) => (object.isA(move.className) ? [object] : []));
      return (from) => (from.includes(undefined) ? graph.all(move.className) : keep(from));
    }
    case 'first':
      return ([first]) => (first === undefined ? [] : [first]);
    case 'link': {
      const finders = move.link.paths.map((path) => finderOf(path, graph));
      return fromObjects((object) => {
        const ends = finders.map((find) => find(object)).filter((end) => end.length > 0);
        return move.link.overrides || ends.length < 2 ? (ends[0] ?? []) : ends.flat();
      });
    }
    case 'unknown':
      throw new Error(`A path has the unknown step "${move.text}".`);
  }
}

function walkOfStep({ moves, repeats }: Step, graph: ObjectGraph): Walk {
  const walks = moves.map((move) => walkOfMove(move, graph));
  const once: Walk = (from) =>
    distinct(walks.length === 1 ? walks[0]!(from) : walks.flatMap((walk) => walk(from)));
  if (!repeats) return once;
  return (from) => {
    // A set's iteration takes in what is added meanwhile, and ends on a cycle.
    const reached = new Set(once(from));
    for (const value of reached) for (const next of once([value])) reached.add(next);
    return [...reached];
  };
}

export function finderOf(path: string, graph: ObjectGraph): Finder {
  const [first, ...rest] = parsePath(path).map((step) => walkOfStep(step, graph));
  return (from) => rest.reduce((values, walk) => walk(values), first!([from]));
}
