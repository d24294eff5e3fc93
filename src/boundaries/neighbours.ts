import { append, gather, NONE, remembered, sumBy } from '../collections.js';
import { offsetAlong } from '../geometry/frame.js';
import { FlatFace, widePartsOf } from '../geometry/polygons/flat-face.js';
import { splitConvex, type Face } from '../geometry/polygons/polygon.js';
import { Region } from '../geometry/polygons/region.js';
import { BoxTree } from '../geometry/search/box-tree.js';
import { boxAround, isNearAt, unionOf, type Box } from '../geometry/search/box.js';
import type { Solid } from '../geometry/solids/solid.js';
import { advanced, dot, scale, subtract, vec3, type Vec3 } from '../geometry/vector.js';
import type { Bodies } from './bodies.js';
import {
  elementOf,
  isOutdoors,
  type AdjacentSpace,
  type BoundaryFace,
  type BoundedSpace,
  type Opposite,
} from './bounded-space.js';
import { CAVITY, crossing, THICKEST } from './crossing.js';
import { FaceIndex } from './face-index.js';

/** The cosine up to which two faces count as facing each other: 18 degrees. */
const FACING = 0.95;
/** The cosine up to which a bend is one between facets, and no corner: 46 degrees. */
const SHARPEST_FACET = 0.69;
/** Where to look for the spaces beside a partition, in metres. Odd figures miss the faces of a building. */
const FLANK_DEPTHS = [0.3137, 0.6137];
const FLANK_OFFSET = 0.0713;
const SEAM = 2e-4;
/** Among up to so many faces, a look at each is quicker than a search. */

export function tangentOf(cosine: number): number {
  return Math.sqrt(Math.max(0, 1 - cosine ** 2)) / Math.abs(cosine);
}

/** Looks behind boundaries. */
export class Neighbours {
  private readonly faces: FaceIndex;
  private readonly facesOfSpaces = new Map<BoundedSpace, BoxTree<BoundaryFace>>();
  private readonly boundedSpaces: BoxTree<BoundedSpace>;

  constructor(
    boundedSpaces: readonly BoundedSpace[],
    private readonly bodies: Bodies,
    private readonly tolerance: number,
  ) {
    const placed = gather(boundedSpaces, ({ faces, displacement }) => (displacement ? [] : faces));
    this.faces = new FaceIndex(placed, FACING);
    const boxesOf = (boundedSpace: BoundedSpace): Box[] => {
      const solids = this.solidsOf(boundedSpace);
      return solids.length > 0
        ? solids.map(({ box }) => box)
        : boundedSpace.faces.map(({ polygon }) => polygon.box);
    };
    this.boundedSpaces = new BoxTree(
      boundedSpaces.filter((boundedSpace) => !isOutdoors(boundedSpace) && boxesOf(boundedSpace).length > 0),
      (boundedSpace) => unionOf(boxesOf(boundedSpace)),
    );
  }

  /** The faces that face this one from behind and may overlap it, nearest first. */
  opposite(face: BoundaryFace, outward: Vec3): readonly Opposite[] {
    const { polygon } = face;
    const found: Opposite[] = [];
    for (const other of this.faces.against(outward, this.reachOf(polygon, outward), this.tolerance)) {
      const facing = other.outward
        ? -dot(other.outward, outward)
        : Math.abs(dot(other.polygon.normal, outward));
      if (facing < FACING || other.boundary === face.boundary) continue;
      const depth = offsetAlong(polygon.inner, outward, other.polygon.inner);
      if (depth < -this.tolerance || depth > THICKEST || !polygon.mayOverlap(other.polygon.outer, 0))
        continue;
      found.push({ face: other, depth });
    }
    // A copy has no spare room to keep.
    return found.length > 0 ? found.sort((a, b) => a.depth - b.depth).slice() : NONE;
  }

  /** Whether only construction lies between a face and its opposite. */
  adjoins(face: BoundaryFace, outward: Vec3, { face: other, depth }: Opposite): boolean {
    if (depth <= CAVITY) return true;
    const element = elementOf(face);
    if (element && element === elementOf(other) && depth <= THICKEST / 2) return true;
    return crossing(this.bodies, face.polygon.inner, outward, depth) === 'layers';
  }

  /** The sharpest bend, as a tangent, from a face to the next facet of its element. 0 if it is no facet. */
  bend(face: BoundaryFace, outward: Vec3): number {
    const element = elementOf(face);
    if (!element) return 0;
    const { boundedSpace, polygon } = face;
    const { box } = polygon;
    let least = 1;
    for (const other of this.facesNear(boundedSpace, box)) {
      if (other.boundary.element !== element || other === face || !other.outward) continue;
      const cosine = dot(other.outward, outward);
      const isFacet =
        cosine > SHARPEST_FACET &&
        isNearAt(other.polygon.bounds, 0, box, this.tolerance) &&
        !other.polygon.holdsInPlane(polygon, this.tolerance / 10);
      if (isFacet) least = Math.min(least, cosine);
    }
    return tangentOf(least);
  }

  /** Whether indoor spaces lie to both sides of what is behind a strip, as they do beside a partition. */
  flank({ polygon, boundedSpace }: BoundaryFace, outward: Vec3): boolean {
    const across = polygon.sizeAlong(1);
    if (across > THICKEST / 2 + this.tolerance) return false;
    return [1, -1].every((sign) =>
      FLANK_DEPTHS.some((depth) => {
        const beside = advanced(polygon.inner, polygon.frame.y, sign * (across / 2 + FLANK_OFFSET));
        const point = advanced(beside, outward, depth);
        return this.boundedSpaces
          .near(boxAround([point]), 0)
          .some(
            (other) =>
              other !== boundedSpace && this.bodies.known(other.space).some((solid) => solid.contains(point)),
          );
      }),
    );
  }

  /**
   * The other indoor spaces that lie behind a face with only construction between, the largest share first.
   * A share must be more than `width` across.
   */
  adjacent(polygon: FlatFace, own: BoundedSpace, outward: Vec3, width: number): AdjacentSpace[] {
    const boundedSpaces = this.boundedSpaces.near(this.reachOf(polygon, outward), this.tolerance);
    const views = gather(boundedSpaces, (boundedSpace) =>
      boundedSpace === own ? [] : this.viewsOf(boundedSpace, polygon, outward),
    );
    if (views.length === 0) return [];
    views.sort((a, b) => a.depth - b.depth);
    const found = new Map<BoundedSpace, Region[]>();
    let rest = polygon.regionOf();
    for (const view of views) {
      const { boundedSpace, sides, depth } = view;
      const region = Region.union(sides);
      const seen = rest.intersect(region).faces(polygon.frame);
      if (seen.length === 0) continue;
      for (const part of seen) {
        const isAdjoining =
          depth <= CAVITY || crossing(this.bodies, new FlatFace(part).inner, outward, depth) === 'layers';
        if (isAdjoining) append(found, boundedSpace, polygon.regionOf(part));
      }
      if (view !== views.at(-1)) rest = rest.minus(region);
      if (rest.isEmpty) break;
    }
    return [...found]
      .map(([boundedSpace, regions]) => {
        // Growing closes the seams between the views of a curved face.
        const joined = Region.union(regions).grow(SEAM).grow(-SEAM);
        const parts = widePartsOf(joined, polygon.frame, width);
        return { boundedSpace, parts, area: sumBy(parts, ({ area }) => area) };
      })
      .filter(({ parts }) => parts.length > 0)
      .sort((a, b) => b.area - a.area);
  }

  /** The faces of a space that come near a box. */
  private facesNear(boundedSpace: BoundedSpace, box: Box): readonly BoundaryFace[] {
    const { faces } = boundedSpace;

    const tree = remembered(
      this.facesOfSpaces,
      boundedSpace,
      () => new BoxTree(faces, ({ polygon }) => polygon.bounds),
    );
    return tree.near(box, this.tolerance);
  }

  /** Empty for a space that goes by its boundaries instead. */
  private solidsOf({ space, isOnCentreLines }: BoundedSpace): Solid[] {
    return isOnCentreLines ? [] : this.bodies.known(space);
  }

  private reachOf({ bounds }: FlatFace, outward: Vec3): Box {
    const x = outward[0] * THICKEST;
    const y = outward[1] * THICKEST;
    const z = outward[2] * THICKEST;
    return {
      min: vec3(bounds[0]! + Math.min(0, x), bounds[1]! + Math.min(0, y), bounds[2]! + Math.min(0, z)),
      max: vec3(bounds[3]! + Math.max(0, x), bounds[4]! + Math.max(0, y), bounds[5]! + Math.max(0, z)),
    };
  }

  /** The faces of a space that are turned to `face`, as seen from it, joined by their distance. */
  private viewsOf(
    boundedSpace: BoundedSpace,
    polygon: FlatFace,
    outward: Vec3,
  ): { boundedSpace: BoundedSpace; sides: Region[]; depth: number }[] {
    const solids = this.solidsOf(boundedSpace);
    // Most spaces near a face only touch the edge of what lies behind it.
    if (solids.length > 0 && !solids.some(({ box }) => polygon.mayOverlapBox(box, this.tolerance))) return [];
    const reach = this.reachOf(polygon, outward);
    const limit = { normal: outward, offset: dot(outward, polygon.inner) + THICKEST };
    const sides: Face[] =
      solids.length > 0
        ? gather(solids, (solid) => solid.trianglesFacing(scale(outward, -1), FACING, reach)).map(
            (triangle) => ({ outer: splitConvex(triangle, limit).below, holes: [] }),
          )
        : this.faces
            .against(outward, reach, this.tolerance)
            .filter(
              (other) =>
                other.boundedSpace === boundedSpace &&
                other.outward &&
                dot(other.outward, outward) <= -FACING,
            )
            .map((other) => other.polygon);
    const byDepth = new Map<number, Region[]>();
    for (const side of sides) {
      if (side.outer.length < 3 || !polygon.mayOverlap(side.outer, this.tolerance)) continue;
      const depth = Math.min(...side.outer.map((point) => dot(subtract(point, polygon.inner), outward)));
      if (depth >= -this.tolerance && depth <= THICKEST)
        append(byDepth, Math.round(depth * 1000), polygon.regionOf(side));
    }
    return [...byDepth].map(([millimetres, regions]) => ({
      boundedSpace,
      sides: regions,
      depth: millimetres / 1000,
    }));
  }
}
