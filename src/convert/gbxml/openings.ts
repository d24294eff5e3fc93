import type { Aperture } from '../../energy/model.js';
import { withoutHoles, type FlatFace } from '../../geometry/polygons/flat-face.js';
import type { Region } from '../../geometry/polygons/region.js';
import { dot, type Vec3 } from '../../geometry/vector.js';
import { movedRing } from './mid-planes.js';
import { wideParts, type SharedSurface } from './shared-surfaces.js';
import { FACING } from './sources.js';

/** In metres: what is left of a door at the edge of the next surface. */
const NARROWEST_OPENING = 0.01;

export interface PlacedOpening {
  /** In the plane of its surface, inside it, and wound as it is. */
  polygon: FlatFace;
  /** Nothing where the surface itself is glass or air. */
  aperture?: Aperture;
}

/** With `isOpen`, all that the doors and windows leave of the surface is an opening too. */
export function openingsOf(
  { polygon, sources }: SharedSurface,
  origin: Vec3,
  isOpen: boolean,
): PlacedOpening[] {
  const openings: PlacedOpening[] = [];
  const place = (region: Region, aperture?: Aperture): void => {
    for (const part of wideParts(region, polygon.frame).flatMap(withoutHoles))
      if (part.regionOf().meanWidth() > NARROWEST_OPENING) openings.push({ polygon: part, aperture });
  };
  const apertures = [...new Set(sources.flatMap(({ surface }) => surface.apertures))];
  if (apertures.length === 0 && !isOpen) return openings;
  let free = polygon.regionOf();
  // A door in a glazed front is smaller than the front, and keeps its shape.
  for (const aperture of apertures.sort((a, b) => a.polygon.area - b.polygon.area)) {
    const outer = movedRing(aperture.polygon.outer, origin);
    if (dot(aperture.outward, polygon.normal) < FACING || !polygon.mayOverlap(outer, NARROWEST_OPENING))
      continue;
    const region = polygon.regionOf({ outer, holes: [] });
    place(region.intersect(free), aperture);
    free = free.minus(region);
  }
  if (isOpen) place(free);
  return openings;
}
