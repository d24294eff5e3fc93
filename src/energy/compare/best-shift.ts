// The shift that puts most surfaces and openings in their place. A surface may lie anywhere in a thickness, so many
// shifts may fit, and a shift may hide a fault. Exporters keep to one convention, which tells the true one.
import { groupBy, maxBy, sumBy } from '../../collections.js';
import type { Vec2 } from '../../geometry/vector.js';

/** The shift along `axis` must be from `inner` to `outer`, which put a surface on the two faces of its element. */
export interface Constraint {
  axis: Vec2;
  inner: number;
  outer: number;
  kind: 'envelope' | 'partition' | 'opening';
  /** How many planes ask for it. */
  weight: number;
}

interface Line {
  axis: Vec2;
  at: number;
}

/** In metres. */
const EXACT = 5e-4;
const [MOST_LINES, MOST_CONSTRAINTS, ROUNDS] = [12, 200, 3];
/** A wall that keeps to the convention of the others says more than one that merely fits. */
const CONVENTION = 1.2;
const UNMOVED = 1.5;

const along = ({ axis }: Constraint, shift: Vec2): number => axis[0] * shift[0] + axis[1] * shift[1];
const usualPlaces = ({ inner, outer }: Constraint): number[] => [
  ...new Set([inner, (inner + outer) / 2, outer]),
];

function crossings(lines: readonly Line[]): Vec2[] {
  return lines.flatMap((a, i) =>
    lines.slice(0, i).flatMap((b): Vec2[] => {
      const turn = a.axis[0] * b.axis[1] - a.axis[1] * b.axis[0];
      if (Math.abs(turn) < 0.1) return [];
      return [[(a.at * b.axis[1] - b.at * a.axis[1]) / turn, (b.at * a.axis[0] - a.at * b.axis[0]) / turn]];
    }),
  );
}

class ShiftSearch {
  private readonly envelope: Constraint[];

  constructor(
    private readonly constraints: readonly Constraint[],
    private readonly tolerance: number,
    private readonly freedoms: number,
  ) {
    this.envelope = constraints.filter(({ kind }) => kind === 'envelope');
  }

  best(rough: Vec2, unmoved: Vec2): Vec2 {
    if (this.constraints.length > 0 && this.broken(unmoved).length === 0) return unmoved;
    const openings = this.constraints.filter(({ kind }) => kind === 'opening');
    const chosen = new Set([...this.constraints.slice(0, MOST_LINES), ...openings.slice(0, MOST_LINES / 2)]);
    const fallbacks: Line[] = [
      { axis: [1, 0], at: rough[0] },
      { axis: [0, 1], at: rough[1] },
    ];
    let best = rough;
    for (let round = 0, size = -1; round < ROUNDS && chosen.size > size; round++) {
      size = chosen.size;
      const lines = [...chosen].flatMap((one) => usualPlaces(one).map((at) => ({ axis: one.axis, at })));
      const shifts = [...crossings([...lines, ...fallbacks]), ...(size > 0 ? [unmoved] : [])];
      best = maxBy(shifts, (shift) => this.score(shift, unmoved))!;
      for (const one of this.broken(best).slice(0, MOST_LINES / 3)) chosen.add(one);
    }
    return best;
  }

  private broken(shift: Vec2): Constraint[] {
    return this.constraints.filter((one) => {
      const at = along(one, shift);
      return (
        Math.max(Math.min(one.inner, one.outer) - at, at - Math.max(one.inner, one.outer)) > this.tolerance
      );
    });
  }

  private score(shift: Vec2, unmoved: Vec2): number {
    const broken = this.broken(shift);
    const isUsual = this.envelope.every((one) =>
      usualPlaces(one).some((at) => Math.abs(along(one, shift) - at) <= EXACT),
    );
    const byDepth = groupBy(
      this.envelope.filter((one) => !broken.includes(one)),
      (one) => {
        const [depth, thickness] = [along(one, shift) - one.inner, one.outer - one.inner];
        return Math.round(Math.abs(thickness) > EXACT ? (200 * depth) / thickness : depth / EXACT / 2);
      },
    );
    const alike = Math.max(0, ...[...byDepth.values()].map((some) => sumBy(some, ({ weight }) => weight)));
    const isUnmoved = Math.hypot(shift[0] - unmoved[0], shift[1] - unmoved[1]) <= EXACT;
    return (
      (isUsual && broken.length === 0 ? 1e9 : 0) -
      sumBy(broken, ({ weight }) => weight) +
      CONVENTION * Math.max(0, alike - this.freedoms) +
      (isUnmoved ? (isUsual ? UNMOVED : 1e-3) : 0)
    );
  }
}

/** `rough` is taken where nothing constrains the shift. `unmoved` leaves the export where its file has it. */
export function bestShift(
  constraints: readonly Constraint[],
  { rough, unmoved }: { rough: Vec2; unmoved: Vec2 },
  tolerance: number,
  freedoms: 1 | 2,
): Vec2 {
  const keyOf = ({ axis, inner, outer, kind }: Constraint): string =>
    [kind, ...[...axis, inner, outer].map((value) => Math.round(value * 1e4))].join();
  const distinct = [...groupBy(constraints, keyOf).values()].map((same) => ({
    ...same[0]!,
    // An exporter that misplaces one opening misplaces them all.
    weight: same[0]!.kind === 'opening' ? same[0]!.weight : sumBy(same, ({ weight }) => weight),
  }));
  const weightiest = distinct.sort((a, b) => b.weight - a.weight).slice(0, MOST_CONSTRAINTS);
  return new ShiftSearch(weightiest, tolerance, freedoms).best(rough, unmoved);
}
