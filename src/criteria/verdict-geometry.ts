import { around, gather, NONE } from '../collections.js';
import {
  angleOf,
  circleLoop,
  rectangleLoop,
  signedArea,
  sweepBetween,
  type Arc,
  type Loop,
} from '../geometry/curves/loop.js';
import { frameFromAxes, IDENTITY, toLocal, type Frame } from '../geometry/frame.js';
import type { Triangle } from '../geometry/polygons/polygon.js';
import type { HalfSpace } from '../geometry/solids/half-space.js';
import {
  degreesBetween,
  distance2,
  normalise,
  ORIGIN,
  scale,
  vec2,
  X_AXIS,
  Z_AXIS,
  type Vec2,
  type Vec3,
} from '../geometry/vector.js';
import type { ExpectedBody, ExpectedBoundary } from './case-criteria.js';
import type {
  ArcEntry,
  BodyEntry,
  BoundaryEntry,
  CutEntry,
  ElementEntry,
  MeasuresEntry,
  OutlineEntry,
  PlacedEntry,
} from './verdict-format.js';
import type { KeyPath } from './yaml/yaml-file.js';

export type Mistake = (path: KeyPath, reason: string) => Error;

const XZ_PLANE: Frame = { origin: ORIGIN, x: X_AXIS, y: Z_AXIS, z: [0, -1, 0] };
const SQUARE_WITHIN_DEGREES = 0.05;

function isArc(entry: Vec2 | ArcEntry): entry is ArcEntry {
  return 'radius' in entry;
}

/** Turns a verdict file's numbers into geometry in metres, and refuses those that contradict each other. */
export class VerdictGeometry {
  constructor(
    private readonly metres: number,
    private readonly tolerance: number,
    private readonly mistake: Mistake,
  ) {}

  length<T extends number | undefined>(value: T): T {
    return (value === undefined ? value : value * this.metres) as T;
  }

  point(point: Vec3): Vec3 {
    return this.metres === 1 ? point : scale(point, this.metres);
  }

  frame({ origin = ORIGIN, axes }: PlacedEntry, path: KeyPath): Frame {
    const frame = frameFromAxes(this.point(origin), axes?.z, axes?.x);
    const isSquare = (axis: 'x' | 'y'): boolean =>
      !axes?.[axis] || degreesBetween(frame![axis], axes[axis]) <= SQUARE_WITHIN_DEGREES;
    if (!frame || !isSquare('x') || !isSquare('y'))
      throw this.mistake([...path, 'axes'], 'must be right-handed and at right angles');
    return frame;
  }

  body(entry: BodyEntry, path: KeyPath): ExpectedBody {
    const plane = entry.plane === 'xz' ? XZ_PLANE : IDENTITY;
    const direction = toLocal(plane, normalise(entry.direction ?? Z_AXIS));
    if (Math.abs(direction[2]) < 1e-6)
      throw this.mistake([...path, 'direction'], "must lead out of the outline's plane");
    if (entry.type && (entry.type === 'Clipping') !== (entry.cuts !== undefined)) {
      throw this.mistake([...path, 'type'], 'must be Clipping if there are cuts, and only then');
    }
    return {
      identifier: entry.identifier ?? 'Body',
      type: entry.type,
      profileType: entry.profileType ?? 'AREA',
      form: entry.rectangle ? 'rectangle' : entry.circle ? 'circle' : 'curve',
      area: { outer: this.profile(entry, path), holes: this.holes(entry.holes, path) },
      position: entry.position ? { ...plane, origin: this.point(entry.position) } : plane,
      direction,
      depth: this.length(entry.depth),
      cuts: (entry.cuts ?? []).map((cut, i) => this.cut(cut, [...path, 'cuts', i])),
    };
  }

  polyhedron({ corners, triangles }: NonNullable<ElementEntry['polyhedron']>, path: KeyPath): Triangle[] {
    return triangles.map(([a, b, c], i) => {
      const corner = (number: number): Vec3 => {
        const point = corners[number - 1];
        if (!point)
          throw this.mistake([...path, 'triangles', i], `must name corners from 1 to ${corners.length}`);
        return this.point(point);
      };
      return [corner(a), corner(b), corner(c)];
    });
  }

  measures({ outermost, area, volume }: MeasuresEntry): MeasuresEntry {
    return {
      outermost: outermost.map((point) => this.point(point)),
      area: area * this.metres ** 2,
      volume: volume === undefined ? undefined : volume * this.metres ** 3,
    };
  }

  boundaryShape(
    { points, holes, facets, measures }: BoundaryEntry,
    path: KeyPath,
  ): ExpectedBoundary['shape'] {
    if ([points, facets, measures].filter(Boolean).length > 1)
      throw this.mistake(path, 'may have only one of "points", "facets" and "measures"');
    if (holes && !points) throw this.mistake([...path, 'holes'], 'needs "points"');
    if (points) return { outline: this.outline(points, [...path, 'points']), holes: this.holes(holes, path) };
    if (!facets) return { measures: measures && this.measures(measures) };
    const arc = this.arc(facets.from, facets.arc, facets.to, [...path, 'facets', 'arc']);
    const { depth, chord, count, spaceIs } = facets;
    return {
      start: this.flatPoint(facets.from),
      arc,
      depth: this.length(depth),
      chord: this.length(chord),
      count,
      spaceIs,
    };
  }

  private holes(entries: OutlineEntry[] | undefined, path: KeyPath): readonly Loop[] {
    return entries?.map((entry, i) => this.outline(entry, [...path, 'holes', i])) ?? NONE;
  }

  private flatPoint(point: Vec2): Vec2 {
    return this.metres === 1 ? point : vec2(point[0] * this.metres, point[1] * this.metres);
  }

  private profile({ points, rectangle, circle }: BodyEntry, path: KeyPath): Loop {
    if (points && !rectangle && !circle) return this.outline(points, [...path, 'points']);
    if (circle && !points && !rectangle)
      return circleLoop(this.flatPoint(circle.centre), this.length(circle.radius));
    if (!rectangle || points || circle)
      throw this.mistake(path, 'needs exactly one of "points", "rectangle" and "circle"');
    return rectangleLoop(
      this.flatPoint(rectangle.centre),
      this.length(rectangle.xDim),
      this.length(rectangle.yDim),
    );
  }

  private cut(entry: CutEntry, path: KeyPath): HalfSpace {
    const bound = entry.bound && {
      position: this.frame(entry.bound, [...path, 'bound']),
      outline: this.outline(entry.bound.points, [...path, 'bound', 'points']),
    };
    return { plane: this.frame(entry, path), agreement: entry.agreement, bound };
  }

  private outline(entries: OutlineEntry, path: KeyPath): Loop {
    const loop = gather(entries, (entry, i): Loop => {
      const next = around(entries, i + 1);
      const afterNext = around(entries, i + 2);
      if (isArc(entry) && isArc(next))
        throw this.mistake([...path, i], 'must be followed by the point where the arc ends');
      if (isArc(entry)) return [];
      const point = this.flatPoint(entry);
      return isArc(next) && !isArc(afterNext)
        ? [{ point, arc: this.arc(entry, next, afterNext, [...path, i + 1]) }]
        : [{ point }];
    });
    if (Math.abs(signedArea(loop)) < 1e-9) throw this.mistake(path, 'must enclose an area');
    // A copy has no spare room.
    return loop.slice();
  }

  private arc(from: Vec2, { radius, centre, turn }: ArcEntry, to: Vec2, path: KeyPath): Arc {
    if ([from, to].some((end) => Math.abs(distance2(end, centre) - radius) > this.tolerance)) {
      throw this.mistake(path, `must have both of its ends at its radius, ${radius}, from its centre`);
    }
    const sweep = sweepBetween(angleOf(from, centre), angleOf(to, centre), turn === 'anticlockwise');
    return { centre: this.flatPoint(centre), sweep };
  }
}
