import type { Bodies } from '../../boundaries/bodies.js';
import { THICKEST } from '../../boundaries/crossing.js';
import { remembered, sumBy } from '../../collections.js';
import { dot, scale, type Vec3 } from '../../geometry/vector.js';
import type { EntityRef } from '../../model/unreadable.js';
import type { Assemblies, Assembly } from '../assemblies.js';
import {
  isAperture,
  isGlazed,
  nameOfSpace,
  typeOfFace,
  type EnergyModel,
  type Zone,
  type ZoneFace,
} from '../model.js';
import { effectiveUValue, isPositive, positionOfFace, type Position } from '../u-value.js';
import {
  NO_THICKNESS,
  reversed,
  type ComparedFace,
  type ComparedZone,
  type StatedConstruction,
} from './compared-model.js';
import { markCurves, widthOf } from './curves.js';
import { thicknessAt } from './thickness.js';

/** The share of a zone's surface that facets which do not quite meet may leave open. */
const HAIRLINES = 0.002;
/** In metres. */
const NARROW = 1;

export interface ZoneSources {
  assemblies: Assemblies;
  /** gbXML has none. */
  bodies?: Bodies;
  /** The id that a verdict has for a space or a boundary. */
  idOf?: (thing: { entity: EntityRef }) => string | undefined;
}

function stateConstruction(assembly: Assembly, position: Position): StatedConstruction | undefined {
  const { name, isGlazing, solarHeatGain } = assembly;
  const layers = assembly.layers.flatMap(({ material, thickness, beside }) =>
    isPositive(thickness) && !beside ? { material: material?.name, thickness } : [],
  );
  const stated = {
    uValue: effectiveUValue(assembly, position),
    solarHeatGain: isPositive(solarHeatGain) ? solarHeatGain : undefined,
    layers: layers.length > 0 && layers.length === assembly.layers.length ? layers : undefined,
  };
  return isGlazing || Object.values(stated).some(Boolean) ? { name, isGlazing, ...stated } : undefined;
}

/** What a surface lies on. gbXML's names are often no more than numbers. */
function labelOf(face: ZoneFace): string {
  const { element, entity } = face;
  const kind = isAperture(face) ? (element?.kind ?? 'opening') : typeOfFace(face);
  if (entity.xpath) return `${kind} ${element?.name}`;
  return element?.name || kind;
}

class ZoneConverter {
  readonly zones: Map<Zone | undefined, ComparedZone>;
  private readonly firstSides = new Map<EntityRef, Vec3>();
  private readonly constructions = new Map<Assembly, Map<Position, StatedConstruction | undefined>>();

  constructor(
    { zones }: EnergyModel,
    private readonly sources: ZoneSources,
  ) {
    this.zones = new Map(zones.map((zone, i) => [zone, this.emptyZone(zone, i)]));
    for (const zone of zones) this.fill(this.zones.get(zone)!, zone);
  }

  private emptyZone({ space, surfaces, gapArea }: Zone, i: number): ComparedZone {
    return {
      id: this.sources.idOf?.(space) ?? `space-${i + 1}`,
      label: nameOfSpace(space),
      entity: space.entity,
      surfaces: [],
      apertures: [],
      isClosed: (gapArea ?? 0) <= HAIRLINES * sumBy(surfaces, ({ polygon }) => polygon.area),
    };
  }

  private fill(zone: ComparedZone, { surfaces, apertures }: Zone): void {
    const made = new Map(surfaces.map((one, i) => [one, this.faceOf(zone, one, `surface-${i + 1}`)]));
    zone.surfaces = [...made.values()];
    markCurves(zone.surfaces);
    for (const [surface, face] of made) {
      const isGlass = !surface.entity.xpath && (isGlazed(surface) || face.construction?.isGlazing);
      if (surface.netArea > 0 && (surface.isVirtual || isGlass))
        zone.apertures.push({ ...face, kind: surface.isVirtual ? 'air' : 'window', isWholeSurface: true });
      // What fills it has the construction.
      if (surface.netArea === 0 || surface.isVirtual || isGlass) face.construction = undefined;
      // gbXML may carry the construction of a wall across a column, or across the edge of a slab.
      if (this.sources.bodies && face.bow === 0 && widthOf(face) < NARROW) face.construction = undefined;
    }
    for (const [i, aperture] of apertures.entries()) {
      const filling = aperture.element?.kind;
      const kind =
        filling === 'door' || filling === 'window' ? filling : aperture.isVirtual ? 'air' : 'window';
      const face = this.faceOf(zone, aperture, `opening-${i + 1}`);
      face.bow = made.get(aperture.hosts[0]!)?.bow ?? 0;
      zone.apertures.push({ ...face, kind, isWholeSurface: false });
    }
  }

  private faceOf(zone: ComparedZone, face: ZoneFace, number: string): ComparedFace {
    const { bodies, idOf } = this.sources;
    const { polygon, entity } = face;
    const other = face.adjacent === face.zone ? undefined : this.zones.get(face.adjacent);
    const behind = face.behind === 'zone' && !other ? 'adiabatic' : face.behind;
    // In gbXML, a surface that names its space twice may also be a part of the shell.
    const standsFree = face.adjacent === face.zone && (bodies !== undefined || !face.isOriented);
    const mayBeStrip = behind === 'adiabatic' && (bodies !== undefined || face.element?.kind === 'other');
    return {
      id: idOf?.(face) ?? `${zone.id}-${number}`,
      label: `${zone.label}: ${labelOf(face)}`,
      entity,
      polygon: dot(polygon.normal, this.outwardOf(face)) < 0 ? reversed(polygon) : polygon,
      within: bodies && !isAperture(face) ? thicknessAt(face, bodies) : NO_THICKNESS,
      bow: 0,
      isOptional:
        standsFree || (mayBeStrip && !isAperture(face) && !polygon.regionOf().isWiderThan(THICKEST)),
      zone,
      behind,
      adjacent: other,
      construction: face.element && !face.isVirtual ? this.constructionOf(face) : undefined,
    };
  }

  /** The two sides of one gbXML surface are opposite, even where two spaces overlap. */
  private outwardOf({ entity, outward, partner }: ZoneFace): Vec3 {
    if (!entity.xpath || partner?.entity !== entity) return outward;
    const first = this.firstSides.get(entity);
    this.firstSides.set(entity, outward);
    return first ? scale(first, -1) : outward;
  }

  private constructionOf(face: ZoneFace): StatedConstruction | undefined {
    const [assembly, position] = [this.sources.assemblies.of(face), positionOfFace(face)];
    const byPosition = remembered(
      this.constructions,
      assembly,
      () => new Map<Position, StatedConstruction | undefined>(),
    );
    return remembered(byPosition, position, () => stateConstruction(assembly, position));
  }
}

/** A space with no surfaces has no place. */
export function zonesToCompare(energy: EnergyModel, sources: ZoneSources): ComparedZone[] {
  return [...new ZoneConverter(energy, sources).zones.values()].filter(({ surfaces }) => surfaces.length > 0);
}
