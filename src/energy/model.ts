// The energy model: zones, and the surfaces through which they lose heat. It is made from a file's boundaries, from
// computed ones or from gbXML, and every table, picture and writer reads it.
import { NONE, sumBy } from '../collections.js';
import type { FlatFace } from '../geometry/polygons/flat-face.js';
import { dot, subtract, type Vec3 } from '../geometry/vector.js';
import type { Element } from '../model/building.js';
import type { EntityRef } from '../model/unreadable.js';

/** What lies behind a surface. Behind `zone` is a void if no adjacent zone is known. */
export type Condition = 'outdoors' | 'ground' | 'zone' | 'adiabatic';

export type SurfaceType = 'wall' | 'floor' | 'roof' | 'ceiling';

/** What a surface and an aperture have in common. */
export interface ZoneFace {
  zone: Zone;
  /** The boundary or the XML element that it comes from. For a computed one, its element or else its space. */
  entity: EntityRef;
  /** The first element that it lies on. */
  element?: Element;
  /** In world coordinates, wound either way. */
  polygon: FlatFace;
  outward: Vec3;
  /** False if nothing shows which side is outside, so that `outward` is only what the winding says. */
  isOriented: boolean;
  behind: Condition;
  /** Air passes through it. */
  isVirtual: boolean;
  adjacent?: Zone;
  /** How thick its construction is, in metres, where the computation of boundaries has found that. */
  depth?: number;
  /** The other side of it. */
  partner?: ZoneFace;
}

/** A door, a window or an empty opening. It lies over its surfaces, which are not cut. */
export interface Aperture extends ZoneFace {
  hosts: Surface[];
}

export interface Surface extends ZoneFace {
  apertures: readonly Aperture[];
  /** What its apertures leave of it, in square metres. */
  netArea: number;
}

export interface Zone {
  space: Element;
  /** Together they enclose it, if the model is sound. */
  surfaces: Surface[];
  apertures: Aperture[];
  /** In cubic metres, if it is known. */
  volume?: number;
  /** In square metres: how much of its surface is missing, if that is known. */
  gapArea?: number;
}

export interface EnergyModel {
  zones: Zone[];
  /** The azimuth of true north in the model's coordinates, in degrees. */
  north: number;
}

/** A face that slopes less than 60 degrees is a roof or a floor, as in ISO 6946. */
const LEVEL = 0.5 + 1e-6;

export function typeOfFace({ outward, behind }: Pick<ZoneFace, 'outward' | 'behind'>): SurfaceType {
  if (outward[2] < -LEVEL) return 'floor';
  return outward[2] <= LEVEL ? 'wall' : isExposed({ behind }) ? 'roof' : 'ceiling';
}

/** Whether it is a part of the envelope. */
export function isExposed({ behind }: Pick<ZoneFace, 'behind'>): boolean {
  return behind === 'outdoors' || behind === 'ground';
}

export function isAperture(face: ZoneFace): face is Aperture {
  return 'hosts' in face;
}

export function netAreaOf(face: ZoneFace): number {
  return isAperture(face) ? face.polygon.area : (face as Surface).netArea;
}

export function facesOfZone({ surfaces, apertures }: Zone): ZoneFace[] {
  return [...surfaces, ...apertures];
}

/** Whether it is an external window or curtain wall. A surface that only fills a hole for its window is not. */
export function isGlazed(face: ZoneFace): boolean {
  const { element } = face;
  if (!element || element.kind === 'door' || !isExposed(face) || netAreaOf(face) === 0) return false;
  return (
    element.kind === 'window' || [element, element.whole].some((one) => one?.classes.has('IfcCurtainWall'))
  );
}

export function nameOfSpace({ name, longName, entity }: Element): string {
  const isRepeated = ` ${name} `.includes(` ${longName} `);
  return [name, !isRepeated && longName].filter(Boolean).join(' ') || `#${entity.id}`;
}

/** By the divergence theorem. */
export function volumeWithin(surfaces: readonly Pick<ZoneFace, 'polygon' | 'outward'>[]): number {
  const heightOf = ({ polygon, outward }: (typeof surfaces)[number]): number =>
    dot(subtract(polygon.frame.origin, surfaces[0]!.polygon.frame.origin), outward);
  return sumBy(surfaces, (surface) => surface.polygon.area * heightOf(surface)) / 3;
}

/** With every field, so that all have one layout in memory. */
export function addSurface({
  zone,
  entity,
  element,
  polygon,
  outward,
  isOriented,
  behind,
  isVirtual,
  adjacent,
  depth,
}: ZoneFace): Surface {
  const surface = {
    zone,
    entity,
    element,
    polygon,
    outward,
    isOriented,
    behind,
    isVirtual,
    adjacent,
    depth,
    partner: undefined,
    apertures: NONE,
    netArea: polygon.area,
  };
  zone.surfaces.push(surface);
  return surface;
}

export function addAperture(face: ZoneFace, hosts: Surface[]): Aperture {
  const aperture = Object.assign(face, { hosts });
  for (const host of hosts) {
    const { polygon } = host;
    const covered = polygon.surrounds(face.polygon.outer, 1e-6)
      ? face.polygon.area
      : polygon.regionOf().intersect(polygon.regionOf(face.polygon)).area();
    host.netArea = Math.max(0, host.netArea - covered);
    if (host.apertures === NONE) host.apertures = [aperture];
    else (host.apertures as Aperture[]).push(aperture);
  }
  face.zone.apertures.push(aperture);
  return aperture;
}
