import { gather, NONE } from '../../collections.js';
import { GraphObject, type GraphValue, type ObjectGraph } from '../../model/object-graph.js';
import { Problem } from '../../model/problem.js';
import { parsePath, type Move, type Step } from '../../suite/profile-path.js';
import type { Subject } from './answer.js';

export type Finder = (from: Subject) => readonly GraphValue[];

type Walk = (from: readonly Subject[]) => readonly GraphValue[];

/** Among so few values, a search is quicker than a set. */
const FEW = 8;

/** Blank text says no more than an unset attribute. */
export function isStated(value: GraphValue): boolean {
  return typeof value !== 'string' || value.trim() !== '';
}

/** An object that is reached in two ways counts once. Equal numbers or texts stay apart. */
function distinct(values: readonly GraphValue[]): readonly GraphValue[] {
  if (values.length < 2) return values;
  if (values.length <= FEW && values.every((value, i) => values.indexOf(value) === i)) return values;
  const seen = new Set<GraphValue>();
  return values.filter((value) => typeof value !== 'object' || (!seen.has(value) && seen.add(value)));
}

/** Most steps give one value or none, so a list is only made where two have to be joined. */
function joined(first: readonly GraphValue[], second: readonly GraphValue[]): readonly GraphValue[] {
  return second.length === 0 ? first : first.length === 0 ? second : first.concat(second);
}

/** A problem on the way is carried to the end, where it stands for whatever lay behind it. */
function fromObjects(find: (object: GraphObject) => readonly GraphValue[]): Walk {
  const behind = (one: Subject): readonly GraphValue[] =>
    one instanceof GraphObject ? find(one) : one instanceof Problem ? [one] : NONE;
  return (from) => (from.length < 2 ? behind(from[0]) : gather(from, behind));
}

/** Most kinds of relationship are not in a file at all, and a path that starts with one need not be tried. */
function isDeadEnd(path: string, graph: ObjectGraph): boolean {
  return parsePath(path)[0]!.moves.every((move) => move.kind === 'inverse' && !graph.holds(move.className));
}

function walkOfMove(move: Move, graph: ObjectGraph): Walk {
  switch (move.kind) {
    case 'attribute': {
      const { attribute } = move;
      return fromObjects((object) => {
        const values = object.get(attribute);
        return values.every(isStated) ? values : values.filter(isStated);
      });
    }
    case 'inverse': {
      const { className, attribute } = move;
      return fromObjects((object) => object.referrers(className, attribute));
    }
    case 'class': {
      const { className } = move;
      const keep = fromObjects((object) => (object.isA(className) ? [object] : NONE));
      return (from) => (from.includes(undefined) ? graph.all(className) : keep(from));
    }
    case 'first':
      return (from) => (from[0] === undefined ? NONE : [from[0]]);
    case 'link': {
      const { paths, overrides } = move.link;
      const finders = paths.filter((path) => !isDeadEnd(path, graph)).map((path) => finderOf(path, graph));
      return fromObjects((object) => {
        let ends: readonly GraphValue[] = NONE;
        for (const find of finders) if (!overrides || ends.length === 0) ends = joined(ends, find(object));
        return ends;
      });
    }
    case 'unknown':
      throw new Error(`A path has the unknown step "${move.text}".`);
  }
}

function walkOfStep({ moves, repeats }: Step, graph: ObjectGraph): Walk {
  const walks = moves.map((move) => walkOfMove(move, graph));
  const once: Walk = (from) => {
    let values = walks[0]!(from);
    for (let i = 1; i < walks.length; i++) values = joined(values, walks[i]!(from));
    return distinct(values);
  };
  if (!repeats) return once;
  return (from) => {
    // A set's iteration takes in what is added meanwhile, and ends on a cycle.
    const reached = new Set(once(from));
    for (const value of reached) for (const next of once([value])) reached.add(next);
    return [...reached];
  };
}

export function finderOf(path: string, graph: ObjectGraph): Finder {
  const walks = parsePath(path).map((step) => walkOfStep(step, graph));
  return (from) => {
    let values = walks[0]!([from]);
    for (let i = 1; i < walks.length && values.length > 0; i++) values = walks[i]!(values);
    return values;
  };
}
