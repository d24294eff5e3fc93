import { areaOf } from '../geometry/polygons/polygon.js';
import type { EnergyModelEntry, Outlined, SurfaceEntry } from './energy-format.js';
import type { VerdictGeometry } from './verdict-geometry.js';
import type { VerdictIds } from './verdict-ids.js';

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
