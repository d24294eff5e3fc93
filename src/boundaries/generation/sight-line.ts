// Follows the outward normal from one point of a space's surface.
import { toLocal, transformPoint } from '../../geometry/frame.js';
import type { Ring } from '../../geometry/polygons/polygon.js';
import { boxAround } from '../../geometry/search/box.js';
import type { Solid, Span } from '../../geometry/solids/solid.js';
import { add, advanced, scale, subtract, type Vec3 } from '../../geometry/vector.js';
import { CAVITY, runsAlong, THICKEST } from '../crossing.js';
import { isOpenAt } from './exposure.js';
import type { Obstacle, SpaceFace } from './generated-boundary.js';
import type { Surroundings } from './surroundings.js';

/** In metres: how far an element or a space may stand off a space and still touch it. */
export const WIDEST_GAP = 0.1;
/** In metres: air up to this thick is looked through, even if it is open to the outside somewhere. */
export const THIN_AIR = 0.5;
/** In metres: how far a space may reach into an element. */
export const DEEPEST_OVERLAP = 0.3;
/** In metres: how far a line goes through air or through thick elements. */
export const FURTHEST = 30;

/** The stretch of a line that is inside an obstacle, in metres from the face. */
export interface Hit extends Obstacle {
  from: number;
  to: number;
}

/** Among elements that overlap at a face, the first class wins. */
const PRECEDENCE = ['IfcColumn', 'IfcWall', 'IfcCurtainWall', 'IfcSlab', 'IfcRoof', 'IfcCovering'];
const TOUCHING = 1e-3;
/** In metres: how far from an opening its host is measured. */
const BESIDE = 0.05;

function precedenceOf({ element: { classes } }: Hit): number {
  const place = PRECEDENCE.findIndex((name) => classes.has(name));
  return place < 0 ? PRECEDENCE.length : place;
}

export class SightLine {
  /** Nearest first. */
  hits: Hit[] = [];
  /** The first space that is met, which may be the line's own. */
  space?: Hit;
  /** The element that bounds the space here. */
  readonly first?: Hit;
  /** How much empty air inside the building the line has looked through to its first element or space, in metres. */
  readonly air: number = 0;
  /** Set if there is only the open air before the face. */
  readonly isOpen: boolean = false;
  private reach = 0;

  constructor(
    readonly face: SpaceFace,
    readonly start: Vec3,
    private readonly surroundings: Surroundings,
    private readonly tolerance: number,
  ) {
    this.lookTo(THICKEST + CAVITY);
    this.first = this.findFirst(0);
    if (this.first ?? (this.space && this.space.from <= WIDEST_GAP + TOUCHING)) return;
    const next = this.nextAfter(0);
    this.isOpen =
      !(next && next.from <= THIN_AIR) && isOpenAt(start, face.polygon, false, surroundings) === true;
    if (!next || this.isOpen) return;
    this.air = next.from;
    this.first = this.findFirst(next.from);
  }

  at(depth: number): Vec3 {
    return advanced(this.start, this.face.polygon.normal, depth);
  }

  /** What comes after the air at this depth. */
  nextAfter(depth: number): Hit | undefined {
    const isNext = ({ from }: Hit): boolean => from > depth + TOUCHING;
    if (!this.hits.some(isNext)) this.lookTo(FURTHEST);
    const next = this.hits.find(isNext);
    if (next) this.lookTo(next.from + CAVITY);
    return this.hits.find(isNext);
  }

  /** How far an element stands off the cell with these corners. One that slopes is furthest at a corner. */
  widestGap({ solid, from }: Hit, corners: Ring): number {
    let widest = Math.max(0, from);
    for (const corner of corners) {
      const within = add(corner, scale(subtract(this.start, corner), 0.01));
      const span = solid.spansAlong(within, this.face.polygon.normal).find(([, to]) => to > -TOUCHING);
      if (span && (this.air > 0 || span[0] <= WIDEST_GAP + TOUCHING)) widest = Math.max(widest, span[0]);
    }
    return widest;
  }

  /** Whether the line runs along the element, as it does into the end of a wall, and not across it. */
  runsAlong({ solid, from, to }: Hit): boolean {
    const middle = (Math.max(from, -DEEPEST_OVERLAP) + Math.min(to, Math.max(0, from) + THICKEST)) / 2;
    return runsAlong(solid, this.at(middle), this.face.polygon.normal, to - from);
  }

  /** The elements that follow the first with no more than a cavity between, and the depth at which they end. */
  construction(counts: (hit: Hit) => boolean, cavity = CAVITY): { layers: Hit[]; end: number } {
    const layers: Hit[] = [];
    const { first } = this;
    let end = Math.max(0, first?.to ?? 0);
    for (const hit of first ? this.hits : []) {
      const isFirst = hit.solid === first!.solid && hit.from === first!.from;
      if (
        hit.element.kind === 'space' ||
        hit.from > end + cavity ||
        hit.from >= (this.space?.from ?? Infinity) - TOUCHING
      ) {
        if (isFirst) layers.push(first!);
        continue;
      }
      if (!isFirst && (hit.to <= TOUCHING || this.standsInSpace(hit) || !counts(hit))) continue;
      layers.push(isFirst ? first! : hit);
      end = Math.max(end, hit.to);
    }
    if (Math.min(end + cavity, FURTHEST) <= this.reach || this.endsInConstruction(layers, end))
      return { layers, end };
    this.lookTo(end + cavity + THICKEST);
    return this.construction(counts, cavity);
  }

  /** Whether the line goes so far along an element that no heat passes: the end of a wall or slab. */
  endsInConstruction(layers: readonly Hit[], end: number): boolean {
    return end - this.air > THICKEST && layers.some((hit) => hit.from < end && this.runsAlong(hit));
  }

  private lookTo(depth: number): void {
    const reach = Math.min(depth, FURTHEST);
    if (reach <= this.reach) return;
    const { surroundings, start, tolerance } = this;
    const { normal, frame } = this.face.polygon;
    const box = boxAround([this.at(-tolerance), this.at(reach)]);
    const isInSight = (span: Span): boolean => span[1] > -tolerance && span[0] <= reach;
    let hits: Hit[] = [];
    for (const { element, solid, rank } of surroundings.obstacles.near(box, 0))
      for (const [from, to] of solid.spansAlong(start, normal, isInSight))
        hits.push({ element, solid, rank, from, to });
    for (const { element, solid, rank } of surroundings.openings.near(box, 0)) {
      const [span] = solid.spansAlong(start, normal);
      if (!span) continue;
      const hosts = surroundings.hostsOf(element);
      const isThere = ({ from, to }: Hit): boolean => from < span[1] + CAVITY && to > span[0] - CAVITY;
      const isHost = (hit: Hit): boolean => hosts.includes(hit.element) && isThere(hit);
      // A curtain wall in an opening takes the place of the wall.
      if (hits.some((hit) => surroundings.isInset(hit.element) && isThere(hit) && !isHost(hit))) {
        if (!surroundings.fillingOf(element)) hits = hits.filter((hit) => !isHost(hit));
        continue;
      }
      // A meshed wall may have its openings cut already. The boundary covers them all the same.
      const host = !hits.some(isHost) && hosts.find((one) => surroundings.solidsOf(one).length > 0);
      if (!host) continue;
      const { min, max } = surroundings.extentOf(host, frame);
      const [x, y] = toLocal(frame, start);
      const isInHost = x > min[0] && x < max[0] && y > min[1] && y < max[1];
      const isAcross =
        max[2] - min[2] <= Math.max(THICKEST, Math.min(max[0] - min[0], max[1] - min[1]) / 1.5);
      if (!isInHost) continue;
      const thickness: Span | undefined = isAcross
        ? [min[2], max[2]]
        : this.spanBeside(solid, span, surroundings.solidsOf(host));
      if (!thickness) continue;
      const [from, to] = [Math.max(span[0], thickness[0]), Math.min(span[1], thickness[1])];
      if (to > from && isInSight([from, to]))
        hits.push({ element: host, solid: surroundings.solidsOf(host)[0]!, rank, from, to });
    }
    this.reach = reach;
    this.hits = hits.sort((a, b) => a.from - b.from);
    this.space = hits.find(({ element, to }) => element.kind === 'space' && to > tolerance);
  }

  /** Where a parallel line just beside an opening crosses its host. The box around a curved wall does not show that. */
  private spanBeside(opening: Solid, [near, far]: Span, host: readonly Solid[]): Span | undefined {
    const { normal, frame } = this.face.polygon;
    const { min, max } = opening.mesh.extentIn(frame);
    const [x, y, z] = toLocal(frame, this.start);
    const starts: Vec3[] = [
      [x, max[1] + BESIDE, z],
      [x, min[1] - BESIDE, z],
      [max[0] + BESIDE, y, z],
      [min[0] - BESIDE, y, z],
    ];
    for (const start of starts.map((local) => transformPoint(frame, local)))
      for (const solid of host)
        for (const [from, to] of solid.spansAlong(start, normal)) {
          const middle = advanced(start, normal, (from + to) / 2);
          const isThere = from < far && to > near && to - from <= THICKEST;
          if (isThere && !runsAlong(solid, middle, normal, to - from)) return [from, to];
        }
    return undefined;
  }

  /** Such as a free column, around which the space's body is not cut. */
  private standsInSpace(hit: Hit): boolean {
    return hit.from < -DEEPEST_OVERLAP && (hit.to - hit.from > THICKEST || this.runsAlong(hit));
  }

  /** `air` is the depth up to which there is nothing. */
  private findFirst(air: number): Hit | undefined {
    const { tolerance } = this;
    const limit = Math.min(air + WIDEST_GAP, Math.max(0, this.space?.from ?? Infinity) + tolerance);
    const near = this.hits.filter(
      (hit) => hit.element.kind !== 'space' && hit.from <= limit && !this.standsInSpace(hit),
    );
    const isAtOnce = this.space !== undefined && this.space.from <= air + tolerance;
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
