// The data that an energy simulation needs beside the geometry. All values are in SI units.
import { sumBy } from '../collections.js';
import type { Element } from './building.js';
import type { EntityRef, Unreadable } from './unreadable.js';

/** A value that is not there is undefined. */
export type Figure = number | Unreadable | undefined;

/** Two statements of the file that cannot both be true. */
export interface Conflict {
  /** Tells the kinds apart. */
  cause: string;
  message: string;
  /** Set if IFC says which of the two counts. */
  isSettled?: boolean;
}

export interface ThermalMaterial {
  entity: EntityRef;
  name: string;
  /** In W/(m K). */
  conductivity?: Figure;
  /** In kg/m³. */
  density?: Figure;
  /** In J/(kg K). */
  specificHeat?: Figure;
  /** In m²K/W. */
  resistance?: Figure;
  conflicts?: readonly Conflict[];
}

export interface ThermalLayer {
  /** An air gap has none. */
  material?: ThermalMaterial;
  /** Set for an air gap. */
  isVentilated?: boolean;
  thickness?: Figure;
  /** Set if it lies beside other layers with the same `place`, as studs do with insulation. */
  beside?: { place: number; share: number };
}

/** What one element says of itself. */
export interface Construction {
  entity: EntityRef;
  name: string;
  isGlazing: boolean;
  /** In the order of the file. */
  layers: ThermalLayer[];
  /** Set if the layers' thicknesses are only shares of the element's own, as for a single material. */
  takesThickness?: boolean;
  /** As the file states it, in W/(m²K). */
  uValue?: Figure;
  /** From 0 to 1, as the next two are. */
  solarHeatGain?: Figure;
  solarAbsorptance?: Figure;
  visibleTransmittance?: Figure;
  conflicts?: readonly Conflict[];
}

export interface SpaceData {
  hasUse: boolean;
  /** False if the model says that it is neither heated nor cooled. */
  isHeated?: boolean;
  people?: Figure;
  /** In m². */
  areaPerPerson?: Figure;
  /** In W/m² of floor. */
  lighting?: Figure;
  equipment?: Figure;
  /** In W. */
  lightingPower?: Figure;
  equipmentPower?: Figure;
  /** In air changes per hour. */
  infiltration?: Figure;
  /** The set points, in °C. */
  heating?: Figure;
  cooling?: Figure;
  /** Set if it has loads, or set points, in a form that gives no single value, such as a schedule. */
  hasOtherLoads?: boolean;
  hasOtherSetPoints?: boolean;
}

export interface Place {
  entity?: EntityRef;
  /** In degrees. */
  latitude?: number;
  longitude?: number;
  /** In metres above the sea. */
  elevation?: number;
}

/** From degrees, minutes, seconds and perhaps millionths of a second. */
export function degreesOf(parts: readonly number[] | undefined): number | undefined {
  return (
    parts &&
    (parts.some((part) => part < 0) ? -1 : 1) *
      sumBy([1, 60, 3600, 3600e6].entries(), ([i, count]) => Math.abs(parts[i] ?? 0) / count)
  );
}

export interface ThermalData {
  /** Equal constructions are one object, and so are equal materials. */
  constructionOf(element: Element): Construction;
  /** What a user may call an element's construction, beside its name. */
  otherNamesOf(element: Element): (string | undefined)[];
  dataOf(space: Element): SpaceData;
  zones: { entity: EntityRef; name?: string }[];
  place: Place;
}

const AIR =
  /^(air|air ?(gap|space|layer)|cavity|luft|luftschicht|luftraum|lucht|luchtspouw|spouw|lame d'air|aire|cámara de aire|aria|intercapedine|ar|ilma|ilmarako|luftspalt|powietrze|vzduch|воздух|空気層?|空气层?)$/iu;

export function namesAir(name: string): boolean {
  return AIR.test(name.trim());
}

/** Glass wool and foam glass are insulation. */
export function namesGlass(name: string | undefined): boolean {
  const isGlass =
    /\b(glas|glass|glazing|glazed|verre|vitrage|vidrio|vidro|vetro)\b|glas\b|verglasung|стекло|玻璃|ガラス/iu.test(
      name ?? '',
    );
  return (
    isGlass &&
    !/wool|wol\b|wolle|fib[er]|faser|foam|schaum|cellular|laine|lana|insulat(?!ed|ing gl)|dämm|mat\b|plexi|вата|棉/iu.test(
      name!,
    )
  );
}
