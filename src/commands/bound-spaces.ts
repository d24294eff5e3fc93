// The step that every command with computed boundaries shares.
import { computeBoundaries, type Generation } from '../boundaries/generate.js';
import type { Ground } from '../boundaries/generation/ground.js';
import { isNeededToGenerate } from '../boundaries/generation/surroundings.js';
import { once } from '../collections.js';
import { energyOfGeneration } from '../energy/from-generation.js';
import type { EnergyModel } from '../energy/model.js';
import type { Supply } from '../energy/supply.js';
import type { CheckResult } from '../findings/result.js';
import type { Rule } from '../findings/rule.js';
import type { Model } from '../model/building.js';
import { northOf } from '../model/north.js';
import { checkGeneration, GENERATION_RULES } from '../rules/generation/check-generation.js';
import { findGround } from './ground.js';

export interface BoundOptions {
  /** In metres. */
  tolerance: number;
  /** The z of the ground in metres, if the call gives one. */
  ground?: number;
  /** Gets the share that is done. */
  onProgress?: (share: number) => void;
}

export interface BoundSpaces {
  /** The model whose spaces are bounded. */
  model: Model;
  generation: Generation;
  ground: Ground;
  /** What was taken in the place of something that the model does not say. */
  assumptions: string[];
  /** The rules that `results` applies. */
  rules: readonly Rule[];
  energy(this: void): EnergyModel;
  /** The findings and the area tables. One fails if a space is not bounded or the envelope is open. */
  results(this: void): CheckResult[];
}

/** Finds the ground and computes the boundaries, with the user's settings. */
export async function boundSpaces(
  model: Model,
  { tolerance, ground: level, onProgress }: BoundOptions,
  supply: Supply,
): Promise<BoundSpaces> {
  await model.meshFinely?.(isNeededToGenerate);
  const { ground, source } = await findGround(model, supply.groundLevel(level));
  const generation = computeBoundaries(model, {
    tolerance,
    ground,
    isLeftOut: (space) => supply.isLeftOut(space),
    onProgress,
  });
  const energy = once(() => energyOfGeneration(generation, northOf(model)));
  return {
    model,
    generation,
    ground,
    assumptions: [source],
    rules: GENERATION_RULES,
    energy,
    results: once(() => [checkGeneration(generation, energy(), tolerance)]),
  };
}

export function hasRooms({ generation }: BoundSpaces): boolean {
  return generation.boundaries.size + generation.unbounded.size > 0;
}
