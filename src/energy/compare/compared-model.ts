// An energy model as the comparison takes it, whatever its format: faces, each with the room that it may lie in.
import { gather } from '../../collections.js';
import { determinant, transformPoint, type Frame } from '../../geometry/frame.js';
import { FlatFace } from '../../geometry/polygons/flat-face.js';
import type { Ring } from '../../geometry/polygons/polygon.js';
import type { Span } from '../../geometry/solids/solid.js';
import type { Place } from '../../model/thermal.js';
import type { EntityRef } from '../../model/unreadable.js';
import type { Condition } from '../model.js';

export interface Named {
  /** The first part of the ids of its criteria. */
  id: string;
  label: string;
  entity?: EntityRef;
}

export interface Panel extends Named {
  /** Wound so that its normal points out of its zone. */
  polygon: FlatFace;
  /** Where its element starts and ends along the normal, in metres. gbXML has no thickness. */
  within: Span;
  /** For a facet of a curved face: how far other facets of that curve may be from it, in metres. */
  bow: number;
  /** The other model need not have it, and may have anything in its place: a 2b strip, a column, a free partition. */
  isOptional: boolean;
}

/** What a model says of a construction, in SI units. */
export interface StatedConstruction {
  name: string;
  isGlazing?: boolean;
  uValue?: number;
  solarHeatGain?: number;
  /** From the far side to the zone. */
  layers?: { material?: string; thickness: number }[];
}

export interface ComparedFace extends Panel {
  zone: ComparedZone;
  /** It is `zone` only if there is an adjacent one. */
  behind: Condition;
  adjacent?: ComparedZone;
  construction?: StatedConstruction;
}

export interface ComparedAperture extends ComparedFace {
  kind: 'door' | 'window' | 'air';
  /** An air wall or a curtain wall, which reaches as far as a surface does. */
  isWholeSurface: boolean;
}

export interface ComparedZone extends Named {
  surfaces: ComparedFace[];
  apertures: ComparedAperture[];
  isClosed: boolean;
}

export interface ComparedModel {
  zones: ComparedZone[];
  shades: Panel[];
  /** The azimuth of true north in the model's coordinates, in degrees. */
  north: number;
  place: Place;
  storeys: (Named & { level: number; hasSpaces: boolean })[];
  /** Whether its faces are the inner faces of elements with a thickness, as in IFC. */
  hasThickness: boolean;
  /** Set if the model does not say what lies against the ground, so that this was inferred. */
  infersGround?: boolean;
}

/** How far two models may differ. */
export interface Tolerances {
  /** In metres. */
  length: number;
  degrees: number;
  /** A share of an area. Without one, the lengths decide. */
  area?: number;
}

export const NO_THICKNESS: Span = [0, 0];

export function reversed({ outer, holes }: FlatFace): FlatFace {
  return new FlatFace({ outer: outer.toReversed(), holes: holes.map((hole) => hole.toReversed()) });
}

export function cornersOf({ surfaces }: ComparedZone): Ring {
  return gather(surfaces, ({ polygon }) => polygon.outer);
}

/** The zones and shades in another place. Normals still point outward if the frame mirrors. */
export function moved(model: ComparedModel, frame: Frame): ComparedModel {
  const mirrors = determinant(frame) < 0;
  const moveRing = (ring: Ring): Ring =>
    (mirrors ? ring.toReversed() : ring).map((point) => transformPoint(frame, point));
  const move = <T extends Panel>(panel: T): T => {
    const { outer, holes } = panel.polygon;
    return { ...panel, polygon: new FlatFace({ outer: moveRing(outer), holes: holes.map(moveRing) }) };
  };
  const zones = new Map<ComparedZone | undefined, ComparedZone>(model.zones.map((one) => [one, { ...one }]));
  for (const zone of zones.values()) {
    const moveFace = <T extends ComparedFace>(face: T): T =>
      Object.assign(move(face), { zone, adjacent: zones.get(face.adjacent) });
    zone.surfaces = zone.surfaces.map(moveFace);
    zone.apertures = zone.apertures.map(moveFace);
  }
  return { ...model, zones: [...zones.values()], shades: model.shades.map(move) };
}
