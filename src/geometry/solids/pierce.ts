import { toLocal, transformPoint, type Frame } from '../frame.js';
import { triangulate, type Ring, type Triangle } from '../polygons/polygon.js';
import { Region } from '../polygons/region.js';
import { gapBetween } from '../search/box.js';
import { dot, dropZ, lift, type Vec2 } from '../vector.js';
import { planeSidesOf, seamlessRegion, type PlaneSide } from './plane-sides.js';
import { crossSection } from './section.js';
import type { Solid } from './solid.js';

/** Sections are taken this far off a face, so that an opening which ends flush with it still counts. */
const SKIN = 1e-3;

function sectionOf(solids: readonly Solid[], { frame, box }: PlaneSide, height: number): Ring[] {
  const plane = { normal: frame.z, offset: dot(frame.z, frame.origin) + height };
  return solids
    .filter((solid) => gapBetween(solid.box, box) <= SKIN)
    .flatMap((solid) => crossSection(solid.triangles, plane));
}

function trianglesOf(region: Region, frame: Frame): Triangle[] {
  const flat = (ring: Ring): Vec2[] => ring.map((point) => dropZ(toLocal(frame, point)));
  // Shrinking and growing again drops the slivers that rounding leaves between a section's pieces.
  const { outers, holes } = region
    .grow(-SKIN / 10)
    .grow(SKIN / 10)
    .rings(frame);
  return outers.flatMap((outer) => {
    const inside = Region.of(flat(outer));
    const own = holes.map(flat).filter((hole) => !Region.of(hole).minus(inside).isWiderThan(SKIN));
    return triangulate(flat(outer), own).map(([a, b, c]): Triangle => [
      transformPoint(frame, lift(a)),
      transformPoint(frame, lift(b)),
      transformPoint(frame, lift(c)),
    ]);
  });
}

/** The surface of a body with openings cut out, face by face. Good to a millimetre: for drawing only. */
export function pierce(body: Solid, openings: readonly Solid[]): Triangle[] {
  const faces = planeSidesOf(body).flatMap((side) => {
    const cut = sectionOf(openings, side, -SKIN);
    if (cut.length === 0) return side.triangles;
    return trianglesOf(
      seamlessRegion(side.triangles, side.frame).minus(seamlessRegion(cut, side.frame)),
      side.frame,
    );
  });
  const reveals = openings.flatMap(planeSidesOf).flatMap((side) => {
    const solid = sectionOf([body], side, SKIN);
    if (solid.length === 0) return [];
    const region = seamlessRegion(side.triangles, side.frame).intersect(seamlessRegion(solid, side.frame));
    return trianglesOf(region, side.frame);
  });
  return [...faces, ...reveals.map(([a, b, c]): Triangle => [a, c, b])];
}
