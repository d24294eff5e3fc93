import type { BoundaryAnalysis } from '../boundaries/analyse.js';
import { gather } from '../collections.js';
import type { Treatment } from '../energy/impact/difference.js';
import { impactNotes } from '../energy/impact/notes.js';
import { compareSpaces, type SpaceImpact } from '../energy/impact/spaces.js';
import { impactTable } from '../energy/impact/table.js';
import { facesOfZone, type EnergyModel } from '../energy/model.js';
import type { Supply } from '../energy/supply.js';
import { squareMetres } from '../findings/areas.js';
import { boundSpaces, hasRooms } from './bound-spaces.js';
import type { CheckOptions } from './check-options.js';
import { withoutImpact, type CommandOutput } from './command-output.js';
import { layerOf, type Overlay } from './scene.js';

function computedOverlays({ zones }: EnergyModel): Overlay[] {
  return gather(zones, facesOfZone).map((face) => {
    const [layer, name] = [layerOf(face), face.element?.name];
    const remark = `computed as ${layer}${name ? `, on ${name}` : ''}`;
    return { set: 'computed', layer, space: face.zone.space, face: face.polygon, remark };
  });
}

const WORDS: Record<Treatment, string> = {
  outdoors: 'external',
  ground: 'ground',
  zone: 'internal',
  adiabatic: 'adiabatic',
  glazing: 'glazing',
};

function differenceOverlays({ space, differences }: SpaceImpact): Overlay[] {
  return differences.map(({ polygon, exported, computed }) => ({
    set: 'difference',
    layer: !exported ? 'missing' : !computed ? 'surplus' : 'changed',
    space,
    face: polygon,
    remark: [
      squareMetres(polygon.area),
      exported ? `exported as ${WORDS[exported]}` : 'not exported',
      computed ? `computed as ${WORDS[computed]}` : 'not among the computed boundaries',
    ].join(', '),
  }));
}

/** Adds the table `impact` to a check. The check is finished, so the bodies that this meshes cannot change it. */
export async function withImpact(
  output: CommandOutput,
  analysis: BoundaryAnalysis,
  supply: Supply,
  { onProgress, ground }: CheckOptions,
): Promise<CommandOutput> {
  const { result, model } = output;
  const { tolerance } = result;
  const report = (share: number): void => onProgress?.({ stage: 'impact', share });
  report(0);
  const bound = await boundSpaces(model, { tolerance, ground, onProgress: report }, supply);
  if (!hasRooms(bound)) return withoutImpact(output, 'the model has no indoor spaces');
  const computed = bound.energy();
  const spaces = compareSpaces(analysis, output.energy!, computed, tolerance);
  const table = {
    ...impactTable(spaces),
    notes: [...bound.assumptions, ...impactNotes(spaces, analysis, bound.generation)],
  };
  report(1);
  return {
    ...output,
    result: { ...result, tables: [...(result.tables ?? []), table] },
    overlays: () => [...computedOverlays(computed), ...spaces.flatMap(differenceOverlays)],
  };
}
