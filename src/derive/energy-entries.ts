// Between a model without thickness and the section of a verdict file that states it.
import { gather, remembered } from '../collections.js';
import type {
  EnergyConstructionEntry,
  EnergyModelEntry,
  OpeningEntry,
  SurfaceEntry,
} from '../criteria/energy-format.js';
import {
  NO_THICKNESS,
  reversed,
  type ComparedFace,
  type ComparedModel,
  type ComparedZone,
  type Panel,
  type StatedConstruction,
} from '../energy/compare/compared-model.js';
import { markCurves } from '../energy/compare/curves.js';
import { FlatFace } from '../geometry/polygons/flat-face.js';
import type { Vec3 } from '../geometry/vector.js';
import type { Surface } from '../model/gbxml.js';
import type { EntityRef } from '../model/unreadable.js';
import { rounded } from '../rounding.js';

const BEHIND = { outdoors: 'outdoors', ground: 'ground', zone: 'space', adiabatic: 'nothing' } as const;
const CONDITIONS = { outdoors: 'outdoors', ground: 'ground', space: 'zone', nothing: 'adiabatic' } as const;
const DECIMALS = 6;

const figure = (value: number | undefined): number | undefined => value && Number(value.toPrecision(6));

function outlineOf({ label, polygon }: Panel, zone?: ComparedZone): { label: string; points: Vec3[] } {
  return {
    label: zone ? label.slice(zone.label.length + 2) : label,
    points: polygon.outer.map(([x, y, z]) => [
      rounded(x, DECIMALS),
      rounded(y, DECIMALS),
      rounded(z, DECIMALS),
    ]),
  };
}

/** Rounding leaves nothing of some. */
const hasArea = ({ polygon }: Panel): boolean => polygon.area > 1e-5;

export function stateEnergyModel(model: ComparedModel, surfaces: readonly Surface[]): EnergyModelEntry {
  const hosts = new Map(
    gather(surfaces, ({ entity, inserts }) => inserts.map((one) => [one.entity, entity] as const)),
  );
  const constructions: Record<string, EnergyConstructionEntry> = {};
  const keys = new Map<string, string>();
  const keyOf = ({ construction }: ComparedFace): string | undefined => {
    if (!construction) return undefined;
    const { name, isGlazing, uValue, solarHeatGain, layers } = construction;
    const entry = {
      name,
      glazing: isGlazing || undefined,
      uValue: figure(uValue),
      solarHeatGain: figure(solarHeatGain),
      layers: layers?.map((layer) => ({ ...layer, thickness: figure(layer.thickness)! })),
    };
    const key = remembered(keys, JSON.stringify(entry), () => `construction-${keys.size + 1}`);
    constructions[key] = entry;
    return key;
  };
  const entries: Record<string, SurfaceEntry> = {};
  const openings: Record<string, OpeningEntry> = {};
  const stated = new Map<EntityRef | undefined, ComparedFace>();
  for (const zone of model.zones) {
    const air = new Set(zone.apertures.flatMap(({ id, isWholeSurface }) => (isWholeSurface ? id : [])));
    for (const face of zone.surfaces.filter((one) => hasArea(one) && !stated.has(one.entity))) {
      stated.set(face.entity, face);
      const { label, points } = outlineOf(face, zone);
      entries[face.id] = {
        label,
        space: zone.id,
        behind: BEHIND[face.behind],
        adjacent: face.adjacent?.id,
        air: air.has(face.id) || undefined,
        optional: face.isOptional || undefined,
        construction: keyOf(face),
        points,
      };
    }
    for (const aperture of zone.apertures.filter((one) => hasArea(one) && !one.isWholeSurface)) {
      const host = stated.get(hosts.get(aperture.entity!));
      if (host?.zone !== zone) continue;
      const { label, points } = outlineOf(aperture, zone);
      openings[aperture.id] = {
        label,
        kind: aperture.kind,
        surface: host.id,
        construction: keyOf(aperture),
        points,
      };
    }
  }
  const byId = <T extends { id: string }, U>(all: readonly T[], entryOf: (one: T) => U): Record<string, U> =>
    Object.fromEntries(all.map((one) => [one.id, entryOf(one)]));
  return {
    modelAzimuth: rounded(-model.north, DECIMALS),
    latitude: model.place.latitude,
    longitude: model.place.longitude,
    storeys: byId(
      model.storeys.filter(({ hasSpaces }) => hasSpaces),
      ({ label, level }) => ({ label, level: rounded(level, DECIMALS) }),
    ),
    spaces: byId(model.zones, ({ label, isClosed }) => ({ label, open: !isClosed || undefined })),
    constructions,
    surfaces: entries,
    openings,
    shades: byId(model.shades.filter(hasArea), (shade) => outlineOf(shade)),
  };
}

function panelOf(id: string, label: string, points: readonly Vec3[], isOptional = false): Panel {
  return {
    id,
    label,
    polygon: new FlatFace({ outer: points, holes: [] }),
    within: NO_THICKNESS,
    bow: 0,
    isOptional,
  };
}

/** The entry is in metres, and its names lead somewhere. */
export function modelOfEntry(entry: EnergyModelEntry): ComparedModel {
  const { modelAzimuth = 0, latitude, longitude, storeys = {}, shades = {}, constructions = {} } = entry;
  const zones = new Map<string | undefined, ComparedZone>(
    Object.entries(entry.spaces).map(([id, { label, open }]) => [
      id,
      { id, label, surfaces: [], apertures: [], isClosed: !open },
    ]),
  );
  const sidesOf = (id: string, own: SurfaceEntry | OpeningEntry, host: SurfaceEntry): ComparedFace[] => {
    const [zone, adjacent] = [zones.get(host.space)!, zones.get(host.adjacent)];
    const { glazing, ...values } = constructions[own.construction ?? ''] ?? {};
    const construction = own.construction
      ? ({ ...values, isGlazing: glazing } as StatedConstruction)
      : undefined;
    const panel = panelOf(id, `${zone.label}: ${own.label}`, own.points, host.optional);
    const face = { ...panel, zone, adjacent, construction, behind: CONDITIONS[host.behind] };
    if (!adjacent) return [face];
    const back = {
      ...face,
      id: `${id}-back`,
      label: `${adjacent.label}: ${own.label}`,
      polygon: reversed(face.polygon),
      zone: adjacent,
      adjacent: zone,
      construction: construction && { ...construction, layers: construction.layers?.toReversed() },
    };
    return [face, back];
  };
  for (const [id, surface] of Object.entries(entry.surfaces))
    for (const face of sidesOf(id, surface, surface)) {
      face.zone.surfaces.push(face);
      if (surface.air) face.zone.apertures.push({ ...face, kind: 'air', isWholeSurface: true });
    }
  for (const [id, opening] of Object.entries(entry.openings ?? {}))
    for (const face of sidesOf(id, opening, entry.surfaces[opening.surface]!))
      face.zone.apertures.push({ ...face, kind: opening.kind, isWholeSurface: false });
  for (const { surfaces } of zones.values()) markCurves(surfaces);
  return {
    zones: [...zones.values()].filter(({ surfaces }) => surfaces.length > 0),
    shades: Object.entries(shades).map(([id, { label, points }]) => panelOf(id, label, points)),
    north: -modelAzimuth,
    place: { latitude, longitude },
    storeys: Object.entries(storeys).map(([id, storey]) => ({ id, ...storey, hasSpaces: true })),
    hasThickness: false,
  };
}
