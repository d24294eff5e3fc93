import type { Ring } from '../geometry/polygons/polygon.js';
import type { Boundary, Building, Element, Model } from './building.js';
import type { EntityRef, Unreadable } from './unreadable.js';

// What gbXML states beyond the common model. Lengths are in metres, and angles in degrees.

export interface PolyLoop {
  entity: EntityRef;
  /** With no corner repeated in a row. */
  corners: Ring | Unreadable;
  hasRepeats: boolean;
}

export interface RectangularGeometry {
  azimuth?: number;
  tilt?: number;
  /** In the world for a surface. For an opening, from the lower left corner of its surface, unless `isAbsolute`. */
  insertion?: readonly number[];
  isAbsolute?: boolean;
  width?: number;
  height?: number;
}

/** A Surface or an Opening. */
export interface SurfaceOrOpening extends Element {
  /** Its surfaceType or openingType, as written. */
  type?: string;
  loops: PolyLoop[];
  rectangle?: RectangularGeometry;
  /** Has its first loop as the surface, or else what its RectangularGeometry describes. */
  boundary: Boundary;
}

export interface Surface extends SurfaceOrOpening {
  /** One for each AdjacentSpaceId, in order. Undefined where the reference leads to no space. */
  adjacent: (Space | undefined)[];
  inserts: SurfaceOrOpening[];
  hasConstruction: boolean;
  /** True unless exposedToSun denies it. */
  isSunlit: boolean;
  /** Its Name. Without one, `name` is its id. */
  givenName?: string;
}

export interface SpaceBoundary {
  entity: EntityRef;
  surfaceId?: string;
  loops: PolyLoop[];
}

export interface StatedAmount {
  figure: string;
  unit: string;
  /** Otherwise the unit is the root's. */
  hasOwnUnit: boolean;
}

export interface Space extends Element {
  area?: number;
  volume?: number;
  stated: { area?: StatedAmount; volume?: StatedAmount };
  isOccupied: boolean;
  namesStorey: boolean;
  shell?: { entity: EntityRef; loops: PolyLoop[] };
  spaceBoundaries: SpaceBoundary[];
}

export interface Location {
  entity: EntityRef;
  latitude?: number;
  longitude?: number;
  /** Whether a postal code or a weather station says where it is. */
  namesPlace: boolean;
  /** CADModelAzimuth. */
  modelAzimuth?: number;
}

export type DocumentAspect = 'encoding' | 'version' | 'units' | 'id' | 'reference' | 'number' | 'xsd';

/** Something wrong with the XML document, whatever building it holds. */
export interface DocumentFault {
  aspect: DocumentAspect;
  /** Tells the faults of one aspect in one element apart. It holds no id and no line number. */
  cause: string;
  message: string;
  entity: EntityRef;
  /** The nearest element with an id, which may be the entity itself. */
  owner?: EntityRef;
  isHarmless?: boolean;
}

export interface GbxmlModel extends Model {
  root: EntityRef;
  /** Without it, lengths are taken as metres. */
  metresPerUnit?: number;
  /** SurfaceReferenceLocation: Centerline or InteriorSurface. */
  surfaceReference?: string;

  location?: Location;
  buildings: (Building & { area?: number; spaces: Space[] })[];
  spaces: Space[];
  surfaces: Surface[];
  /** The plans of spaces and storeys, and the shells of buildings, which bound no space. */
  otherLoops: { owner: EntityRef; loop: PolyLoop }[];
  documentFaults: DocumentFault[];
  /** How many things of each aspect were found in order. */
  documentPasses: Partial<Record<DocumentAspect, number>>;
}
