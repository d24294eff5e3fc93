import { remembered } from '../../collections.js';
import { squareMetres } from '../../findings/areas.js';
import { located } from '../../findings/wording.js';
import { BoxTree } from '../../geometry/search/box-tree.js';
import { boxAround, boxIn, unionOf, type Box } from '../../geometry/search/box.js';
import { dot } from '../../geometry/vector.js';
import { isDoorOrWindow, type Element } from '../../model/building.js';
import { leafOf, sizeAlong, type Leaf } from './extents.js';
import { keyOf, type StatedContext, type StatedRule } from './stated-rule.js';

/** Frames and trims of neighbours may overlap. More than this share of the smaller one is no frame. */
const MAX_SHARE = 0.25;

/** The area that both cover, if it is too much. The two sashes of a double window stand one behind the other. */
function sharedArea(one: Leaf, other: Leaf, tolerance: number): number {
  if (Math.abs(dot(one.frame.z, other.frame.z)) < 0.95) return 0;
  const boxes = [one.box, boxIn(one.frame, other.points)] as const;
  const shared = (axis: 0 | 1 | 2): number =>
    Math.min(...boxes.map(({ max }) => max[axis])) - Math.max(...boxes.map(({ min }) => min[axis]));
  const area = Math.max(0, shared(0)) * Math.max(0, shared(1));
  const smaller = Math.min(...boxes.map((box) => sizeAlong(box, 0) * sizeAlong(box, 1)));
  const thinner = Math.min(...boxes.map((box) => sizeAlong(box, 2)));
  return area > MAX_SHARE * smaller && shared(2) > thinner / 2 - tolerance ? area : 0;
}

function checkFillings(rule: StatedRule, context: StatedContext): void {
  const { bodies, model, tolerance } = context;
  const leaves = new Map<Element, { leaf?: Leaf }>();
  const leafFor = (filling: Element): Leaf | undefined =>
    remembered(leaves, filling, () => ({ leaf: leafOf(context, filling) })).leaf;
  // The openings are built already, so only those fillings are read that have a neighbour.
  const places = new Map<Element, Box>();
  for (const filling of model.elements.filter(isDoorOrWindow)) {
    const cutters = bodies.known(filling.opening);
    if (cutters.length > 0) places.set(filling, unionOf(cutters.map(({ box }) => box)));
    else if (leafFor(filling)) places.set(filling, boxAround(leafFor(filling)!.points));
  }
  const fillings = [...places.keys()];
  const tree = new BoxTree(fillings, (filling) => places.get(filling)!);
  // Of two, the one that is less tied into the model is the spare one.
  const rankOf = (one: Element): string =>
    `${Number(!one.isBounding)}${Number(!one.opening)}${keyOf(one)}${one.entity.id}`;
  context.onElements(rule, fillings, (filling) => {
    const others = tree
      .near(places.get(filling)!, 0)
      .filter(
        (other) =>
          other !== filling &&
          other.whole !== filling &&
          filling.whole !== other &&
          rankOf(other) < rankOf(filling),
      )
      .sort((a, b) => (rankOf(a) < rankOf(b) ? -1 : 1));
    for (const other of others) {
      const [one, two] = [leafFor(filling), leafFor(other)];
      const area = one && two ? sharedArea(one, two, tolerance) : 0;
      if (area > 0)
        return {
          message: `It stands in the place of ${located(other.entity)}: they share ${squareMetres(area)}.`,
          area,
          related: [other.entity],
        };
    }
    return 'pass';
  });
}

export const FILLINGS_OVERLAP: StatedRule = {
  id: 'fillings-overlap',
  title: 'No door or window stands in the place of another',
  source: 'ISO 16739 (IFC), IfcRelFillsElement',
  severity: 'warn',
  why: 'An importer that lists the doors and windows counts this area twice.',
  mend: 'Export each door and window once.',
  actor: 'author',
  check(context) {
    checkFillings(this, context);
  },
};
