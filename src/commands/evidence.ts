import { analyseBoundaries } from '../boundaries/analyse.js';
import { energyOfBoundaries } from '../energy/from-boundaries.js';
import type { EnergyModel } from '../energy/model.js';
import type { Element, Model } from '../model/building.js';
import type { Evidence } from '../model/evidence.js';
import { northOf } from '../model/north.js';
import { valueOf } from '../model/unreadable.js';
import type { CommandOutput } from './command-output.js';
import { findGround } from './ground.js';
import { isFabric, sceneOf } from './scene.js';

async function energyOfModel(model: Model, tolerance: number): Promise<EnergyModel> {
  const { ground } = await findGround(model, undefined);
  return energyOfBoundaries(analyseBoundaries(model, tolerance), ground, northOf(model), tolerance);
}

/** What the reports show of a model beyond the result: its fabric, and whatever else has failed. */
export async function gatherEvidence({
  result,
  model,
  overlays,
  uValues,
  energy,
}: CommandOutput): Promise<Evidence> {
  const failed = new Set(
    result.findings.filter(({ status }) => status === 'fail').map(({ entity }) => entity?.id),
  );
  const isDrawn = (element: Element): boolean => isFabric(element) || failed.has(element.entity.id);
  energy ??= await energyOfModel(model, result.tolerance);
  await model.meshForDrawing?.(isDrawn);
  return {
    scene: sceneOf(model, energy, isDrawn, overlays?.(), uValues),
    project: model.project?.entity,
    source: await model.source?.(),
    metresPerUnit: valueOf(model.lengthUnit)?.metres ?? 1,
  };
}
