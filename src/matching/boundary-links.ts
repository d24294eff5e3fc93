import { frameAround, toLocal, type Frame } from '../geometry/frame.js';
import { areaVector, type Face } from '../geometry/polygons/polygon.js';
import { Region } from '../geometry/polygons/region.js';
import { dot, mean, normalise } from '../geometry/vector.js';
import { isDoorOrWindow, type Boundary } from '../model/building.js';
import { valueOf, type EntityRef } from '../model/unreadable.js';
import { facesOf } from './element-matching.js';

/** In metres: how far behind a boundary its parent, and its counterpart, may lie. */
const [PARENT_REACH, COUNTERPART_REACH] = [0.6, 2];
/** The cosine between two facets of one curved wall. */
const PARALLEL = 0.9;

/** Finds the boundaries that name one which they do not lie on. */
export class BoundaryLinks {
  private byId?: ReadonlyMap<number, Boundary>;

  constructor(
    private readonly boundaries: readonly Boundary[],
    private readonly fromWorld: Frame,
    private readonly tolerance: number,
  ) {}

  /** The first link that is wrong. */
  faultOf(boundary: Boundary): { attribute: string; other: EntityRef; reason: string } | undefined {
    if (!boundary.parent && !boundary.corresponding) return undefined;
    const byId = (this.byId ??= new Map(this.boundaries.map((one) => [one.entity.id, one])));
    const [parent, counterpart] = [boundary.parent, boundary.corresponding].map(
      (one) => one && byId.get(one.id),
    );
    const liesIn = (other: Boundary): boolean =>
      other.space === boundary.space &&
      !isDoorOrWindow(valueOf(other.element)) &&
      this.overlaps(boundary, other, 0, PARENT_REACH);
    // A space may lie on both sides of a partition, but not twice on one side.
    const liesOpposite = (other: Boundary): boolean =>
      this.overlaps(boundary, other, other.space === boundary.space ? this.tolerance : 0, COUNTERPART_REACH);
    if (parent && (parent === boundary || !liesIn(parent)))
      return { attribute: 'ParentBoundary', other: parent.entity, reason: 'does not lie around it' };
    if (counterpart && (counterpart === boundary || !liesOpposite(counterpart)))
      return {
        attribute: 'CorrespondingBoundary',
        other: counterpart.entity,
        reason: 'does not lie opposite it',
      };
    return undefined;
  }

  /** True too if either has no geometry, which is a fault of its own. */
  private overlaps(a: Boundary, b: Boundary, least: number, most: number): boolean {
    const [own, others] = [a, b].map((one) => facesOf(one, () => this.fromWorld)) as [Face[], Face[]];
    const covers = (face: Face, other: Face): boolean => {
      const frame = frameAround(other.outer[0]!, normalise(areaVector(other.outer)));
      const depth = Math.abs(toLocal(frame, mean(face.outer))[2]);
      // A parent may have a hole for the window.
      const [x, y] = [face, other].map(({ outer }) => Region.ofFace({ outer, holes: [] }, frame));
      return (
        Math.abs(dot(normalise(areaVector(face.outer)), frame.z)) >= PARALLEL &&
        depth >= least &&
        depth <= most &&
        x!.intersect(y!).isWiderThan(this.tolerance)
      );
    };
    return (
      own.length === 0 ||
      others.length === 0 ||
      own.some((face) => others.some((other) => covers(face, other)))
    );
  }
}
