// What a report hands to its script. Each part is deflated, in Base64, in a script element of its own.
import type { Finding, Status } from '../../findings/finding.js';
import type { Frame } from '../../geometry/frame.js';
import type { PlacementStep, SceneObject, SourceLine } from '../../model/evidence.js';

/** `model` is a `PageModel`, `shapes` has those of its objects, and each `findings` is a list of `PageFinding`. */
export type PagePart = 'model' | 'shapes' | 'findings';

/** The lines of the file that a finding is about. */
export interface Quotation {
  /** Its entity, and what that refers to. */
  tree: SourceLine[];
  /** The other entities that it names. */
  others?: SourceLine[];
  chain?: PlacementStep[];
}

/** The findings of one cause, or else of one status and rule. Passes are one group, and so is what is blocked. */
export interface PageGroup {
  status: Status;
  title: string;
  /** How to fix its findings. */
  mend?: string;
}

export interface PageFinding {
  finding: Finding;
  /** An index into the groups. */
  group: number;
  /** Against a baseline. */
  age?: 'new' | 'known';
  quotation?: Quotation;
}

/** What a finding's card needs besides the finding. */
export interface CardContext {
  groups: PageGroup[];
  rules: Record<string, { title?: string; why?: string }>;
  /** The size of the unit that the quoted lengths are written in. */
  metresPerUnit: number;
}

/** Other objects are named by their `id`. */
export interface PageObject extends Pick<
  SceneObject,
  'name' | 'longName' | 'layer' | 'set' | 'storey' | 'uValue'
> {
  id: number;
  type: string;
  globalId?: string;
  bounds?: number[];
  parent?: number;
}

/** A column of the table `loads`. */
export interface PageLoad {
  title: string;
  unit: string;
  /** With the GlobalId of each space. */
  values: [string, number][];
}

export interface PageModel extends CardContext {
  objects: PageObject[];
  storeys: string[];
  north: number;
  /** The shapes are in its coordinates. */
  frame: Frame;
  loads: PageLoad[];
  command: string;
  /** Whether its findings compare elements with expected ones. */
  isComparison: boolean;
}
