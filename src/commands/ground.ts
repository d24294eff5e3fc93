import type { Bodies } from '../boundaries/bodies.js';
import { guessLevels, type Guess } from '../boundaries/generation/ground-level.js';
import { Ground } from '../boundaries/generation/ground.js';
import { quoted, rounded } from '../findings/wording.js';
import { InputError } from '../input-error.js';
import type { Model } from '../model/building.js';

const MAX_LEVELS = 4;

function describe({ level, storey, from }: Guess): string {
  const origin = {
    storey: storey ? `the level of the storey ${quoted(storey.name)}` : 'since there is no storey',
    doors: 'the level of the lowest external door',
    floor: 'the level of the lowest floor, since all rooms are below the storey nearest to elevation 0',
  }[from];
  return `z = ${rounded(level, 3)} m, ${origin}`;
}

/** The ground that a model stands on, and where it comes from in words. `level` is the user's, if any. */
export async function findGround(
  model: Model,
  level: number | undefined,
  bodies?: Bodies,
): Promise<{ ground: Ground; source: string }> {
  if (level !== undefined && !Number.isFinite(level))
    throw new InputError(
      'The ground level is not a number.',
      'Give it in metres, as a z coordinate of the model.',
    );
  const terrain = (await model.terrain?.()) ?? [];
  const guesses = level === undefined ? guessLevels(model, bodies) : [];
  const levels = [...new Set(guesses.map(describe))];
  const flat =
    level !== undefined
      ? `z = ${rounded(level, 3)} m, as given`
      : levels.length > 1
        ? `each building's own level: ${levels.slice(0, MAX_LEVELS).join('; ')}${levels.length > MAX_LEVELS ? '; and more' : ''}`
        : levels[0]!;
  return {
    ground: new Ground(level ?? guesses[0]!.level, terrain, guesses),
    source:
      terrain.length > 0
        ? `The ground is the terrain of the site. Where that ends, it is at ${flat}.`
        : `The ground is at ${flat}.`,
  };
}
