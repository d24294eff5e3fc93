// Makes the two sides of each element agree: the same outlines, with no holes, each linked to the other.
import { append, groupBy, maxBy } from '../../collections.js';
import { FlatFace, widePartsOf, withoutHoles } from '../../geometry/polygons/flat-face.js';
import { Region } from '../../geometry/polygons/region.js';
import { BoxTree } from '../../geometry/search/box-tree.js';
import { dot } from '../../geometry/vector.js';
import { isCurved } from '../bodies.js';
import { CAVITY, THICKEST } from '../crossing.js';
import { reachBehind } from './cells.js';
import type { GeneratedBoundary } from './generated-boundary.js';
import { DEEPEST_OVERLAP } from './sight-line.js';

/** The cosines up to which two faces are parallel, and face each other at all. */
const [PARALLEL, FACING] = [0.99999, 0.7];

export function link(a: GeneratedBoundary, b: GeneratedBoundary): void {
  a.corresponding = b;
  b.corresponding = a;
}

/** The pieces of the space behind that look back at a piece. */
function oppositesOf(
  piece: GeneratedBoundary,
  behind: BoxTree<GeneratedBoundary> | undefined,
): GeneratedBoundary[] {
  const { polygon, adjacent, space } = piece;
  const reach = Math.max(THICKEST, piece.gap + piece.depth!);
  return (behind?.near(reachBehind(polygon, reach), 0) ?? []).filter((other) => {
    if (other.adjacent !== space || dot(other.polygon.normal, polygon.normal) > -FACING) return false;
    const depth = polygon.heightOf(other.polygon.inner);
    return (
      depth >= (adjacent === space ? 0 : -DEEPEST_OVERLAP) &&
      depth <= reach + CAVITY &&
      polygon.mayOverlap(other.polygon.outer, 0)
    );
  });
}

type Pair = readonly [GeneratedBoundary, GeneratedBoundary];

/** The facets of a curved wall differ in width on its two sides, and are left whole. */
function isFacet({ element }: GeneratedBoundary): boolean {
  return element?.kind === 'wall' && isCurved(element);
}

function whatIsLeft({ polygon }: GeneratedBoundary, parts: readonly GeneratedBoundary[] = []): Region {
  const whole = polygon.regionOf();
  return parts.length > 0
    ? whole.minus(Region.union(parts.map((part) => polygon.regionOf(part.polygon))).healed())
    : whole;
}

/** Links parallel pieces of one outline. Gives the linked parts of those whose outlines differ. */
function linkParallel(
  pairs: readonly Pair[],
  tolerance: number,
): Map<GeneratedBoundary, GeneratedBoundary[]> {
  const parts = new Map<GeneratedBoundary, GeneratedBoundary[]>();
  const depthOf = ([a, b]: Pair): number => Math.round(a.polygon.heightOf(b.polygon.inner) * 1000);
  const ranked = pairs.map((pair) => ({ pair, depth: depthOf(pair) }));
  // A nearer face hides a further one.
  for (const {
    pair: [a, b],
  } of ranked.sort((x, y) => x.depth - y.depth)) {
    if (a.corresponding ?? b.corresponding) continue;
    const { polygon } = a;
    const areWhole = [a, b].every((one) => !parts.has(one) && one.polygon.holes.length === 0);
    if (areWhole && polygon.hasOutlineOf(b.polygon, tolerance / 2)) link(a, b);
    if (a.corresponding ?? (isFacet(a) && isFacet(b))) continue;
    const behind = whatIsLeft(b, parts.get(b))
      .faces(b.polygon.frame)
      .map((face) => polygon.regionOf(face));
    const common = whatIsLeft(a, parts.get(a))
      .intersect(Region.union(behind))
      .healed()
      .withoutSpurs(tolerance / 2);
    for (const part of widePartsOf(common, polygon.frame, tolerance).flatMap(withoutHoles)) {
      const [mirrored] = b.polygon.regionOf(part).faces(b.polygon.frame);
      const pair: Pair = [
        { ...a, polygon: part },
        { ...b, polygon: new FlatFace(mirrored!) },
      ];
      link(...pair);
      append(parts, a, pair[0]);
      append(parts, b, pair[1]);
    }
  }
  return parts;
}

export function withCorresponding(
  pieces: readonly GeneratedBoundary[],
  tolerance: number,
): GeneratedBoundary[] {
  const internal = pieces.filter(({ adjacent }) => adjacent);
  const trees = new Map(
    [...groupBy(internal, ({ space }) => space)].map(([space, ofSpace]) => [
      space,
      new BoxTree(ofSpace, ({ polygon }) => polygon.bounds),
    ]),
  );
  const opposites = new Map<GeneratedBoundary, GeneratedBoundary[]>();
  const parallel = internal.flatMap((piece) => {
    const found = oppositesOf(piece, trees.get(piece.adjacent!));
    opposites.set(piece, found);
    return found
      .filter((other) => !opposites.has(other) && dot(piece.polygon.normal, other.polygon.normal) < -PARALLEL)
      .map((other): Pair => [piece, other]);
  });
  const parts = linkParallel(parallel, tolerance);

  // Where the two faces are not parallel, each keeps its outline, and is linked to the one that it overlaps most.
  const isFree = (piece: GeneratedBoundary): boolean =>
    !piece.corresponding && !parts.has(piece) && piece.polygon.holes.length === 0;
  const bestFor = (piece: GeneratedBoundary): GeneratedBoundary | undefined => {
    const sharedArea = ({ polygon }: GeneratedBoundary): number =>
      piece.polygon.regionOf().intersect(piece.polygon.regionOf(polygon)).area();
    return maxBy(
      opposites.get(piece)!.filter((other) => isFree(other) && sharedArea(other) > tolerance ** 2),
      sharedArea,
    );
  };
  for (const piece of internal) {
    const best = isFree(piece) ? bestFor(piece) : undefined;
    if (best && bestFor(best) === piece) link(piece, best);
  }
  return pieces.flatMap((piece) => {
    const { polygon } = piece;
    const paired = parts.get(piece);
    if (!paired && polygon.holes.length === 0) return [piece];
    const rest = paired
      ? widePartsOf(whatIsLeft(piece, paired).withoutSpurs(tolerance / 2), polygon.frame, tolerance)
      : [polygon];
    return [...(paired ?? []), ...rest.flatMap(withoutHoles).map((part) => ({ ...piece, polygon: part }))];
  });
}
