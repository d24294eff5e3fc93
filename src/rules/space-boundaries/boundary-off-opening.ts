import { depthGap } from '../../boundaries/bodies.js';
import { elementOf, type BoundaryFace } from '../../boundaries/bounded-space.js';
import { THICKEST } from '../../boundaries/crossing.js';
import { overhang } from '../../boundaries/openings.js';
import { maxBy, remembered } from '../../collections.js';
import { blockedBy, cannotTell } from '../../findings/rule-result.js';
import { toLocal } from '../../geometry/frame.js';
import type { FlatFace } from '../../geometry/polygons/flat-face.js';
import { gapBetween, unionOf, type Box } from '../../geometry/search/box.js';
import { extentIn, type Solid } from '../../geometry/solids/solid.js';
import { isDoorOrWindow, type Element } from '../../model/building.js';
import { Unreadable, valueOf } from '../../model/unreadable.js';
import type { BoundaryContext, BoundaryRule } from './boundary-rule.js';
import { labelOf } from './labels.js';
import { displacementOf } from './obstacles.js';
import { IDM } from './sources.js';

/** For a door or window with no opening, whose own body may be a frame with a void in it. */
function overhangOfBox(polygon: FlatFace, solids: readonly Solid[]): number {
  const extent = extentIn(polygon.frame, solids);
  const gaps = polygon.outer.map((corner) => {
    const [x, y] = toLocal(polygon.frame, corner);
    return gapBetween(extent, { min: [x, y, -Infinity], max: [x, y, Infinity] });
  });
  return maxBy(gaps, (gap) => gap)!;
}

/** Whether its plane is neither its host's, nor in the opening, nor between the two. */
function floats({ polygon, parents }: BoundaryFace, opening: Box, tolerance: number): boolean {
  if (parents.length === 0 || parents.some((host) => host.polygon.holdsInPlane(polygon, tolerance)))
    return false;
  const heights = parents.flatMap((host) => host.polygon.outer.map((corner) => polygon.heightOf(corner)));
  return (
    [opening.min[2], ...heights].every((height) => height > tolerance) ||
    [opening.max[2], ...heights].every((height) => height < -tolerance)
  );
}

const filledOpenings = new WeakMap<BoundaryContext, Set<Element | undefined>>();

/** No relation names the second opening of a corner window, and some exporters write none at all. */
function isInFurtherOpening(
  { polygon }: BoundaryFace,
  own: readonly Solid[],
  context: BoundaryContext,
): boolean {
  const { bodies, tolerance, model } = context;
  const filled = remembered(
    filledOpenings,
    context,
    () => new Set(model.elements.map(({ opening }) => opening)),
  );
  return bodies.openingsNear(unionOf(own.map(({ box }) => box)), THICKEST / 2).some((opening) => {
    const solids = bodies.known(opening);
    return (
      !filled.has(opening) &&
      depthGap(extentIn(polygon.frame, solids)) <= THICKEST / 2 &&
      overhang(polygon, solids, tolerance) <= tolerance
    );
  });
}

export const BOUNDARY_OFF_OPENING: BoundaryRule = {
  id: 'boundary-off-opening',
  title: "A door's or window's boundary lies over its opening",
  source: IDM,
  severity: 'fail',
  defect: 'Door and window boundaries do not lie over their openings',
  why: "Solar gain, daylight and shading are calculated from the size and position of the boundary, not from the window's body.",
  mend: "Take the boundary's outline from the opening, projected onto the face of the space.",
  checkFace(face, context) {
    const { bodies, tolerance, measures } = context;
    const element = elementOf(face);
    const opening = element?.kind === 'opening' ? element : element?.opening;
    const target = valueOf(opening?.body) ? opening : isDoorOrWindow(element) ? element : undefined;
    if (!target) return undefined;
    const obstacle = displacementOf(face.boundedSpace, context);
    if (obstacle) return blockedBy(obstacle);
    const solids = bodies.of(target);
    if (solids instanceof Unreadable) return cannotTell(solids.message);
    if (solids.length === 0) return cannotTell(`${labelOf(target)} has neither an opening nor a body.`);
    const { polygon } = face;
    const related = [target.entity];
    const extent = extentIn(polygon.frame, solids);
    const away = depthGap(extent);
    const isAway = away > THICKEST || (target === opening && floats(face, extent, tolerance));
    if (isAway && !isInFurtherOpening(face, solids, context))
      return {
        cause: 'away',
        message: `Its plane is ${measures.gap(away)} from #${target.entity.id} ${target.entity.type}.`,
        related,
      };
    const deviation =
      target === opening ? overhang(polygon, solids, tolerance) : overhangOfBox(polygon, solids);
    if (deviation <= tolerance || isInFurtherOpening(face, solids, context)) return 'pass';
    return {
      message: `It reaches past #${target.entity.id} ${target.entity.type}: ${measures.offBy(deviation)}.`,
      deviation,
      unit: 'm',
      related,
    };
  },
};
