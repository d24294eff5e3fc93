import type { RuleResult } from '../../findings/rule-result.js';
import { located, quoted } from '../../findings/wording.js';
import { transformPoint } from '../../geometry/frame.js';
import { centreOf } from '../../geometry/search/box.js';
import { extentIn } from '../../geometry/solids/solid.js';
import { scale } from '../../geometry/vector.js';
import { placeLayers, type LayerPlacement } from '../../matching/layer-placement.js';
import type { Element } from '../../model/building.js';
import { valueOf } from '../../model/unreadable.js';
import { findInsideOut } from './inside-out.js';
import { layeredElements, layerSetOf, totalOf } from './layered.js';
import type { StatedContext, StatedRule } from './stated-rule.js';

const AXIS_NUMBERS = { x: 0, y: 1, z: 2 } as const;

function placementOf(element: Element, context: StatedContext): LayerPlacement | undefined {
  const [solids, frame, set] = [context.solidsOf(element), valueOf(element.placement), layerSetOf(element)];
  // The usage of a roof is measured from the roof's placement, not from that of its slab.
  if (!set.usage || !element.material || !frame || solids.length === 0) return undefined;
  // Most elements lie along their own axes, and need no search for the reference line.
  const { axis, sense, offset } = set.usage;
  const [box, i, end] = [extentIn(frame, solids), AXIS_NUMBERS[axis], offset + sense * totalOf(set)];
  const gap = Math.max(
    Math.abs(box.min[i] - Math.min(offset, end)),
    Math.abs(box.max[i] - Math.max(offset, end)),
  );
  return gap <= context.tolerance
    ? { at: transformPoint(frame, centreOf(box)), direction: scale(frame[axis], sense) }
    : placeLayers(context, element, context.tolerance);
}

export const LAYERS_MISPLACED: StatedRule = {
  id: 'layers-misplaced',
  title: "The layer set usage puts the layers within the element's body, and not inside out",
  source: 'ISO 16739 (IFC), IfcMaterialLayerSetUsage',
  severity: 'warn',
  why: 'The usage says which layer faces which side. Reversed layers put the insulation on the wrong side of the thermal mass.',
  mend: 'Set DirectionSense and OffsetFromReferenceLine so that the layers fill the body, with the outer layer outside.',
  check(context) {
    const placements = new Map<Element, LayerPlacement>();
    for (const element of layeredElements(context.model)) {
      const placed = placementOf(element, context);
      if (placed) placements.set(element, placed);
    }
    const insideOut = findInsideOut(placements, context);
    context.onElements(this, [...placements.keys()], (element): RuleResult => {
      const [{ offBy }, reversed] = [placements.get(element)!, insideOut.get(element)];
      if (offBy === undefined && !reversed) return 'pass';
      const { entity } = layerSetOf(element).usage!;
      if (offBy !== undefined) {
        const message = `${located(entity)} puts the layers ${context.measures.gap(offBy)} off the body.`;
        return { cause: 'off', message, deviation: offBy, unit: 'm', related: [entity] };
      }
      const { layer, isByName } = reversed!;
      const reason = isByName ? '' : ' Most external walls with these layers have it outside.';
      const message = `${located(entity)} puts the layers inside out: ${quoted(layer.material)} faces the room.${reason}`;
      return { cause: 'reversed', message, related: [entity] };
    });
  },
};
