// Follows the outward normal from one point of a space's surface.
import { toLocal } from '../../geometry/frame.js';
import type { Ring } from '../../geometry/polygons/polygon.js';
import { boxAround } from '../../geometry/search/box.js';
import { extentIn, type Span } from '../../geometry/solids/solid.js';
import { add, advanced, scale, subtract, type Vec3 } from '../../geometry/vector.js';
import { CAVITY, runsAlong, THICKEST } from '../crossing.js';
import type { Obstacle, SpaceFace } from './generated-boundary.js';
import type { Surroundings } from './surroundings.js';

/** In metres: how far an element or a space may stand off a space and still bound it. */
export const WIDEST_GAP = 0.1;
/** In metres: how far a space may reach into an element. */
export const DEEPEST_OVERLAP = 0.3;

/** The stretch of a line that is inside an obstacle, in metres from the face. */
export interface Hit extends Obstacle {
  from: number;
  to: number;
}

/** Among elements that overlap at a face, the first class wins. */
const PRECEDENCE = ['IfcColumn', 'IfcWall', 'IfcCurtainWall', 'IfcSlab', 'IfcRoof', 'IfcCovering'];
const TOUCHING = 1e-3;

function precedenceOf({ element: { classes } }: Hit): number {
  const place = PRECEDENCE.findIndex((name) => classes.has(name));
  return place < 0 ? PRECEDENCE.length : place;
}

export class SightLine {
  /** Nearest first. */
  readonly hits: Hit[] = [];
  /** The first space that is met, which may be the line's own. */
  readonly space?: Hit;
  /** The element that bounds the space here. */
  readonly first?: Hit;

  constructor(
    readonly face: SpaceFace,
    readonly start: Vec3,
    surroundings: Surroundings,
    tolerance: number,
  ) {
    const { normal } = face.polygon;
    const box = boxAround([this.at(-tolerance), this.at(THICKEST + CAVITY)]);
    const isInSight = (span: Span): boolean => span[1] > -tolerance && span[0] <= THICKEST + CAVITY;
    const meet = ({ element, solid, rank }: Obstacle, span: Span): void => {
      if (isInSight(span)) this.hits.push({ element, solid, rank, from: span[0], to: span[1] });
    };
    for (const obstacle of surroundings.obstacles.near(box, 0))
      for (const span of obstacle.solid.spansAlong(start, normal, isInSight)) meet(obstacle, span);
    // A meshed wall may have its openings cut already. The boundary covers them all the same.
    for (const { element, solid, rank } of surroundings.openings.near(box, 0)) {
      const hosts = surroundings.hostsOf(element);
      if (this.hits.some((hit) => hosts.includes(hit.element))) continue;
      const [span] = solid.spansAlong(start, normal);
      const host = span && hosts.find((one) => surroundings.solidsOf(one).length > 0);
      if (!host) continue;
      const { min, max } = extentIn(face.polygon.frame, surroundings.solidsOf(host));
      const [from, to] = [Math.max(span[0], min[2]), Math.min(span[1], max[2])];
      const [x, y] = toLocal(face.polygon.frame, start);
      const isInHost = x > min[0] && x < max[0] && y > min[1] && y < max[1];
      if (isInHost && to > from && max[2] - min[2] <= THICKEST)
        meet({ element: host, solid: surroundings.solidsOf(host)[0]!, rank }, [from, to]);
    }
    this.hits.sort((a, b) => a.from - b.from);
    this.space = this.hits.find(({ element, to }) => element.kind === 'space' && to > tolerance);
    this.first = this.findFirst(tolerance);
  }

  at(depth: number): Vec3 {
    return advanced(this.start, this.face.polygon.normal, depth);
  }

  /** How far an element stands off the cell with these corners. One that slopes is furthest at a corner. */
  widestGap({ solid, from }: Hit, corners: Ring): number {
    let widest = Math.max(0, from);
    for (const corner of corners) {
      const within = add(corner, scale(subtract(this.start, corner), 0.01));
      const span = solid.spansAlong(within, this.face.polygon.normal).find(([, to]) => to > -TOUCHING);
      if (span && span[0] <= WIDEST_GAP + TOUCHING) widest = Math.max(widest, span[0]);
    }
    return widest;
  }

  /** Whether the line runs along the element, as it does into the end of a wall, and not across it. */
  runsAlong({ solid, from, to }: Hit): boolean {
    const middle = (Math.max(from, -DEEPEST_OVERLAP) + Math.min(to, THICKEST)) / 2;
    return runsAlong(solid, this.at(middle), this.face.polygon.normal, to - from);
  }

  /** The elements that follow the first with no more than a cavity between, and the depth at which they end. */
  construction(counts: (hit: Hit) => boolean): { layers: Hit[]; end: number } {
    const layers: Hit[] = [];
    let end = Math.max(0, this.first?.to ?? 0);
    for (const hit of this.first ? this.hits : []) {
      if (
        hit.element.kind === 'space' ||
        hit.from > end + CAVITY ||
        hit.from >= (this.space?.from ?? Infinity) - TOUCHING
      ) {
        if (hit === this.first) layers.push(hit);
        continue;
      }
      if (hit !== this.first && (hit.to <= TOUCHING || this.standsInSpace(hit) || !counts(hit))) continue;
      layers.push(hit);
      end = Math.max(end, hit.to);
    }
    return { layers, end };
  }

  /** Such as a free column, around which the space's body is not cut. */
  private standsInSpace(hit: Hit): boolean {
    return hit.from < -DEEPEST_OVERLAP && (hit.to - hit.from > THICKEST || this.runsAlong(hit));
  }

  private findFirst(tolerance: number): Hit | undefined {
    const limit = Math.min(WIDEST_GAP, Math.max(0, this.space?.from ?? Infinity) + tolerance);
    const near = this.hits.filter(
      (hit) => hit.element.kind !== 'space' && hit.from <= limit && !this.standsInSpace(hit),
    );
    const isAtOnce = this.space !== undefined && this.space.from <= tolerance;
    // Between two spaces that touch, only an element that lies along their common face parts them.
    const parting = isAtOnce
      ? near.filter((hit) => hit.element.kind !== 'column' && !this.runsAlong(hit))
      : near;
    const beyond = parting.filter(({ to }) => to > TOUCHING);
    // A space that reaches up into its ceiling has the slab itself beside it.
    const around = (): Hit[] =>
      this.hits.filter(({ element, from, to }) => element.kind !== 'space' && from <= 0 && to > tolerance);
    const candidates = beyond.length > 0 ? beyond : parting.length > 0 || isAtOnce ? parting : around();
    const nearest = Math.max(0, candidates[0]?.from ?? 0);
    const tied = candidates.filter(({ from }) => from <= nearest + TOUCHING);
    if (tied.length < 2) return tied[0];
    const endOn = new Set(
      tied.filter(
        (hit) => this.runsAlong(hit) && (hit.element.kind !== 'column' || hit.to - hit.from > THICKEST),
      ),
    );
    return tied.sort(
      (a, b) =>
        Number(endOn.has(a)) - Number(endOn.has(b)) || precedenceOf(a) - precedenceOf(b) || a.rank - b.rank,
    )[0];
  }
}
