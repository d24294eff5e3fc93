import { maxBy, remembered } from '../../collections.js';
import { located, rounded } from '../../findings/wording.js';
import { invert } from '../../geometry/frame.js';
import { AXES, gapBetween, unionOf, type Box } from '../../geometry/search/box.js';
import type { Element } from '../../model/building.js';
import { GraphObject } from '../../model/object-graph.js';
import { solidsOf } from '../../model/shape.js';
import { Unreadable } from '../../model/unreadable.js';
import { unknownAnswer, type Answer, type ProfileContext, type Subject, type Test } from './answer.js';

/** Along the host's own axes, so that a turned wall's box is as tight as a straight one's. */
function boxOf(element: Element, { placement }: Element): Box | Unreadable {
  const solids = placement instanceof Unreadable ? placement : solidsOf(element, invert(placement));
  if (solids instanceof Unreadable) return solids;
  if (solids.length === 0) return new Unreadable(`${located(element.entity)} has no body.`);
  return unionOf(solids.map((solid) => solid.box));
}

interface Measured {
  host: Element;
  hostBox: Box;
  openingBox: Box;
}

/** Each box is worked out once, though several requirements ask for it. */
class OpeningBoxes {
  private readonly openings: Map<number, Element>;
  private readonly ownBoxes = new Map<Element, Box | Unreadable>();
  private readonly boxesInHost = new Map<Element, Box | Unreadable>();

  constructor(elements: readonly Element[]) {
    this.openings = new Map(
      elements.filter(({ host }) => host).map((element) => [element.entity.id, element]),
    );
  }

  of(subject: Subject): Measured | Unreadable {
    const opening = subject instanceof GraphObject ? this.openings.get(subject.entity.id) : undefined;
    const host = opening?.host;
    if (!host) return new Unreadable('It is not an opening with a host.');
    const hostBox = remembered(this.ownBoxes, host, () => boxOf(host, host));
    if (hostBox instanceof Unreadable) return hostBox;
    const openingBox = remembered(this.boxesInHost, opening, () => boxOf(opening, host));
    return openingBox instanceof Unreadable ? openingBox : { host, hostBox, openingBox };
  }
}

const boxesByContext = new WeakMap<ProfileContext, OpeningBoxes>();

function hostBoxTest(
  context: ProfileContext,
  measure: (opening: Box, host: Box) => number,
  words: (amount: string) => string,
  habitOf?: (measured: Measured) => Answer['habit'],
): Test {
  const { model, tolerance } = context;
  const boxes = remembered(boxesByContext, context, () => new OpeningBoxes(model.elements));
  return (subject) => {
    const measured = boxes.of(subject);
    if (measured instanceof Unreadable) return unknownAnswer(measured);
    const { host, hostBox, openingBox } = measured;
    const metres = measure(openingBox, hostBox);
    return {
      holds: metres <= tolerance,
      habit: metres > tolerance ? habitOf?.(measured) : undefined,
      fact: () => `${words(`${rounded(metres * 1000, 1)} mm`)} the bounding box of ${located(host.entity)}`,
    };
  };
}

function overshoot(inner: Box, outer: Box, axes: readonly (0 | 1 | 2)[] = AXES): number {
  return Math.max(
    0,
    ...axes.map((axis) => Math.max(outer.min[axis] - inner.min[axis], inner.max[axis] - outer.max[axis])),
  );
}

/** Whether the opening leaves its host's box only in the direction in which the host is thinnest. */
function passesFacesOnly({ hostBox, openingBox }: Measured, tolerance: number): boolean {
  const across = maxBy(AXES, (axis) => hostBox.min[axis] - hostBox.max[axis]);
  return (
    overshoot(
      openingBox,
      hostBox,
      AXES.filter((axis) => axis !== across),
    ) <= tolerance
  );
}

function pastFaces(count: number): string {
  return `${count} openings are deeper than their wall or slab is thick, and reach past its faces only`;
}

export function openingMeetsHost(context: ProfileContext): Test {
  return hostBoxTest(context, gapBetween, (amount) => `lies ${amount} away from`);
}

export function openingWithinHost(context: ProfileContext): Test {
  return hostBoxTest(
    context,
    overshoot,
    (amount) => `reaches ${amount} beyond`,
    (measured) => (passesFacesOnly(measured, context.tolerance) ? pastFaces : undefined),
  );
}
