// What every writer takes: the energy model, with all that a simulation needs beside it and no value left open.
// All values are in SI units. Names are unique within their kind whatever the letter case, and safe for every format.
import type { EnergyModel, Zone, ZoneFace } from '../energy/model.js';
import type { Ring } from '../geometry/polygons/polygon.js';
import type { Vec3 } from '../geometry/vector.js';
import type { EntityRef } from '../model/unreadable.js';

export interface Named {
  name: string;
  /** What it comes from in the model. */
  entity?: EntityRef;
}

export interface SimulationMaterial extends Named {
  /** In m²K/W. */
  resistance: number;
  /** In metres, if it is known. */
  thickness?: number;
  /** Absent for a layer that has only a resistance. */
  mass?: { conductivity: number; density: number; specificHeat: number };
  isAir: boolean;
  /** Set if it lies outside, and the model states it. */
  solarAbsorptance?: number;
}

export interface OpaqueConstruction extends Named {
  kind: 'opaque';
  /** From the far side to the zone. At most ten, with no air at either end. */
  layers: SimulationMaterial[];
  /** In W/(m²K), with the surface resistances. */
  uValue: number;
  /** Whether its U-value rests on a generic value. */
  isAssumed: boolean;
}

export interface Glazing extends Named {
  kind: 'glazing';
  uValue: number;
  solarHeatGain: number;
  visibleTransmittance?: number;
  isAssumed: boolean;
}

/** Nothing but air: a virtual boundary, or an empty opening. */
export interface AirBoundary extends Named {
  kind: 'air';
}

export type SimulationConstruction = OpaqueConstruction | Glazing | AirBoundary;

export type SpaceValue = 'people' | 'lighting' | 'equipment' | 'infiltration' | 'heating' | 'cooling';

export interface SimulationZone extends Named {
  zone: Zone;
  /** In m² and m³. */
  floorArea: number;
  volume: number;
  /** In °C. Absent if it is neither heated nor cooled. */
  setPoints?: { heating: number; cooling: number };
  people: number;
  /** In W/m² of floor. */
  lighting: number;
  equipment: number;
  /** In air changes per hour. */
  infiltration: number;
  /** Which of these values are generic. */
  assumed: SpaceValue[];
}

export interface Shade extends Named {
  /** Flat and convex, in world coordinates. */
  outline: Ring;
}

export interface Location {
  entity?: EntityRef;
  /** In degrees. */
  latitude: number;
  longitude: number;
  /** In metres above the sea. */
  elevation: number;
}

export interface SimulationModel extends Named {
  /** In world coordinates. Each writer fits the polygons to its own format. */
  energy: EnergyModel;
  /** Writers subtract it from every point, so that the building stands near the origin, with the ground at z = 0. */
  origin: Vec3;
  /** One for each zone of `energy`, in the same order. */
  zones: SimulationZone[];
  /** For every surface and aperture. Two partners have the same layers in reverse, or the same glazing. */
  constructions: ReadonlyMap<ZoneFace, SimulationConstruction>;
  shades: Shade[];
  /** Absent if neither the model nor the settings give it. The weather file then does. */
  location?: Location;
}
