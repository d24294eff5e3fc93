import { append, gather, groupBy, once } from '../collections.js';
import type { CaseCriteria, ExpectedElement } from '../criteria/case-criteria.js';
import { expectedBox, expectedCorners, expectedRing } from '../criteria/expected-shapes.js';
import { reachGap } from '../geometry/compare/extremes.js';
import { compose, transformPoint, type Frame } from '../geometry/frame.js';
import type { Face } from '../geometry/polygons/polygon.js';
import { boxAround, overlapOf, type Box } from '../geometry/search/box.js';
import { isDoorOrWindow, type Boundary, type Element } from '../model/building.js';
import { transformFace } from '../model/shape.js';
import { valueOf } from '../model/unreadable.js';
import type { Alignment } from './alignment.js';
import type { CheckedModel } from './checked-model.js';
import { pointsOf } from './filling-geometry.js';
import { cornersOf } from './found-shapes.js';
import { boxDifference, inSteps, Matching, type Located } from './matching.js';
import { kindOf, materialOf } from './roofs.js';
import { holdsCode } from './text-match.js';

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

/** For a door or window whose opening has no shape. Its own body is not meshed. */
function boxOfVertices(model: CheckedModel, element: Element, fromWorld: Frame): Box | undefined {
  const placement = isDoorOrWindow(element) && valueOf(element.placement);
  const points = placement ? pointsOf({ model, fromWorld }, element, placement) : [];
  return points.length > 0 ? boxAround(points) : undefined;
}

/** In metres: things whose boxes differ by less are in about the right place. */
const NEAR = 2;

/** An opening may reach any distance past the element that it is cut from. */
function withinHost(box: Box | undefined, host: Box | undefined): Box | undefined {
  return (box && host && overlapOf(box, host)) ?? box;
}

/** For each opening and each host, the kinds of the doors and windows in it. */
function holdingsOf<T extends { kind: string; host?: T }>(
  elements: readonly T[],
  openingOf: (one: T) => T | undefined,
): Map<T, string> {
  const kinds = new Map<T, string[]>();
  for (const element of elements)
    for (let holder = openingOf(element), depth = 0; holder && depth < 2; holder = holder.host, depth++)
      append(kinds, holder, element.kind);
  return new Map([...kinds].map(([holder, all]) => [holder, all.sort().join()]));
}

/** How many of its size and its code differ from those that are expected. */
function otherValues({ width, height, construction }: ExpectedElement, actual: Element): number {
  const reference = [...actual.properties('Reference').values()].flatMap((set) => set.get('Reference') ?? []);
  const code = construction?.code;
  return [
    width && actual.overallWidth && Math.abs(actual.overallWidth / width - 1) > 0.01,
    height && actual.overallHeight && Math.abs(actual.overallHeight / height - 1) > 0.01,
    code && ![actual.name, ...reference].some((text) => holdsCode(String(text), code)),
  ].filter(Boolean).length;
}

/** A door or window is where its opening is, or else its body, and a virtual element where its boundaries are. */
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
      boxOfVertices(model, element, frame) ??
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
  const hasOtherParent = (expected: ExpectedElement, actual: Element): boolean => {
    const parent = expected.host ?? expected.fills;
    return parent !== undefined && matching.actualOf.get(parent) !== (actual.host ?? actual.opening);
  };
  /** Tells apart things in one box: crossing braces, or one opening that is written once for each wall. */
  const unlikeness = (expected: ExpectedElement, actual: Element): number => {
    const corners = cornersOf(actual, restoring(actual));

    const code = expected.construction?.setName;
    const hasOtherLayers = code && !holdsCode(valueOf(materialOf(actual))?.name, code);
    const isOtherShape = reachGap(expectedCorners(expected), corners) > 2 * tolerance;
    return (
      (isOtherShape ? 0.4 : 0) +
      (hasOtherParent(expected, actual) ? 0.2 : 0) +
      (hasOtherLayers ? 0.1 : 0) +
      (actual.isBounding || actual.openings ? 0 : 0.05)
    );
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
          (difference(expected, actual) < tolerance
            ? tolerance * unlikeness(expected.item, actual.item)
            : 0) + (expected.item.fills ? (tolerance * otherValues(expected.item, actual.item)) / 100 : 0),
      },
    );
  }
  matching.pair(NEAR, (expected, actual) =>
    difference(expected, actual) < NEAR ? difference(expected, actual) : Infinity,
  );
  // What has no place is told apart by its values and its relationships.
  const holdings = once(
    () =>
      [
        holdingsOf(criteria.elements, ({ fills }) => fills),
        holdingsOf(model.elements, ({ opening }) => opening),
      ] as const,
  );
  for (const rank of [0, 1, 2])
    matching.pair(Infinity, difference, {
      only: (expected) => rankOf(expected) === rank,
      doubt: ({ item: expected }, { item: actual }) => {
        const holdsOther = holdings()[0].get(expected) !== holdings()[1].get(actual);
        return (
          tolerance *
          (otherValues(expected, actual) + Number(holdsOther) + Number(hasOtherParent(expected, actual)))
        );
      },
    });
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
