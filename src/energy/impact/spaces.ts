import type { BoundaryAnalysis } from '../../boundaries/analyse.js';
import { enclosedVolume } from '../../boundaries/shell.js';
import type { Element } from '../../model/building.js';
import { volumeWithin, type EnergyModel, type Zone } from '../model.js';
import { differencesOf, type Difference } from './difference.js';

export interface SpaceImpact {
  space: Element;
  /** Unset if the file has no boundaries at all. */
  exported?: Zone;
  /** Unset if the space cannot be bounded. */
  computed?: Zone;
  /** Whether the exported boundaries enclose no volume, so that the space's own stands in for it. */
  isOpen: boolean;
  /** Empty too if the space cannot be bounded. */
  differences: Difference[];
}

/** Both models of each indoor space. */
export function compareSpaces(
  analysis: BoundaryAnalysis,
  asExported: EnergyModel,
  right: EnergyModel,
  tolerance: number,
): SpaceImpact[] {
  const computedZones = new Map(right.zones.map((zone) => [zone.space, zone]));
  const boundedSpaces = new Map(analysis.boundedSpaces.map((one) => [one.space, one]));
  return asExported.zones.map((zone) => {
    const { space } = zone;
    const [computed, boundedSpace] = [computedZones.get(space), boundedSpaces.get(space)!];
    const isOpen = boundedSpace.faces.length > 0 && enclosedVolume(boundedSpace) === undefined;
    const volume = isOpen ? (computed ?? zone).volume : volumeWithin(zone.surfaces);
    const exported = analysis.hasSurfaces ? { ...zone, volume } : undefined;
    return {
      space,
      exported,
      computed,
      isOpen,
      differences: computed ? differencesOf(exported, computed, tolerance) : [],
    };
  });
}
