// A verdict set as the checks use it: lengths in metres, and references resolved.
import type { Arc, Loop } from '../geometry/curves/loop.js';
import type { Frame } from '../geometry/frame.js';
import type { Triangle } from '../geometry/polygons/polygon.js';
import type { Box } from '../geometry/search/box.js';
import type { Area, Sweep } from '../geometry/solids/extrusion.js';
import type { Vec2, Vec3 } from '../geometry/vector.js';
import type { OutlineForm } from '../model/body.js';
import type { ElementKind } from '../model/building.js';
import type {
  Correction,
  ElementEntry,
  Facing,
  LayerSide,
  LayerUsageEntry,
  Links,
  MaterialWords,
  MeasuresEntry,
  ThermalEntry,
  VerdictFile,
} from './verdict-format.js';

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
  /** Whether a name may hold no other words. */
  isWhole?: boolean;
}

export interface Construction {
  /** Its key in the file. */
  id: string;
  /** What an element's Reference or name must hold. */
  code?: string;
  /** What the layer set's name must hold. */
  setName?: string;
  description?: string;
  heading?: string;
  layers?: { material: ExpectedMaterial; thickness: number; thermal?: ThermalEntry }[];
  /** Of its single material. */
  thermal?: ThermalEntry;
  firstLayer?: LayerSide;
  material?: ExpectedMaterial;
  corrections?: readonly Correction[];
}

export interface ExpectedBody extends Sweep {
  identifier: string;
  /** Without one, the body may be written in any way. */
  type?: string;
  profileType: string;
  form: OutlineForm;
  area: Area;
}

export interface ExpectedStorey extends Topic {
  name?: string;
  elevation: number;
  origin: Vec3;
}

export interface ExpectedElement extends Topic {
  kind: ElementKind;
  /** For the kind `other`. */
  class?: string;
  storey?: ExpectedStorey;
  host?: ExpectedElement;
  fills?: ExpectedElement;
  /** In the building's frame. */
  frame: Frame;
  body?: ExpectedBody;
  /** In place of a body, in the building's frame: the shape exactly, its measures, or only where to look for it. */
  polyhedron?: Triangle[];
  measures?: MeasuresEntry;
  near?: Box;
  /** Whether its body stands in the opening that it fills. */
  inOpening?: boolean;
  layerUsage?: LayerUsageEntry;
  width?: number;
  height?: number;
  /** Any one will do. */
  names?: string[];
  construction?: Construction;
  /** Any one will do. */
  uniformat?: { code: string; title?: string }[];
  properties?: ElementEntry['properties'];
  external?: boolean;
  role?: ElementEntry['role'];
  boundaryCount?: number;
}

/** An arc in a boundary's xy plane, swept along its z. */
export interface Facets {
  start: Vec2;
  arc: Arc;
  depth: number;
  chord: number;
  count: number;
  /** The side of the arc, if the space's body does not show it. */
  spaceIs?: 'inside' | 'outside';
}

export interface ExpectedBoundary extends Topic {
  space: ExpectedElement;
  element?: ExpectedElement;
  virtual?: boolean;
  external?: boolean;
  /** Whether the ground lies behind it. */
  earth?: boolean;
  /** What its ParentBoundary and CorrespondingBoundary must be, if it has any. */
  links: Links;
  level?: 1 | 2;
  facing: Facing;
  type?: '2a' | '2b';
  dueTo: readonly ExpectedElement[];
  /** Any one will do. */
  names: string[];
  /** In its space's frame. */
  frame: Frame;
  /** Measures are in the building's frame. */
  shape: { outline: Loop; holes: readonly Loop[] } | Facets | { measures?: MeasuresEntry };
}

export interface CaseCriteria extends Pick<
  VerdictFile,
  | 'title'
  | 'source'
  | 'unit'
  | 'tolerance'
  | 'project'
  | 'site'
  | 'building'
  | 'doorsAndWindows'
  | 'ignoreConventions'
  | 'leftOut'
  | 'toleratedFaults'
  | 'lacks'
  | 'states'
  | 'energyModel'
> {
  id: string;
  /** Where the model that the verdict was derived from has its building. */
  buildingInWorld?: Frame;
  counts: Record<string, number>;
  storeys: ExpectedStorey[];
  elements: ExpectedElement[];
  boundaries?: { heading?: string; count: number; list: ExpectedBoundary[] };
}

const CLASSES: Partial<Record<ElementKind, string>> = {
  wall: 'IfcWall',
  slab: 'IfcSlab',
  column: 'IfcColumn',
  opening: 'IfcOpeningElement',
  door: 'IfcDoor',
  window: 'IfcWindow',
  virtual: 'IfcVirtualElement',
  space: 'IfcSpace',
};

/** Its IFC class. */
export function classOf(element: ExpectedElement): string {
  return element.class ?? CLASSES[element.kind]!;
}

export function criterionId(topic: Pick<Topic, 'id'>, key: string): string {
  return `${topic.id}/${key}`;
}

export function describeUniformat({ code, title }: { code: string; title?: string }): string {
  return title ? `${code} ${title}` : code;
}
