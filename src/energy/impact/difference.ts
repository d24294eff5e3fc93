import { widePartsOf, type FlatFace } from '../../geometry/polygons/flat-face.js';
import type { Region } from '../../geometry/polygons/region.js';
import { counterpartsOf, type Patch, type PatchKind } from '../../rules/generation/impact-patches.js';

/** A part of a space's surface on which the two sets disagree. A set that has nothing there has no kind. */
export interface Difference {
  polygon: FlatFace;
  exported?: PatchKind;
  computed?: PatchKind;
}

/** The parts of a patch that `others` give another kind, or none. */
function disputedParts(
  patch: Patch,
  others: readonly Patch[],
  tolerance: number,
): { polygon: FlatFace; other?: PatchKind }[] {
  const partsOf = (region: Region, other?: PatchKind): { polygon: FlatFace; other?: PatchKind }[] =>
    widePartsOf(region, patch.polygon.frame, tolerance).map((polygon) => ({ polygon, other }));
  let rest = patch.polygon.regionOf();
  const parts = counterpartsOf(patch, others).flatMap(({ kind, polygon }) => {
    const region = patch.polygon.regionOf(polygon);
    const disputed = kind === patch.kind ? [] : partsOf(rest.intersect(region), kind);
    rest = rest.minus(region);
    return disputed;
  });
  return [...parts, ...partsOf(rest)];
}

/** Where the two sets of one space differ by more than `tolerance` across. */
export function differencesOf(
  exported: readonly Patch[],
  computed: readonly Patch[],
  tolerance: number,
): Difference[] {
  return [
    ...computed.flatMap((patch) =>
      disputedParts(patch, exported, tolerance).map(({ polygon, other }) => ({
        polygon,
        exported: other,
        computed: patch.kind,
      })),
    ),
    ...exported.flatMap((patch) =>
      disputedParts(patch, computed, tolerance).flatMap(({ polygon, other }) =>
        other ? [] : { polygon, exported: patch.kind },
      ),
    ),
  ];
}
