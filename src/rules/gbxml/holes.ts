import { sumBy } from '../../collections.js';
import { listed } from '../../findings/wording.js';
import type { FlatFace } from '../../geometry/polygons/flat-face.js';
import { edgesOf, perimeterOf } from '../../geometry/polygons/polygon.js';
import { partsAlone } from '../../geometry/solids/open-edges.js';
import { distance } from '../../geometry/vector.js';
import { BOUNDARY_MALFORMED } from '../space-boundaries/boundary-malformed.js';
import { HOLES_IN_LOOPS } from './defects.js';
import type { ShapedSurface } from './enclosure.js';
import type { GbxmlContext } from './gbxml-context.js';
import type { ShapedOpening } from './openings.js';

/** The openings that the loop of a surface runs around. */
export interface Holes {
  /** The id of the finding that says so. */
  id: string;
  openings: ShapedOpening[];
}

/** A door in a corner has half of its outline on the loop. A window beyond the end of a wall has less. */
const MIN_RIM_SHARE = 0.49;

function isCutOut(opening: FlatFace, host: FlatFace, tolerance: number): boolean {
  if (host.isRectangle || !host.holdsInPlane(opening, tolerance) || host.covers(opening.inner)) return false;
  const rim = edgesOf(host.outer);
  const alone = edgesOf(opening.outer).flatMap((edge) => partsAlone(edge, rim, tolerance));
  return 1 - sumBy(alone, (edge) => distance(...edge)) / perimeterOf(opening.outer) >= MIN_RIM_SHARE;
}

export function checkHoles(
  surface: ShapedSurface,
  all: readonly ShapedOpening[],
  context: GbxmlContext,
): Holes | undefined {
  const host = surface.polygon;
  const openings = all.filter(({ polygon }) => host && polygon && isCutOut(polygon, host, context.tolerance));
  if (openings.length === 0) return undefined;
  const area = sumBy(openings, ({ polygon }) => polygon!.area);
  const names = listed(openings.map(({ entity }) => context.label(entity)));
  const id = context.onSurface(BOUNDARY_MALFORMED, surface, {
    cause: 'holes',
    message: `The loop of ${context.label(surface.entity)} runs around ${names}, and leaves out ${context.area(area)}. Readers subtract that area a second time.`,
    area,
    defect: HOLES_IN_LOOPS,
    related: openings.map(({ entity }) => entity),
  })!;
  return { id, openings };
}
