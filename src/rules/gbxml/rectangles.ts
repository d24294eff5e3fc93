import { azimuthOf, frameFacing, isLevel, tiltOf } from '../../geometry/bearing.js';
import { toLocal, transformPoint, type Frame } from '../../geometry/frame.js';
import type { FlatFace } from '../../geometry/polygons/flat-face.js';
import { boxAround } from '../../geometry/search/box.js';
import type { Vec3 } from '../../geometry/vector.js';

/** Seen from outside. A level face is seen along its stated azimuth, which for the guide's roofs and floors is 0. */
export function viewOf({ normal, outer }: FlatFace, statedAzimuth = 0): Frame {
  return frameFacing(outer[0]!, isLevel(normal) ? statedAzimuth : azimuthOf(normal), tiltOf(normal));
}

/** The lower left corner of the box around a face. Where the face has none there, its corners on those sides too. */
export function lowerLeftCorners(polygon: FlatFace, view: Frame, tolerance: number): Vec3[] {
  const points = polygon.outer.map((corner) => toLocal(view, corner));
  const { min } = boxAround(points);
  const first = (along: 0 | 1, then: 0 | 1): Vec3 =>
    points.filter((point) => point[along] <= min[along] + tolerance).sort((a, b) => a[then] - b[then])[0]!;
  return [min, first(1, 0), first(0, 1)].map((point) => transformPoint(view, point));
}
