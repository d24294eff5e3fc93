import type { Frame } from '../geometry/frame.js';
import type { Loop } from '../geometry/loop.js';
import type { Face } from '../geometry/polygon.js';
import type { Vec3 } from '../geometry/vector.js';
import type { Body } from './body.js';
import type { Source } from './evidence.js';
import type { ObjectGraph } from './object-graph.js';
import type { EntityRef, FileFault, Problem } from './problem.js';

// Every length in the model is in metres.

export type PropertyValue = string | number | boolean | null;

/** Values by set name and property name. An object's own values override its type's. */
export type PropertySets = ReadonlyMap<string, ReadonlyMap<string, PropertyValue>>;

export interface Product {
  entity: EntityRef;
  /** Its own class and all above it. */
  classes: ReadonlySet<string>;
  name?: string;
  longName?: string;
  description?: string;
  /** In world coordinates, through the whole chain of placements. */
  placement: Frame | Problem;
  /** Read anew each time, since most are never asked for. Given a name, the sets hold that property at most. */
  properties: (only?: string) => PropertySets;
}

export interface Site extends Product {
  /** Degrees, minutes, seconds and perhaps millionths of a second. */
  latitude?: number[];
  longitude?: number[];
  elevation?: number;
}

export interface Building extends Product {
  elevation?: number;
}

export interface Storey extends Product {
  elevation?: number;
}

export interface Layer {
  entity: EntityRef;
  material?: string;
  thickness?: number;
}

/** A layer set, or a single material with no layers. */
export interface Material {
  entity: EntityRef;
  name?: string;
  layers?: Layer[];
}

export interface Classification {
  code?: string;
  title?: string;
}

export type ElementKind =
  'wall' | 'slab' | 'column' | 'opening' | 'door' | 'window' | 'virtual' | 'space' | 'other';

/** Anything with a place in the building: a building element, an opening or a space. */
export interface Element extends Product {
  kind: ElementKind;
  /** The IFC2X3 class that this is the later schemas' spelling of. */
  standsFor?: string;
  storey?: Storey;
  body?: Body | Problem;
  /** The room around it that must be kept free. */
  clearance?: Body | Problem;
  material?: Material | Problem;
  classifications: readonly Classification[];
  /** For an opening, what it is cut from. */
  host?: Element;
  /** For a door or window, the opening that it fills. */
  opening?: Element;
  /** What it is made up of, such as the slabs of a roof. */
  parts?: Element[];
  /** What is cut from it. */
  openings?: Element[];
  /** Whether a space boundary names it, or the whole that it is part of. */
  isBounding?: boolean;
  predefinedType?: string;
  overallWidth?: number;
  overallHeight?: number;
  /** For a space: INTERNAL, EXTERNAL or NOTDEFINED. */
  side?: string;
}

/** In the coordinates of the boundary's space. */
export interface BoundarySurface {
  /** Corners are in the order of the file, which gives the winding. */
  faces: Face[];
  /** If it is written as a bounded plane. */
  plane?: { position: Frame; outline: Loop };
}

export interface Boundary {
  entity: EntityRef;
  name?: string;
  description?: string;
  /** The level, if the boundary's class states it. */
  declaredLevel?: 1 | 2;
  space?: Element | Problem;
  element?: Element | Problem;
  /** PHYSICAL, VIRTUAL or NOTDEFINED. */
  physical?: string;
  /** INTERNAL, EXTERNAL, EXTERNAL_EARTH and so on. */
  side?: string;
  surface?: BoundarySurface | Problem;
  /** The class of its geometry, if that is not one for plane polygons. */
  unfitGeometry?: string;
  /** The boundary that the file says is on the other side. */
  corresponding?: EntityRef;
  /** The boundary that the file says this one lies in. */
  parent?: EntityRef;
}

/** One statement of where north is, in world coordinates. */
export interface North {
  entity: EntityRef;
  direction: Vec3;
  source: 'context' | 'map conversion';
}

export interface LengthUnit {
  entity: EntityRef;
  name: string;
  metres: number;
}

export interface Model {
  schema: string;
  exporter?: string;
  /** What the header says of the model views. Absent in a format that has none. */
  views?: string;
  project?: { entity: EntityRef; name?: string; longName?: string };
  /** Without one, lengths are taken as metres. */
  lengthUnit?: LengthUnit | Problem;
  /** Empty if the file says nothing, and north is the world's y axis. */
  north: North[] | Problem;
  sites: Site[];
  buildings: Building[];
  storeys: Storey[];
  elements: Element[];
  boundaries: Boundary[];
  /** Every object of the file, for requirements that name classes and attributes. */
  graph: ObjectGraph;
  faults: FileFault[];
  /** For a report: meshes the bodies of further elements coarsely, where they are not evaluated exactly. */
  meshForDrawing?(needsShape: (element: Element) => boolean): Promise<void>;
  /** The same, as finely as judging needs. */
  meshFinely?(needsShape: (element: Element) => boolean): Promise<void>;
  /** For a report: the file's own lines. */
  source?(): Promise<Source>;
}
