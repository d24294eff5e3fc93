// The boundaries of doors, windows and empty openings, which lie over those of their hosts.
import { groupBy, NONE, sumBy } from '../../collections.js';
import { FlatFace, widePartsOf } from '../../geometry/polygons/flat-face.js';
import { areaVector } from '../../geometry/polygons/polygon.js';
import { Region } from '../../geometry/polygons/region.js';
import { crossSection } from '../../geometry/solids/section.js';
import type { Span } from '../../geometry/solids/solid.js';
import { dot, normalise } from '../../geometry/vector.js';
import type { Element } from '../../model/building.js';
import { THICKEST } from '../crossing.js';
import { reachBehind } from './cells.js';
import { link } from './corresponding.js';
import { isVirtualBoundary, type GeneratedBoundary, type Obstacle } from './generated-boundary.js';
import type { Setting } from './look-behind.js';
import { SightLine, type Hit } from './sight-line.js';
import type { Surroundings } from './surroundings.js';

/** In metres: just behind the face, and so within an opening that starts at it. */
const JUST_BEHIND = 0.002;
/** In metres: an opening that leaves less of its host goes through it. */
const THINNEST_REST = 0.02;

/** Along the normal. An opening that runs askew to it, as in a sloped roof, is cut at the face instead. */
function outlineOf({ solid }: Obstacle, polygon: FlatFace): Region {
  const { normal } = polygon;
  const cosines = solid.triangles.map((triangle) => dot(normalise(areaVector(triangle)), normal));
  const isSquare = cosines.some((cosine) => cosine > 0.996);
  const section = isSquare
    ? []
    : crossSection(solid.triangles, { normal, offset: dot(normal, polygon.frame.origin) + JUST_BEHIND });
  const rings = section.length > 0 ? section : solid.triangles.filter((_, i) => cosines[i]! > 1e-3);
  return Region.union(rings.map((outer) => polygon.regionOf({ outer, holes: [] })));
}

/** Whether the construction on a line has the opening in it, and for an empty one, whether all its layers are open. */
function looksThrough(line: SightLine, opening: Element, surroundings: Surroundings): boolean {
  const layers = line.construction((hit) => hit.to <= THICKEST && !line.runsAlong(hit)).layers;
  const spansOf = (one: Element): Span[] =>
    surroundings.solidsOf(one).flatMap((solid) => solid.spansAlong(line.start, line.face.polygon.normal));
  const hosts = surroundings.hostsOf(opening);
  const host = layers.find(({ element }) => hosts.includes(element));
  if (!host || host.to - host.from > THICKEST) return false;
  if (surroundings.fillingOf(opening))
    return (
      host !== line.first ||
      !line.runsAlong(host) ||
      spansOf(opening).some(([from]) => from <= host.from + THINNEST_REST)
    );
  const isOpen = ({ element, from, to }: Hit): boolean =>
    [...(element.openings ?? []), ...(element.whole?.openings ?? [])].some((one) => {
      const spans = one === opening || !surroundings.fillingOf(one) ? spansOf(one) : [];
      return (
        sumBy(spans, ([start, end]) => Math.max(0, Math.min(end, to) - Math.max(start, from))) >=
        to - from - THINNEST_REST
      );
    });
  return host === line.first && layers.every(isOpen);
}

export function subsurfacesOf(
  parent: GeneratedBoundary,
  { surroundings, tolerance }: Setting,
): GeneratedBoundary[] {
  const { polygon, space, element, behind, adjacent, depth } = parent;
  if (!element) return [];
  const near = surroundings.openings
    .near(reachBehind(polygon), 0)
    .filter(({ solid }) => polygon.mayOverlapExtent(solid.mesh.extentIn(polygon.frame), tolerance));
  if (near.length === 0) return [];
  // In a wall of several leaves each leaf has an opening, and the door or window stands in one of them.
  const openings = [...groupBy(near, (one) => one.element)].sort(
    ([a], [b]) => Number(!surroundings.fillingOf(a)) - Number(!surroundings.fillingOf(b)),
  );
  const found: GeneratedBoundary[] = [];
  let free = polygon.regionOf();
  let filled: Region | undefined;
  for (const [opening, items] of openings) {
    const filling = surroundings.fillingOf(opening);
    const outline = Region.union(items.map((item) => outlineOf(item, polygon))).healed();
    if (!filling && (behind === 'construction' || filled?.intersect(outline).isWiderThan(tolerance)))
      continue;
    for (const { outer } of widePartsOf(free.intersect(outline).healed(), polygon.frame, tolerance)) {
      const part = new FlatFace({ outer, holes: [] });
      if (
        !looksThrough(
          new SightLine({ space, polygon }, part.inner, surroundings, tolerance),
          opening,
          surroundings,
        )
      )
        continue;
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
      });
      free = free.minus(polygon.regionOf(part));
      if (filling) filled = Region.union([...(filled ? [filled] : []), outline]);
    }
  }
  return found;
}

/** Links the subsurfaces of corresponding parents. */
export function linkSubsurfaces(subsurfaces: readonly GeneratedBoundary[]): void {
  const byParent = groupBy(subsurfaces, ({ parent }) => parent);
  for (const one of subsurfaces) {
    const { polygon, parent } = one;
    const isOpposite = (other: GeneratedBoundary): boolean =>
      !other.corresponding &&
      isVirtualBoundary(other) === isVirtualBoundary(one) &&
      polygon.covers(other.polygon.inner);
    const other = one.corresponding ? undefined : byParent.get(parent!.corresponding)?.find(isOpposite);
    if (other) link(one, other);
  }
}
