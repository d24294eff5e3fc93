import type { BoundaryAnalysis } from '../../boundaries/analyse.js';
import { isOutdoors } from '../../boundaries/bounded-space.js';
import type { Generation } from '../../boundaries/generate.js';
import { sumBy } from '../../collections.js';
import { counted } from '../../findings/wording.js';
import { namesEarth } from '../from-boundaries.js';
import type { SpaceImpact } from './spaces.js';

/** What a reader must know to trust the figures. */
export function impactNotes(
  spaces: readonly SpaceImpact[],
  analysis: BoundaryAnalysis,
  { setting }: Generation,
): string[] {
  const { unreadable } = setting.surroundings;
  const unbounded = spaces.filter(({ computed }) => !computed).length;
  const open = spaces.filter(({ isOpen }) => isOpen).length;
  const lost = sumBy(analysis.boundedSpaces, ({ defects }) => defects?.size ?? 0);
  return [
    !analysis.hasSurfaces &&
      'The file has no second-level boundaries with a surface, so nothing is exported.',
    analysis.hasSurfaces &&
      !namesEarth(analysis.boundedSpaces.filter((one) => !isOutdoors(one))) &&
      'No boundary of a space is EXTERNAL_EARTH, so an external one counts as ground where the ground is behind it.',
    unbounded > 0 &&
      `Not computed: ${counted(unbounded, 'space')}${unbounded < spaces.length ? ", left out of the building's sums" : ''}. \`bpea-test generate\` says why.`,
    open > 0 &&
      `The exported boundaries of ${counted(open, 'space')} enclose no volume, so the volume of the body is used.`,
    lost > 0 &&
      `Left out of the exported areas: ${counted(lost, 'boundary', 'boundaries')} with no usable surface.`,
    unreadable.length > 0 &&
      `Left out of the computation: ${counted(unreadable.length, 'element')} whose body cannot be evaluated.`,
  ].flatMap((note) => note || []);
}
