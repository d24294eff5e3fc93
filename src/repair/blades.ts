// Turns the faces of bodies into the polygons that divide a building into cells.
import { append, maxBy, remembered } from '../collections.js';
import { frameAround, frameFromAxes, transformPoint, type Frame } from '../geometry/frame.js';
import { areaOf, areaVector, heightAbove, type Plane } from '../geometry/polygons/polygon.js';
import { BoxTree } from '../geometry/search/box-tree.js';
import { boxAround, boxIn, type Box } from '../geometry/search/box.js';
import type { Solid } from '../geometry/solids/solid.js';
import {
  cross,
  distance,
  dot,
  interpolate,
  length,
  mean,
  scale,
  subtract,
  Z_AXIS,
  type Vec3,
} from '../geometry/vector.js';
import { SNAP, type Blade } from './cells.js';
import type { Contents } from './contents.js';

/** In metres: how far a blade reaches past its face, so that a gap beside an element becomes a cell of its own. */
const OVERSHOOT = 0.1;
/** Planes are looked up by their normal and their offset, rounded to these steps. */
const NORMAL_STEPS = 61;
const OFFSET_STEP = 0.05;
/** A body with fewer triangles is not curved. One with more would give too many cells if each facet were kept. */
const CURVED = [24, 500] as const;
/** In metres: the triangles of one facet are no further from its plane. */
const FLAT = 2e-4;
/** In square metres. */
const NO_AREA = 1e-8;

/** Its x is level, unless the whole plane is. */
export function uprightFrame(origin: Vec3, normal: Vec3): Frame {
  return (
    (Math.abs(normal[2]) < 0.999 && frameFromAxes(origin, normal, cross(Z_AXIS, normal))) ||
    frameAround(origin, normal)
  );
}

export function rectangleOn(plane: Plane, frame: Frame, { min, max }: Box, x: number, y: number): Blade {
  const [left, right, bottom, top] = [min[0] - x, max[0] + x, min[1] - y, max[1] + y];
  const corners: Vec3[] = [
    [left, bottom, 0],
    [right, bottom, 0],
    [right, top, 0],
    [left, top, 0],
  ];
  return {
    plane,
    ring: corners.map((corner) => transformPoint(frame, corner)),
    area: (right - left) * (top - bottom),
  };
}

/** A level face may be turned any way in plan, and a blade along one of its edges is smaller. */
function frameOf({ normal, offset }: Plane, corners: readonly Vec3[]): Frame {
  const first = corners[0]!;
  const origin = subtract(first, scale(normal, dot(normal, first) - offset));
  if (Math.abs(normal[2]) < 0.999) return uprightFrame(origin, normal);
  const frames = [0, 1, 2].map(
    (i) =>
      frameFromAxes(origin, normal, subtract(corners[(i + 1) % 3]!, corners[i]!)) ??
      frameAround(origin, normal),
  );
  return maxBy(frames, (frame) => {
    const { min, max } = boxIn(frame, corners);
    return -(max[0] - min[0]) * (max[1] - min[1]);
  })!;
}

/** Gives faces that almost share a plane the very same one. Those that come first decide where it is. */
export class Blades {
  private readonly planes = new Map<number, Plane[]>();

  /** `origin` is a point near the bodies. */
  constructor(private readonly origin: Vec3) {}

  /** One for each plane of the solid: a rectangle around all of its faces there. */
  of(solid: Solid): Blade[] {
    const { mesh } = solid;
    const isExact = mesh.size > CURVED[0] && mesh.size < CURVED[1];
    const faces = mesh
      .triangles()
      .map((triangle) => {
        const vector = areaVector(triangle);
        return { triangle, vector, area: length(vector) };
      })
      .filter(({ area }) => area > NO_AREA)
      .sort((a, b) => b.area - a.area);
    const byPlane = new Map<Plane, Vec3[]>();
    for (const { triangle, vector, area } of faces)
      remembered(
        byPlane,
        this.planeOf(triangle, scale(vector, 1 / area), isExact ? byPlane : undefined),
        () => [],
      ).push(...triangle);
    return [...byPlane].map(([plane, corners]) => {
      const frame = frameOf(plane, corners);
      const box = boxIn(frame, corners);
      // The facets of a curve are narrow, and would cut each other to shreds.
      const overshoot = (axis: 0 | 1): number => Math.min(OVERSHOOT, box.max[axis] - box.min[axis]);
      return {
        ...rectangleOn(plane, frame, box, overshoot(0), overshoot(1)),
        body: isExact ? solid : undefined,
      };
    });
  }

  /** A facet does not take the plane of another facet among those of its `own` body. */
  private planeOf(corners: readonly Vec3[], facing: Vec3, own?: Map<Plane, Vec3[]>): Plane {
    // The two sides of a plane are one, and no usual normal is square to this direction.
    const normal = dot(facing, [0.31, 0.57, 0.76]) < 0 ? scale(facing, -1) : facing;
    const [x, y, z] = normal.map((part) => Math.round(part * NORMAL_STEPS) + NORMAL_STEPS);
    const step = Math.round(dot(normal, subtract(corners[0]!, this.origin)) / OFFSET_STEP);
    const keyAt = (offset: number): number => ((offset * 128 + x!) * 128 + y!) * 128 + z!;
    for (const near of [step, step - 1, step + 1]) {
      const known = this.planes
        .get(keyAt(near))
        ?.find((plane) =>
          corners.every((corner) => Math.abs(heightAbove(plane, corner)) <= (own?.has(plane) ? FLAT : SNAP)),
        );
      if (known) return known;
    }
    const plane = { normal, offset: dot(normal, corners[0]!) };
    append(this.planes, keyAt(step), plane);
    return plane;
  }
}

/** In metres: the widest facet of a curve, how far it may stand off an element, and how often that is tested. */
const WIDEST_FACET = 1.5;
const SAGITTA = 0.04;
const STEP = 0.2;
/** The cosines between which the normals of two facets lie: from half a degree to twenty. */
const BENT = [0.94, 0.99996] as const;

/**
 * The blades of a space, without the parts of its facets that run along an element. A curved wall has other facets
 * than the space in it, and the two would cut each other into slivers.
 */
export function offCurves(blades: readonly Blade[], contents: Contents): Blade[] {
  const tree = new BoxTree(blades, ({ ring }) => boxAround(ring));
  const isFacet = ({ plane, ring }: Blade): boolean =>
    tree.near(boxAround(ring), 0).some((other) => {
      const cosine = Math.abs(dot(plane.normal, other.plane.normal));
      return cosine > BENT[0] && cosine < BENT[1];
    });
  return blades.flatMap((blade) => {
    const [a, b, c, d] = blade.ring as [Vec3, Vec3, Vec3, Vec3];
    const [left, right] =
      distance(a, b) > distance(a, d)
        ? ([
            [a, b],
            [d, c],
          ] as const)
        : ([
            [a, d],
            [b, c],
          ] as const);
    const width = distance(left[0], right[0]);
    if (width > WIDEST_FACET || !isFacet(blade)) return blade;
    const steps = Math.ceil(distance(...left) / STEP);
    const rung = (i: number): [Vec3, Vec3] => [
      interpolate(...left, i / steps),
      interpolate(...right, i / steps),
    ];
    const isClear = Array.from(
      { length: steps + 1 },
      (_, i) => !contents.isNearElement(mean(rung(i)), SAGITTA),
    );
    const parts: Blade[] = [];
    for (let first = isClear.indexOf(true); first >= 0;) {
      let last = first;
      while (isClear[last + 1]) last++;
      const ring = [...rung(first), ...rung(last).reverse()];
      if (last > first) parts.push({ plane: blade.plane, ring, area: areaOf(ring) });
      first = isClear.indexOf(true, last + 1);
    }
    return parts;
  });
}
