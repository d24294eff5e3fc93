import { depthGap } from '../../boundaries/bodies.js';
import { elementOf, type BoundaryFace } from '../../boundaries/bounded-space.js';
import { THICKEST } from '../../boundaries/crossing.js';
import { outlineOn } from '../../boundaries/openings.js';
import { gather, groupBy, sumBy } from '../../collections.js';
import { squareMetres } from '../../findings/areas.js';
import { blockedBy, type RuleResult } from '../../findings/rule-result.js';
import { rounded } from '../../findings/wording.js';
import { widePartsOf } from '../../geometry/polygons/flat-face.js';
import { Region } from '../../geometry/polygons/region.js';
import { BoxTree } from '../../geometry/search/box-tree.js';
import { centreOf, unionOf } from '../../geometry/search/box.js';
import { extentIn, type Solid } from '../../geometry/solids/solid.js';
import { dot } from '../../geometry/vector.js';
import { isDoorOrWindow, type Element } from '../../model/building.js';
import { valueOf } from '../../model/unreadable.js';
import type { BoundaryContext, BoundaryRule } from './boundary-rule.js';
import { boundaryLabel, labelOf } from './labels.js';
import { incompleteness } from './obstacles.js';
import type { RuleContext } from './rule-context.js';
import { IDM } from './sources.js';

/** A boundary may leave out so much of its opening, as the facets of a round one do. */
const MAX_BARE_SHARE = 0.25;
/** It may also leave out a frame or a rebate of this width, in metres. */
const WIDEST_FRAME = 0.1;
/** In metres: depths that share no more than this only touch. */
const TOUCHING = 0.001;

/** The end face of a wall has the opening behind it too, but looks along the wall. */
function looksThrough({ polygon }: BoundaryFace, host: readonly Solid[], opening: readonly Solid[]): boolean {
  const extent = extentIn(polygon.frame, opening);
  if (depthGap(extent) > THICKEST / 2 || !polygon.mayOverlapExtent(extent, 0)) return false;
  const spans = gather(host, (solid) => solid.spansAlong(polygon.inner, polygon.normal)).filter(
    ([from, to]) => from <= THICKEST && to >= -THICKEST,
  );
  if (spans.length === 0 || spans.some(([from, to]) => to - from > THICKEST)) return false;
  // Where the body has the opening cut, the stub beside it may be as short as a wall is thick. But it ends
  // where the opening begins, while a wall that is looked through lies around its opening.
  return spans.some(([from, to]) => Math.min(to, extent.max[2]) - Math.max(from, extent.min[2]) > TOUCHING);
}

/** `before` are a space's faces in front of the opening, and `own` those that stand for it or for what fills it. */
function checkCover(
  solids: readonly Solid[],
  before: readonly BoundaryFace[],
  own: readonly BoundaryFace[],
  context: RuleContext,
): RuleResult {
  const { polygon, boundedSpace } = before[0]!;
  // The usual case needs no polygon operations: one rectangle covers the whole opening.
  const coversAll = ({ polygon: cover }: BoundaryFace): boolean =>
    Math.abs(dot(cover.normal, polygon.normal)) > 1 - 1e-12 &&
    cover.surroundsExtent(extentIn(cover.frame, solids), WIDEST_FRAME / 10);
  if (own.some(coversAll)) return 'pass';
  const around = unionOf(solids.map(({ box }) => box));
  const regionOf = (faces: readonly BoundaryFace[]): Region =>
    Region.union(faces.map((face) => polygon.regionOf(face.polygon.withHolesNear(around, THICKEST))));
  const whole = Region.union(solids.map((solid) => outlineOn(polygon, solid)));
  const covered = regionOf(own);
  const bare = widePartsOf(
    whole.intersect(regionOf(before)).minus(covered),
    polygon.frame,
    own.length > 0 ? WIDEST_FRAME : 2 * context.tolerance,
  );
  const area = sumBy(bare, (part) => part.area);
  if (area <= MAX_BARE_SHARE * whole.area()) return own.length > 0 ? 'pass' : undefined;
  const place = context.measures.point(centreOf(unionOf(bare.map(({ box }) => box))));
  return {
    area,
    cause: boundedSpace.space.entity.globalId,
    message: own[0]
      ? `Its boundary ${boundaryLabel(own[0])} in ${labelOf(boundedSpace.space)} has ${squareMetres(covered.area())}, and leaves ${squareMetres(area)} of the opening bare.`
      : `It has no boundary in ${labelOf(boundedSpace.space)}, though it lies in that space's boundary #${before[0]!.boundary.entity.id}, at ${place}.`,
    related: [boundedSpace.space.entity, ...[...own, ...before].map(({ boundary }) => boundary.entity)],
    outlines: {
      expected: bare.map(({ outer }) => outer),
      actual: (own[0] ? own : before).map((face) => face.polygon.outer),
    },
  };
}

/** The first face gives the plane to measure in, which must not depend on the order of the file. */
function largestFirst(a: BoundaryFace, b: BoundaryFace): number {
  const keyOf = ({ boundary }: BoundaryFace): string => boundary.entity.globalId ?? '';
  return rounded(b.polygon.area - a.polygon.area, 6) || (keyOf(a) < keyOf(b) ? -1 : 1);
}

function checkOpeningsBounded(context: BoundaryContext): void {
  const {
    bodies,
    indoors,
    model: { elements },
  } = context;
  const filled = groupBy(elements.filter(isDoorOrWindow), (element) => element.opening);
  const onElement = new Map<Element | undefined, BoundaryFace[]>();
  for (const opening of filled.keys()) if (opening?.host) onElement.set(opening, []).set(opening.host, []);
  for (const face of gather(indoors, (boundedSpace) => (boundedSpace.displacement ? [] : boundedSpace.faces)))
    onElement.get(elementOf(face)?.opening ?? elementOf(face))?.push(face);
  const trees = new Map<Element, BoxTree<BoundaryFace>>();
  for (const [opening, fillings] of filled) {
    const host = opening?.host;
    const solids = onElement.get(host)?.length ? bodies.known(opening) : [];
    if (!host || solids.length === 0) continue;
    if (!trees.has(host)) trees.set(host, new BoxTree(onElement.get(host)!, ({ polygon }) => polygon.bounds));
    const before = trees
      .get(host)!
      .near(unionOf(solids.map(({ box }) => box)), THICKEST / 2)
      .filter((face) => looksThrough(face, bodies.known(host), solids));
    for (const [boundedSpace, ofRoom] of groupBy(before, (face) => face.boundedSpace)) {
      const own = (onElement.get(opening) ?? []).filter((face) => face.boundedSpace === boundedSpace);
      const result = checkCover(solids, ofRoom.sort(largestFirst), own.sort(largestFirst), context);
      const isMalformed =
        own.length === 0 &&
        boundedSpace.isIncomplete &&
        boundedSpace.boundaries.some(
          ({ element }) => (valueOf(element)?.opening ?? valueOf(element)) === opening,
        );
      const obstacle =
        own.map(({ boundary }) => context.findingOn('boundary-off-opening', boundary)).find(Boolean) ??
        (isMalformed ? incompleteness(boundedSpace, context) : undefined);
      context.onElement(
        OPENING_BOUNDARY_MISSING,
        fillings[0]!,
        typeof result === 'object' && obstacle ? blockedBy(obstacle) : result,
      );
    }
  }
}

export const OPENING_BOUNDARY_MISSING: BoundaryRule = {
  id: 'opening-boundary-missing',
  title: "A door or window in a space's wall has a boundary in that space",
  source: IDM,
  severity: 'fail',
  why: 'Without a boundary, the door or window is simulated as solid wall, with no solar gain and too little heat loss.',
  mend: 'Write a boundary for each door and window, as large as its opening, in every space that it opens onto.',
  defect: 'Doors or windows have no boundary, or one that is too small',
  checkModel: checkOpeningsBounded,
};
