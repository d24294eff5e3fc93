// A verdict set as the checks use it: lengths in metres, and references resolved.
import type { Area, Sweep } from '../geometry/extrusion.js';
import type { Frame } from '../geometry/frame.js';
import type { Arc, Loop } from '../geometry/loop.js';
import type { Vec2, Vec3 } from '../geometry/vector.js';
import type { OutlineForm } from '../model/body.js';
import type { ElementKind } from '../model/building.js';
import type { Correction, MaterialWords, VerdictFile } from './verdict-format.js';

/** Something that criteria are about. */
export interface Topic {
  /** The first part of its criteria's ids. */
  id: string;
  label: string;
  /** Where the source lists its criteria. */
  heading?: string;
  corrections?: readonly Correction[];
}

export interface ExpectedMaterial extends Partial<MaterialWords> {
  name: string;
}

export interface Construction {
  code: string;
  description?: string;
  heading?: string;
  layers?: { material: ExpectedMaterial; thickness: number }[];
  material?: ExpectedMaterial;
  corrections?: readonly Correction[];
}

export interface ExpectedBody extends Sweep {
  identifier: string;
  type: string;
  profileType: string;
  form: OutlineForm;
  area: Area;
}

export interface ExpectedStorey extends Topic {
  elevation: number;
  origin: Vec3;
}

export interface ExpectedElement extends Topic {
  kind: ElementKind;
  storey?: ExpectedStorey;
  host?: ExpectedElement;
  fills?: ExpectedElement;
  /** In the building's frame. */
  frame: Frame;
  body?: ExpectedBody;
  width?: number;
  height?: number;
  /** Any one will do. */
  names?: string[];
  construction?: Construction;
  /** Any one will do. */
  uniformat?: { code: string; title: string }[];
  external?: boolean;
  boundaryCount?: number;
}

/** An arc in a boundary's xy plane, swept along its z. */
export interface Facets {
  start: Vec2;
  arc: Arc;
  depth: number;
  chord: number;
  count: number;
}

export interface ExpectedBoundary extends Topic {
  space: ExpectedElement;
  element: ExpectedElement;
  virtual: boolean;
  external: boolean;
  type: '2a' | '2b';
  dueTo: ExpectedElement[];
  /** Any one will do. */
  names: string[];
  /** In its space's frame. */
  frame: Frame;
  shape: { outline: Loop } | Facets;
}

export interface Verdict extends Pick<
  VerdictFile,
  'title' | 'source' | 'unit' | 'tolerance' | 'project' | 'site' | 'building' | 'doorsAndWindows'
> {
  id: string;
  counts: Record<string, number>;
  storeys: ExpectedStorey[];
  elements: ExpectedElement[];
  boundaries?: { heading?: string; count: number; list: ExpectedBoundary[] };
}
