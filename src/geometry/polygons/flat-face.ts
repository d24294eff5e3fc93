import { maxBy, numbersFor, sortNumbers, sumBy } from '../../collections.js';
import {
  frameAround,
  frameFromAxes,
  IDENTITY,
  offsetAlong,
  toLocal,
  transformPoint,
  type Frame,
} from '../frame.js';
import { BoxTree } from '../search/box-tree.js';
import {
  boxAround,
  boxAt,
  boxIn,
  centreAt,
  centreOf,
  isNearAt,
  putBoxIn,
  type Bounds,
  type Box,
} from '../search/box.js';
import { dropZ, length, lift, mean, normalise, subtract, type Vec2, type Vec3 } from '../vector.js';
import { areaOf, areaVector, triangulate, type Face, type Ring } from './polygon.js';
import { Region } from './region.js';
import { encloses, follows, longestEdge } from './rings.js';

/** In metres, for coordinates as large as a map's. */
const ROUNDING = 1e-5;

/** The box around other points in the frame of the face in hand. It spares the innermost loops a box each time. */
const seen = numbersFor(6);

/** A plane polygon with a frame of its own, in which it stays precise however far it is from the origin. */
export class FlatFace implements Face {
  readonly outer: Ring;
  readonly holes: readonly Ring[];
  /** z follows the winding and x the longest edge, so that a rectangle fills its `extent`. */
  readonly frame: Frame;
  readonly area: number;
  readonly isRectangle: boolean;
  /** The corners of `box`, then those of `extent`. As objects they would be a tenth of what a large model keeps. */
  readonly bounds: Bounds;
  private flatRings?: Vec2[][];
  private innerPoint?: Vec3;
  private holeTree?: BoxTree<Ring>;

  constructor({ outer, holes }: Face) {
    this.outer = outer;
    this.holes = holes;
    const vector = areaVector(outer);
    const normal = normalise(vector);
    const start = longestEdge(outer);
    const from = outer[start]!;
    this.frame =
      frameFromAxes(from, normal, subtract(outer[(start + 1) % outer.length]!, from)) ??
      frameAround(from, normal);
    this.area = length(vector) - (holes.length > 0 ? sumBy(holes, areaOf) : 0);
    const bounds = (this.bounds = numbersFor(12));
    putBoxIn(bounds, 0, IDENTITY, outer);
    putBoxIn(bounds, 6, this.frame, outer);
    this.isRectangle = this.sizeAlong(0) * this.sizeAlong(1) - this.area < 1e-6;
  }

  get box(): Box {
    return boxAt(this.bounds, 0);
  }

  /** The box around it in its own frame. */
  get extent(): Box {
    return boxAt(this.bounds, 6);
  }

  /** The length of `extent` along the x or y of its frame. */
  sizeAlong(axis: 0 | 1): number {
    return this.bounds[9 + axis]! - this.bounds[6 + axis]!;
  }

  private get plan(): Vec2[][] {
    return (this.flatRings ??= this.rings.map((ring) =>
      ring.map((point) => dropZ(toLocal(this.frame, point))),
    ));
  }

  get normal(): Vec3 {
    return this.frame.z;
  }

  get rings(): Ring[] {
    return this.holes.length > 0 ? [this.outer, ...this.holes] : [this.outer];
  }

  /** A point well inside. */
  get inner(): Vec3 {
    if (this.innerPoint) return this.innerPoint;
    if (this.isRectangle) return (this.innerPoint = transformPoint(this.frame, centreAt(this.bounds, 6)));
    const { min, max } = this.extent;
    const pieces = triangulate(this.plan[0]!, this.plan.slice(1)).map((triangle) =>
      triangle.map((point) => lift(point)),
    );
    return (this.innerPoint = transformPoint(this.frame, mean(maxBy(pieces, areaOf) ?? [min, max])));
  }

  extentOf(points: readonly Vec3[]): Box {
    return boxIn(this.frame, points);
  }

  heightOf(point: Vec3): number {
    return offsetAlong(this.frame.origin, this.frame.z, point);
  }

  /** Whether the point, seen along the normal, is on the face. */
  covers(point: Vec3): boolean {
    const [x, y] = toLocal(this.frame, point);
    return this.plan.every((ring, i) => encloses(ring, x, y) === (i === 0));
  }

  /** Another face, or this one, as seen along the normal. */
  regionOf(face: Face = this): Region {
    return Region.ofFace(face, this.frame);
  }

  /** The face with only those holes that come within `margin` of the box. */
  withHolesNear(box: Box, margin: number): Face {
    if (this.holes.length < 2) return this;
    this.holeTree ??= new BoxTree(this.holes, boxAround);
    return { outer: this.outer, holes: this.holeTree.near(box, margin) };
  }

  holdsInPlane(other: Face, tolerance: number): boolean {
    const { outer } = other;
    for (let i = 0; i < outer.length; i++)
      if (!(Math.abs(this.heightOf(outer[i]!)) <= tolerance)) return false;
    return true;
  }

  /** False if, seen along the normal, the points' box overlaps the face's by no more than `width`. */
  mayOverlap(points: readonly Vec3[], width: number): boolean {
    putBoxIn(seen, 0, this.frame, points);
    return this.overlapWithSeen(0) > width && this.overlapWithSeen(1) > width;
  }

  /** The same for all that is in a box. It is true wherever rounding could decide. */
  mayOverlapBox(box: Box, width: number): boolean {
    const least = width - ROUNDING;
    return this.boxOverlapAlong(0, box) > least && this.boxOverlapAlong(1, box) > least;
  }

  /** The same for a box in the face's frame. */
  mayOverlapExtent(other: Box, width: number): boolean {
    const { min, max } = this.extent;
    return (
      Math.min(max[0], other.max[0]) - Math.max(min[0], other.min[0]) > width &&
      Math.min(max[1], other.max[1]) - Math.max(min[1], other.min[1]) > width
    );
  }

  private overlapWithSeen(axis: 0 | 1): number {
    return Math.min(this.bounds[9 + axis]!, seen[3 + axis]!) - Math.max(this.bounds[6 + axis]!, seen[axis]!);
  }

  private boxOverlapAlong(axis: 0 | 1, box: Box): number {
    const { origin, x, y } = this.frame;
    const way = axis === 0 ? x : y;
    let min = 0;
    let max = 0;
    for (let i = 0; i < 3; i++) {
      const first = (box.min[i]! - origin[i]!) * way[i]!;
      const second = (box.max[i]! - origin[i]!) * way[i]!;
      min += Math.min(first, second);
      max += Math.max(first, second);
    }
    return Math.min(this.bounds[9 + axis]!, max) - Math.max(this.bounds[6 + axis]!, min);
  }

  /** Whether the face is a rectangle that, seen along the normal, has all the points within `margin`. */
  surrounds(points: readonly Vec3[], margin: number): boolean {
    return this.surroundsExtent(this.extentOf(points), margin);
  }

  /** The same for a box in the face's frame. */
  surroundsExtent(other: Box, margin: number): boolean {
    const { min, max } = this.extent;
    const holds = (i: 0 | 1): boolean => other.min[i] >= min[i] - margin && other.max[i] <= max[i] + margin;
    return this.isRectangle && holds(0) && holds(1);
  }

  /** Whether the two outer rings, seen along the normal, keep within `tolerance` of each other. */
  hasOutlineOf(other: FlatFace, tolerance: number): boolean {
    putBoxIn(seen, 0, this.frame, other.outer);
    for (let i = 0; i < 5; i++)
      if (i !== 2 && Math.abs(this.bounds[6 + i]! - seen[i]!) > tolerance) return false;
    if (this.isRectangle && other.isRectangle && Math.abs(this.area - other.area) < 1e-6) return true;
    const flatten = ({ outer }: Face): Ring => outer.map((point) => lift(dropZ(toLocal(this.frame, point))));
    const [mine, theirs] = [flatten(this), flatten(other)];
    const margin = tolerance * Math.SQRT2;
    return follows(mine, theirs, margin) && follows(theirs, mine, margin);
  }
}

/** The parts of a region in the plane of `frame` that are more than `width` across. */
export function widePartsOf(region: Region, frame: Frame, width: number): FlatFace[] {
  if (!region.isWiderThan(width)) return [];
  const parts = region.faces(frame).map((face) => new FlatFace(face));
  return parts.length === 1 ? parts : parts.filter((part) => part.regionOf().isWiderThan(width));
}

/** Cuts a polygon through its holes, until it has none. */
export function withoutHoles(polygon: FlatFace): FlatFace[] {
  const { holes } = polygon;
  if (holes.length === 0) return [polygon];
  const middleOf = (hole: Ring): number => centreOf(polygon.extentOf(hole))[0];
  // Among many holes, a cut through the middle one halves the work that is left.
  const x =
    holes.length > MANY_HOLES
      ? sortNumbers(holes.map(middleOf))[holes.length >> 1]!
      : middleOf(maxBy(holes, areaOf)!);
  return (
    polygon
      .regionOf()
      .halves(0, x)
      .flatMap((half) => half.faces(polygon.frame))
      // A hole that is too thin to cut through is dropped.
      .flatMap((part) =>
        withoutHoles(
          new FlatFace(part.holes.length < holes.length ? part : { outer: part.outer, holes: [] }),
        ),
      )
  );
}

const MANY_HOLES = 8;
const MANY_FACES = 100;

interface Merging {
  /** Whether two faces in one plane belong together. */
  isAlike?: (a: FlatFace, b: FlatFace) => boolean;
  /** Gets each union before it falls into parts. */
  finish?: (union: Region) => Region;
}

/** Joins the faces that share a plane. */
export function mergeCoplanar(
  faces: readonly FlatFace[],
  tolerance: number,
  { isAlike = () => true, finish = (union) => union }: Merging = {},
): FlatFace[] {
  if (faces.length < 2) return [...faces];
  const tree = new BoxTree(faces, ({ box }) => box);
  const taken = new Set<FlatFace>();
  return [...faces]
    .sort((a, b) => b.area - a.area)
    .flatMap((first) => {
      if (taken.has(first)) return [];
      const group = [first];
      taken.add(first);
      // The boxes of a fan of triangles all meet, so there it is quicker to look through the faces that are left.
      let left: FlatFace[] | undefined;
      for (const { box } of group) {
        left &&= left.filter((other) => !taken.has(other));
        const near =
          left?.filter(({ bounds }) => isNearAt(bounds, 0, box, tolerance)) ?? tree.near(box, tolerance);
        if (!left && group.length > MANY_FACES && near.length > MANY_FACES)
          left = faces.filter((other) => first.holdsInPlane(other, tolerance));
        for (const other of near) {
          if (taken.has(other) || !first.holdsInPlane(other, tolerance) || !isAlike(first, other)) continue;
          taken.add(other);
          group.push(other);
        }
      }
      if (group.length === 1) return group;
      // The union winds anticlockwise in the frame, as its largest face does.
      return finish(Region.union(group.map((face) => first.regionOf(face))))
        .faces(first.frame)
        .map((face) => new FlatFace(face))
        .filter(({ area }) => area > 0);
    });
}
