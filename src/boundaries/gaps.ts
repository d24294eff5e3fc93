import { FlatFace, mergeCoplanar, widePartsOf } from '../geometry/polygons/flat-face.js';
import { areaOf, edgesOf, type Ring } from '../geometry/polygons/polygon.js';
import { Region } from '../geometry/polygons/region.js';
import { BoxTree } from '../geometry/search/box-tree.js';
import { boxAround } from '../geometry/search/box.js';
import { chained, partsAlone, type Edge } from '../geometry/solids/open-edges.js';
import type { Solid } from '../geometry/solids/solid.js';

export interface Gap {
  outline: Ring;
  area: number;
}

/** Beyond so many faces a body is taken to be curved, and facets stand off it. */
const MAX_BODY_FACES = 100;

function bareParts(body: readonly Solid[], shell: readonly FlatFace[], tolerance: number): FlatFace[] {
  const triangles = body.flatMap((solid) => solid.triangles).filter((triangle) => areaOf(triangle) > 1e-9);
  const sides = mergeCoplanar(
    triangles.map((outer) => new FlatFace({ outer, holes: [] })),
    1e-4,
  );
  if (sides.length > MAX_BODY_FACES) return [];
  const tree = new BoxTree(shell, ({ box }) => box);
  return sides.flatMap((side) => {
    const on = tree.near(side.box, tolerance).filter((polygon) => side.holdsInPlane(polygon, tolerance));
    const covered = Region.union(on.map((polygon) => side.regionOf(polygon)));
    return widePartsOf(side.regionOf().minus(covered), side.frame, tolerance);
  });
}

/**
 * The bare parts of the body, if they account for the open edges. Else the loops that those edges form,
 * whose area is exact only for a gap in one plane.
 */
export function gapsOf(
  open: readonly Edge[],
  shell: readonly FlatFace[],
  body: readonly Solid[],
  tolerance: number,
): Gap[] {
  const bare = bareParts(body, shell, tolerance);
  const rims = new BoxTree(
    bare.flatMap(({ rings }) => rings.flatMap(edgesOf)),
    boxAround,
  );
  const unexplained = open.flatMap((edge) =>
    partsAlone(edge, rims.near(boxAround(edge), 2 * tolerance), 2 * tolerance),
  );
  const loops = chained(bare.length > 0 ? unexplained : open, 4 * tolerance);
  return [
    ...(open.length > 0 ? bare : []).map(({ outer, area }) => ({ outline: outer, area })),
    ...loops.map((outline) => ({ outline, area: areaOf(outline) })),
  ];
}
