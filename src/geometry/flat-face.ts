import { maxBy, sumBy } from '../collections.js';
import { BoxTree } from './box-tree.js';
import { boxAround, type Box } from './box.js';
import { frameAround, frameFromAxes, toLocal, transformPoint, type Frame } from './frame.js';
import { areaOf, areaVector, edgesOf, triangulate, type Face, type Ring } from './polygon.js';
import { Region } from './region.js';
import {
  distance,
  dot,
  dropZ,
  lift,
  mean,
  nearestOnSegment,
  normalise,
  subtract,
  type Vec2,
  type Vec3,
} from './vector.js';

function encloses(ring: readonly Vec2[], x: number, y: number): boolean {
  let inside = false;
  for (let i = 0, k = ring.length - 1; i < ring.length; k = i++) {
    const a = ring[i]!;
    const b = ring[k]!;
    if (a[1] > y !== b[1] > y && x < a[0] + ((b[0] - a[0]) * (y - a[1])) / (b[1] - a[1])) inside = !inside;
  }
  return inside;
}

/** A plane polygon with a frame of its own, in which it stays precise however far it is from the origin. */
export class FlatFace implements Face {
  readonly outer: Ring;
  readonly holes: readonly Ring[];
  /** z follows the winding and x the longest edge, so that a rectangle fills its `extent`. */
  readonly frame: Frame;
  readonly area: number;
  readonly box: Box;
  /** The box around it in its own frame. */
  readonly extent: Box;
  readonly isRectangle: boolean;
  private readonly plan: Vec2[][];
  private innerPoint?: Vec3;
  private holeTree?: BoxTree<Ring>;

  constructor({ outer, holes }: Face) {
    this.outer = outer;
    this.holes = holes;
    const normal = normalise(areaVector(outer));
    const [from, to] = maxBy(edgesOf(outer), ([a, b]) => distance(a, b))!;
    this.frame = frameFromAxes(from, normal, subtract(to, from)) ?? frameAround(from, normal);
    this.area = areaOf(outer) - sumBy(holes, areaOf);
    this.box = boxAround(outer);
    this.extent = this.extentOf(outer);
    this.plan = this.rings.map((ring) => ring.map((point) => dropZ(toLocal(this.frame, point))));
    const { min, max } = this.extent;
    this.isRectangle = (max[0] - min[0]) * (max[1] - min[1]) - this.area < 1e-6;
  }

  get normal(): Vec3 {
    return this.frame.z;
  }

  get rings(): Ring[] {
    return [this.outer, ...this.holes];
  }

  /** A point well inside. */
  get inner(): Vec3 {
    if (this.innerPoint) return this.innerPoint;
    const { min, max } = this.extent;
    const pieces = this.isRectangle
      ? [[min, max]]
      : triangulate(this.plan[0]!, this.plan.slice(1)).map((triangle) =>
          triangle.map((point) => lift(point)),
        );
    return (this.innerPoint = transformPoint(this.frame, mean(maxBy(pieces, areaOf) ?? [min, max])));
  }

  extentOf(points: readonly Vec3[]): Box {
    return boxAround(points.map((point) => toLocal(this.frame, point)));
  }

  heightOf(point: Vec3): number {
    return dot(subtract(point, this.frame.origin), this.frame.z);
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
    return other.outer.every((point) => Math.abs(this.heightOf(point)) <= tolerance);
  }

  /** False if, seen along the normal, the points' box overlaps the face's by no more than `width`. */
  mayOverlap(points: readonly Vec3[], width: number): boolean {
    const [a, b] = [this.extent, this.extentOf(points)];
    return [0, 1].every((i) => Math.min(a.max[i]!, b.max[i]!) - Math.max(a.min[i]!, b.min[i]!) > width);
  }

  /** Whether the face is a rectangle that, seen along the normal, has all the points within `margin`. */
  surrounds(points: readonly Vec3[], margin: number): boolean {
    if (!this.isRectangle) return false;
    const [a, b] = [this.extent, this.extentOf(points)];
    return [0, 1].every((i) => b.min[i]! >= a.min[i]! - margin && b.max[i]! <= a.max[i]! + margin);
  }

  /** Whether the two outer rings, seen along the normal, keep within `tolerance` of each other. */
  hasOutlineOf(other: FlatFace, tolerance: number): boolean {
    const [a, b] = [this.extent, this.extentOf(other.outer)];
    const differs = (i: number): boolean =>
      Math.abs(a.min[i]! - b.min[i]!) > tolerance || Math.abs(a.max[i]! - b.max[i]!) > tolerance;
    if (differs(0) || differs(1)) return false;
    if (this.isRectangle && other.isRectangle && Math.abs(this.area - other.area) < 1e-6) return true;
    const flatten = ({ outer }: Face): Ring => outer.map((point) => lift(dropZ(toLocal(this.frame, point))));
    const [mine, theirs] = [flatten(this), flatten(other)];
    const follows = (ring: Ring, guide: Ring): boolean => {
      const edges = edgesOf(guide);
      return ring.every((point) =>
        edges.some(
          ([from, to]) => distance(point, nearestOnSegment(point, from, to)) <= tolerance * Math.SQRT2,
        ),
      );
    };
    return follows(mine, theirs) && follows(theirs, mine);
  }
}

/** The parts of a region in the plane of `frame` that are more than `width` across. */
export function widePartsOf(region: Region, frame: Frame, width: number): FlatFace[] {
  if (!region.isWiderThan(width)) return [];
  const parts = region.faces(frame).map((face) => new FlatFace(face));
  return parts.length === 1 ? parts : parts.filter((part) => part.regionOf().isWiderThan(width));
}

/** Joins the faces that share a plane. */
export function mergeCoplanar(faces: readonly FlatFace[], tolerance: number): FlatFace[] {
  if (faces.length < 2) return [...faces];
  const tree = new BoxTree(faces, ({ box }) => box);
  const taken = new Set<FlatFace>();
  return [...faces]
    .sort((a, b) => b.area - a.area)
    .flatMap((first) => {
      if (taken.has(first)) return [];
      const group = [first];
      taken.add(first);
      for (const member of group) {
        for (const other of tree.near(member.box, tolerance)) {
          if (taken.has(other) || !first.holdsInPlane(other, tolerance)) continue;
          taken.add(other);
          group.push(other);
        }
      }
      if (group.length === 1) return group;
      // The union winds anticlockwise in the frame, as its largest face does.
      return Region.union(group.map((face) => first.regionOf(face)))
        .faces(first.frame)
        .map((face) => new FlatFace(face))
        .filter(({ area }) => area > 0);
    });
}
