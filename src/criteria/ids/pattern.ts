// XML Schema patterns, matched without backtracking, so that the time grows only linearly with the text.
// xspattern reads the character classes. Its own matcher takes seconds on repetitions such as (a?){200}.
import { remembered } from '../../collections.js';
import { xspattern } from '../../platform/node.js';
import type { Pattern } from './ids-format.js';

export class PatternError extends Error {}

type Term =
  | { accepts: (character: string) => boolean }
  | { branches: Term[][] }
  | { repeated: Term; min: number; max: number };

/** A state takes one character, or else leads on at once. */
interface State {
  accepts?: (character: string) => boolean;
  next: State[];
  /** The step at which it was last reached. */
  mark: number;
}

const MAX_STATES = 20_000;
const MAX_DEPTH = 100;
/** For one pattern on all texts of a model: a few seconds. */
const MAX_VISITS = 2e8;

function characterTest(atom: string): Term {
  const { compile } = xspattern();
  let test: (character: string) => boolean;
  try {
    // Many authors escape the slash as other languages do, though XML Schema does not allow it.
    test = compile(atom.replace(/\\([^])/gu, (escape, character) => (character === '/' ? '/' : escape)));
  } catch {
    throw new PatternError(`"${atom}" is not a character or a character class of XML Schema`);
  }
  const known = new Map<string, boolean>();
  return { accepts: (character) => remembered(known, character, () => test(character)) };
}

class Parser {
  private at = 0;

  constructor(private readonly text: string) {}

  whole(): Term {
    const term = this.alternatives(0);
    if (this.at < this.text.length) throw new PatternError('a ) has no (');
    return term;
  }

  private take(token: RegExp): RegExpExecArray | null {
    token.lastIndex = this.at;
    const found = token.exec(this.text);
    if (found) this.at = token.lastIndex;
    return found;
  }

  private alternatives(depth: number): Term {
    if (depth > MAX_DEPTH) throw new PatternError(`it has more than ${MAX_DEPTH} levels of brackets`);
    const branches: Term[][] = [[]];
    while (this.at < this.text.length && this.text[this.at] !== ')') {
      if (this.take(/\|/y)) branches.push([]);
      else branches.at(-1)!.push(this.quantified(this.atom(depth)));
    }
    return { branches };
  }

  private atom(depth: number): Term {
    const start = this.at;
    if (this.take(/\(/y)) {
      const group = this.alternatives(depth + 1);
      if (!this.take(/\)/y)) throw new PatternError('a ( has no )');
      return group;
    }
    let open = 0;
    do {
      const token = this.take(/\\[pP]\{[^}]{0,80}\}|\\?[^]/uy)?.[0];
      if (token === undefined) throw new PatternError('a [ has no ]');
      open += Number(token === '[') - Number(token === ']');
      if (open > MAX_DEPTH) throw new PatternError(`it has more than ${MAX_DEPTH} levels of brackets`);
    } while (open > 0);
    return characterTest(this.text.slice(start, this.at));
  }

  private quantified(repeated: Term): Term {
    const [sign, least, comma, most] = this.take(/[?*+]|\{(\d+)(,?)(\d*)\}/y) ?? [];
    if (sign === undefined) return repeated;
    if (least === undefined) return { repeated, min: sign === '+' ? 1 : 0, max: sign === '?' ? 1 : Infinity };
    const [min, max] = [Number(least), comma ? Number(most || Infinity) : Number(least)];
    if (min > max) throw new PatternError(`in ${sign} the first number is the greater`);
    return { repeated, min, max };
  }
}

/** Thompson's construction. Gives the state from which `term` leads to `end`. */
function automatonOf(whole: Term, end: State): State {
  let size = 0;
  const count = (): void => {
    if (++size > MAX_STATES)
      throw new PatternError(`with its repetitions written out, it has more than ${MAX_STATES} parts`);
  };
  const before = (term: Term, next: State): State => {
    count();
    if ('accepts' in term) return { accepts: term.accepts, next: [next], mark: -1 };
    if ('branches' in term)
      return {
        next: term.branches.map((branch) => branch.reduceRight((after, one) => before(one, after), next)),
        mark: -1,
      };
    const { repeated, min, max } = term;
    let start = next;
    if (max === Infinity) {
      start = { next: [next], mark: -1 };
      start.next.push(before(repeated, start));
    } else for (let i = min; i < max; i++) start = { next: [next, before(repeated, start)], mark: -1 };
    for (let i = 0; i < min; i++) start = before(repeated, start);
    return start;
  };
  return before(whole, end);
}

/** Throws a `PatternError` that says what is wrong with it. */
export function compilePattern(source: string): Pattern {
  const end: State = { accepts: () => false, next: [], mark: -1 };
  const start = automatonOf(new Parser(source).whole(), end);
  let [step, visits] = [0, 0];
  const waiting = (reached: State[]): State[] => {
    const found: State[] = [];
    step++;
    for (let state = reached.pop(); state; state = reached.pop()) {
      visits++;
      if (state.mark === step) continue;
      state.mark = step;
      if (state.accepts) found.push(state);
      else for (const next of state.next) reached.push(next);
    }
    return found;
  };
  const run = (text: string): boolean | undefined => {
    let states = waiting([start]);
    for (const character of text) {
      if (visits > MAX_VISITS) return undefined;
      states = waiting(states.filter(({ accepts }) => accepts!(character)).map(({ next }) => next[0]!));
      if (states.length === 0) return false;
    }
    return states.includes(end);
  };
  const known = new Map<string, boolean | undefined>();
  return {
    source,
    matches: (text) => remembered(known, text, () => (visits > MAX_VISITS ? undefined : run(text))),
  };
}
