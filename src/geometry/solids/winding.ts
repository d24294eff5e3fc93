import { maxBy } from '../../collections.js';
import type { FlatFace } from '../polygons/flat-face.js';
import { nearestOnRing } from '../polygons/polygon.js';
import { advanced, cross, distance, dot, length, subtract, type Vec3 } from '../vector.js';

/**
 * The share of the view from a point that a face fills, and negative from in front of it. Over a closed surface the
 * shares add up to 1 inside and 0 outside, and a gap in the surface changes that only by its own share.
 */
export function windingNumber({ rings, normal }: FlatFace, point: Vec3): number {
  let whole = 0;
  for (const ring of rings) {
    // Van Oosterom and Strackee's formula for the solid angle of a triangle.
    const a = subtract(ring[0]!, point);
    let [b, angle] = [subtract(ring[1]!, point), 0];
    for (let i = 2; i < ring.length; i++) {
      const c = subtract(ring[i]!, point);
      const [p, q, r] = [length(a), length(b), length(c)];
      angle += 2 * Math.atan2(dot(a, cross(b, c)), p * q * r + dot(a, b) * r + dot(a, c) * q + dot(b, c) * p);
      b = c;
    }
    whole += (ring === rings[0] ? 1 : -1) * Math.sign(dot(a, normal)) * Math.abs(angle);
  }
  return whole / (4 * Math.PI);
}

export function nearestOnFace(point: Vec3, face: FlatFace): Vec3 {
  if (face.covers(point)) return advanced(point, face.normal, -face.heightOf(point));
  return maxBy(
    face.rings.map((ring) => nearestOnRing(point, ring)),
    (foot) => -distance(point, foot),
  )!;
}
