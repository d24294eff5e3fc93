import { readdirSync } from 'node:fs';
import { basename, extname } from 'node:path';
import { maxBy } from '../collections.js';
import { InputError } from '../input-error.js';
import { packagePath } from '../package-files.js';
import type { Profile, ProfileFile } from './profile-format.js';
import { mistakesIn } from './profile-mistakes.js';
import { YamlFile } from './yaml-file.js';

export type { Profile } from './profile-format.js';

const MIN_LIKENESS = 0.4;

export function profileNames(): string[] {
  return readdirSync(packagePath('profiles'))
    .filter((file) => extname(file) === '.yaml')
    .map((file) => basename(file, '.yaml'))
    .sort();
}

function letterPairs(text: string): string[] {
  const padded = ` ${text.toLowerCase()} `;
  return [...padded.slice(1)].map((letter, i) => `${padded[i]}${letter}`);
}

/** The profile whose name shares the most pairs of letters with `asked`, if that is a good part of them. */
function nearestName(asked: string): string | undefined {
  const pairs = new Set(letterPairs(asked));
  const likeness = (name: string): number => {
    const own = letterPairs(name);
    return (2 * own.filter((pair) => pairs.has(pair)).length) / (own.length + pairs.size);
  };
  const best = maxBy(profileNames(), likeness);
  return best && likeness(best) >= MIN_LIKENESS ? best : undefined;
}

function pathOf(nameOrPath: string): string {
  if (profileNames().includes(nameOrPath)) return packagePath('profiles', `${nameOrPath}.yaml`);
  if (/[\\/]|\.ya?ml$/i.test(nameOrPath)) return nameOrPath;
  const near = nearestName(nameOrPath);
  throw new InputError(
    `There is no profile "${nameOrPath}".`,
    `${near ? `Did you mean ${near}? ` : ''}Name one of ${profileNames().join(', ')}, or give the path of a profile file.`,
  );
}

function readProfileFile(path: string): YamlFile<ProfileFile> {
  try {
    return new YamlFile<ProfileFile>(path, 'profile');
  } catch (error) {
    // Conditions nest, so an alias within its own anchor overflows the validator's stack.
    if (!(error instanceof RangeError)) throw error;
    throw new InputError('A condition holds itself.', 'Use no alias inside its own anchor.', { file: path });
  }
}

/** Takes the name of a file of `profiles/`, or the path of the user's own. */
export function loadProfile(nameOrPath: string): Profile {
  const path = pathOf(nameOrPath);
  const file = readProfileFile(path);
  const [mistake] = mistakesIn(file.data);
  if (mistake) throw file.error(...mistake);
  const { title, source, boundaryRules = false, tables = [], conditions = {}, requirements } = file.data;
  return {
    id: basename(path, extname(path)),
    title,
    source,
    boundaryRules,
    tables,
    conditions,
    requirements,
  };
}
