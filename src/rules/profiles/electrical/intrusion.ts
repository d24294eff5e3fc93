import { groupBy } from '../../../collections.js';
import { IDENTITY } from '../../../geometry/frame.js';
import { Region } from '../../../geometry/polygons/region.js';
import { AXES, boxAround, centreOf, unionOf, type Box } from '../../../geometry/search/box.js';
import { crossSection } from '../../../geometry/solids/section.js';
import type { Solid } from '../../../geometry/solids/solid.js';
import { dropZ, Z_AXIS, type Vec3 } from '../../../geometry/vector.js';

/** In metres. Sections are this close at most, for the sake of slanting faces. */
const SECTION_SPACING = 0.05;
const MAX_SECTIONS = 400;
/** Closes the seams that rounding leaves between the pieces of a section. */
const SEAM = 2e-5;

function sectionOf(solids: readonly Solid[], z: number): Region {
  const pieces = solids
    .filter(({ box }) => box.min[2] <= z && z <= box.max[2])
    .flatMap(({ triangles }) => crossSection(triangles, { normal: Z_AXIS, offset: z }));
  return Region.union(pieces.map((piece) => Region.of(piece.map(dropZ)))).grow(SEAM);
}

/** At least one height between any two at which a solid has a corner. */
function heightsBetween(low: number, high: number, solids: readonly Solid[]): number[] {
  const corners = solids.flatMap(({ triangles }) => triangles.flat().map((point) => point[2]));
  const stops = [...new Set([low, high, ...corners.filter((z) => z > low && z < high)])].sort(
    (a, b) => a - b,
  );
  const spacing = Math.max(SECTION_SPACING, (high - low) / MAX_SECTIONS);
  const heights = stops.slice(1).flatMap((top, i) => {
    const bottom = stops[i]!;
    const steps = Math.ceil((top - bottom) / spacing);
    return Array.from({ length: steps }, (_, k) => bottom + ((k + 0.5) * (top - bottom)) / steps);
  });
  // A finely faceted body has thousands of heights, a hair apart.
  if (heights.length <= MAX_SECTIONS) return heights;
  const slots = groupBy(heights, (z) => Math.floor((MAX_SECTIONS * (z - low)) / (high - low)));
  return [...slots.values()].map(([first]) => first!);
}

function overlaps(a: Box, b: Box, depth: number): boolean {
  return AXES.every((axis) => a.min[axis] + depth < b.max[axis] && b.min[axis] < a.max[axis] - depth);
}

/**
 * A point at which `body`, less its `voids`, is more than `depth` inside `room`. It compares level sections, which
 * is exact for upright prisms, and tries the body's corners too, which serves for shells that enclose nothing.
 */
export function intrusionInto(
  room: readonly Solid[],
  body: readonly Solid[],
  voids: readonly Solid[],
  depth: number,
): Vec3 | undefined {
  const around = unionOf(room.map(({ box }) => box));
  const near = body.filter(({ box }) => overlaps(around, box, depth));
  if (near.length === 0) return undefined;
  const isDeep = (point: Vec3): boolean =>
    room.some((solid) => solid.contains(point) && !solid.touches(point, depth)) &&
    !voids.some((solid) => solid.reaches(point, depth));
  const corner = near.flatMap(({ triangles }) => triangles.flat()).find(isDeep);
  if (corner) return corner;

  const reach = unionOf(near.map(({ box }) => box));
  const low = Math.max(around.min[2] + depth, reach.min[2]);
  const high = Math.min(around.max[2] - depth, reach.max[2]);
  for (const z of heightsBetween(low, high, [...room, ...near, ...voids])) {
    const core = sectionOf(room, z - depth)
      .intersect(sectionOf(room, z + depth))
      .grow(-depth - 3 * SEAM);
    const shared = core.intersect(sectionOf(near, z).minus(sectionOf(voids, z).grow(depth)));
    const [outline] = shared.rings({ ...IDENTITY, origin: [0, 0, z] }).outers;
    if (outline) return centreOf(boxAround(outline));
  }
  return undefined;
}
