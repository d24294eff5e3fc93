import { maxBy } from '../collections.js';
import { InputError } from '../input-error.js';

/** The share of their pairs of letters that two names must have in common. */
const MIN_LIKENESS = 0.4;

function letterPairs(text: string): string[] {
  const padded = ` ${text.toLowerCase().replace(/[\s_]/g, '')} `;
  return [...padded.slice(1)].map((letter, i) => `${padded[i]}${letter}`);
}

export function nearestName(asked: string, known: readonly string[]): string | undefined {
  const pairs = new Set(letterPairs(asked));
  const likeness = (name: string): number => {
    const own = letterPairs(name);
    return (2 * own.filter((pair) => pairs.has(pair)).length) / (own.length + pairs.size);
  };
  const best = maxBy(known, likeness);
  return best && likeness(best) >= MIN_LIKENESS ? best : undefined;
}

export function isPath(name: string): boolean {
  return /[\\/]|\.(ya?ml|json)$/i.test(name);
}

/** `file` is the kind of file that could be given in place of a name. */
export function unknownName(what: string, asked: string, known: readonly string[], file: string): InputError {
  const near = nearestName(asked, known);
  return new InputError(
    `There is no ${what} "${asked}".`,
    `${near ? `Did you mean ${near}? ` : ''}Name one of ${known.join(', ')}, or give the path of a ${file} file.`,
  );
}
