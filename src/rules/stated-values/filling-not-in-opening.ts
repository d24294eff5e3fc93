import { sumBy } from '../../collections.js';
import type { RuleResult } from '../../findings/rule-result.js';
import { located } from '../../findings/wording.js';
import { transformPoint } from '../../geometry/frame.js';
import { BoxTree } from '../../geometry/search/box-tree.js';
import { boxAround, centreOf, gapBetween, gapToPoint, unionOf } from '../../geometry/search/box.js';
import { extentIn, type Span } from '../../geometry/solids/solid.js';
import type { Vec3 } from '../../geometry/vector.js';
import { holeOf, pointsOf } from '../../matching/filling-geometry.js';
import { isDoorOrWindow, type Element } from '../../model/building.js';
import { Unreadable, valueOf } from '../../model/unreadable.js';
import { leafOf } from './extents.js';
import { keyOf, type StatedContext, type StatedRule } from './stated-rule.js';

/** In metres: a window may be mounted so far in front of its opening, in the insulation. */
const FURTHEST = 0.3;

function canHost({ kind, classes }: Element): boolean {
  return kind === 'wall' || kind === 'slab' || classes.has('IfcRoof');
}

/** A part is cut by the openings of its whole. */
function openingsOf({ openings = [], whole }: Element): Element[] {
  return [...openings, ...(whole?.openings ?? [])];
}

/** How much of the host is left on the line through the middle of the opening, in metres. */
function leftUncut(opening: Element, host: Element, context: StatedContext): number {
  const { bodies, tolerance } = context;
  const [own, solids, placement] = [bodies.known(opening), bodies.known(host), valueOf(host.placement)];
  if (!placement || solids.length === 0) return 0;
  const across = host.kind === 'wall' ? 1 : 2;
  const [inner, outer] = [extentIn(placement, solids), extentIn(placement, own)];
  if (
    outer.min[across] <= inner.min[across] + tolerance &&
    outer.max[across] >= inner.max[across] - tolerance
  )
    return 0;
  const hole = holeOf(context, opening);
  if (!hole || openingsOf(host).some((one) => bodies.of(one) instanceof Unreadable)) return 0;
  const spansOf = (element: Element): Span[] =>
    bodies.known(element).flatMap((solid) => solid.spansAlong(hole.frame.origin, hole.frame.z));
  const cuts = openingsOf(host).flatMap(spansOf);
  const shared = ([from, to]: Span): number =>
    sumBy(cuts, ([start, end]) => Math.max(0, Math.min(to, end) - Math.max(from, start)));
  // A curved wall may cross the line again, far from the opening.
  const near = spansOf(host).filter(([from, to]) => from <= FURTHEST && to >= -FURTHEST);
  return sumBy(near, (span) => Math.max(0, span[1] - span[0] - shared(span)));
}

function checkInOpening(
  filling: Element,
  opening: Element,
  host: Element,
  context: StatedContext,
): RuleResult {
  const { bodies, measures, tolerance } = context;
  const [cutters, placement] = [bodies.known(opening), valueOf(filling.placement)];
  if (cutters.length === 0 || !placement) return undefined;
  const related = [opening.entity, host.entity];
  const around = unionOf(cutters.map(({ box }) => box));
  // Reading a detailed body takes long, and nearly every exporter places it at a corner of the opening.
  const isDetailed =
    (valueOf(filling.body)?.items.length ?? 0) > 1 || !valueOf(filling.body)?.items[0]?.extrusion;
  const isPlacedThere = isDetailed && gapToPoint(around, placement.origin) <= FURTHEST;
  const points = isPlacedThere ? [] : pointsOf(context, filling, placement);
  const gap = points.length > 0 ? gapBetween(boxAround(points), around) : 0;
  if (gap > FURTHEST + tolerance)
    return {
      cause: 'away',
      message: `It stands ${measures.gap(gap)} away from its opening ${located(opening.entity)}.`,
      deviation: gap,
      unit: 'm',
      related,
    };
  const left = leftUncut(opening, host, context);
  if (left <= tolerance) return 'pass';
  const message = `Its opening ${located(opening.entity)} does not go through ${located(host.entity)}: ${measures.gap(left)} are not cut.`;
  return { cause: 'shallow', message, deviation: left, unit: 'm', related };
}

/** One that stands free, or in a curtain wall, needs no opening. */
function checkWithoutOpening(filling: Element, hosts: BoxTree<Element>, context: StatedContext): RuleResult {
  const { bodies } = context;
  const leaf = leafOf(context, filling);
  if (!leaf) return undefined;
  const centre: Vec3 = transformPoint(leaf.frame, centreOf(leaf.box));
  const holds = (element: Element): boolean => bodies.known(element).some((solid) => solid.contains(centre));
  const [host] = hosts
    .near({ min: centre, max: centre }, 0)
    .filter(holds)
    .sort((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1));
  if (!host) return 'pass';
  const opening = openingsOf(host).find(holds);
  if (!opening && openingsOf(host).some((one) => bodies.of(one) instanceof Unreadable)) return undefined;
  // The parts of a curtain wall or of a compound window stand in the opening of their whole.
  if (opening && filling.whole) return 'pass';
  return opening
    ? {
        cause: 'unlinked',
        message: `It stands in ${located(opening.entity)}, but no IfcRelFillsElement says that it fills it.`,
        related: [opening.entity, host.entity],
      }
    : {
        cause: 'buried',
        message: `It is buried in ${located(host.entity)}, which has no opening for it.`,
        related: [host.entity],
      };
}

export const FILLING_NOT_IN_OPENING: StatedRule = {
  id: 'filling-not-in-opening',
  title: 'A door or window that is in a wall fills an opening through that wall',
  source: 'ISO 16739 (IFC), IfcRelFillsElement',
  severity: 'warn',
  why: 'An importer that works from the bodies finds solid wall there, and loses the door or window.',
  mend: 'Cut the wall with an IfcOpeningElement, and link the door or window to it by IfcRelFillsElement.',
  actor: 'author',
  check(context) {
    const {
      bodies,
      model: { elements },
    } = context;
    let hosts: BoxTree<Element> | undefined;
    context.onElements(this, elements.filter(isDoorOrWindow), (filling) => {
      const { opening } = filling;
      if (opening?.host) return checkInOpening(filling, opening, opening.host, context);
      hosts ??= new BoxTree(
        elements.filter((element) => canHost(element) && bodies.known(element).length > 0),
        (element) => unionOf(bodies.known(element).map(({ box }) => box)),
      );
      return checkWithoutOpening(filling, hosts, context);
    });
  },
};
