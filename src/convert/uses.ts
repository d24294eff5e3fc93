// How much of a building depends on each construction.
import { compareTexts, groupBy, sumBy } from '../collections.js';
import type { Assembly } from '../energy/assemblies.js';
import { isExposed, netAreaOf, type ZoneFace } from '../energy/model.js';
import { rounded } from '../rounding.js';
import type { Resolution } from './constructions.js';
import type { SimulationConstruction, SimulationModel } from './simulation-model.js';

export const isAssumed = (construction: SimulationConstruction): boolean =>
  construction.kind !== 'air' && construction.isAssumed;

/** In W/(m²K). A bare slab of concrete has about 4. */
const HIGHEST_OPAQUE_U = 5;

/** A door may well be one sheet of metal. */
export function isImplausible({ behind, element }: ZoneFace, construction: SimulationConstruction): boolean {
  return (
    behind === 'outdoors' &&
    element?.kind !== 'door' &&
    construction.kind === 'opaque' &&
    construction.uValue > HIGHEST_OPAQUE_U
  );
}

/** The two sides of an internal element count once. */
export function areaOfFaces(faces: readonly ZoneFace[]): number {
  return sumBy(faces, (face) => netAreaOf(face) * (face.partner ? 0.5 : 1));
}

/** The constructions of the model that got generic values where heat passes, the largest area first. */
export function lackingConstructions(
  resolutions: ReadonlyMap<ZoneFace, Resolution>,
): { assembly?: Assembly; faces: ZoneFace[]; area: number }[] {
  const lacking = [...resolutions.keys()].filter(
    (face) => face.behind !== 'adiabatic' && isAssumed(resolutions.get(face)!.construction),
  );
  return [...groupBy(lacking, (face) => resolutions.get(face)!.assembly?.name).values()]
    .map((faces) => ({ assembly: resolutions.get(faces[0]!)!.assembly, faces, area: areaOfFaces(faces) }))
    .filter(({ area }) => area > 0)
    .sort(
      (a, b) => rounded(b.area - a.area, 6) || compareTexts(a.assembly?.name ?? '', b.assembly?.name ?? ''),
    );
}

/** In square metres. */
export function envelopeAreas({ constructions }: SimulationModel): { whole: number; assumed: number } {
  const exposed = [...constructions.keys()].filter(isExposed);
  return {
    whole: areaOfFaces(exposed),
    assumed: areaOfFaces(exposed.filter((face) => isAssumed(constructions.get(face)!))),
  };
}
