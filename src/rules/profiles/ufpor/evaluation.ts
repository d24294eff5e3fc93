import { problemAmong } from '../../../model/objects.js';
import { Unreadable } from '../../../model/unreadable.js';

/** Whether a constraint is met, and what was found. Unlike an `Answer`'s, the words stand alone. */
export interface Evaluation {
  holds: boolean | Unreadable;
  found: string;
}

/** Says that no design could be held to a constraint as it is written. A mere `Unreadable` is a value yet to come, or a limit of ours. */
export class Faulty extends Unreadable {}

/** A fault is told before anything else that is open. */
export function gravest(outcomes: readonly unknown[]): Unreadable | undefined {
  return outcomes.find((outcome) => outcome instanceof Faulty) ?? problemAmong(outcomes);
}

/** Objectives may share their parts, so that the words would double with each level. */
const MAX_WORDS = 600;

export function open(reason: string | Unreadable): Evaluation {
  const holds = reason instanceof Unreadable ? reason : new Unreadable(`${reason}.`);
  return { holds, found: holds.message.replace(/\.$/, '') };
}

export function faulty(reason: string): Evaluation {
  return open(new Faulty(`${reason}.`));
}

/** What each aggregator wants, and whether so many met out of so many satisfy it. XOR is "exactly one" in IFC. */
const AGGREGATORS: Record<string, [wanted: string, isMet: (met: number, all: number) => boolean]> = {
  LOGICALAND: ['all', (met, all) => met === all],
  LOGICALOR: ['at least one', (met) => met > 0],
  LOGICALXOR: ['exactly one', (met) => met === 1],
  LOGICALNOTAND: ['not all', (met, all) => met < all],
  LOGICALNOTOR: ['none', (met) => met === 0],
};

/** Parts that are open leave the whole open, unless it comes out the same whichever way they go. */
export function aggregated(aggregator: string, parts: readonly Evaluation[]): Evaluation {
  if (!Object.hasOwn(AGGREGATORS, aggregator)) return open(`${aggregator} is no logical aggregator`);
  const [wanted, isMet] = AGGREGATORS[aggregator]!;
  const met = parts.filter(({ holds }) => holds === true).length;
  const unmet = parts.filter(({ holds }) => holds === false);
  const outcomes = Array.from({ length: parts.length - met - unmet.length + 1 }, (_, more) =>
    isMet(met + more, parts.length),
  );
  if (new Set(outcomes).size > 1) return open(gravest(parts.map(({ holds }) => holds))!);
  const holds = outcomes[0]!;
  const telling = aggregator === 'LOGICALAND' && !holds ? unmet : parts;
  const list = [...new Set(telling.map(({ found }) => found))].join('; ');
  const found =
    aggregator === 'LOGICALAND'
      ? list
      : `${wanted} of these must hold, and ${met} ${met === 1 ? 'does' : 'do'} (${list})`;
  return { holds, found: found.length > MAX_WORDS ? `${found.slice(0, MAX_WORDS)}…` : found };
}
