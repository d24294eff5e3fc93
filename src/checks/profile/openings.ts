import { AXES, gapBetween, unionOf, type Box } from '../../geometry/box.js';
import { invert } from '../../geometry/frame.js';
import type { Element } from '../../model/building.js';
import { GraphObject } from '../../model/object-graph.js';
import { Problem } from '../../model/problem.js';
import { solidsOf } from '../../model/shape.js';
import { located, rounded } from '../wording.js';
import { cannotTell, type ProfileContext, type Test } from './answer.js';

/** Along the host's own axes, so that a turned wall's box is as tight as a straight one's. */
function boxOf(element: Element, { placement }: Element): Box | Problem {
  const solids = placement instanceof Problem ? placement : solidsOf(element, invert(placement));
  if (solids instanceof Problem) return solids;
  if (solids.length === 0) return new Problem(`${located(element.entity)} has no body.`);
  return unionOf(solids.map((solid) => solid.box));
}

function hostBoxTest(
  { model, tolerance }: ProfileContext,
  measure: (opening: Box, host: Box) => number,
  words: (amount: string) => string,
): Test {
  const elements = new Map(model.elements.map((element) => [element.entity.id, element]));
  const hostBoxes = new Map<Element, Box | Problem>();
  return (subject) => {
    const opening = subject instanceof GraphObject ? elements.get(subject.entity.id) : undefined;
    const host = opening?.host;
    if (!host) return cannotTell(new Problem('It is not an opening with a host.'));
    const hostBox = hostBoxes.get(host) ?? boxOf(host, host);
    hostBoxes.set(host, hostBox);
    if (hostBox instanceof Problem) return cannotTell(hostBox);
    const openingBox = boxOf(opening, host);
    if (openingBox instanceof Problem) return cannotTell(openingBox);
    const metres = measure(openingBox, hostBox);
    return {
      holds: metres <= tolerance,
      fact: () => `${words(`${rounded(metres * 1000, 1)} mm`)} the bounding box of ${located(host.entity)}`,
    };
  };
}

function overshoot(inner: Box, outer: Box): number {
  return Math.max(
    0,
    ...AXES.flatMap((axis) => [outer.min[axis] - inner.min[axis], inner.max[axis] - outer.max[axis]]),
  );
}

export function openingMeetsHost(context: ProfileContext): Test {
  return hostBoxTest(context, gapBetween, (amount) => `lies ${amount} away from`);
}

export function openingWithinHost(context: ProfileContext): Test {
  return hostBoxTest(context, overshoot, (amount) => `reaches ${amount} beyond`);
}
