import { analyseBoundaries } from '../boundaries/analyse.js';
import { energyOfBoundaries } from '../energy/from-boundaries.js';
import type { EnergyModel } from '../energy/model.js';
import type { Model } from '../model/building.js';
import type { Evidence } from '../model/evidence.js';
import { northOf } from '../model/north.js';
import { valueOf } from '../model/unreadable.js';
import type { CommandOutput } from './command-output.js';
import { findGround } from './ground.js';
import { sceneOf } from './scene.js';

async function energyOfModel(model: Model, tolerance: number): Promise<EnergyModel> {
  const { ground } = await findGround(model, undefined);
  return energyOfBoundaries(analyseBoundaries(model, tolerance), ground, northOf(model), tolerance);
}

/** What the reports show of a model beyond the result. */
export async function gatherEvidence({
  result,
  model,
  overlays,
  uValues,
  energy,
}: CommandOutput): Promise<Evidence> {
  energy ??= await energyOfModel(model, result.tolerance);
  return {
    scene: await sceneOf(model, energy, result.findings, { overlays: overlays?.(), uValues }),
    project: model.project?.entity,
    source: await model.source?.(),
    metresPerUnit: valueOf(model.lengthUnit)?.metres ?? 1,
  };
}
