import { maxBy, sumBy } from '../../collections.js';
import { edgesOf, type Ring } from '../../geometry/polygons/polygon.js';
import { BoxTree } from '../../geometry/search/box-tree.js';
import { boxAround } from '../../geometry/search/box.js';
import { openEdges, type Edge } from '../../geometry/solids/open-edges.js';
import {
  cross,
  distance,
  dot,
  interpolate,
  length,
  nearestOnSegment,
  normalise,
  subtract,
  type Vec3,
} from '../../geometry/vector.js';

/** Tolerances that are tried on an open shell, to tell a crack from a missing face. */
const REACHES = [0.02, 0.03, 0.05, 0.1, 0.2];

const directionOf = ([from, to]: Edge): Vec3 => normalise(subtract(to, from));

/** How far each end of an open edge is from the edge that runs along the other side of the crack. */
function widthsAt(edge: Edge, edges: BoxTree<Edge>, reach: number, tolerance: number): number[] {
  const middle = interpolate(...edge, 0.5);
  const gapTo = (other: Edge): number => distance(middle, nearestOnSegment(middle, ...other));
  const beside = edges
    .near(boxAround([middle]), reach)
    .filter(
      (other) => Math.abs(dot(directionOf(other), directionOf(edge))) > 0.9 && gapTo(other) > tolerance / 2,
    );
  const opposite = maxBy(beside, (other) => -gapTo(other));
  if (!opposite) return [];
  return edge.map((end) => Math.min(reach, length(cross(subtract(end, opposite[0]), directionOf(opposite)))));
}

/** The greatest width and the area of the gaps in a shell, if they are all cracks. */
export function measureCracks(
  rings: readonly Ring[],
  open: readonly Edge[],
  tolerance: number,
): { width: number; area: number } | undefined {
  // Edges shorter than twice a reach are never open at that reach, so a small stray face would seem a crack.
  const longerThan = (reach: number): Edge[] => open.filter((edge) => distance(...edge) > 2 * reach);
  const reach = REACHES.find(
    (one) => one > tolerance && longerThan(one).length > 0 && openEdges(rings, one + 1e-6).length === 0,
  );
  if (reach === undefined) return undefined;
  const edges = new BoxTree<Edge>(rings.flatMap(edgesOf), boxAround);
  const sides = longerThan(reach).map((edge) => ({
    edge,
    widths: widthsAt(edge, edges, reach + 1e-6, tolerance),
  }));
  const width = maxBy(
    sides.flatMap(({ widths }) => widths),
    (one) => one,
  );
  // A crack has two sides, and each has two widths.
  const area = sumBy(sides, ({ edge, widths }) => distance(...edge) * sumBy(widths, (one) => one)) / 4;
  return width === undefined ? undefined : { width, area };
}
