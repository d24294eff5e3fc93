import { append, groupBy, remembered } from '../../collections.js';
import { areaOf, areaVector } from '../polygons/polygon.js';
import type { Box } from '../search/box.js';
import { dot, normalise, type Vec3 } from '../vector.js';
import type { Solid } from './solid.js';

/** The cosine up to which two triangles with a common corner are facets of one surface: 25 degrees. */
const SMOOTH = 0.9;

/** The numbers of its triangles in the solid's mesh. */
export type SmoothSurface = readonly number[];

interface Grouping {
  surfaces: SmoothSurface[];
  /** By triangle: its surface, and its place among the triangles of all. Worked out for a large solid. */
  places?: Map<number, [surface: number, place: number]>;
}

const known = new WeakMap<Solid, Grouping>();

function keyOf(point: Vec3): number {
  return (
    Math.round(point[0] * 1e4) * Math.PI +
    Math.round(point[1] * 1e4) * Math.E +
    Math.round(point[2] * 1e4) * Math.SQRT2
  );
}

function group({ mesh }: Solid): SmoothSurface[] {
  const triangles = mesh.triangles();
  const normals = triangles.map((triangle) => normalise(areaVector(triangle)));
  const isTaken = triangles.map((triangle) => !(areaOf(triangle) > 1e-10));
  const atCorner = new Map<number, number[]>();
  triangles.forEach((triangle, i) => triangle.forEach((corner) => append(atCorner, keyOf(corner), i)));
  const surfaces: SmoothSurface[] = [];
  for (let first = 0; first < triangles.length; first++) {
    if (isTaken[first]) continue;
    const members = [first];
    isTaken[first] = true;
    for (const member of members) {
      for (const corner of triangles[member]!) {
        for (const other of atCorner.get(keyOf(corner))!) {
          if (isTaken[other] || dot(normals[member]!, normals[other]!) < SMOOTH) continue;
          isTaken[other] = true;
          members.push(other);
        }
      }
    }
    surfaces.push(members.slice());
  }
  return surfaces;
}

function placesOf(surfaces: readonly SmoothSurface[]): NonNullable<Grouping['places']> {
  const places: Grouping['places'] = new Map();
  surfaces.forEach((members, surface) => members.forEach((one) => places.set(one, [surface, places.size])));
  return places;
}

/** The wanted triangles that reach into a box, and perhaps others, by the plane or smoothly curved surface that they are of. */
export function smoothSurfacesNear(
  solid: Solid,
  box: Box,
  isWanted: (triangle: number) => boolean,
): SmoothSurface[] {
  const grouping = remembered(known, solid, (): Grouping => ({ surfaces: group(solid) }));
  const near = solid.trianglesNear(box);
  if (near.length === solid.mesh.size) return grouping.surfaces.map((surface) => surface.filter(isWanted));
  const places = (grouping.places ??= placesOf(grouping.surfaces));
  const members = near
    .filter((one) => isWanted(one) && places.has(one))
    .sort((a, b) => places.get(a)![1] - places.get(b)![1]);
  return [...groupBy(members, (one) => places.get(one)![0]).values()];
}
