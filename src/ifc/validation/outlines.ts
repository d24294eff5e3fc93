import { around, gather } from '../../collections.js';
import { flatten } from '../../geometry/curves/loop.js';
import { polygonOf, unpacked } from '../../geometry/curves/packed-loop.js';
import { distance2, type Vec2 } from '../../geometry/vector.js';
import type { Coordinates } from '../shapes/coordinates.js';
import { readPackedLoop } from '../shapes/curves.js';
import { entityRule, named, targets, type EntityRule } from './entity-rule.js';

/** In metres. Edges that come nearer than this touch. */
const TOUCHING = 1e-7;

interface Edge {
  from: Vec2;
  to: Vec2;
  position: number;
  left: number;
  right: number;
}

function side({ from, to }: Pick<Edge, 'from' | 'to'>, point: Vec2): number {
  return (to[0] - from[0]) * (point[1] - from[1]) - (to[1] - from[1]) * (point[0] - from[0]);
}

function liesOn({ from, to }: Edge, point: Vec2): boolean {
  const dx = to[0] - from[0];
  const dy = to[1] - from[1];
  const px = point[0] - from[0];
  const py = point[1] - from[1];
  const share = Math.min(1, Math.max(0, (px * dx + py * dy) / (dx * dx + dy * dy)));
  return (px - share * dx) ** 2 + (py - share * dy) ** 2 < TOUCHING ** 2;
}

function meeting(a: Edge, b: Edge): Vec2 | undefined {
  const [before, after] = [side(b, a.from), side(b, a.to)];
  if (before * after < 0 && side(a, b.from) * side(a, b.to) < 0) {
    const share = before / (before - after);
    const point: Vec2 = [
      a.from[0] + share * (a.to[0] - a.from[0]),
      a.from[1] + share * (a.to[1] - a.from[1]),
    ];
    // On edges of one line the signs above are rounding noise.
    if (liesOn(b, point)) return point;
  }
  return [a.from, a.to].find((end) => liesOn(b, end)) ?? [b.from, b.to].find((end) => liesOn(a, end));
}

/** Four edges, each with the other two corners well to one side, and always the same: the usual outline. */
function isStoutQuad(ring: readonly Vec2[]): boolean {
  if (ring.length !== 4) return false;
  let bends = 0;
  for (let i = 0; i < 4; i++) {
    const edge = { from: ring[i]!, to: ring[(i + 1) % 4]! };
    const least = 2 * TOUCHING * distance2(edge.from, edge.to);
    const [near, far] = [side(edge, ring[(i + 2) % 4]!), side(edge, ring[(i + 3) % 4]!)];
    bends += Math.min(near, far) > least ? 1 : Math.max(near, far) < -least ? -1 : 0;
  }
  return Math.abs(bends) === 4;
}

/** A point where two edges of a ring meet that are not neighbours. */
function selfContact(ring: readonly Vec2[]): Vec2 | undefined {
  if (isStoutQuad(ring)) return undefined;
  const edges = ring
    .map((from, position): Edge => {
      const to = around(ring, position + 1);
      return { from, to, position, left: Math.min(from[0], to[0]), right: Math.max(from[0], to[0]) };
    })
    .sort((a, b) => a.left - b.left);
  for (const [i, edge] of edges.entries()) {
    for (let k = i + 1; k < edges.length && edges[k]!.left <= edge.right + TOUCHING; k++) {
      const apart = Math.abs(edge.position - edges[k]!.position);
      const point = apart > 1 && apart < ring.length - 1 && meeting(edge, edges[k]!);
      if (point) return point;
    }
  }
  return undefined;
}

export function outlineClause(coordinates: Coordinates): EntityRule {
  return entityRule('IfcArbitraryClosedProfileDef', 'profile-outline', (profile) => {
    for (const curve of gather(['OuterCurve', 'InnerCurves'], (attribute) =>
      targets(profile, attribute, 'IfcCurve'),
    )) {
      const loop = readPackedLoop(curve, coordinates);
      const point = selfContact(polygonOf(loop) ?? flatten(unpacked(loop)));
      const place = point?.map((metres) => Number((metres / coordinates.units.metres).toFixed(4)));
      if (place) return `has the outline ${named(curve)}, which meets itself at (${place.join(', ')})`;
    }
  });
}
