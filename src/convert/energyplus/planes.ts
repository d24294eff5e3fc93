// The engine turns the building to true north before it tests a surface, so we fit the surfaces in those coordinates.
import { gather } from '../../collections.js';
import { azimuthOf, frameFacing, tiltOf } from '../../geometry/bearing.js';
import { frameFromAxes, toLocal, transformPoint, transformVector, type Frame } from '../../geometry/frame.js';
import { signedAreaOf } from '../../geometry/polygons/convex-parts.js';
import type { FlatFace } from '../../geometry/polygons/flat-face.js';
import type { Ring } from '../../geometry/polygons/polygon.js';
import { boxAround } from '../../geometry/search/box.js';
import {
  add,
  advanced,
  cross,
  direction,
  dot,
  mean,
  normalise,
  ORIGIN,
  subtract,
  Z_AXIS,
  type Vec2,
  type Vec3,
} from '../../geometry/vector.js';
import type { SimulationModel } from '../simulation-model.js';

/** In metres: how far a corner may move, so that its surface lies exactly along an axis. */
const MOST_SHIFT = 0.002;
/** The sine of the largest such turn. */
const MOST_TURN = 0.005;
/** In metres: how far the middle of any piece of a wall is above its foot, at least. */
const LEAST_RISE = 0.003;

export class EngineAxes {
  /** In the model's coordinates, with y to true north. */
  private readonly frame: Frame;

  constructor({ origin: [x, y, ground], energy }: SimulationModel) {
    const angle = (energy.north * Math.PI) / 180;
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    // The engine warns of an outdoor surface whose middle is below z = 0, as in a light well.
    const lowest = gather(energy.zones, ({ surfaces }) =>
      surfaces.filter(({ behind }) => behind === 'outdoors'),
    ).reduce(
      (least, { polygon: { box } }) =>
        Math.min(least, box.min[2] + Math.min(LEAST_RISE, (box.max[2] - box.min[2]) / 4 - MOST_SHIFT)),
      Infinity,
    );
    const origin: Vec3 = [x, y, Math.min(ground, Math.floor(lowest * 100) / 100)];
    this.frame = { origin, x: direction(cos, -sin, 0), y: direction(sin, cos, 0), z: Z_AXIS };
  }

  fromModel(point: Vec3): Vec3 {
    return toLocal(this.frame, point);
  }

  /** Along the model's axes again, but from the new origin. */
  toFile(point: Vec3): Vec3 {
    return transformVector(this.frame, point);
  }

  toModel(point: Vec3): Vec3 {
    return transformPoint(this.frame, point);
  }

  /** Anticlockwise in the frame. */
  outlineOf(ring: Ring, frame: Frame): Vec2[] {
    const outline = ring.map((point) => placeIn(frame, this.fromModel(point)));
    return signedAreaOf(outline) < 0 ? outline.reverse() : outline;
  }

  /**
   * x runs to the right and y up the slope, as seen from outside. The engine tests a surface in its shadow on the first
   * axis plane where that has an area, so one that is almost along an axis is made exactly so.
   */
  planeOf(polygon: FlatFace, outward: Vec3): Frame {
    const turned = (way: Vec3): Vec3 => toLocal({ ...this.frame, origin: ORIGIN }, way);
    const corners = polygon.outer.map((point) => this.fromModel(point));
    const { min, max } = boxAround(corners);
    const sense = dot(polygon.normal, outward) < 0 ? -1 : 1;
    const [x, y, z] = turned(polygon.normal).map((part, i) =>
      Math.abs(part) < Math.min(MOST_TURN, (2 * MOST_SHIFT) / (max[i]! - min[i]!)) ? 0 : sense * part,
    );
    const [origin, normal] = [mean(corners), normalise([x!, y!, z!])];
    const isLevel = Math.abs(normal[2]) > 0.9999;
    return isLevel
      ? frameFromAxes(origin, normal, turned(polygon.frame.x))!
      : frameFacing(origin, azimuthOf(normal), tiltOf(normal));
  }
}

/** The frame as it falls on the plane of its partner. Midway between their normals, every area stays the same. */
export function castOn(frame: Frame, plane: Frame): Frame {
  const way = normalise(subtract(frame.z, plane.z));
  const along = (vector: Vec3): Vec3 => advanced(vector, way, -dot(vector, plane.z) / dot(way, plane.z));
  return {
    origin: add(plane.origin, along(subtract(frame.origin, plane.origin))),
    x: along(frame.x),
    y: along(frame.y),
    z: plane.z,
  };
}

/** True for the second side of a sheet, which sees the outline from behind. */
export function isMirrored({ x, y, z }: Frame): boolean {
  return dot(cross(x, y), z) < 0;
}

/** Where a point in the plane of a cast frame, or near it, lies in the outline. */
export function placeIn({ origin, x, y }: Frame, point: Vec3): Vec2 {
  const offset = subtract(point, origin);
  const [xx, xy, yy, u, v] = [dot(x, x), dot(x, y), dot(y, y), dot(offset, x), dot(offset, y)];
  const size = xx * yy - xy * xy;
  return [(u * yy - v * xy) / size, (v * xx - u * xy) / size];
}
