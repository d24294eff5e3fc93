import type { Generation } from '../boundaries/generate.js';
import {
  isVirtualBoundary,
  type Behind,
  type GeneratedBoundary,
} from '../boundaries/generation/generated-boundary.js';
import type { Element } from '../model/building.js';
import {
  addAperture,
  addSurface,
  volumeWithin,
  type Condition,
  type EnergyModel,
  type Surface,
  type Zone,
  type ZoneFace,
} from './model.js';

const CONDITIONS: Record<Behind, Condition> = {
  outside: 'outdoors',
  nothing: 'outdoors',
  ground: 'ground',
  space: 'zone',
  void: 'zone',
  construction: 'adiabatic',
};

/** The energy model of boundaries that were computed from the solids. */
export function energyOfGeneration({ boundaries }: Generation, north: number): EnergyModel {
  const zones = new Map<Element | undefined, Zone>(
    [...boundaries.keys()].map((space) => [space, { space, surfaces: [], apertures: [], gapArea: 0 }]),
  );
  const made = new Map<GeneratedBoundary | undefined, ZoneFace>();
  for (const [space, ofSpace] of boundaries) {
    const zone = zones.get(space)!;
    for (const boundary of ofSpace) {
      const { element, polygon, behind, adjacent, depth, parent } = boundary;
      const face: ZoneFace = {
        zone,
        entity: (element ?? space).entity,
        element,
        polygon,
        outward: polygon.normal,
        isOriented: true,
        behind: CONDITIONS[behind],
        isVirtual: isVirtualBoundary(boundary),
        adjacent: zones.get(adjacent),
        depth,
      };
      made.set(boundary, parent ? addAperture(face, [made.get(parent) as Surface]) : addSurface(face));
    }
    zone.volume = volumeWithin(zone.surfaces);
  }
  for (const [boundary, face] of made) face.partner = made.get(boundary!.corresponding);
  return { zones: [...zones.values()], north };
}
