import type { BoundaryAnalysis } from '../../boundaries/analyse.js';
import { isOutdoors } from '../../boundaries/bounded-space.js';
import type { Generation } from '../../boundaries/generate.js';
import type { Ground } from '../../boundaries/generation/ground.js';
import { enclosedVolume } from '../../boundaries/shell.js';
import { sumBy } from '../../collections.js';
import { dot, subtract } from '../../geometry/vector.js';
import type { Element } from '../../model/building.js';
import { withGround } from '../../rules/generation/impact-ground.js';
import { computedPatches, exportedPatches, type Patch } from '../../rules/generation/impact-patches.js';
import { differencesOf, type Difference } from './difference.js';

/** One set of boundaries of one space. */
export interface Envelope {
  patches: Patch[];
  volume: number;
}

export interface SpaceImpact {
  space: Element;
  /** Unset if the file has no boundaries at all. */
  exported?: Envelope;
  /** Unset if the space cannot be bounded. */
  computed?: Envelope;
  /** Whether the exported boundaries enclose no volume, so that the space's own stands in for it. */
  isOpen: boolean;
  /** Empty too if the space cannot be bounded. */
  differences: Difference[];
}

/** By the divergence theorem. */
function volumeOf(patches: readonly Patch[]): number {
  const shell = patches.filter(({ kind }) => kind !== 'glazing');
  const heightOf = ({ polygon, outward }: Patch): number =>
    dot(subtract(polygon.frame.origin, shell[0]!.polygon.frame.origin), outward);
  return sumBy(shell, (patch) => patch.polygon.area * heightOf(patch)) / 3;
}

export function namesEarth({ boundedSpaces }: BoundaryAnalysis): boolean {
  return boundedSpaces
    .filter((one) => !isOutdoors(one))
    .some(({ faces }) => faces.some(({ boundary }) => boundary.internalOrExternal === 'EXTERNAL_EARTH'));
}

/** Both sets of boundaries, for each indoor space. */
export function compareSpaces(
  analysis: BoundaryAnalysis,
  generation: Generation,
  ground: Ground,
  tolerance: number,
): SpaceImpact[] {
  const isEarthNamed = namesEarth(analysis);
  return analysis.boundedSpaces
    .filter((one) => !isOutdoors(one))
    .map((boundedSpace) => {
      const { space, faces } = boundedSpace;
      const generated = generation.boundaries.get(space);
      const right = computedPatches(generated ?? []);
      const computed = generated && { patches: right, volume: volumeOf(right) };
      if (!analysis.hasSurfaces)
        return { space, computed, isOpen: false, differences: differencesOf([], right, tolerance) };

      const stated = exportedPatches(boundedSpace);
      const patches = isEarthNamed ? stated : withGround(stated, right, ground, tolerance);
      const isOpen = faces.length > 0 && enclosedVolume(boundedSpace) === undefined;
      const volume = isOpen
        ? (computed?.volume ?? sumBy(analysis.bodies.known(space), (solid) => solid.volume()))
        : volumeOf(patches);
      const differences = computed ? differencesOf(patches, right, tolerance) : [];
      return { space, exported: { patches, volume }, computed, isOpen, differences };
    });
}
