import { groupBy } from '../../collections.js';
import { boxAround, type Box } from '../../geometry/box.js';
import { compose, transformPoint, type Frame } from '../../geometry/frame.js';
import type { Face } from '../../geometry/polygon.js';
import type { Boundary, Element } from '../../model/building.js';
import { valueOf } from '../../model/problem.js';
import { transformFace } from '../../model/shape.js';
import type { ExpectedElement, Verdict } from '../../suite/verdict.js';
import type { Alignment } from './alignment.js';
import { expectedRing, expectedSolid } from './expected-shapes.js';
import { boxDifference, Pairing, type Located } from './pairing.js';
import type { JudgedModel } from './judged-model.js';

/** A boundary's faces, if they can be placed. `fromWorld` gives the frame for its space. */
export function facesOf(boundary: Boundary, fromWorld: (space: Element) => Frame): Face[] {
  const space = valueOf(boundary.space);
  const placement = valueOf(space?.placement);
  if (!space || !placement) return [];
  const frame = compose(fromWorld(space), placement);
  return valueOf(boundary.surface)?.faces.map((face) => transformFace(frame, face)) ?? [];
}

export function boxOfFaces(faces: readonly Face[]): Box | undefined {
  return faces.length > 0 ? boxAround(faces.flatMap(({ outer }) => outer)) : undefined;
}

/** A door or window is where its opening is, and a virtual element where its boundaries are. */
export function pairElements(
  model: JudgedModel,
  verdict: Verdict,
  alignment: Alignment,
): Pairing<ExpectedElement, Element> {
  const expectedBoundaries = groupBy(verdict.boundaries?.list ?? [], ({ element }) => element);
  const actualBoundaries = groupBy(model.boundaries, ({ element }) => element);
  const restoring = (element: Element): Frame => alignment.restoringFrame(element);

  const expectedBox = (element: ExpectedElement): Box | undefined => {
    const rings = (): Face[] =>
      (expectedBoundaries.get(element) ?? []).map((one) => ({ outer: expectedRing(one), holes: [] }));
    return expectedSolid(element.fills ?? element)?.box ?? boxOfFaces(rings());
  };
  const actualBox = (element: Element): Box | undefined => {
    const placement = element.kind === 'virtual' ? undefined : valueOf(element.placement);
    return (
      alignment.boxOf(element.opening ?? element, restoring(element)) ??
      boxOfFaces((actualBoundaries.get(element) ?? []).flatMap((boundary) => facesOf(boundary, restoring))) ??
      (placement && boxAround([transformPoint(restoring(element), placement.origin)]))
    );
  };

  const pairing = new Pairing(
    verdict.elements.map((item) => ({ item, box: expectedBox(item) })),
    model.elements.filter(({ kind }) => kind !== 'other').map((item) => ({ item, box: actualBox(item) })),
  );
  const cost = (expected: Located<ExpectedElement>, actual: Located<Element>): number =>
    expected.item.kind === actual.item.kind ? boxDifference(expected.box, actual.box) : Infinity;
  // Those in about the right place go first, so that a stray cannot take a neighbour's partner.
  const NEAR_METRES = 2;
  pairing.pair(verdict.tolerance, (expected, actual) =>
    cost(expected, actual) < NEAR_METRES ? cost(expected, actual) : Infinity,
  );
  pairing.pair(Infinity, cost);
  return pairing;
}
