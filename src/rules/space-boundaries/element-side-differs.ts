import { elementOf, isExternal, isOutdoors, statedExternal } from '../../boundaries/bounded-space.js';
import { gather, groupBy } from '../../collections.js';
import type { RuleResult } from '../../findings/rule-result.js';
import type { Element } from '../../model/building.js';
import type { BoundaryContext, BoundaryRule } from './boundary-rule.js';
import { boundaryLabel } from './labels.js';
import { IDM } from './sources.js';

function checkElementSides(context: BoundaryContext): void {
  const byElement = groupBy(
    gather(context.indoors, (boundedSpace) => boundedSpace.faces),
    elementOf,
  );
  // Properties are quicker to read in the order of the file.
  const statements = new Map<Element | undefined, boolean | undefined>();
  for (const element of context.model.elements)
    if (byElement.has(element)) statements.set(element, statedExternal(element));
  for (const [element, faces] of byElement) {
    const stated = statements.get(element);
    if (!element || stated === undefined) continue;
    const external = faces.find(({ boundary }) => isExternal(boundary));
    const isBetweenSpaces =
      !external &&
      faces.every(
        ({ otherSide }) => otherSide?.corresponding && !isOutdoors(otherSide.corresponding.face.boundedSpace),
      );
    let result: RuleResult = 'pass';
    if (external && !stated)
      result = {
        message: `IsExternal is false, but its boundary ${boundaryLabel(external)} is external.`,
        related: [external.boundary.entity],
      };
    if (isBetweenSpaces && stated)
      result = {
        message: 'IsExternal is true, but all its boundaries are internal and have a space behind them.',
      };
    context.onElement(ELEMENT_SIDE_DIFFERS, element, result);
  }
}

export const ELEMENT_SIDE_DIFFERS: BoundaryRule = {
  id: 'element-side-differs',
  title: "An element's IsExternal agrees with its boundaries",
  source: IDM,
  severity: 'warn',
  why: 'Some importers choose the construction, or the exposure, by the property and not by the boundary.',
  mend: 'Set IsExternal to true for the elements that have an external boundary, and to false for those between spaces.',
  checkModel: checkElementSides,
};
