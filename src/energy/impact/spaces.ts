import type { BoundaryAnalysis } from '../../boundaries/analyse.js';
import type { Generation } from '../../boundaries/generate.js';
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

const emptyZone = (space: Element): Zone => ({ space, surfaces: [], apertures: [], volume: 0 });

/** Both models of each indoor space. One that is no room has nothing computed, and an added one nothing exported. */
export function compareSpaces(
  analysis: BoundaryAnalysis,
  asExported: EnergyModel,
  right: EnergyModel,
  { notRooms }: Generation,
  tolerance: number,
): SpaceImpact[] {
  // A space that is repaired is another object.
  const computedZones = new Map(right.zones.map((zone) => [zone.space.entity.id, zone]));
  const reasons = new Map([...notRooms].map(([{ entity }, { reason }]) => [entity.id, reason]));
  const boundedSpaces = new Map(analysis.boundedSpaces.map((one) => [one.space, one]));
  // A space with no body may have the right boundaries. To count the space in its place would blame them all.
  const standIns = [...notRooms.values()].flatMap(({ reason, others }) =>
    reason === 'replaced' ? others : [],
  );
  const known = new Set(
    [...asExported.zones.map(({ space }) => space), ...standIns].map(({ entity }) => entity.id),
  );
  const added = right.zones.filter(({ space }) => !known.has(space.entity.id));
  return [...asExported.zones, ...added.map(({ space }) => emptyZone(space))]
    .filter(({ space }) => reasons.get(space.entity.id) !== 'left-out')
    .map((zone) => {
      const { space } = zone;
      const reason = reasons.get(space.entity.id);
      const computed =
        reason && reason !== 'replaced' ? emptyZone(space) : computedZones.get(space.entity.id);
      const boundedSpace = boundedSpaces.get(space);
      const isOpen = !!boundedSpace?.faces.length && enclosedVolume(boundedSpace) === undefined;
      const volume = isOpen ? zone.volume : volumeWithin(zone.surfaces);
      const exported = analysis.hasSurfaces ? { ...zone, volume } : undefined;
      const differences = computed ? differencesOf(exported, computed, tolerance) : [];
      return { space, exported, computed, isOpen, differences };
    });
}
