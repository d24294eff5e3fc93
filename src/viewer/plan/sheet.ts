import { maxBy } from '../../collections.js';
import { centreOf, type Box } from '../../geometry/search/box.js';
import type { Vec2 } from '../../geometry/vector.js';
import type { StoreyPlan } from './storey-plan.js';

/** In pixels: the room above each plan, for its name. */
const HEADING = 26;
/** Between two plans, as a share of their size. */
const GAP = 0.06;
/** In metres. */
const BORDER = 0.5;

/** A plan in its place on the sheet. */
export interface Cell {
  plan: StoreyPlan;
  /** From the model's coordinates to the sheet's. */
  offset: Vec2;
  /** On the sheet. */
  box: Box;
}

/** A box of the model on the sheet. */
export function moved({ min, max }: Box, [x, y]: Vec2, border = 0): Box {
  return {
    min: [min[0] + x - border, min[1] + y - border, 0],
    max: [max[0] + x + border, max[1] + y + border, 0],
  };
}

/** Puts the plans side by side at one scale, in the grid that makes them largest in a view of that many pixels. */
export function layOut(plans: readonly StoreyPlan[], [viewWidth, viewHeight]: Vec2): Cell[] {
  const sizeAlong = (axis: 0 | 1): number =>
    Math.max(1, ...plans.map(({ storey: { box } }) => box.max[axis] - box.min[axis] + 2 * BORDER));
  const [width, depth] = [sizeAlong(0), sizeAlong(1)];
  const gap = GAP * Math.max(width, depth);
  const zoomWith = (columns: number): number =>
    Math.min(
      viewWidth / columns / (width + gap),
      (viewHeight / Math.ceil(plans.length / columns) - HEADING) / (depth + gap / 2),
    );
  const columns =
    maxBy(
      plans.map((_, i) => i + 1),
      zoomWith,
    ) ?? 1;
  const pitch = depth + gap / 2 + Math.min(HEADING / Math.max(zoomWith(columns), 1e-9), depth);
  return plans.map((plan, i) => {
    const { box } = plan.storey;
    const [x, y] = centreOf(box);
    const offset: Vec2 = [(i % columns) * (width + gap) - x, -Math.floor(i / columns) * pitch - y];
    return { plan, offset, box: moved(box, offset, BORDER) };
  });
}
