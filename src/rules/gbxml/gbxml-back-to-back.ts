import { THICKEST } from '../../boundaries/crossing.js';
import { sharedParts } from '../../boundaries/overlaps.js';
import { maxBy, sumBy } from '../../collections.js';
import type { Violation } from '../../findings/rule-result.js';
import type { Rule } from '../../findings/rule.js';
import { widePartsOf } from '../../geometry/polygons/flat-face.js';
import { BoxTree } from '../../geometry/search/box-tree.js';
import { dot } from '../../geometry/vector.js';
import { meaningOf } from '../../model/gbxml-types.js';
import { outwardOf, type FacedSurface } from './checked-surface.js';
import type { GbxmlContext } from './gbxml-context.js';
import type { OverlappingSpaces } from './overlapping-spaces.js';
import { guide } from './sources.js';

export const GBXML_BACK_TO_BACK: Rule = {
  id: 'gbxml-back-to-back',
  title: 'Two adjacent spaces share one surface',
  source: guide('Example 2'),
  severity: 'fail',
  defect: 'Adjacent spaces each have their own surface instead of sharing one',
  why: 'With one exterior surface each, both spaces lose heat to the outside air or the ground instead of exchanging it with each other.',
  mend: 'Write one InteriorWall, InteriorFloor or Ceiling that names both spaces.',
};

/** Exterior surfaces that face each other across less than this, in metres, are the two sides of one wall or floor. */
const WIDEST_WALL = 0.6;
const WIDEST_FLOOR = THICKEST;

function inOnePlane(
  one: FacedSurface,
  other: FacedSurface,
  overlaps: OverlappingSpaces,
  context: GbxmlContext,
): Violation | undefined {
  const [{ surface }, { surface: twin }] = [one, other];
  const shared = sharedParts(surface.polygon!, twin.polygon!, context.tolerance);
  if (shared.length === 0) return undefined;
  const actual = sumBy(shared, ({ area }) => area);
  const [space, neighbour] = [surface.adjacent[0]!, twin.adjacent[0]!];
  const details = {
    expected: 0,
    actual,
    area: actual,
    outlines: { actual: shared.map(({ outer }) => outer) },
  };
  // Two spaces on the same side of one plane overlap, even if their shells are too open to measure by how much.
  if (areOnOneSide(one, other) && !overlaps.between(surface.adjacent, twin.adjacent))
    overlaps.report(space, neighbour, {
      ...details,
      message: `It overlaps ${overlaps.label(neighbour)}. Both lie on the same side of ${context.label(surface.entity)} and ${context.label(twin.entity)}, which share ${context.area(actual)}.`,
      related: [neighbour.entity, surface.entity, twin.entity],
    });
  return {
    ...details,
    message: `This ${surface.type} of ${context.label(space.entity)} lies on ${context.label(twin.entity)} of ${context.label(neighbour.entity)}, over ${context.area(actual)}.`,
    related: [twin.entity],
    effectOf: overlaps.between(surface.adjacent, twin.adjacent),
  };
}

function areOnOneSide(one: FacedSurface, other: FacedSurface): boolean {
  if (one.facing.outward && other.facing.outward) return dot(one.facing.outward, other.facing.outward) > 0;
  const [lie, otherLie] = [one, other].map(({ surface }) => meaningOf(surface)!.lie);
  return lie === otherLie && (lie === 'top' || lie === 'bottom') && dot(outwardOf(one), outwardOf(other)) > 0;
}

/** It only warns, since two buildings may stand that close. */
function acrossGap(one: FacedSurface, other: FacedSurface, context: GbxmlContext): Violation | undefined {
  const [{ surface }, { surface: twin }] = [one, other];
  if ([surface, twin].some((each) => meaningOf(each)!.behind === 'space')) return undefined;
  const [polygon, outward] = [surface.polygon!, outwardOf(one)];
  const gap = polygon.heightOf(twin.polygon!.inner) * dot(polygon.normal, outward);
  const widest = meaningOf(surface)!.lie === 'wall' ? WIDEST_WALL : WIDEST_FLOOR;
  if (dot(outward, outwardOf(other)) > -0.99 || gap <= context.tolerance || gap > widest + 1e-6)
    return undefined;
  // The sides of a shallow recess face each other too.
  const shared = widePartsOf(
    polygon.regionOf().intersect(polygon.regionOf(twin.polygon)),
    polygon.frame,
    Math.max(gap, WIDEST_WALL / 2),
  );
  if (shared.length === 0) return undefined;
  const area = sumBy(shared, (part) => part.area);
  return {
    status: 'warn',
    cause: 'facing',
    message: `This ${surface.type} of ${context.label(surface.adjacent[0]!.entity)} faces ${context.label(twin.entity)} of ${context.label(twin.adjacent[0]!.entity)} across ${context.measures.gap(gap)}, over ${context.area(area)}. They are probably the two sides of one interior surface.`,
    area,
    related: [twin.entity],
    outlines: { actual: shared.map(({ outer }) => outer) },
  };
}

/** Surfaces that share a space are left to the rule on overlaps. */
export function checkBackToBack(
  all: readonly FacedSurface[],
  overlaps: OverlappingSpaces,
  context: GbxmlContext,
): void {
  const faced = all.filter(
    ({ surface }) => surface.polygon && !surface.standIn && surface.adjacent[0] && meaningOf(surface)?.behind,
  );
  const tree = new BoxTree([...faced.keys()], (i) => faced[i]!.surface.polygon!.box);
  faced.forEach((one, place) => {
    const { surface } = one;
    const reach = meaningOf(surface)!.behind === 'space' ? context.tolerance : WIDEST_FLOOR;
    const found = tree
      .near(surface.polygon!.box, reach)
      .filter((i) => i < place)
      .map((i) => faced[i]!)
      .filter((other) => !other.surface.adjacent.some((space) => surface.adjacent.includes(space)))
      .flatMap((other) => inOnePlane(one, other, overlaps, context) ?? acrossGap(one, other, context) ?? []);
    const worst = maxBy(found, ({ status, effectOf }) => (status ? 0 : effectOf ? 1 : 2));
    context.onSurface(GBXML_BACK_TO_BACK, surface, worst ?? 'pass');
  });
}
