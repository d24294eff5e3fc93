import { remembered } from '../../../collections.js';
import type { ExpectedElement } from '../../../criteria/case-criteria.js';
import { expectedSolid } from '../../../criteria/expected-shapes.js';
import { fail, pass, warn, type CriterionResult } from '../../../findings/rule-result.js';
import type { Rule } from '../../../findings/rule.js';
import { located, quoted } from '../../../findings/wording.js';
import { add, distance, dot, scale, subtract, type Vec3 } from '../../../geometry/vector.js';
import { isFilm, isSymmetric, type LayerMatch } from '../../../matching/layer-matching.js';
import { placeLayers, type LayerPlacement } from '../../../matching/layer-placement.js';
import { materialOf } from '../../../matching/roofs.js';
import type { Element } from '../../../model/building.js';
import { valueOf } from '../../../model/unreadable.js';
import type { CaseContext } from '../case-context.js';

export const LAYER_USAGE: Rule = {
  id: 'layer-usage',
  title: "The layers lie inside the element's body, each on the correct side",
  source: 'ISO 16739 (IFC), IfcMaterialLayerSetUsage',
  severity: 'fail',
  why: 'The usage says which layer faces which side. Reversed layers put the insulation on the wrong side of the thermal mass. The built-in test cases give a warning, because the sample in NISTIR 7687 has this error too.',
  defect: 'Layers lie in the wrong place',
  mend: 'Set DirectionSense and OffsetFromReferenceLine so that the layers fill the body.',
};

/** In metres: how far to either side of a wall to look for the rooms. */
const STEP = 0.5;

/** Positive if the rooms lie along `direction`, and zero if they lie on both sides. */
function towardsRooms({ criteria }: CaseContext, { at, direction }: LayerPlacement): number {
  const spaces = criteria.elements.flatMap((one) => (one.kind === 'space' && expectedSolid(one)) || []);
  const gapAt = (point: Vec3): number =>
    Math.min(
      ...spaces.map((space) => (space.contains(point) ? 0 : distance(point, space.nearestOnSurface(point)))),
    );
  const nearer = gapAt(subtract(at, scale(direction, STEP))) - gapAt(add(at, scale(direction, STEP)));
  return Math.abs(nearer) > STEP / 10 ? nearer : 0;
}

/** Positive if the set runs the way that the expected layers do, negative if it runs the other way, and else zero. */
function agreement(
  context: CaseContext,
  { layerUsage, construction }: ExpectedElement,
  placed: LayerPlacement,
): number {
  if (layerUsage) return dot(layerUsage.direction, placed.direction);
  const side = construction?.firstLayer;
  if (side === 'top' || side === 'bottom') return (side === 'top' ? -1 : 1) * placed.direction[2];
  return side ? (side === 'outside' ? 1 : -1) * towardsRooms(context, placed) : 0;
}

function placementOf(
  context: CaseContext,
  expected: ExpectedElement,
  actual: Element,
): LayerPlacement | undefined {
  return placeLayers(context, actual, context.measures.tolerance, expected.layerUsage?.at);
}

const reversedSets = new WeakMap<CaseContext, Set<number | undefined>>();

/** The ids of the layer sets that a usage lays from the other side, on at least one element. */
function setsLaidInReverse(context: CaseContext): Set<number | undefined> {
  const isReversed = ([expected, actual]: [ExpectedElement, Element]): boolean => {
    const placed = expected.construction?.layers && placementOf(context, expected, actual);
    return placed !== undefined && agreement(context, expected, placed) < 0;
  };
  return new Set(
    [...context.elements.actualOf]
      .filter(isReversed)
      .map(([, actual]) => valueOf(materialOf(actual))?.entity.id),
  );
}

export function isLaidInReverse(context: CaseContext, layerSet: number): boolean {
  return remembered(reversedSets, context, () => setsLaidInReverse(context)).has(layerSet);
}

export function checkLayerUsage(
  context: CaseContext,
  expected: ExpectedElement,
  actual: Element,
  match: LayerMatch,
): CriterionResult {
  const { measures, criteria } = context;
  const layers = expected.construction!.layers!;
  const { layerUsage, construction } = expected;
  const hasSides = (): boolean =>
    Boolean(layerUsage ?? construction?.firstLayer) && !isSymmetric(layers, measures.tolerance);
  const usage = valueOf(materialOf(actual))?.usage;
  const placed = placementOf(context, expected, actual);
  const unknown = 'so the file does not say which layer is on which side';
  if (!usage) {
    // IFC has no usage for a body that is not extruded across or along its layers.
    const isAsked = hasSides() && (criteria.ignoreConventions || expected.body?.type);
    return isAsked
      ? warn(`There is no IfcMaterialLayerSetUsage, ${unknown}.`)
      : pass('It needs no IfcMaterialLayerSetUsage.');
  }
  const wrong = criteria.ignoreConventions ? fail : warn;
  const [name, related] = [located(usage.entity), [usage.entity]];
  const [axis, direction] = expected.kind === 'wall' ? ['y', 'AXIS2'] : ['z', 'AXIS3'];
  if (!placed) {
    return usage.axis === axis
      ? warn(
          `The reference line of ${name} does not follow the body, ${unknown}. A curved wall needs an Axis representation.`,
        )
      : wrong(`${name} does not put the layers across the body. Set LayerSetDirection to ${direction}.`, {
          related,
          cause: 'axis',
        });
  }
  if (placed.offBy !== undefined && !layerUsage?.offElement)
    return wrong(`${name} puts the layers ${measures.gap(placed.offBy)} off the body.`, {
      related,
      cause: 'off',
    });
  if (placed.offBy === undefined && layerUsage?.offElement)
    return wrong(`${name} puts the layers within the body, and the reference does not.`, {
      related,
      cause: 'on',
    });
  if (agreement(context, expected, placed) * (match.isReversed ? -1 : 1) < 0 && hasSides()) {
    const solid = layers.filter(({ material, thickness }) => !isFilm(material.name, thickness));
    const [first, last] = [solid[0]!, solid.at(-1)!].map(({ material }) => quoted(material.name));
    return wrong(`${name} puts the layers inside out: ${last} is on the side of ${first}.`, {
      related,
      cause: 'reversed',
    });
  }
  return pass(`${name} puts each layer in its place.`, { related });
}
