import { gather, groupBy, once } from '../collections.js';
import { boxAround, overlapOf, type Box } from '../geometry/box.js';
import { reachGap } from '../geometry/extremes.js';
import { compose, transformPoint, type Frame } from '../geometry/frame.js';
import type { Face } from '../geometry/polygon.js';
import type { Boundary, Element } from '../model/building.js';
import { valueOf } from '../model/unreadable.js';
import { transformFace } from '../model/shape.js';
import type { ExpectedElement, CaseCriteria } from '../criteria/case-criteria.js';
import { holdsCode } from './text-match.js';
import type { Alignment } from './alignment.js';
import { expectedBox, expectedCorners, expectedRing } from '../criteria/expected-shapes.js';
import { cornersOf } from './found-shapes.js';
import { boxDifference, inSteps, Matching, type Located } from './matching.js';
import type { CheckedModel } from './checked-model.js';
import { kindOf, materialOf } from './roofs.js';

/** A boundary's faces, if they can be placed. `fromWorld` gives the frame for its space. */
export function facesOf(boundary: Boundary, fromWorld: (space: Element) => Frame): Face[] {
  const space = valueOf(boundary.space);
  const placement = valueOf(space?.placement);
  if (!space || !placement) return [];
  const frame = compose(fromWorld(space), placement);
  return valueOf(boundary.surface)?.faces.map((face) => transformFace(frame, face)) ?? [];
}

export function boxOfFaces(faces: readonly Face[]): Box | undefined {
  return faces.length > 0 ? boxAround(gather(faces, ({ outer }) => outer)) : undefined;
}

/** For an element with no body: where its boundaries are, or else its origin. */
export function boxWithoutBody(
  element: Element,
  boundaries: readonly Boundary[],
  fromWorld: (element: Element) => Frame,
): Box | undefined {
  const placement = element.kind === 'virtual' ? undefined : valueOf(element.placement);
  return (
    boxOfFaces(boundaries.flatMap((boundary) => facesOf(boundary, fromWorld))) ??
    (placement && boxAround([transformPoint(fromWorld(element), placement.origin)]))
  );
}

/** In metres: things whose boxes differ by less are in about the right place. */
const NEAR = 2;

/** An opening may reach any distance past the element that it is cut from. */
function withinHost(box: Box | undefined, host: Box | undefined): Box | undefined {
  return (box && host && overlapOf(box, host)) ?? box;
}

/** A door or window is where its opening is, and a virtual element where its boundaries are. */
export function matchElements(
  model: CheckedModel,
  criteria: CaseCriteria,
  alignment: Alignment,
): Matching<ExpectedElement, Element> {
  const { tolerance, ignoreConventions } = criteria;
  const expectedBoundaries = once(() => groupBy(criteria.boundaries?.list ?? [], ({ element }) => element));
  const actualBoundaries = once(() => groupBy(model.boundaries, ({ element }) => element));
  const restoring = (element: Element): Frame => alignment.restoringFrame(element);

  const wantedBox = (element: ExpectedElement): Box | undefined => {
    const shaped = element.fills ?? element;
    const box = withinHost(expectedBox(shaped), shaped.host && expectedBox(shaped.host)) ?? element.near;
    const corners = box ? [] : (expectedBoundaries().get(element) ?? []).flatMap(expectedRing);
    return corners.length > 0 ? boxAround(corners) : box;
  };
  const actualBox = (element: Element): Box | undefined => {
    const [shaped, frame] = [element.opening ?? element, restoring(element)];
    return (
      withinHost(alignment.boxOf(shaped, frame), shaped.host && alignment.boxOf(shaped.host, frame)) ??
      boxWithoutBody(element, actualBoundaries().get(element) ?? [], restoring)
    );
  };
  const hasOthers = ignoreConventions || criteria.elements.some(({ kind }) => kind === 'other');
  const matching = new Matching(
    criteria.elements.map((item) => ({ item, box: wantedBox(item) })),
    model.elements
      .filter((element) => hasOthers || kindOf(element) !== 'other')
      .map((item) => ({ item, box: actualBox(item) })),
  );

  const difference = (expected: Located<ExpectedElement>, actual: Located<Element>): number => {
    const { kind, class: className } = expected.item;
    const isOfKind = kind === actual.item.kind || kind === kindOf(actual.item);
    const isOfClass = isOfKind && (!className || actual.item.classes.has(className));
    return isOfClass ? boxDifference(expected.box, actual.box) : Infinity;
  };
  /** Tells apart things in one box: crossing braces, or one opening that is written once for each wall. */
  const unlikeness = (expected: ExpectedElement, actual: Element): number => {
    const corners = cornersOf(actual, restoring(actual));
    const parent = expected.host ?? expected.fills;
    const hasOtherParent = parent && matching.actualOf.get(parent) !== (actual.host ?? actual.opening);
    const code = expected.construction?.setName;
    const hasOtherLayers = code && !holdsCode(valueOf(materialOf(actual))?.name, code);
    const isOtherShape = reachGap(expectedCorners(expected), corners) > 2 * tolerance;
    return (isOtherShape ? 0.4 : 0) + (hasOtherParent ? 0.2 : 0) + (hasOtherLayers ? 0.1 : 0);
  };
  // Those in the right place go first, so that a stray cannot take a neighbour's partner, and hosts before openings.
  const rankOf = ({ host, fills }: ExpectedElement): number => (fills ? 2 : host ? 1 : 0);
  for (const rank of [0, 1, 2]) {
    matching.pair(
      tolerance,
      (expected, actual) => {
        const apart = difference(expected, actual);
        return apart < NEAR ? inSteps(apart, tolerance) : Infinity;
      },
      {
        only: (expected) => rankOf(expected) === rank,
        maxDifference: NEAR,
        doubt: (expected, actual) =>
          difference(expected, actual) < tolerance ? tolerance * unlikeness(expected.item, actual.item) : 0,
      },
    );
  }
  matching.pair(NEAR, (expected, actual) =>
    difference(expected, actual) < NEAR ? difference(expected, actual) : Infinity,
  );
  matching.pair(Infinity, difference);
  return matching;
}

/** What the matching of boundaries goes by. */
export interface ElementMatches {
  model: CheckedModel;
  alignment: Alignment;
  /** In metres. */
  tolerance: number;
  actualOf(expected: ExpectedElement | undefined): Element | undefined;
}
