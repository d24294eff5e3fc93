import type { BoundaryAnalysis } from '../boundaries/analyse.js';
import { WIDEST_GAP } from '../boundaries/generation/sight-line.js';
import { gather } from '../collections.js';
import type { Treatment } from '../energy/impact/difference.js';
import { impactNotes } from '../energy/impact/notes.js';
import { compareSpaces, type SpaceImpact } from '../energy/impact/spaces.js';
import { impactTable } from '../energy/impact/table.js';
import { facesOfZone, type EnergyModel } from '../energy/model.js';
import type { Supply } from '../energy/supply.js';
import { squareMetres } from '../findings/areas.js';
import type { Finding } from '../findings/finding.js';
import { counted } from '../findings/wording.js';
import { ENVELOPE_NOT_CLOSED } from '../rules/space-boundaries/envelope-not-closed.js';
import { boundSpaces, hasRooms, type BoundSpaces } from './bound-spaces.js';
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
  void: 'internal, with a void behind it',
  open: 'open to the outside',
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

function envelopeFindings({ results }: BoundSpaces): Finding[] {
  return gather(results(), ({ findings }) => findings).filter(({ rule }) => rule === ENVELOPE_NOT_CLOSED.id);
}

/** If the spaces do, an exporter is not blamed for a shaft that nobody has drawn. The two sides of a stair hole are apart. */
function fillsBuilding(bound: BoundSpaces): boolean {
  return (
    envelopeFindings(bound).length === 0 &&
    [...bound.generation.boundaries.values()].every((all) =>
      all.every(({ element, gap }) => !element || gap <= WIDEST_GAP),
    )
  );
}

function envelopeNotes(bound: BoundSpaces): string[] {
  const added = bound.changes.filter(({ before }) => !before).length;
  const repaired = `The spaces do not fill the building, so they were repaired first: ${counted(bound.changes.length - added, 'space')} changed, ${added} added.`;
  return [
    ...envelopeFindings(bound)
      .filter(({ status }) => status === 'fail')
      .map(
        ({ message }) =>
          `No closed envelope could be computed, so the computed figures are not those of the whole building. ${message}`,
      ),
    ...(bound.changes.length > 0 ? [repaired] : []),
  ];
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
  const options = { tolerance, ground, onProgress: report };
  const asDrawn = await boundSpaces(model, options, supply);
  const bound = fillsBuilding(asDrawn)
    ? asDrawn
    : await boundSpaces(model, { ...options, repair: true }, supply);
  if (!hasRooms(bound)) return withoutImpact(output, 'the model has no indoor spaces');
  const computed = bound.energy();
  const spaces = compareSpaces(analysis, output.energy!, computed, bound.generation, tolerance);
  const table = {
    ...impactTable(spaces),
    notes: [
      ...envelopeNotes(bound),
      ...bound.assumptions,
      ...impactNotes(spaces, analysis, bound.generation),
    ],
  };
  report(1);
  return {
    ...output,
    result: { ...result, tables: [...(result.tables ?? []), table] },
    overlays: () => [...computedOverlays(computed), ...spaces.flatMap(differenceOverlays)],
  };
}
