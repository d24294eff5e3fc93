import {
  elementOf,
  isExternal,
  isOutdoors,
  statedExternal,
  type BoundaryFace,
} from '../../boundaries/bounded-space.js';
import { gather, groupBy } from '../../collections.js';
import type { RuleResult } from '../../findings/rule-result.js';
import type { Element } from '../../model/building.js';
import type { BoundaryContext, BoundaryRule } from './boundary-rule.js';
import { boundaryLabel } from './labels.js';
import { IDM } from './sources.js';

type Side = 'external' | 'internal' | 'either';

function hasRoomBehind({ otherSide }: BoundaryFace): boolean {
  return otherSide?.corresponding !== undefined && !isOutdoors(otherSide.corresponding.face.boundedSpace);
}

/** One external face makes an element external. It is internal only if every face has a room behind it. */
function impliedSides({ analysis }: BoundaryContext): Map<Element | undefined, Side> {
  const sides = new Map<Element | undefined, Side>();
  for (const boundedSpace of analysis.boundedSpaces) {
    if (isOutdoors(boundedSpace)) continue;
    for (const face of boundedSpace.faces) {
      const element = elementOf(face);
      const earlier = sides.get(element);
      if (earlier === 'external') continue;
      if (isExternal(face.boundary)) sides.set(element, 'external');
      else if (earlier !== 'either') sides.set(element, hasRoomBehind(face) ? 'internal' : 'either');
    }
  }
  return sides;
}

function difference(faces: readonly BoundaryFace[]): RuleResult {
  const external = faces.find(({ boundary }) => isExternal(boundary));
  if (!external)
    return {
      message: 'IsExternal is true, but all its boundaries are internal and have a space behind them.',
    };
  return {
    message: `IsExternal is false, but its boundary ${boundaryLabel(external)} is external.`,
    related: [external.boundary.entity],
  };
}

/** The search is quickest in the order of the file, but the findings must not depend on that order. */
function checkElementSides(context: BoundaryContext): void {
  const differing = new Set<Element | undefined>();
  for (const [element, implied] of impliedSides(context)) {
    const stated = element && statedExternal(element);
    if (stated === undefined) continue;
    if (implied === (stated ? 'internal' : 'external')) differing.add(element);
    else context.countPasses(ELEMENT_SIDE_DIFFERS);
  }
  if (differing.size === 0) return;
  const faces = gather(context.indoors, ({ faces }) =>
    faces.filter((face) => differing.has(elementOf(face))),
  );
  for (const [element, own] of groupBy(faces, elementOf))
    context.onElement(ELEMENT_SIDE_DIFFERS, element!, difference(own));
}

export const ELEMENT_SIDE_DIFFERS: BoundaryRule = {
  id: 'element-side-differs',
  title: "An element's IsExternal agrees with its boundaries",
  source: IDM,
  severity: 'warn',
  why: 'Some importers choose the construction, or the exposure, by the property and not by the boundary.',
  mend: 'Set IsExternal to true for the elements that have an external boundary, and to false for those between spaces.',
  actor: 'author',
  checkModel: checkElementSides,
};
