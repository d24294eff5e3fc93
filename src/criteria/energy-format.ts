// The section `energyModel` of a verdict file, which `derive` writes for gbXML.
import { areaOf } from '../geometry/polygons/polygon.js';
import type { Vec3 } from '../geometry/vector.js';
import type { VerdictGeometry } from './verdict-geometry.js';
import type { VerdictIds } from './verdict-ids.js';

interface Outlined {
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

function mapValues<T>(
  record: Record<string, T> | undefined,
  change: (value: T, key: string) => T,
): Record<string, T> {
  return Object.fromEntries(Object.entries(record ?? {}).map(([key, value]) => [key, change(value, key)]));
}

/** The same in metres. Each name in it is known to lead somewhere. */
export function resolveEnergyModel(
  entry: EnergyModelEntry,
  ids: VerdictIds,
  geometry: VerdictGeometry,
): EnergyModelEntry {
  const known = {
    space: new Map(Object.entries(entry.spaces)),
    surface: new Map(Object.entries(entry.surfaces)),
    construction: new Map(Object.entries(entry.constructions ?? {})),
  };
  const resolve = <T extends Outlined & Partial<SurfaceEntry> & { surface?: string }>(
    section: string,
    all: Record<string, T> | undefined,
  ): Record<string, T> =>
    mapValues(all, (one, id) => {
      const path = ['energyModel', section, id];
      ids.claim(path);
      for (const key of ['space', 'adjacent', 'surface', 'construction'] as const) {
        const what = key === 'adjacent' ? 'space' : key;
        if (one[key] !== undefined) ids.lookUp<unknown>(known[what], one[key], [...path, key], what);
      }
      if ((one.behind === 'space') !== (one.adjacent !== undefined))
        throw ids.mistake(path, 'must have "adjacent" if "behind" is space, and only then');
      const points = one.points.map((point) => geometry.point(point));
      if (!(areaOf(points) > 0)) throw ids.mistake([...path, 'points'], 'must enclose an area');
      return { ...one, points };
    });
  for (const id of known.space.keys()) ids.claim(['energyModel', 'spaces', id]);
  const { gbxmlTolerances } = entry;
  return {
    ...entry,
    gbxmlTolerances: gbxmlTolerances && {
      ...gbxmlTolerances,
      length: geometry.length(gbxmlTolerances.length),
    },
    storeys: mapValues(entry.storeys, (storey, id) => {
      ids.claim(['energyModel', 'storeys', id]);
      return { ...storey, level: geometry.length(storey.level) };
    }),
    constructions: mapValues(entry.constructions, (one) => ({
      ...one,
      layers: one.layers?.map((layer) => ({ ...layer, thickness: geometry.length(layer.thickness) })),
    })),
    surfaces: resolve('surfaces', entry.surfaces),
    openings: resolve('openings', entry.openings),
    shades: resolve('shades', entry.shades),
  };
}
