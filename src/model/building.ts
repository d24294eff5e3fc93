import type { Loop } from '../geometry/curves/loop.js';
import type { Frame } from '../geometry/frame.js';
import type { Face } from '../geometry/polygons/polygon.js';
import type { Solid } from '../geometry/solids/solid.js';
import type { Vec2, Vec3 } from '../geometry/vector.js';
import type { Body, BodyItem } from './body.js';
import type { Source } from './evidence.js';
import type { NewBoundary } from './new-boundary.js';
import type { NewProperties } from './new-properties.js';
import type { NewSpace } from './new-space.js';
import type { ObjectGraph } from './object-graph.js';
import type { ThermalData, ThermalLayer } from './thermal.js';
import type { EntityRef, Unreadable, ValidationError } from './unreadable.js';

// Every length in the model is in metres.

export type PropertyValue = string | number | boolean | null;

/** Single values in SI units, by set name and property name. */
export type PropertySets = ReadonlyMap<string, ReadonlyMap<string, PropertyValue>>;

export interface Product {
  entity: EntityRef;
  /** Its own class and all above it. */
  classes: ReadonlySet<string>;
  name?: string;
  longName?: string;
  description?: string;
  /** In world coordinates, through the whole chain of placements. */
  placement: Frame | Unreadable;
  /** Read anew each time, since most are never asked for. Given a name, the sets hold that property at most. */
  properties: (only?: string) => PropertySets;
}

/** A length, area or volume that the file states for an element, as a quantity or as a property. */
export interface Quantity {
  entity: EntityRef;
  name: string;
  /** 1 for a length, 2 for an area, 3 for a volume. */
  dimension: 1 | 2 | 3;
  /** In metres, square metres or cubic metres. */
  value: number;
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
  building?: EntityRef;
  elevation?: number;
}

/** The value of one of IFC's enumerations. A file may have one that its schema does not know. */
type Enumerated<Known extends string> = Known | 'NOTDEFINED' | (string & {});

export interface Layer {
  entity: EntityRef;
  material?: string;
  /** The layer's own name and description, and the material's description, which IFC4 added. */
  descriptions: string[];
  thickness?: number;
  /** Read when it is asked for. */
  thermal(this: void): ThermalLayer;
}

/** Where an IfcMaterialLayerSetUsage puts the layers. */
export interface LayerUsage {
  entity: EntityRef;
  /** The axis of the element along which the layers follow each other. */
  axis: 'x' | 'y' | 'z';
  sense: 1 | -1;
  /** From the reference line to the first layer. */
  offset: number;
  /** The element's Axis representation in its own coordinates, if it has one that can be read. */
  referenceLine(): Vec2[] | undefined;
}

/** A layer set, or a single material with no layers. */
export interface Material {
  entity: EntityRef;
  name?: string;
  layers?: Layer[];
  usage?: LayerUsage;
  /** What it is made of, if it has no layers. Each thickness is a share of the whole. */
  shares?(): ThermalLayer[];
  /** Another layer set that the element has too, with other layers. */
  rival?: Material;
  /** The layer set of the element's type, if that has other layers than this one. */
  ofType?: Material;
  /** The name of a single material that the element has as well as this layer set. */
  alsoNamed?: string;
}

export interface Classification {
  code?: string;
  title?: string;
  isOfType: boolean;
}

/** An IfcTypeObject. */
export interface ElementType {
  entity: EntityRef;
  name?: string;
  description?: string;
  predefinedType?: string;
}

export type ElementKind =
  'wall' | 'slab' | 'column' | 'opening' | 'door' | 'window' | 'virtual' | 'space' | 'other';

/** Anything with a place in the building: a building element, an opening or a space. */
export interface Element extends Product {
  kind: ElementKind;
  typeObject?: ElementType;
  objectType?: string;
  storey?: Storey;
  body?: Body | Unreadable;
  /** The room around it that must be kept free. */
  clearance?: Body | Unreadable;
  material?: Material | Unreadable;
  classifications: readonly Classification[];
  /** For an opening, what it is cut from. */
  host?: Element;
  /** For a door or window, the opening that it fills. */
  opening?: Element;
  /** What it is made up of, such as the slabs of a roof. */
  parts?: Element[];
  /** What it is a part of. */
  whole?: Element;
  /** What is cut from it. */
  openings?: Element[];
  /** Whether a space boundary names it, or the whole that it is part of. */
  isBounding?: boolean;
  predefinedType?: string;
  overallWidth?: number;
  overallHeight?: number;
  /** For a space, whether it is indoors. */
  side?: Enumerated<'INTERNAL' | 'EXTERNAL'>;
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
  space?: Element | Unreadable;
  element?: Element | Unreadable;
  physical?: Enumerated<'PHYSICAL' | 'VIRTUAL'>;
  /** INTERNAL, EXTERNAL, EXTERNAL_EARTH and so on. */
  internalOrExternal?: string;
  surface?: BoundarySurface | Unreadable;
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
  lengthUnit?: LengthUnit | Unreadable;
  /** Empty if the file says nothing, and north is the world's y axis. */
  north: North[] | Unreadable;
  /** The height of the world's origin above sea level, if a map conversion gives it. */
  mapHeight?: number;
  sites: Site[];
  buildings: Building[];
  storeys: Storey[];
  elements: Element[];
  boundaries: Boundary[];
  /** Every object of the file, for requirements that name classes and attributes. */
  graph: ObjectGraph;
  faults: ValidationError[];
  thermal(): Promise<ThermalData>;
  /** The vertices that the file lists for a Brep or a tessellation. They show where it is, with no need for a mesh. */
  verticesOf?(this: void, item: BodyItem): readonly Vec3[];
  /** An element's own quantities with the names that `isWanted` picks. For a space, such properties too. */
  quantitiesOf?(this: void, element: Element, isWanted: (name: string) => boolean): readonly Quantity[];
  /** For a report: meshes the bodies of further elements coarsely, where they are not evaluated exactly. */
  meshForDrawing?(needsShape: (element: Element) => boolean): Promise<void>;
  /** The same, as finely as checking needs. */
  meshFinely?(needsShape: (element: Element) => boolean): Promise<void>;
  /** The bodies of the sites and of any terrain elements, in world coordinates. */
  terrain?(): Promise<Solid[]>;
  /** A copy of the file in which these boundaries take the place of the old ones of `spaces`. */
  withBoundaries?(
    spaces: readonly Element[],
    boundaries: readonly NewBoundary[],
    repaired?: readonly NewSpace[],
  ): Promise<Uint8Array>;
  /** What a space that is added will be in such a copy. `place` counts those spaces from 0. Its line is 0. */
  newSpace?(place: number, name: string): Pick<Element, 'entity' | 'classes'>;
  /** A copy of the file in which these properties take the place of any old ones of their names. */
  withProperties?(sets: readonly NewProperties[]): Promise<Uint8Array>;
  /** For a report: the file's own lines. */
  source?(): Promise<Source>;
}

export function isDoorOrWindow<T extends { kind: string }>(
  element: T | undefined,
): element is T & { kind: 'door' | 'window' } {
  return element?.kind === 'door' || element?.kind === 'window';
}
