import type { Frame } from '../geometry/frame.js';
import type { Face } from '../geometry/polygons/polygon.js';
import type { Mesh } from '../geometry/solids/mesh.js';
import type { EntityRef } from './unreadable.js';

export type BoundaryKind = 'external' | 'ground' | 'internal' | '2b' | 'virtual' | 'opening';

/** Where the exported boundaries differ from the computed ones: in type or side, or as only one set has the part. */
type DifferenceKind = 'changed' | 'missing' | 'surplus';

/** A space that a repair has added, or given another shape. */
type RepairKind = 'added' | 'reshaped';

/** `filling` is a door or window, `void` the opening that is cut for it, and `item` what is no part of the fabric. */
type BodyKind = 'element' | 'filling' | 'space' | 'void' | 'item';

/** `uncounted` is a boundary that is no part of the energy model, such as a first-level one. */
export type SceneLayer = BoundaryKind | 'uncounted' | DifferenceKind | RepairKind | BodyKind;

/** In world coordinates. Triangles and openings are left to whoever draws it. */
export interface Shape {
  faces: readonly Face[];
  meshes: readonly Mesh[];
}

/** It has no faces and no meshes if it is only there to be named. */
export interface SceneObject extends Shape {
  entity: EntityRef;
  name?: string;
  /** For a space. */
  longName?: string;
  layer: SceneLayer;
  /** Set if it is not in the file. Its entity is then its space. */
  set?: 'computed' | 'difference' | 'repair';
  /** An index into the scene's storeys. */
  storey?: number;
  /** For a boundary: its element, if any, and its space. */
  bounds?: EntityRef[];
  /** What it is a part of, or is cut from. */
  parent?: EntityRef;
  /** For a boundary that needs one: its U-value in W/(m²K), or null if there is no data. */
  uValue?: number | null;
}

/** A model as it is drawn. Nothing is checked by it. */
export interface Scene {
  objects: SceneObject[];
  /** Their names, from the lowest. */
  storeys: string[];
  /** The azimuth of true north in the model's coordinates, in degrees. */
  north: number;
  /** How many bodies and boundaries could not be evaluated. */
  undrawn: number;
}

export interface SourceLine {
  line: number;
  text: string;
  /** How many references lead to it from the instance that is quoted. */
  depth: number;
}

export interface PlacementStep {
  placement: EntityRef;
  /** The product that it places. */
  product?: EntityRef;
  /** Or why the chain cannot be followed here. */
  frames: { local: Frame; world: Frame } | string;
}

/** The text of the file that the model came from. */
export interface Source {
  /** An instance, then what it refers to, up to `maxLines` in all. */
  quote(entity: EntityRef, maxLines: number): SourceLine[];
  /** From the world down to a product, or to a boundary's space. */
  placementChain(entity: EntityRef): PlacementStep[];
}

/** What a report shows beyond the result. */
export interface Evidence {
  scene: Scene;
  project?: EntityRef;
  source?: Source;
  /** The size of the unit that the source's lengths are written in. */
  metresPerUnit: number;
}
