import { MAX_APERTURE_CORNERS } from '../../../energy/engine-limits.js';
import { isAperture, type ZoneFace } from '../../../energy/model.js';
import { counted } from '../../../findings/wording.js';
import type { FlatFace } from '../../../geometry/polygons/flat-face.js';
import { edgesOf } from '../../../geometry/polygons/polygon.js';
import { cross, distance, dot, normalise, subtract } from '../../../geometry/vector.js';
import { ENERGYPLUS, type SimulationRule } from './simulation-context.js';

/** The sine of the least turn that makes a corner. */
const STRAIGHT = 1e-3;

/** The sine of the turn at each corner. It is negative where the outline is concave. */
function turnsOf({ outer, normal }: FlatFace): number[] {
  const edges = edgesOf(outer)
    .filter((edge) => distance(...edge) > 1e-6)
    .map(([from, to]) => normalise(subtract(to, from)));
  return edges
    .map((edge, i) => dot(cross(edges.at(i - 1)!, edge), normal))
    .filter((turn) => Math.abs(turn) > STRAIGHT);
}

export const GLAZING_SHAPE: SimulationRule = {
  id: 'glazing-shape',
  title: 'A window or door is convex, and has at most four corners',
  source: `${ENERGYPLUS}, FenestrationSurface:Detailed`,
  severity: 'warn',
  why: 'EnergyPlus takes only three or four vertices for a window or a door. An importer must split it, or replace it by a rectangle.',
  mend: 'Split it into triangles or rectangles of the same total area.',
  actor: 'vendor',
  check(context) {
    const fillings = context.surfaces.filter((face) => isAperture(face) && !face.isVirtual);
    const isUnfit = ({ polygon }: ZoneFace): boolean => {
      const turns = turnsOf(polygon);
      return turns.length > MAX_APERTURE_CORNERS || turns.some((turn) => turn < 0);
    };
    for (const [cause, kind] of [
      ['corners', 'window'],
      ['doors', 'door'],
    ] as const)
      context.onAll(
        GLAZING_SHAPE,
        cause,
        fillings.filter(({ element }) => (element?.kind === 'door') === (kind === 'door')),
        isUnfit,
        (count) =>
          `${counted(count, `${kind} is`, `${kind}s are`)} concave, or with more than ${MAX_APERTURE_CORNERS} corners`,
      );
  },
};
