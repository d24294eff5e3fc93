import { gather, NONE, remembered } from '../../collections.js';
import { parsePath, type Move, type Step } from '../../criteria/profile-path.js';
import { GraphObject, type GraphValue, type ObjectGraph } from '../../model/object-graph.js';
import { isStated } from '../../model/properties.js';
import { Unreadable } from '../../model/unreadable.js';
import type { Subject } from './answer.js';

type Values = readonly GraphValue[];

export type Finder = (from: Subject) => Values;

/** A move with its paths parsed. All have the same fields, so that one function serves them at full speed. */
interface PreparedMove {
  kind: Move['kind'];
  className: string;
  attribute: string;
  /** For a link. */
  paths: Path[];
  overrides: boolean;
}

/** Among so few values, a search is quicker than a set. */
const FEW = 8;

/** Nothing for a number or a text: equal ones stay apart. */
function identityOf(value: GraphValue): number | Unreadable | undefined {
  if (typeof value !== 'object') return undefined;
  return value instanceof Unreadable ? value : value.key;
}

function isPlainlyDistinct(values: Values): boolean {
  for (let i = 1; i < values.length; i++) {
    const identity = identityOf(values[i]!);
    for (let k = 0; identity !== undefined && k < i; k++)
      if (identityOf(values[k]!) === identity) return false;
  }
  return true;
}

/** An object that is reached in two ways counts once. */
function distinct(values: Values): Values {
  if (values.length <= FEW && isPlainlyDistinct(values)) return values;
  const seen = new Set<number | Unreadable>();
  return values.filter((value) => {
    const identity = identityOf(value);
    return identity === undefined || (!seen.has(identity) && seen.add(identity));
  });
}

/** Each list is distinct. Most steps give one value or none, so a new one is only made where two have to be joined. */
function united(first: Values, second: Values): Values {
  return second.length === 0 ? first : first.length === 0 ? second : distinct(first.concat(second));
}

/** Most kinds of relationship are not in a file at all, and a path that starts with one need not be tried. */
function isDeadEnd(path: string, graph: ObjectGraph): boolean {
  return parsePath(path)[0]!.moves.every((move) => move.kind === 'inverse' && !graph.holds(move.className));
}

function prepared(move: Move, graph: ObjectGraph): PreparedMove {
  if (move.kind === 'unknown') throw new Error(`A path has the unknown step "${move.text}".`);
  const { paths, overrides = false } = move.kind === 'link' ? move.link : { paths: [] };
  return {
    kind: move.kind,
    className: 'className' in move ? move.className : '',
    attribute: 'attribute' in move ? move.attribute : '',
    paths: paths.filter((path) => !isDeadEnd(path, graph)).map((path) => pathOf(path, graph)),
    overrides,
  };
}

/** Its values are distinct. A problem on the way is carried to the end, where it stands for whatever lay behind it. */
function moveFrom(from: Subject, move: PreparedMove, graph: ObjectGraph): Values {
  const { kind } = move;
  if (from === undefined) return kind === 'class' ? graph.all(move.className) : NONE;
  if (kind === 'first' || from instanceof Unreadable) return [from];
  if (typeof from !== 'object') return NONE;
  if (kind === 'inverse') return from.referrers(move.className, move.attribute);
  if (kind === 'class') return from.isA(move.className) ? [from] : NONE;
  if (kind === 'attribute') {
    const values = from.get(move.attribute);
    if (values.length > 1) return distinct(values.filter(isStated));
    return values.length === 0 || isStated(values[0]!) ? values : NONE;
  }
  const { paths, overrides } = move;
  let ends: Values = NONE;
  for (let i = 0; i < paths.length && !(overrides && ends.length > 0); i++)
    ends = united(ends, paths[i]!.from(from));
  return ends;
}

class Path {
  private readonly steps: { moves: PreparedMove[]; repeats: boolean }[];
  /** The requirements on one object are checked in a row, and many of them take the same path. */
  private lastKey = -1;
  private lastValues: Values = NONE;

  constructor(
    steps: readonly Step[],
    private readonly graph: ObjectGraph,
  ) {
    this.steps = steps.map(({ moves, repeats }) => ({
      moves: moves.map((move) => prepared(move, graph)),
      repeats,
    }));
  }

  from(start: Subject): Values {
    const key = start instanceof GraphObject ? start.key : -1;
    if (key >= 0 && key === this.lastKey) return this.lastValues;
    let values: Values = NONE;
    for (let i = 0; i < this.steps.length && (i === 0 || values.length > 0); i++) {
      const { moves, repeats } = this.steps[i]!;
      values = this.step(moves, i === 0 ? start : values[0], values);
      if (repeats) values = this.repeated(moves, values);
    }
    this.lastKey = key;
    return (this.lastValues = values);
  }

  /** From `all` if they are several, or else from `first`. */
  private step(moves: readonly PreparedMove[], first: Subject, all: Values): Values {
    let values: Values = NONE;
    for (let i = 0; i < moves.length; i++) {
      const move = moves[i]!;
      const isSingle = all.length < 2 || move.kind === 'first';
      values = united(values, isSingle ? moveFrom(first, move, this.graph) : this.fromEach(all, move));
    }
    return values;
  }

  private fromEach(values: Values, move: PreparedMove): Values {
    return distinct(gather(values, (value) => moveFrom(value, move, this.graph)));
  }

  /** A set's iteration takes in what is added meanwhile, and ends on a cycle. */
  private repeated(moves: readonly PreparedMove[], start: Values): Values {
    if (start.length === 0) return start;
    const objects = new Map<number, GraphObject>();
    const reached = new Set<GraphValue>();
    const reach = (value: GraphValue): unknown =>
      reached.add(value instanceof GraphObject ? remembered(objects, value.key, () => value) : value);
    start.forEach(reach);
    for (const value of reached) this.step(moves, value, NONE).forEach(reach);
    return [...reached];
  }
}

const pathsByGraph = new WeakMap<ObjectGraph, Map<string, Path>>();

function pathOf(text: string, graph: ObjectGraph): Path {
  const paths = remembered(pathsByGraph, graph, () => new Map<string, Path>());
  return remembered(paths, text, () => new Path(parsePath(text), graph));
}

export function finderOf(text: string, graph: ObjectGraph): Finder {
  const path = pathOf(text, graph);
  return (from) => path.from(from);
}
