import type { Frame } from '../geometry/frame.js';
import type { Area, Sweep } from '../geometry/solids/extrusion.js';
import type { Mesh } from '../geometry/solids/mesh.js';
import type { EntityRef, Unreadable } from './unreadable.js';

/** How an outline was written, which the strict mode minds. */
export type OutlineForm = 'curve' | 'indexed curve' | 'rectangle' | 'circle' | 'other';

export interface Profile {
  entity: EntityRef;
  /** AREA or CURVE. */
  profileType?: string;
  form: OutlineForm;
  /** Absent for a profile that has `parts`, or that is not evaluated. */
  area?: Area;
  /** The areas of a composite profile. */
  parts?: readonly Area[];
}

export interface Extrusion extends Sweep {
  profile: Profile;
}

export interface BodyItem {
  entity: EntityRef;
  /** The RepresentationType around it; for a mapped item, the inner one. */
  representationType?: string;
  /** From the item's coordinates to its product's. */
  mapping: Frame;
  /** If the item is an extrusion, clipped by half spaces or not. */
  extrusion?: Extrusion;
  /** For an item that is not evaluated exactly, if a mesh was asked for. */
  mesh?: Mesh | Unreadable;
}

/** A product's three-dimensional representation. */
export interface Body {
  entity: EntityRef;
  identifier?: string;
  isMapped: boolean;
  items: BodyItem[];
}
