import { gather } from '../../collections.js';
import { flatten, type Loop } from '../curves/loop.js';
import { transformPoint, type Frame } from '../frame.js';
import {
  areaOf,
  edgesOf,
  fanOf,
  heightAbove,
  splitConvex,
  triangulate,
  type Plane,
  type Ring,
  type Triangle,
} from '../polygons/polygon.js';
import { cross, dot, lift, normalise, scale, subtract, type Vec3 } from '../vector.js';
import { crossSection } from './section.js';

/** One side of a plane, perhaps only within an endless prism. */
export interface HalfSpace {
  readonly plane: Frame;
  /** IFC's AgreementFlag: true if the plane's z points away from the half space. */
  readonly agreement: boolean;
  /** The prism runs along the z of `position`. */
  readonly bound?: { readonly position: Frame; readonly outline: Loop };
}

// A cut reaches a little further than stated, so that a face which it only touches leaves no film behind.
const PLANE_MARGIN = 1e-7;
const PRISM_MARGIN = 1e-5;
/** In metres. A bound that follows a body's outline, both rounded, would leave a fin this thin standing. */
const MAX_FIN = 0.005;
const MAX_STEPS = 100;
const SLIVER_AREA = 1e-16;

/** Moves a side of the bound past a body that ends just beyond it. */
function pastFin(surface: readonly Triangle[], side: Plane): Plane {
  let beyond = 0;
  for (const corner of surface.flat()) beyond = Math.max(beyond, heightAbove(side, corner));
  return { ...side, offset: side.offset + (beyond <= MAX_FIN ? beyond : 0) + PRISM_MARGIN };
}

/** The half space as convex pieces, each the points below all of its planes. */
function convexPieces(surface: readonly Triangle[], { plane, agreement, bound }: HalfSpace): Plane[][] {
  const normal = scale(plane.z, agreement ? 1 : -1);
  const base: Plane = { normal, offset: dot(normal, plane.origin) + PLANE_MARGIN };
  if (!bound) return [[base]];
  return triangulate(flatten(bound.outline)).map((triangle) => {
    const corners = triangle.map((point) => transformPoint(bound.position, lift(point)));
    const sides = edgesOf(corners).map(([from, to]): Plane => {
      const outward = normalise(cross(subtract(to, from), bound.position.z));
      return pastFin(surface, { normal: outward, offset: dot(outward, from) });
    });
    return [base, ...sides];
  });
}

function partsOutside(ring: Ring, planes: readonly Plane[]): Ring[] {
  const outside: Ring[] = [];
  let rest = ring;
  for (const plane of planes) {
    const { below, above } = splitConvex(rest, plane);
    if (below.length === 0) return [ring];
    outside.push(above);
    rest = below;
  }
  return outside;
}

/** Moves a plane on until no corner lies in it. In a face that an earlier cut left, rounding would pick the side. */
function clearOf(corners: readonly Vec3[], plane: Plane): Plane {
  let moved = plane;
  for (let step = 1; step <= MAX_STEPS; step++) {
    if (corners.every((corner) => Math.abs(heightAbove(moved, corner)) > PLANE_MARGIN / 10)) break;
    moved = { ...plane, offset: plane.offset + step * PLANE_MARGIN };
  }
  return moved;
}

function subtractConvex(surface: Triangle[], piece: readonly Plane[]): Triangle[] {
  const corners = gather(surface, (triangle) => triangle);
  const planes = piece.map((plane) => clearOf(corners, plane));
  const kept = gather(surface, (triangle) => partsOutside(triangle, planes));
  const caps = planes.flatMap((plane) => {
    const others = planes.filter((other) => other !== plane);
    return crossSection(surface, plane).map((part) =>
      others.reduce((ring, other) => splitConvex(ring, other).below, part).toReversed(),
    );
  });
  return gather([...kept, ...caps], fanOf).filter((triangle) => areaOf(triangle) > SLIVER_AREA);
}

/** The closed surface of what is left of a body when a half space is cut away. */
export function subtractHalfSpace(surface: Triangle[], halfSpace: HalfSpace): Triangle[] {
  return convexPieces(surface, halfSpace).reduce(subtractConvex, surface);
}
