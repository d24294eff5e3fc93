// Divides a face of a space into cells, so that the same things lie behind every point of one cell.
import { gather, maxBy, sortNumbers } from '../../collections.js';
import type { FlatFace } from '../../geometry/polygons/flat-face.js';
import { splitConvex, type Ring } from '../../geometry/polygons/polygon.js';
import { Region } from '../../geometry/polygons/region.js';
import type { BoxTree } from '../../geometry/search/box-tree.js';
import { boxAround, gapBetween, type Box } from '../../geometry/search/box.js';
import { crossSection } from '../../geometry/solids/section.js';
import { smoothSurfacesNear, type SmoothSurface } from '../../geometry/solids/smooth-surfaces.js';
import type { Solid } from '../../geometry/solids/solid.js';
import { cosineTo } from '../../geometry/solids/triangle-probe.js';
import { advanced, dot, type Vec3 } from '../../geometry/vector.js';
import { CAVITY, THICKEST } from '../crossing.js';
import type { Obstacle } from './generated-boundary.js';
import { DEEPEST_OVERLAP, WIDEST_GAP } from './sight-line.js';

/** Surfaces that are nearer than this cosine to edge-on cover nothing. */
const EDGE_ON = 1e-3;
/** In metres. */
const GRAZING = 0.005;

/** The box around all that may lie behind a face. */
export function reachBehind({ outer, normal }: FlatFace, depth = THICKEST): Box {
  const ends: Vec3[] = [];
  for (const corner of outer)
    ends.push(advanced(corner, normal, -DEEPEST_OVERLAP), advanced(corner, normal, depth + CAVITY));
  return boxAround(ends);
}

/** `depth` and `far` are the least and the greatest distance of the surface from the face. */
interface Shadow {
  region: Region;
  depth: number;
  far: number;
}

/** What a surface covers of a face, seen along the normal, as far as it lies within reach. */
function shadowOf(
  solid: Solid,
  surface: SmoothSurface,
  polygon: FlatFace,
  reach: number,
): Shadow | undefined {
  const { normal } = polygon;
  const regions: Region[] = [];
  let depth = Infinity;
  let far = -Infinity;
  for (const number of surface) {
    const triangle = solid.mesh.triangle(number);
    const { min, max } = polygon.extentOf(triangle);
    if (max[2] < -DEEPEST_OVERLAP || min[2] > reach || !polygon.mayOverlapExtent({ min, max }, 0)) continue;
    const level = dot(normal, polygon.frame.origin);
    let outer: Ring = triangle;
    if (max[2] > reach) outer = splitConvex(outer, { normal, offset: level + reach }).below;
    if (min[2] < -DEEPEST_OVERLAP)
      outer = splitConvex(outer, { normal, offset: level - DEEPEST_OVERLAP }).above;
    if (outer.length < 3) continue;
    regions.push(polygon.regionOf({ outer, holes: [] }));
    depth = Math.min(depth, min[2]);
    far = Math.max(far, max[2]);
  }
  return regions.length > 0 ? { region: Region.union(regions), depth, far } : undefined;
}

/** An element that goes on past both ends of the reach, as a slab beside an atrium does, has no surface within it. */
function sectionOf(solid: Solid, polygon: FlatFace): Region | undefined {
  if (!polygon.mayOverlapBox(solid.box, GRAZING)) return undefined;
  const { frame, normal } = polygon;
  const before = boxAround(polygon.outer.map((corner) => advanced(corner, normal, -DEEPEST_OVERLAP)));
  const own = polygon.extentOf(polygon.outer);
  const passesFace = (triangle: number): boolean => {
    const { min, max } = polygon.extentOf(solid.mesh.triangle(triangle));
    const isWithin = (axis: 0 | 1): boolean =>
      max[axis] > own.min[axis] + GRAZING && min[axis] < own.max[axis] - GRAZING;
    return min[2] <= -DEEPEST_OVERLAP && max[2] >= -DEEPEST_OVERLAP && isWithin(0) && isWithin(1);
  };
  // To cut the whole solid for each face would be quadratic in the corners of a round hall.
  if (!solid.trianglesNear(before).some(passesFace) || solid.mesh.extentIn(frame).max[2] < THICKEST)
    return undefined;
  const rings = crossSection(solid.mesh.triangles(), {
    normal,
    offset: dot(normal, frame.origin) + GRAZING,
  }).filter((ring) => polygon.mayOverlapExtent(polygon.extentOf(ring), GRAZING));
  return rings.length > 0 ? Region.ofRings(rings, frame) : undefined;
}

/** The shadows of the obstacles. Those of spaces come first, so that both sides of a wall are divided alike. */
export function shadowsOn(
  polygon: FlatFace,
  obstacles: BoxTree<Obstacle>,
  depth = THICKEST,
  part = polygon,
): Region[] {
  const reach = reachBehind(part, depth);
  const shadows: { region: Region; order: number }[] = [];
  for (const { element, solid } of obstacles.near(reach, 0)) {
    const section = element.kind !== 'space' && sectionOf(solid, polygon);
    if (section) shadows.push({ region: section, order: 2e6 });
    const covers = (triangle: number): boolean =>
      Math.abs(cosineTo(solid.mesh, triangle, polygon.normal)) >= EDGE_ON;
    for (const surface of smoothSurfacesNear(solid, reach, covers)) {
      const shadow = shadowOf(solid, surface, polygon, depth);
      if (!shadow) continue;
      const isSpace = element.kind === 'space';
      const order = (isSpace ? 0 : 1e6) + Math.round(shadow.depth * 1000);
      shadows.push({ region: shadow.region, order });
      // An element that slopes away from the face bounds it only as far as it is near.
      const slopesAway = !isSpace && shadow.depth < WIDEST_GAP / 2 && shadow.far > 2 * WIDEST_GAP;
      const near = slopesAway && shadowOf(solid, surface, polygon, WIDEST_GAP);
      if (near) shadows.push({ region: near.region, order });
    }
  }
  return shadows.sort((a, b) => a.order - b.order).map(({ region }) => region);
}

interface Cover {
  region: Region;
  box: Box;
}

/** With more shadows a region is halved first, since each cut costs as much as the region has holes. */
const MANY_SHADOWS = 48;

/** No cut is made that would only take off a strip narrower than `tolerance`. */
export function divide(whole: Region, shadows: readonly Region[], tolerance: number): Region[] {
  return divideAmong(
    whole,
    shadows.map((region) => ({ region, box: region.box() })),
    tolerance,
  );
}

/** The two sides of a line that parts the small shadows about evenly, and runs near no shadow's end. */
function halvesOf(whole: Region, shadows: readonly Cover[], tolerance: number): Region[] | undefined {
  const { min, max } = whole.box();
  const lines = ([0, 1] as const).flatMap((axis) => {
    const ends = sortNumbers(
      gather(shadows, ({ box }) => [box.min[axis], box.max[axis]]).filter(
        (end) => end > min[axis] && end < max[axis],
      ),
    );
    const middles = ends.flatMap((end, i) =>
      i > 0 && end - ends[i - 1]! > 4 * tolerance ? (end + ends[i - 1]!) / 2 : [],
    );
    const at = middles[middles.length >> 1];
    if (at === undefined) return [];
    const larger = Math.max(
      shadows.filter(({ box }) => box.min[axis] < at).length,
      shadows.filter(({ box }) => box.max[axis] > at).length,
    );
    return { axis, at, larger };
  });
  const line = maxBy(lines, ({ larger }) => -larger);
  return line && line.larger < 0.8 * shadows.length ? whole.halves(line.axis, line.at) : undefined;
}

function divideAmong(whole: Region, all: readonly Cover[], tolerance: number): Region[] {
  const around = whole.box();
  const shadows = all.filter(({ box }) => gapBetween(box, around) === 0);
  const halves = shadows.length > MANY_SHADOWS && halvesOf(whole, shadows, tolerance);
  if (halves) return gather(halves, (half) => divideAmong(half, shadows, tolerance));
  const cells = [{ region: whole, box: around }];
  for (const {
    region: shadow,
    box: { min, max },
  } of shadows) {
    for (const cell of cells.slice()) {
      const overlap = (i: 0 | 1): number =>
        Math.min(max[i], cell.box.max[i]) - Math.max(min[i], cell.box.min[i]);
      if (overlap(0) <= tolerance || overlap(1) <= tolerance || shadow.plainlyHolds(cell.region)) continue;
      const inside = cell.region.intersect(shadow);
      if (!isWide(inside, tolerance)) continue;
      const outside = cell.region.minus(shadow);
      if (!isWide(outside, tolerance)) continue;
      Object.assign(cell, { region: inside, box: inside.box() });
      cells.push({ region: outside, box: outside.box() });
    }
  }
  return cells.map(({ region }) => region);
}

export function isWide(region: Region, tolerance: number): boolean {
  const width = region.meanWidth();
  return width > tolerance || (region.area() > tolerance ** 2 && region.isWiderThan(tolerance));
}
