// A verdict file as it is written, in its own unit. schemas/verdict.schema.json describes each key.
import type { Vec2, Vec3 } from '../geometry/vector.js';
import type { ElementKind } from '../model/building.js';
import type { UnitName } from '../model/length-units.js';
import type { EnergyModelEntry } from './energy-format.js';

export interface Correction {
  of: string;
  printed: string;
  used?: string;
  why: string;
}

export interface MaterialWords {
  words: string[];
  never?: string[];
}

export interface PlacedEntry {
  origin?: Vec3;
  axes?: { x: Vec3; y?: Vec3; z: Vec3 };
}

export interface ArcEntry {
  radius: number;
  centre: Vec2;
  turn: 'anticlockwise' | 'clockwise';
}

export type OutlineEntry = (Vec2 | ArcEntry)[];

export interface CutEntry extends PlacedEntry {
  agreement: boolean;
  bound?: PlacedEntry & { points: OutlineEntry };
}

export interface BodyEntry {
  identifier?: string;
  type?: 'SweptSolid' | 'Clipping';
  profileType?: 'AREA';
  depth: number;
  direction?: Vec3;
  position?: Vec3;
  plane?: 'xy' | 'xz';
  points?: OutlineEntry;
  rectangle?: { centre: Vec2; xDim: number; yDim: number };
  circle?: { centre: Vec2; radius: number };
  holes?: OutlineEntry[];
  cuts?: CutEntry[];
}

export interface MeasuresEntry {
  outermost: Vec3[];
  area: number;
  volume?: number;
}

/** In the building's frame: at a point of the element, the direction from its first layer to its last. */
export interface LayerUsageEntry {
  at: Vec3;
  direction: Vec3;
  offElement?: boolean;
}

export interface ElementEntry extends PlacedEntry {
  kind: ElementKind;
  class?: string;
  role?: 'roof' | 'base slab' | 'slab';
  label: string;
  heading?: string;
  storey?: string;
  host?: string;
  fills?: string;
  relativeTo?: 'building' | 'host';
  body?: BodyEntry;
  polyhedron?: { corners: Vec3[]; triangles: Vec3[] };
  measures?: MeasuresEntry;
  near?: [Vec3, Vec3];
  inOpening?: boolean;
  layerUsage?: LayerUsageEntry;
  width?: number;
  height?: number;
  name?: string | string[];
  construction?: string;
  uniformat?: string | string[];
  external?: boolean;
  properties?: Record<string, Record<string, string | number | boolean>>;
  boundaryCount?: number;
  corrections?: Correction[];
}

export type Facing = 'outward' | 'inward' | 'any';

export type Links = 'right' | 'wrong' | 'any';

export interface BoundaryEntry extends PlacedEntry {
  label: string;
  heading?: string;
  space: string;
  element?: string;
  virtual?: boolean | null;
  external?: boolean;
  earth?: boolean | null;
  links?: Links;
  level?: 1 | 2;
  facing?: Facing;
  type?: '2a' | '2b';
  dueTo?: string[];
  alsoNamed?: string;
  points?: OutlineEntry;
  holes?: OutlineEntry[];
  facets?: {
    from: Vec2;
    arc: ArcEntry;
    to: Vec2;
    depth: number;
    chord: number;
    count: number;
    spaceIs?: 'inside' | 'outside';
  };
  measures?: MeasuresEntry;
  corrections?: Correction[];
}

export type LayerSide = 'outside' | 'inside' | 'top' | 'bottom';

/** In SI units. A value that is left out must be absent. */
export interface ThermalEntry {
  conductivity?: number;
  density?: number;
  specificHeat?: number;
  resistance?: number;
  ventilated?: boolean;
}

export interface ConstructionEntry {
  description?: string;
  heading?: string;
  code?: string | null;
  setName?: string | null;
  layers?: { material?: string; thickness: number; thermal?: ThermalEntry }[];
  thermal?: ThermalEntry;
  firstLayer?: LayerSide;
  material?: string;
  corrections?: Correction[];
}

export type Trait =
  | 'host'
  | 'opening'
  | 'size'
  | 'external'
  | 'code'
  | 'uniformat'
  | 'material'
  | 'thermal'
  | 'uValue'
  | 'solarGain'
  | 'otherTypeLayers'
  | 'element'
  | 'geometry'
  | 'side'
  | 'longName'
  | 'coordinates'
  | 'elevation'
  | 'numberOfStoreys';

export interface VerdictFile {
  formatVersion: 1;
  title: string;
  source?: string;
  unit: UnitName;
  tolerance: number;
  ignoreConventions?: boolean;
  leftOut?: string[];
  toleratedFaults?: string[];
  /** The ids of the things that must not have each trait. */
  lacks?: Partial<Record<Trait, string[]>>;
  /** How many things state each kind of data that has no criteria of its own. */
  states?: Record<string, number>;
  counts?: Record<string, number>;
  project?: { longName: string };
  site?: { longName?: string; latitude?: number[]; longitude?: number[]; elevation?: number; origin?: Vec3 };
  building?: {
    longName?: string;
    elevation?: number;
    origin?: Vec3;
    count?: number;
    inWorld?: PlacedEntry;
    numberOfStoreys?: number;
    trueNorth?: Vec2;
  };
  storeys?: Record<string, { name?: string; elevation: number; origin: Vec3 }>;
  materials?: Record<string, MaterialWords>;
  constructions?: Record<string, ConstructionEntry>;
  doorsAndWindows?: { identifiers: string[]; bodyTypes: string[] };
  elements: Record<string, ElementEntry>;
  /** In the place of elements and boundaries. */
  energyModel?: EnergyModelEntry;
  boundaries?: {
    heading?: string;
    count: number;
    name?: string;
    earth?: false;
    links?: Links;
    list: Record<string, BoundaryEntry>;
  };
}
