import { Clipper, EndType, FillRule, JoinType, PointInPolygonResult, type Paths64 } from 'clipper2-ts';
import { gather, groupBy, sumBy } from '../../collections.js';
import { toLocal, transformPoint, type Frame } from '../frame.js';
import type { Box } from '../search/box.js';
import { dropZ, lift, type Vec2, type Vec3 } from '../vector.js';
import type { Face, Ring } from './polygon.js';
import {
  asRectangle,
  boundsOf,
  holds,
  keepClearOf,
  ofTwoTriangles,
  overlapOf,
  pathsOf,
  withoutStrip,
} from './rectangles.js';
import { unionOfTiles } from './seams.js';
import { withoutSpikes } from './spikes.js';

/** The polygon library works on integers: hundredths of a millimetre. */
const STEPS_PER_METRE = 1e5;

/** In metres. */
const HAIRLINE = 1e-4;
/** Keeps a corner of 6 degrees. */
const SHARPEST_MITRE = 20;
const MANY_PATHS = 500;

function toPath(points: readonly Vec2[], positive: boolean): Paths64[number] {
  const path = points.map((point) => ({
    // Adding zero turns -0 into 0, which V8 keeps as a small integer.
    x: Math.round(point[0] * STEPS_PER_METRE) + 0,
    y: Math.round(point[1] * STEPS_PER_METRE) + 0,
  }));
  const wound = Clipper.isPositive(path) === positive ? path : path.reverse();
  return wound.length > 4 ? withoutSpikes(wound) : wound;
}

/** To offset, the library takes the first path at the outermost corner for an outer one. A hole may touch that corner. */
function outersFirst(paths: Paths64): Paths64 {
  return paths.length < 2
    ? paths
    : paths.toSorted((a, b) => Number(Clipper.isPositive(b)) - Number(Clipper.isPositive(a)));
}

/** A part of a plane, for set operations. Keep its coordinates near the origin. */
export class Region {
  private constructor(private readonly paths: Paths64) {}

  static of(outer: readonly Vec2[], holes: readonly (readonly Vec2[])[] = []): Region {
    const paths = [toPath(outer, true), ...holes.map((hole) => toPath(hole, false))];
    // Nothing is left of a ring that is only a spike.
    return new Region(paths.filter(({ length }) => length > 0));
  }

  /** A face as seen along the z of `frame`. */
  static ofFace(face: Face, frame: Frame): Region {
    const project = (ring: Ring): Vec2[] => ring.map((point) => dropZ(toLocal(frame, point)));
    return Region.of(project(face.outer), face.holes.map(project));
  }

  /** What the rings cover together, as seen along the z of `frame`. */
  static ofRings(rings: readonly Ring[], frame: Frame): Region {
    return Region.union(rings.map((outer) => Region.ofFace({ outer, holes: [] }, frame)));
  }

  static union(regions: readonly Region[]): Region {
    const paths = gather(regions, (region) => region.paths);
    const whole = asRectangle(paths) ?? ofTwoTriangles(paths);
    if (whole) return new Region(pathsOf(whole));
    const tiled = paths.length > MANY_PATHS ? unionOfTiles(paths) : undefined;
    return new Region(tiled ?? Clipper.union(paths, FillRule.NonZero));
  }

  get isEmpty(): boolean {
    return this.paths.length === 0;
  }

  minus(other: Region): Region {
    const a = asRectangle(this.paths);
    const b = a && asRectangle(other.paths);
    if (this.paths.length === 0 || (b && holds(b, a))) return new Region([]);
    if (b && pathsOf(overlapOf(a, b)).length === 0) return new Region(pathsOf(a));
    return new Region(
      (b && withoutStrip(a, b)) ?? Clipper.difference(this.paths, other.paths, FillRule.NonZero),
    );
  }

  intersect(other: Region): Region {
    if (this.paths.length === 0) return this;
    const a = asRectangle(this.paths);
    const b = asRectangle(other.paths);
    if (a && b) return new Region(pathsOf(overlapOf(a, b)));
    if ((a && keepClearOf(other.paths, a)) || (b && keepClearOf(this.paths, b))) return new Region([]);
    return new Region(Clipper.intersect(this.paths, other.paths, FillRule.NonZero));
  }

  /** What lies before and behind a line across the x or the y axis. */
  halves(axis: 0 | 1, at: number): [Region, Region] {
    const { min, max } = this.box();
    const [right, top] = axis === 0 ? [at, max[1] + 1] : [max[0] + 1, at];
    const before = Region.of([
      [min[0] - 1, min[1] - 1],
      [right, min[1] - 1],
      [right, top],
      [min[0] - 1, top],
    ]);
    return [this.intersect(before), this.minus(before)];
  }

  /** True only if it is a rectangle with all of the other in it. */
  plainlyHolds(other: Region): boolean {
    const whole = asRectangle(this.paths);
    return whole !== undefined && other.paths.every((path) => holds(whole, boundsOf(path)));
  }

  /** Moves every edge outward, or inward if `margin` is negative. */
  grow(margin: number): Region {
    return new Region(
      Clipper.inflatePaths(
        outersFirst(this.paths),
        margin * STEPS_PER_METRE,
        JoinType.Miter,
        EndType.Polygon,
      ),
    );
  }

  /** Whether any part is more than `width` across. */
  isWiderThan(width: number): boolean {
    const only = asRectangle(this.paths);
    const spare = only
      ? Math.min(only.right - only.left, only.top - only.bottom) - width * STEPS_PER_METRE
      : 0;
    // Within a step or two, the library's rounding decides.
    if (Math.abs(spare) > 2) return spare > 0;
    return this.paths.length > 0 && this.grow(-width / 2).area() > 0;
  }

  area(): number {
    return Clipper.areaPaths(this.paths) / STEPS_PER_METRE ** 2;
  }

  /** Twice its area over its perimeter: the width of a strip, and far quicker than `isWiderThan`. */
  meanWidth(): number {
    const perimeter = this.perimeter();
    return perimeter > 0 ? (2 * this.area()) / perimeter : 0;
  }

  perimeter(): number {
    const lengthOf = (path: Paths64[number]): number => {
      let length = 0;
      for (let i = 0, from = path[path.length - 1]!; i < path.length; from = path[i++]!)
        length += Math.sqrt((path[i]!.x - from.x) ** 2 + (path[i]!.y - from.y) ** 2);
      return length;
    };
    return sumBy(this.paths, lengthOf) / STEPS_PER_METRE;
  }

  /** Without the spurs, narrower than `width`, that hang on it. Sharp corners stay. */
  withoutSpurs(width: number): Region {
    if (this.paths.length === 0 || (this.paths.length === 1 && this.paths[0]!.length <= 4)) return this;
    const { paths } = this.grow(-width / 2);
    const body = new Region(
      Clipper.inflatePaths(
        outersFirst(paths),
        (width / 2) * STEPS_PER_METRE,
        JoinType.Miter,
        EndType.Polygon,
        SHARPEST_MITRE,
      ),
    );
    return paths.length > 0 && this.perimeter() - body.perimeter() > 8 * width ? body.healed() : this;
  }

  /** In its plane, at z = 0. */
  box(): Box {
    const { left, right, top, bottom } = Clipper.getBoundsPaths(this.paths);
    const corner = (x: number, y: number): Vec3 => [x / STEPS_PER_METRE, y / STEPS_PER_METRE, 0];
    return { min: corner(left, top), max: corner(right, bottom) };
  }

  /** Without the hairline spurs and cracks, and the spare corners that rounding leaves where regions are joined. */
  healed(): Region {
    if (this.paths.length === 1 && this.paths[0]!.length <= 4) return this;
    const { paths } = this.grow(-HAIRLINE / 5)
      .grow(1.2 * HAIRLINE)
      .grow(-HAIRLINE);
    return new Region(
      Clipper.simplifyPaths(paths, HAIRLINE * STEPS_PER_METRE).filter((path) => path.length > 2),
    );
  }

  /** The separate parts, each with its holes, laid into the xy plane of `frame`. */
  faces(frame: Frame): Face[] {
    if (this.paths.length < 2) return this.rings(frame).outers.map((outer) => ({ outer, holes: [] }));
    const outers = this.paths
      .filter((path) => Clipper.isPositive(path))
      .sort((a, b) => Clipper.area(a) - Clipper.area(b));
    const ownerOf = (hole: Paths64[number]): Paths64[number] | undefined =>
      outers.find(
        (outer) =>
          Clipper.area(outer) > -Clipper.area(hole) &&
          hole.every((point) => Clipper.pointInPolygon(point, outer) !== PointInPolygonResult.IsOutside),
      );
    const holes = groupBy(
      this.paths.filter((path) => !Clipper.isPositive(path)),
      ownerOf,
    );
    return outers.map((outer) => {
      const rings = new Region([outer, ...(holes.get(outer) ?? [])]).rings(frame);
      return { outer: rings.outers[0]!, holes: rings.holes };
    });
  }

  /** The outlines, laid into the xy plane of `frame`. */
  rings(frame: Frame): { outers: Ring[]; holes: Ring[] } {
    const ringsWhere = (positive: boolean): Ring[] =>
      this.paths
        .filter((path) => Clipper.isPositive(path) === positive)
        .map((path) =>
          path.map(({ x, y }) => transformPoint(frame, lift([x / STEPS_PER_METRE, y / STEPS_PER_METRE]))),
        );
    return { outers: ringsWhere(true), holes: ringsWhere(false) };
  }
}
