import { hasShape } from '../report/drawing/triangles.js';
import type { Building, ModelObject } from './building.js';
import { PLAIN, type Colouring } from './colourings.js';
import type { Outlines } from './findings/entry.js';
import type { Marks } from './marks.js';

/** What is drawn over all else. */
export interface Selection extends Outlines {
  objects: readonly ModelObject[];
  storeys: readonly number[];
  /** Otherwise it is an object that was picked. */
  isFinding: boolean;
}

/** The colour of the walls and slabs that a colouring says nothing about. */
export const FABRIC = 'element';

/** The colour of each object, and whether it stands out. The plan and the 3D view both draw from it. */
export class Painting {
  /** Whether the reader has turned them off or not. */
  readonly colours = new Map<ModelObject, string>();
  /** Whether some objects stand out from the others. */
  readonly hasFocus: boolean;

  constructor(
    building: Building,
    readonly colouring: Colouring,
    readonly marks: Marks,
    readonly storey: number | undefined,
    /** The colours that the reader has turned off. */
    readonly hidden: ReadonlySet<string>,
  ) {
    for (const object of building.objects) {
      const colour = this.colourFor(object);
      if (colour) this.colours.set(object, colour);
    }
    this.hasFocus =
      marks.isNarrowed ||
      (colouring.kind === 'faults' && [...this.colours.keys()].some((one) => this.standsOut(one)));
  }

  /** Nothing if it is not shown. */
  colourOf(object: ModelObject): string | undefined {
    const colour = this.colours.get(object);
    return colour && !this.hidden.has(colour) ? colour : undefined;
  }

  standsOut(object: ModelObject): boolean {
    const { focus, isNarrowed } = this.marks;
    if (isNarrowed) return focus.has(object.set ? object.space! : object);
    const colour = this.colours.get(object)!;
    return colour !== PLAIN && colour in this.colouring.legend;
  }

  private colourFor(object: ModelObject): string | undefined {
    const { colouring, marks } = this;
    const { role, layer, set } = object;
    if (role !== 'space' && !hasShape(object)) return undefined;
    if (set ? set !== colouring.set : role === 'boundary' && colouring.set === 'computed') return undefined;
    if (layer === 'uncounted' && !(colouring.kind === 'faults' && marks.statuses.has(object))) return layer;
    const own = colouring.colourOf(object, marks);
    if (own) return own;
    if (role !== 'body') return PLAIN;
    const isFabric = layer === 'element' || layer === 'filling';
    return isFabric || (marks.isNarrowed && marks.focus.has(object)) ? FABRIC : undefined;
  }
}
