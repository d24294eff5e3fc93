import { append, remembered } from '../collections.js';
import { listed } from '../findings/wording.js';
import { trueCorners, withArcs } from '../geometry/curves/arc-fitting.js';
import { hasArcs, polygonLoop, signedArea, type Loop } from '../geometry/curves/loop.js';
import type { Frame } from '../geometry/frame.js';
import type { Solid } from '../geometry/solids/solid.js';
import type { Vec2 } from '../geometry/vector.js';
import type { CheckedModel } from '../matching/checked-model.js';
import { shapeOf } from '../matching/found-shapes.js';
import type { Boundary, Element } from '../model/building.js';
import type { EntityRef, Unreadable } from '../model/unreadable.js';

/** How a shape is stated. Each is the fallback for the one before it. */
export const FORMS = ['with arcs', 'as written', 'by measures'] as const;

export type Form = (typeof FORMS)[number];

/** In square metres: less does not survive rounding. */
const LEAST_AREA = 1e-7;

/** What every step of deriving a verdict works with. */
export class Derivation {
  /** The things of the model that each id of the verdict stands for. */
  readonly sources = new Map<string, (Element | Boundary)[]>();

  private readonly omissions = new Map<string, string[]>();

  private readonly solids = new Map<Element, Solid[] | Unreadable>();

  constructor(
    readonly model: CheckedModel,
    /** From world coordinates to the building's. */
    readonly fromWorld: Frame,
    readonly tolerance: number,
    private readonly forms: ReadonlyMap<object, Form>,
  ) {}

  /** How far a facet's corner may be from the arc that is fitted to it. */
  get slack(): number {
    return Math.min(this.tolerance / 2, 0.001);
  }

  /** In the building's frame. */
  solidsOf(element: Element): Solid[] | Unreadable {
    return remembered(this.solids, element, () => shapeOf(element, this.fromWorld));
  }

  formOf(thing: object): Form {
    return this.forms.get(thing) ?? 'with arcs';
  }

  /** Nothing for a loop that encloses no area. */
  tidied(loop: Loop, form: Form): Loop | undefined {
    const corners = (): Vec2[] => trueCorners(loop.map(({ point }) => point));
    const isPolygon = !hasArcs(loop);
    const tidy = !isPolygon
      ? loop
      : form === 'with arcs'
        ? withArcs(corners(), this.slack)
        : polygonLoop(corners());
    return Math.abs(signedArea(tidy)) > LEAST_AREA ? tidy : undefined;
  }

  leaveOut(what: string, which: string | EntityRef): void {
    append(this.omissions, what, typeof which === 'string' ? which : `#${which.id} ${which.type}`);
  }

  leftOut(): string[] {
    return [...this.omissions].map(([what, all]) => {
      const distinct = [...new Set(all)];
      return `${what} (${distinct.length}): ${listed(distinct)}.`;
    });
  }
}
