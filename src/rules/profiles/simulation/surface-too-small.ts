import { netAreaOf, type ZoneFace } from '../../../energy/model.js';
import { counted } from '../../../findings/wording.js';
import { edgesOf } from '../../../geometry/polygons/polygon.js';
import { distance } from '../../../geometry/vector.js';
import type { SimulationRule } from './simulation-context.js';

/** In metres: 10 mm, less room for rounding. */
const SMALLEST = 0.0099;
/** In square metres. */
const LEAST_REST = 1e-3;

export const SURFACE_TOO_SMALL: SimulationRule = {
  id: 'surface-too-small',
  title: 'A surface is at least 10 mm wide, its corners are 10 mm apart, and its openings leave it some area',
  source: 'Tips and Tricks for Using EnergyPlus, Example Error Messages from Module GetInput routines',
  severity: 'warn',
  why: 'EnergyPlus merges vertices that are less than 10 mm apart, and drops a surface that then has fewer than three. It reports a surface that has no area beside its openings.',
  mend: 'Join thin strips to their neighbours, and merge corners that nearly coincide. Leave a narrow rim of wall around a window.',
  actor: 'vendor',
  check(context) {
    const { surfaces } = context;
    const narrow = new Set(surfaces.filter(({ polygon }) => !polygon.regionOf().isWiderThan(SMALLEST)));
    const wide = surfaces.filter((one) => !narrow.has(one));
    const hasNearCorners = ({ polygon }: ZoneFace): boolean =>
      edgesOf(polygon.outer).some((edge) => distance(...edge) > 1e-6 && distance(...edge) < SMALLEST);
    const some = (count: number, singular: string, plural: string): string =>
      counted(count, `surface ${singular}`, `surfaces ${plural}`);
    context.onAll(
      SURFACE_TOO_SMALL,
      'narrow',
      surfaces,
      (one) => narrow.has(one),
      (count) => `${some(count, 'is', 'are')} less than 10 mm wide`,
    );
    context.onAll(
      SURFACE_TOO_SMALL,
      'corners',
      wide,
      hasNearCorners,
      (count) => `${some(count, 'has', 'have')} corners less than 10 mm apart`,
    );
    context.onAll(
      SURFACE_TOO_SMALL,
      'openings',
      wide,
      (face) => netAreaOf(face) < Math.min(face.polygon.area, LEAST_REST),
      (count) => `${some(count, 'has', 'have')} no area beside the openings`,
    );
  },
};
