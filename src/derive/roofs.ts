import { maxBy } from '../collections.js';
import { distance, mean, type Vec3 } from '../geometry/vector.js';
import type { Element } from '../model/building.js';
import { valueOf } from '../model/unreadable.js';
import { companionOf, kindOf, slabsOfRoof, standsForSlab } from '../matching/roofs.js';
import type { Derivation } from './derivation.js';

/** The elements that the verdict states in place of this one, where a roof is written as two instances. */
function slabsFor(element: Element): Element[] {
  const roof = element.kind === 'slab' && kindOf(element) === 'other' ? companionOf(element) : undefined;
  return (roof ? [roof] : slabsOfRoof(element)).filter((slab) => standsForSlab(element, slab));
}

/** Each roof once: as its slabs, unless something names the roof and the slabs cannot stand in. */
export function statedElements({ model }: Derivation): Element[] {
  const named = new Set([
    ...model.boundaries.map(({ element }) => element),
    ...model.elements.map(({ host }) => host),
  ]);
  return model.elements.filter(
    (one) => slabsFor(one).length === 0 && (named.has(one) || slabsOfRoof(one).length === 0),
  );
}

/** The element to state for one that a boundary or an opening with these corners names. */
export function statedFor(derivation: Derivation, named: Element, cornersOf: () => readonly Vec3[]): Element {
  const slabs = slabsFor(named);
  if (slabs.length === 0) return named;
  const corners = cornersOf();
  const point = corners.length > 0 ? mean(corners) : undefined;
  const gapTo = (slab: Element): number =>
    point
      ? Math.min(
          ...(valueOf(derivation.solidsOf(slab)) ?? []).map((solid) =>
            distance(point, solid.nearestOnSurface(point)),
          ),
        )
      : 0;
  return maxBy(slabs, (slab) => -gapTo(slab))!;
}
