import { widePartsOf, type FlatFace } from '../../geometry/polygons/flat-face.js';
import type { Region } from '../../geometry/polygons/region.js';
import { dot } from '../../geometry/vector.js';
import { facesOfZone, isExposed, isGlazed, type Condition, type Zone, type ZoneFace } from '../model.js';

/** How a part of a zone's surface is treated. Glazing lies over the others, which together enclose the zone. */
export type Treatment = Condition | 'void' | 'open' | 'glazing';

/** A void and a missing element are told apart, since they are faults of the model and no surfaces of the building. */
export function treatmentOf(face: ZoneFace): Treatment {
  if (face.behind === 'zone' && !face.adjacent) return 'void';
  return face.isVirtual && isExposed(face) ? 'open' : face.behind;
}

/** A part of a zone's surface on which the two models disagree. One that has nothing there has no treatment. */
export interface Difference {
  polygon: FlatFace;
  exported?: Treatment;
  computed?: Treatment;
}

/** In metres: a boundary on the centre line of a thick wall is this far from the space. */
const DEEPEST = 0.4;
/** The cosine of the angle by which two facets of one curved face may differ. */
const ALIKE = 0.95;

type Part = { polygon: FlatFace; other?: Treatment };

/** Those of `others` that stand for the same part of the zone's surface, the nearest first. */
function counterpartsOf({ polygon, outward }: ZoneFace, others: readonly ZoneFace[]): ZoneFace[] {
  const depthOf = (other: ZoneFace): number => Math.abs(polygon.heightOf(other.polygon.inner));
  return others
    .filter(
      (other) =>
        dot(other.outward, outward) > ALIKE &&
        depthOf(other) <= DEEPEST &&
        polygon.mayOverlap(other.polygon.outer, 0),
    )
    .sort((a, b) => depthOf(a) - depthOf(b));
}

function differencesAmong(
  exported: readonly ZoneFace[],
  computed: readonly ZoneFace[],
  treat: (face: ZoneFace) => Treatment,
  tolerance: number,
): Difference[] {
  /** The parts of a face that `others` treat in another way, or do not have. */
  const disputedParts = (face: ZoneFace, others: readonly ZoneFace[]): Part[] => {
    const partsOf = (region: Region, other?: Treatment): Part[] =>
      widePartsOf(region, face.polygon.frame, tolerance).map((polygon) => ({ polygon, other }));
    let rest = face.polygon.regionOf();
    const parts = counterpartsOf(face, others).flatMap((other) => {
      const region = face.polygon.regionOf(other.polygon);
      const disputed = treat(other) === treat(face) ? [] : partsOf(rest.intersect(region), treat(other));
      rest = rest.minus(region);
      return disputed;
    });
    return [...parts, ...partsOf(rest)];
  };
  return [
    ...computed.flatMap((face) =>
      disputedParts(face, exported).map(({ polygon, other }) => ({
        polygon,
        exported: other,
        computed: treat(face),
      })),
    ),
    ...exported.flatMap((face) =>
      disputedParts(face, computed).flatMap(({ polygon, other }) =>
        other ? [] : { polygon, exported: treat(face) },
      ),
    ),
  ];
}

/** Where the two models of one zone differ by more than `tolerance` across. */
export function differencesOf(exported: Zone | undefined, computed: Zone, tolerance: number): Difference[] {
  const glazingOf = (zone?: Zone): ZoneFace[] => (zone ? facesOfZone(zone).filter(isGlazed) : []);
  return [
    ...differencesAmong(exported?.surfaces ?? [], computed.surfaces, treatmentOf, tolerance),
    ...differencesAmong(glazingOf(exported), glazingOf(computed), () => 'glazing', tolerance),
  ];
}
