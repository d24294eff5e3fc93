// The step that every command with computed boundaries shares.
import { computeBoundaries, type Generation } from '../boundaries/generate.js';
import type { Ground } from '../boundaries/generation/ground.js';
import { meshToGenerate } from '../boundaries/generation/needed-shapes.js';
import { once } from '../collections.js';
import { energyOfGeneration } from '../energy/from-generation.js';
import type { EnergyModel } from '../energy/model.js';
import type { Supply } from '../energy/supply.js';
import type { CheckResult } from '../findings/result.js';
import type { Rule } from '../findings/rule.js';
import type { Element, Model } from '../model/building.js';
import { northOf } from '../model/north.js';
import { WIDEST_CAVITY } from '../repair/narrow.js';
import type { Change } from '../repair/repair.js';
import { checkGeneration, GENERATION_RULES } from '../rules/generation/check-generation.js';
import { checkRepair, describeChange, REPAIR_RULES } from '../rules/repair/check-repair.js';
import { findGround } from './ground.js';
import type { Overlay } from './scene.js';

export interface BoundOptions {
  /** In metres. */
  tolerance: number;
  /** The z of the ground in metres, if the call gives one. */
  ground?: number;
  /** Makes the spaces fill the building first. */
  repair?: boolean;
  /** Gets the share that is done. */
  onProgress?: (share: number) => void;
}

export interface BoundSpaces {
  /** The model whose spaces are bounded. After a repair it has the changed and the added spaces. */
  model: Model;
  changes: Change[];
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
  drawn: Model,
  { tolerance, ground: level, repair, onProgress }: BoundOptions,
  supply: Supply,
): Promise<BoundSpaces> {
  await meshToGenerate(drawn);
  const isLeftOut = (space: Element): boolean => supply.isLeftOut(space);
  const { model, changes } = repair
    ? (await import('../repair/repair.js')).repairSpaces(drawn, { tolerance, isLeftOut })
    : { model: drawn, changes: [] };
  const { ground, source } = await findGround(model, supply.groundLevel(level));
  const generation = computeBoundaries(model, {
    tolerance,
    ground,
    isLeftOut,
    cavity: repair ? WIDEST_CAVITY : undefined,
    onProgress,
  });
  const energy = once(() => energyOfGeneration(generation, northOf(model)));
  return {
    model,
    changes,
    generation,
    ground,
    assumptions: [source],
    rules: repair ? [...GENERATION_RULES, ...REPAIR_RULES] : GENERATION_RULES,
    energy,
    results: once(() => [
      checkGeneration(generation, energy(), tolerance),
      ...(repair ? [checkRepair({ model, changes }, generation, tolerance)] : []),
    ]),
  };
}

export function hasRooms({ generation }: BoundSpaces): boolean {
  return generation.boundaries.size + generation.unbounded.size > 0;
}

/** The new bodies of the repaired spaces, for a report. */
export function repairOverlays({ changes }: BoundSpaces): Overlay[] {
  return changes.flatMap((change) => {
    const { space, before, shells } = change;
    const [layer, remark] = [before ? 'reshaped' : 'added', describeChange(change)] as const;
    return shells.flatMap(({ faces }) =>
      faces.map((face): Overlay => ({ set: 'repair', layer, space, face, remark })),
    );
  });
}
