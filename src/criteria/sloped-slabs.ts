import { sumBy } from '../collections.js';
import { compose, transformVector } from '../geometry/frame.js';
import type { Solid } from '../geometry/solids/solid.js';
import { add, dot, scale, Z_AXIS, type Vec3 } from '../geometry/vector.js';
import type { ExpectedElement } from './case-criteria.js';
import { solidOfBody } from './expected-shapes.js';

/** Cosines of the slope: less than half a degree is flat, and more than 80 degrees is a wall. */
const [FLAT, UPRIGHT] = [0.99996, 0.17];

/**
 * The bodies that a sloped slab may have on the same underside. Its layers' thickness is measured plumb or square to
 * the slope, and its edges are cut plumb or square. None if the stated body is not itself one of these.
 */
export function slopedVariants(
  { kind, body, frame, construction }: ExpectedElement,
  tolerance: number,
): Solid[] {
  if (kind !== 'slab' || !body || body.cuts.length > 0 || !construction?.layers) return [];
  const plane = compose(frame, body.position);
  const cosine = Math.abs(plane.z[2]);
  if (cosine > FLAT || cosine < UPRIGHT) return [];
  const thickness = sumBy(construction.layers, (layer) => layer.thickness);
  const across = Math.abs(body.direction[2]) * body.depth;
  if (![thickness, thickness * cosine].some((one) => Math.abs(one - across) <= tolerance)) return [];

  const runsDown = body.direction[2] * plane.z[2] < 0;
  const sweep = transformVector(body.position, scale(body.direction, runsDown ? body.depth : 0));
  const position = { ...body.position, origin: add(body.position.origin, sweep) };
  const plumb: Vec3 = [dot(plane.x, Z_AXIS), dot(plane.y, Z_AXIS), dot(plane.z, Z_AXIS)];
  const square = scale(Z_AXIS, Math.sign(plane.z[2]));
  return [
    { direction: plumb, depth: thickness },
    { direction: plumb, depth: thickness / cosine },
    { direction: square, depth: thickness },
  ].map((variant) => solidOfBody({ ...body, position, ...variant }, frame));
}
