import { maxBy } from '../collections.js';
import { edgesOf, type Ring } from '../geometry/polygons/polygon.js';
import { distance, mean, type Vec3 } from '../geometry/vector.js';

/** Pairing is quadratic. */
const MAX_TRIANGLES = 4000;

interface Half {
  ring: Ring;
  diagonal: readonly Vec3[];
  middle: Vec3;
  corner: Vec3;
}

function asHalf(ring: Ring): Half {
  const diagonal = maxBy(edgesOf(ring), ([from, to]) => distance(from, to))!;
  return { ring, diagonal, middle: mean(diagonal), corner: ring.find((one) => !diagonal.includes(one))! };
}

/** Each facet with the faces that make it up: itself, or two triangles that share their longest edge. */
export function wholeFacets(rings: readonly Ring[], slack: number): Map<Ring, Ring[]> {
  const facets = new Map(rings.filter(({ length }) => length !== 3).map((ring) => [ring, [ring]]));
  const triangles = rings.filter(({ length }) => length === 3);
  const halves = triangles.length <= MAX_TRIANGLES ? triangles.map(asHalf) : [];
  for (let half; (half = halves.shift());) {
    const { ring, diagonal, middle, corner } = half;
    const i = halves.findIndex((other) => distance(other.middle, middle) <= slack);
    const [other] = i >= 0 ? halves.splice(i, 1) : [];
    if (other) facets.set([diagonal[0]!, corner, diagonal[1]!, other.corner], [ring, other.ring]);
  }
  return facets;
}
