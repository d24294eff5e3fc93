import { maxBy } from '../collections.js';
import { FlatFace, mergeCoplanar } from '../geometry/polygons/flat-face.js';
import type { Ring } from '../geometry/polygons/polygon.js';
import type { Region } from '../geometry/polygons/region.js';
import { selfCrossing } from '../geometry/polygons/self-crossing.js';
import type { Vec3 } from '../geometry/vector.js';
import { isDoorOrWindow, type Boundary, type Element } from '../model/building.js';
import { transformFace } from '../model/shape.js';
import { Unreadable, valueOf } from '../model/unreadable.js';
import { newFace, type BoundedSpace } from './bounded-space.js';

/** One square millimetre. */
const NO_AREA = 1e-6;
/** Faces of one boundary that are in a plane to within this, in metres, are one polygon. */
const SAME_PLANE = 1e-4;

function hasStrayHole(polygon: FlatFace, tolerance: number): boolean {
  const regionOf = (outer: Ring): Region => polygon.regionOf({ outer, holes: [] });
  if (polygon.holes.length === 0) return false;
  const whole = regionOf(polygon.outer);
  return polygon.holes
    .map(regionOf)
    .some((hole) => !whole.plainlyHolds(hole) && hole.minus(whole).isWiderThan(tolerance));
}

export type PolygonDefect = { polygon: FlatFace } & (
  { cause: 'crossing'; point: Vec3 } | { cause: 'hole' | 'no-area' } | { cause: 'warped'; deviation: number }
);

export type BoundaryDefect =
  PolygonDefect | { cause: 'no-geometry' | 'class' } | { cause: 'unreadable'; reason: Unreadable };

/** What keeps it from being a plane polygon that has area and does not cross itself. */
export function defectOf(polygon: FlatFace, tolerance: number): PolygonDefect | undefined {
  const { area, outer, holes } = polygon;
  const isPlain = area > NO_AREA && polygon.isRectangle && outer.length === 4 && holes.length === 0;
  if (isPlain && polygon.holdsInPlane(polygon, tolerance)) return undefined;
  const { rings } = polygon;
  const point = isPlain ? undefined : selfCrossing(rings, tolerance / 10);
  if (point) return { polygon, cause: 'crossing', point };
  if (hasStrayHole(polygon, tolerance)) return { polygon, cause: 'hole' };
  if (!(area > NO_AREA)) return { polygon, cause: 'no-area' };
  const deviation = maxBy(
    rings.flat().map((corner) => Math.abs(polygon.heightOf(corner))),
    (height) => height,
  )!;
  return deviation <= tolerance ? undefined : { polygon, cause: 'warped', deviation };
}

function polygonsOf(
  { surface, unfitGeometry }: Boundary,
  { placement }: Element,
  tolerance: number,
): FlatFace[] | BoundaryDefect {
  if (!surface) return { cause: 'no-geometry' };
  if (unfitGeometry) return { cause: 'class' };
  if (surface instanceof Unreadable) return { cause: 'unreadable', reason: surface };
  if (placement instanceof Unreadable) return { cause: 'unreadable', reason: placement };
  const polygons = surface.faces.map((face) => new FlatFace(transformFace(placement, face)));
  if (polygons.length === 1) return defectOf(polygons[0]!, tolerance) ?? polygons;
  const defects = polygons.map((polygon) => defectOf(polygon, tolerance));
  const sound = polygons.filter((_, i) => !defects[i]);
  // A sliver among the triangles of a sound surface does no harm.
  return (
    defects.find((one) => one && (one.cause !== 'no-area' || sound.length === 0)) ??
    mergeCoplanar(sound, SAME_PLANE)
  );
}

/** The first boundary whose defect leaves a part of the space uncovered. */
export function lostBoundary({ defects, faces }: BoundedSpace): Boundary | undefined {
  if (!defects) return undefined;
  const all = [...defects];
  return (all.find(([, { cause }]) => cause !== 'no-area') ?? (faces.length === 0 ? all[0] : undefined))?.[0];
}

interface Placed {
  boundary: Boundary;
  polygons: FlatFace[] | BoundaryDefect;
}

const apart = (x: number, y: number): number => Math.round(x * 1e4) - Math.round(y * 1e4);

/** An order that the file's own order plays no part in. The larger of two faces comes first. */
function byPlace(a: Placed, b: Placed): number {
  const p = Array.isArray(a.polygons) ? a.polygons[0] : undefined;
  const q = Array.isArray(b.polygons) ? b.polygons[0] : undefined;
  let order = p && q ? apart(q.area, p.area) : Number(!p) - Number(!q);
  for (let i = 0; p && q && i < 3 && !order; i++)
    order = apart(p.bounds[i]! + p.bounds[i + 3]!, q.bounds[i]! + q.bounds[i + 3]!);
  return order || ((a.boundary.entity.globalId ?? '') < (b.boundary.entity.globalId ?? '') ? -1 : 1);
}

/** Gives the space a face for each polygon of its well-formed boundaries. */
export function findFaces(boundedSpace: BoundedSpace, tolerance: number): void {
  const found = boundedSpace.boundaries.map((boundary) => ({
    boundary,
    polygons: polygonsOf(boundary, boundedSpace.space, tolerance),
  }));
  for (const { boundary, polygons } of found.sort(byPlace)) {
    const element = valueOf(boundary.element);
    const isSubsurface =
      element?.kind === 'opening' || element?.opening !== undefined || isDoorOrWindow(element);
    if (!Array.isArray(polygons)) (boundedSpace.defects ??= new Map()).set(boundary, polygons);
    else
      for (const polygon of polygons)
        boundedSpace.faces.push(newFace(boundary, boundedSpace, polygon, isSubsurface));
  }
  boundedSpace.isIncomplete ||= lostBoundary(boundedSpace) !== undefined;
}
