// The section `energyModel` of a verdict file, which `derive` writes for gbXML.
import type { Vec3 } from '../geometry/vector.js';

export interface Outlined {
  label: string;
  /** Anticlockwise, as seen from outside its space. */
  points: Vec3[];
}

export interface OpeningEntry extends Outlined {
  kind: 'door' | 'window' | 'air';
  surface: string;
  construction?: string;
}

/** One that has an adjacent space stands for both of its sides. */
export interface SurfaceEntry extends Outlined {
  space: string;
  behind: 'outdoors' | 'ground' | 'space' | 'nothing';
  adjacent?: string;
  air?: boolean;
  optional?: boolean;
  construction?: string;
}

export interface EnergyConstructionEntry {
  name: string;
  glazing?: boolean;
  uValue?: number;
  solarHeatGain?: number;
  /** From the far side to the surface's space. */
  layers?: { material?: string; thickness: number }[];
}

export interface EnergyModelEntry {
  /** CADModelAzimuth. */
  modelAzimuth?: number;
  latitude?: number;
  longitude?: number;
  /** For an export that is gbXML too. Without them, the verdict's tolerance applies. */
  gbxmlTolerances?: { length: number; degrees: number; area: number };
  /** The rules of `check` that the reference breaks itself. */
  toleratedRules?: string[];
  storeys?: Record<string, { label: string; level: number }>;
  spaces: Record<string, { label: string; open?: boolean }>;
  constructions?: Record<string, EnergyConstructionEntry>;
  surfaces: Record<string, SurfaceEntry>;
  openings?: Record<string, OpeningEntry>;
  shades?: Record<string, Outlined>;
}
