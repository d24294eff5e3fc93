import type { BoundedSpace } from '../../boundaries/bounded-space.js';
import type { Triangle } from '../../geometry/polygons/polygon.js';
import { Solid } from '../../geometry/solids/solid.js';
import { dot } from '../../geometry/vector.js';
import type { Space } from '../../model/gbxml.js';
import { trianglesOfFace } from '../../model/shape.js';
import type { Enclosures } from './enclosure.js';
import type { Shell } from './shells.js';

function solidOf({ faces }: BoundedSpace): Solid {
  return new Solid(
    faces.flatMap(({ polygon, outward }) =>
      trianglesOfFace(polygon).map(([a, b, c]): Triangle =>
        dot(polygon.normal, outward!) > 0 ? [a, b, c] : [a, c, b],
      ),
    ),
  );
}

/** The bodies of the spaces whose inside is known: by their surfaces, or else by their ShellGeometry. */
export function solidsOf(
  enclosures: Enclosures,
  shells: ReadonlyMap<Space, Shell | undefined>,
): Map<Space, Solid> {
  const solids = new Map<Space, Solid>();
  for (const enclosure of enclosures.values()) {
    const closed = [enclosure, shells.get(enclosure.space)].find((one) => one && !one.obstacle);
    if (closed) solids.set(enclosure.space, solidOf(closed.boundedSpace));
  }
  return solids;
}
