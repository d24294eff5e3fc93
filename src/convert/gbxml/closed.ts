import type { FlatFace } from '../../geometry/polygons/flat-face.js';
import { openEdges } from '../../geometry/solids/open-edges.js';

/** In metres: that of `check`. */
export const TOLERANCE = 0.01;

export function isClosed(polygons: readonly FlatFace[]): boolean {
  const rings = polygons.flatMap((polygon) => polygon.rings);
  return rings.length > 0 && openEdges(rings, TOLERANCE).length === 0;
}
