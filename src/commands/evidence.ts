import type { Element } from '../model/building.js';
import type { Evidence } from '../model/evidence.js';
import { valueOf } from '../model/unreadable.js';
import type { CommandOutput } from './command-output.js';
import { isFabric, sceneOf } from './scene.js';

/** What the reports show of a model beyond the result: its fabric, and whatever else has failed. */
export async function gatherEvidence({ result, model, overlays, uValues }: CommandOutput): Promise<Evidence> {
  const failed = new Set(
    result.findings.filter(({ status }) => status === 'fail').map(({ entity }) => entity?.id),
  );
  const isDrawn = (element: Element): boolean => isFabric(element) || failed.has(element.entity.id);
  await model.meshForDrawing?.(isDrawn);
  return {
    scene: sceneOf(model, isDrawn, overlays?.(), uValues),
    project: model.project?.entity,
    source: await model.source?.(),
    metresPerUnit: valueOf(model.lengthUnit)?.metres ?? 1,
  };
}
