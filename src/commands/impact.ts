import { analyseBoundaries } from '../boundaries/analyse.js';
import { computeBoundaries, type Generation } from '../boundaries/generate.js';
import { isVirtualBoundary, type Behind } from '../boundaries/generation/generated-boundary.js';
import { isNeededToGenerate } from '../boundaries/generation/surroundings.js';
import { impactNotes } from '../energy/impact/notes.js';
import { compareSpaces, type SpaceImpact } from '../energy/impact/spaces.js';
import { impactTable } from '../energy/impact/table.js';
import { squareMetres } from '../findings/areas.js';
import type { BoundaryKind } from '../model/evidence.js';
import type { CheckOptions } from './check-options.js';
import { withoutImpact, type CommandOutput } from './command-output.js';
import { findGround } from './ground.js';
import type { Overlay } from './scene.js';

const LAYERS: Record<Behind, BoundaryKind> = {
  outside: 'external',
  nothing: 'external',
  ground: 'ground',
  space: 'internal',
  void: 'internal',
  construction: '2b',
};

function computedOverlays({ boundaries }: Generation): Overlay[] {
  return [...boundaries.values()].flat().map((one) => {
    const { space, polygon, element, parent, behind } = one;
    const isAirWall = isVirtualBoundary(one) && behind !== 'nothing';
    const layer = isAirWall ? 'virtual' : parent ? 'opening' : LAYERS[behind];
    return {
      set: 'computed',
      layer,
      space,
      face: polygon,
      remark: `computed as ${layer}${element?.name ? `, on ${element.name}` : ''}`,
    };
  });
}

function differenceOverlays({ space, differences }: SpaceImpact): Overlay[] {
  return differences.map(({ polygon, exported, computed }) => ({
    set: 'difference',
    layer: !exported ? 'missing' : !computed ? 'surplus' : 'changed',
    space,
    face: polygon,
    remark: [
      squareMetres(polygon.area),
      exported ? `exported as ${exported}` : 'not exported',
      computed ? `computed as ${computed}` : 'not among the computed boundaries',
    ].join(', '),
  }));
}

/** Adds the table `impact` to a check. The check is finished, so the bodies that this meshes cannot change it. */
export async function withImpact(
  output: CommandOutput,
  { onProgress }: CheckOptions,
): Promise<CommandOutput> {
  const { result, model } = output;
  const { tolerance } = result;
  const report = (share: number): void => onProgress?.({ stage: 'impact', share });
  report(0);
  await model.meshFinely?.(isNeededToGenerate);
  const { ground, source } = await findGround(model, undefined);
  const generation = computeBoundaries(model, {
    tolerance,
    ground,
    onProgress: (share) => report(0.8 * share),
  });
  if (generation.boundaries.size + generation.unbounded.size === 0)
    return withoutImpact(output, 'the model has no indoor spaces');
  const analysis = analyseBoundaries(model, tolerance, (share) => report(0.8 + 0.2 * share));
  const spaces = compareSpaces(analysis, generation, ground, tolerance);
  const table = { ...impactTable(spaces), notes: [source, ...impactNotes(spaces, analysis, generation)] };
  report(1);
  return {
    ...output,
    result: { ...result, tables: [...(result.tables ?? []), table] },
    overlays: () => [...computedOverlays(generation), ...spaces.flatMap(differenceOverlays)],
  };
}
