// The boundaries of doors, windows and empty openings, which lie over those of their hosts.
import { gather, groupBy, NONE, remembered, sumBy } from '../../collections.js';
import { FlatFace, widePartsOf } from '../../geometry/polygons/flat-face.js';
import { Region } from '../../geometry/polygons/region.js';
import { BoxTree } from '../../geometry/search/box-tree.js';
import { boxAround } from '../../geometry/search/box.js';
import { extentIn, type Span } from '../../geometry/solids/solid.js';
import { isDoorOrWindow, type Element } from '../../model/building.js';
import { THICKEST } from '../crossing.js';
import { outlineOn } from '../openings.js';
import { reachBehind } from './cells.js';
import { isPanelled } from './construction.js';
import { link } from './corresponding.js';
import { isVirtualBoundary, type GeneratedBoundary } from './generated-boundary.js';
import type { Setting } from './look-behind.js';
import { SightLine, type Hit } from './sight-line.js';
import type { Surroundings } from './surroundings.js';

/** In metres: an opening that leaves less of its host goes through it. */
const THINNEST_REST = 0.02;
/** In metres: a narrower strip that looks along a wall at a window sees only its edge. */
const NARROWEST_END = 0.3;

/**
 * Nothing unless the construction on a line has the opening in it, and for an empty one, all its layers are open.
 * Else the solid layer that covers it, if one does.
 */
function lookThrough(
  line: SightLine,
  width: number,
  opening: Element,
  surroundings: Surroundings,
): Pick<GeneratedBoundary, 'coveredBy'> | undefined {
  const { layers, end } = line.construction((hit) => !line.runsAlong(hit));
  const spansOf = (one: Element): Span[] =>
    gather(surroundings.solidsOf(one), (solid) => solid.spansAlong(line.start, line.face.polygon.normal));
  const hosts = surroundings.hostsOf(opening);
  const host = layers.find(({ element }) => hosts.includes(element));
  if (!host || (host.to - host.from > THICKEST && line.runsAlong(host))) return undefined;
  const isFilled = surroundings.fillingOf(opening) !== undefined;
  const near = new Set(
    surroundings.openings.near(boxAround([line.start, line.at(end)]), 0).map(({ element }) => element),
  );
  const isOpen = ({ element, from, to }: Hit): boolean =>
    [...near].some((one) => {
      const counts =
        (isFilled || !surroundings.fillingOf(one)) && surroundings.hostsOf(one).includes(element);
      const within = ([start, stop]: Span): number => Math.max(0, Math.min(stop, to) - Math.max(start, from));
      return counts && sumBy(spansOf(one), within) >= to - from - THINNEST_REST;
    });
  if (!isFilled) return host === line.first && layers.every(isOpen) ? {} : undefined;
  const isEndOn =
    host === line.first &&
    line.runsAlong(host) &&
    (width < NARROWEST_END || !spansOf(opening).some(([from]) => from <= host.from + THINNEST_REST));
  if (host !== line.first && width < 2 * THINNEST_REST) return undefined;
  const covers = (hit: Hit): boolean =>
    !hosts.includes(hit.element) && !isPanelled(hit.element) && hit.element.kind === 'wall' && !isOpen(hit);
  return isEndOn ? undefined : { coveredBy: layers.find(covers)?.element };
}

export function subsurfacesOf(
  parent: GeneratedBoundary,
  { surroundings, tolerance }: Setting,
): GeneratedBoundary[] {
  const { polygon, space, element, behind, adjacent, depth, gap } = parent;
  if (!element || isDoorOrWindow(element)) return [];
  const near = surroundings.openings
    .near(reachBehind(polygon, Math.max(gap + THICKEST, depth ?? 0)), 0)
    .filter(({ solid }) => polygon.mayOverlapExtent(solid.mesh.extentIn(polygon.frame), tolerance));
  if (near.length === 0) return [];
  // In a wall of several leaves each leaf has an opening, and the door or window stands in one of them.
  const rankOf = (opening: Element): number => {
    const filling = surroundings.fillingOf(opening);
    return !filling ? 2 : filling.opening === opening ? 0 : 1;
  };
  const openings = [...groupBy(near, (one) => one.element)]
    .sort(([a], [b]) => rankOf(a) - rankOf(b))
    .map(([opening, items]) => ({
      opening,
      outline: Region.union(items.map(({ solid }) => outlineOn(polygon, solid))).healed(),
      start: extentIn(
        polygon.frame,
        items.map(({ solid }) => solid),
      ).min[2],
      taken: [] as Region[],
    }))
    .filter(({ outline }) => !outline.isEmpty);
  const tree = new BoxTree(openings, ({ outline }) => outline.box());
  const whole = polygon.regionOf();
  const found: GeneratedBoundary[] = [];
  for (const { opening, outline, taken } of openings) {
    const filling = surroundings.fillingOf(opening);
    const earlier = tree.near(outline.box(), 0).filter((other) => other.taken.length > 0);
    const isFurtherLeaf =
      rankOf(opening) > 0 &&
      earlier.some((other) => {
        const its = surroundings.fillingOf(other.opening);
        return (
          its && (!filling || its === filling) && other.outline.intersect(outline).isWiderThan(tolerance)
        );
      });
    if (isFurtherLeaf || (!filling && behind === 'construction')) continue;
    // Air passes only where all the layers are open.
    const further = (filling ? [] : tree.near(outline.box(), 0)).filter(
      (other) =>
        other.opening.host !== opening.host &&
        other.start < depth! - THINNEST_REST &&
        other.outline.intersect(outline).isWiderThan(tolerance),
    );
    const common = [...groupBy(further, (other) => other.opening.host).values()].reduce(
      (rest, ofLayer) => rest.intersect(Region.union(ofLayer.map((other) => other.outline))),
      outline,
    );
    const free = gather(earlier, (other) => other.taken).reduce(
      (rest, region) => rest.minus(region),
      whole.intersect(common),
    );
    for (const { outer } of widePartsOf(free.healed(), polygon.frame, tolerance)) {
      const part = new FlatFace({ outer, holes: [] });
      const line = new SightLine({ space, polygon }, part.inner, surroundings, tolerance);
      const seen = lookThrough(line, part.sizeAlong(1), opening, surroundings);
      if (!seen) continue;
      found.push({
        space,
        polygon: part,
        behind,
        adjacent,
        element: filling ?? opening,
        gap: 0,
        passages: NONE,
        depth,
        parent,
        coveredBy: seen.coveredBy,
      });
      taken.push(polygon.regionOf(part));
    }
  }
  return found;
}

/** Links the subsurfaces of corresponding parents. */
export function linkSubsurfaces(subsurfaces: readonly GeneratedBoundary[]): void {
  const byParent = groupBy(subsurfaces, ({ parent }) => parent);
  const trees = new Map<GeneratedBoundary, BoxTree<GeneratedBoundary>>();
  for (const one of subsurfaces) {
    const { polygon, depth } = one;
    const behind = one.parent!.corresponding;
    if (!behind || one.corresponding) continue;
    const tree = remembered(
      trees,
      behind,
      () => new BoxTree(byParent.get(behind) ?? [], (other) => other.polygon.bounds),
    );
    const other = tree
      .near(reachBehind(polygon, Math.max(THICKEST, depth!)), 0)
      .find(
        (other) =>
          !other.corresponding &&
          isVirtualBoundary(other) === isVirtualBoundary(one) &&
          polygon.covers(other.polygon.inner),
      );
    if (other) link(one, other);
  }
}
