import type { ModelObject } from './building.js';
import type { Painting, Selection } from './painting.js';

/** Gets what lies under a click, the most likely first. */
export type OnPick = (objects: ModelObject[]) => void;

/** The plan, or the 3D view. */
export interface View {
  show(painting: Painting, selection?: Selection): void;
  /** Brings the selection into view, or else all that is shown. */
  frame(selection?: Selection): void;
}

/** The factor by which a key zooms. */
export const ZOOM = 0.8;
