import type { Ground } from '../boundaries/generation/ground.js';
import { gather, maxBy } from '../collections.js';
import { Assemblies, type Solids } from '../energy/assemblies.js';
import { ELEVATIONS } from '../energy/engine-limits.js';
import type { EnergyModel, ZoneFace } from '../energy/model.js';
import { centreOf, unionOf } from '../geometry/search/box.js';
import type { Vec3 } from '../geometry/vector.js';
import type { Model } from '../model/building.js';
import type { GbxmlModel } from '../model/gbxml.js';
import type { Place, ThermalData } from '../model/thermal.js';
import { rounded } from '../rounding.js';
import { Constructions, type Resolution } from './constructions.js';
import { Names, safeName } from './names.js';
import { shadesOfElements, shadesOfGbxml } from './shades.js';
import type { Location, SimulationModel } from './simulation-model.js';
import { simulationZone } from './zones.js';

/** In metres: a building that is nearer to the origin keeps its x and y. */
const NEAR_ORIGIN = 100;
/** In metres. */
const STOREY = 4;

export interface BuiltModel {
  simulation: SimulationModel;
  /** How each face came by its construction. */
  resolutions: ReadonlyMap<ZoneFace, Resolution>;
}

/** The engine takes the wind by the height above z = 0. gbXML states no ground, so there it is where the outdoors start. */
function originOf({ zones }: EnergyModel, ground: Ground | undefined): Vec3 {
  const surfaces = gather(zones, (zone) => zone.surfaces);
  const box = unionOf(surfaces.map(({ polygon }) => polygon.box));
  const { min } = box;
  const outdoors = surfaces.filter(({ behind }) => behind === 'outdoors');
  const lowest = maxBy(outdoors, ({ polygon }) => -polygon.bounds[2]!)?.polygon.box.min ?? min;
  const isNear = Math.hypot(min[0], min[1]) < NEAR_ORIGIN;
  const [x, y] = isNear ? [0, 0] : [Math.round(min[0]), Math.round(min[1])];
  return [
    x,
    y,
    rounded(ground?.heightAt(centreOf(box)) ?? (Math.abs(lowest[2]) < STOREY ? 0 : lowest[2]), 3),
  ];
}

function locationOf({ entity, latitude, longitude, elevation = 0 }: Place): Location | undefined {
  if (latitude === undefined || longitude === undefined) return undefined;
  // Exporters write 0 and 0 where nobody has entered a place.
  if (!(Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180) || (!latitude && !longitude))
    return undefined;
  const isOnLand = elevation >= ELEVATIONS[0] && elevation < ELEVATIONS[1];
  return { entity, latitude, longitude, elevation: isOnLand ? elevation : 0 };
}

/** Every zone of `energy` must have a surface. gbXML has no `solids`. */
export function buildSimulationModel(
  model: Model,
  energy: EnergyModel,
  data: ThermalData,
  solids?: Solids & { ground: Ground },
): BuiltModel {
  const { resolutions } = new Constructions(energy, new Assemblies(data, solids));
  const origin = originOf(energy, solids?.ground);
  const names = new Names();
  const building = model.buildings[0];
  const simulation = {
    name: safeName(building?.name ?? '') || safeName(model.project?.name ?? '') || 'Building',
    entity: building?.entity,
    energy,
    origin,
    zones: energy.zones.map((zone) => simulationZone(zone, data.dataOf(zone.space), names)),
    constructions: new Map([...resolutions].map(([face, { construction }]) => [face, construction])),
    shades: solids ? shadesOfElements(solids, energy, data, origin[2]) : shadesOfGbxml(model as GbxmlModel),
    location: locationOf(data.place),
  };
  return { simulation, resolutions };
}
