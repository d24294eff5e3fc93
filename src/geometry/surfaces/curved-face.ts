import { around, gather, sortNumbers } from '../../collections.js';
import type { Ring, Triangle } from '../polygons/polygon.js';
import { flipped, withoutSlivers } from '../solids/skin.js';
import { distance, interpolate, type Vec2, type Vec3 } from '../vector.js';
import type { Parameter, Surface } from './surface.js';

interface Node {
  u: number;
  v: number;
  point: Vec3;
}

/** The piece of a bound that crosses a strip. */
interface Crossing {
  left: Node;
  right: Node;
  runsRight: boolean;
}

/** A line of the surface on which u is fixed, and the strip from it to the next. */
interface Column {
  u: number;
  nodes: Node[];
  /** The stretches of v in which a bound runs along the line. */
  bounded: Vec2[];
  crossings: Crossing[];
}

/** As a share of the face's width: columns nearer than this are one. */
const SAME_COLUMN = 1e-4;
/** In metres. */
const SAME_POINT = 1e-6;
const MAX_NODES = 200_000;

/** The value of the same place that is nearest to `near`. */
function unwrapped({ period }: Parameter, value: number, near: number): number {
  return period ? value - period * Math.round((value - near) / period) : value;
}

/** A ring in the parameters of its surface, without jumps, and with its first point again at the end. */
function pathOf(surface: Surface, ring: Ring, nearV?: number): Node[] | undefined {
  let found: Vec2 | undefined;
  const nodes = ring.map((point): Node => {
    found = surface.parametersOf(point, found);
    return { u: found[0], v: found[1], point };
  });
  const pole = nodes.findIndex(({ u }) => Number.isNaN(u));
  const path = pole < 0 ? [...nodes, { ...nodes[0]! }] : [...nodes.slice(pole + 1), ...nodes.slice(0, pole)];
  path.forEach((node, i) => {
    node.u = unwrapped(surface.u, node.u, path[i - 1]?.u ?? node.u);
    node.v = unwrapped(surface.v, node.v, path[i - 1]?.v ?? nearV ?? node.v);
  });
  if (pole >= 0) {
    // A pole is a whole line of parameters, which leads back to where the ring left it.
    const { v, point } = nodes[pole]!;
    path.push({ u: path.at(-1)!.u, v, point }, { u: path[0]!.u, v, point }, path[0]!);
  }
  const isSound =
    path.every(({ u, v }) => Number.isFinite(u + v)) && Math.abs(path[0]!.v - path.at(-1)!.v) < 1e-9;
  return isSound ? path : undefined;
}

/** The steps of a parameter between two values, in any turn. */
function stepsBetween({ steps, period }: Parameter, low: number, high: number): number[] {
  const margin = 1e-3 * (high - low);
  const values = steps.map((step) => (period ? step - period * Math.floor((step - low) / period) : step));
  return [...new Set(sortNumbers(values))].filter((value) => value > low + margin && value < high - margin);
}

/** The columns of a face. On a closed surface they are numbered on from one turn to the next. */
class Columns {
  readonly all: Column[] = [];
  private readonly slack: number;
  private readonly start: number;

  constructor(
    private readonly parameter: Parameter,
    values: number[],
  ) {
    const [low, high] = [sortNumbers(values)[0]!, values.at(-1)!];
    this.slack = SAME_COLUMN * (high - low);
    this.start = low;
    const { steps } = parameter;
    const widestGap = 1.01 * Math.min(...steps.slice(1).map((step, i) => step - steps[i]!));
    // A curved bound has corners enough. Steps fill the gaps that a straight one leaves.
    const gaps = gather(values.slice(1), (to, i) =>
      to - values[i]! > widestGap ? stepsBetween(parameter, values[i]!, to) : [],
    );
    const inFirstTurn = [...values, ...gaps].map((u) => this.split(u).u);
    for (const u of sortNumbers(inFirstTurn))
      if (!(u - (this.all.at(-1)?.u ?? -Infinity) <= this.slack))
        this.all.push({ u, nodes: [], bounded: [], crossings: [] });
  }

  numberOf(value: number): number {
    const { turns, u } = this.split(value);
    let [low, high] = [0, this.all.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.all[middle]!.u <= u) low = middle;
      else high = middle - 1;
    }
    return low + turns * this.all.length;
  }

  valueOf(number: number): number {
    return around(this.all, number).u + Math.floor(number / this.all.length) * (this.parameter.period ?? 0);
  }

  private split(value: number): { turns: number; u: number } {
    const { period = 0 } = this.parameter;
    const turns = period && Math.floor((value - this.start + this.slack) / period);
    return { turns, u: value - turns * period };
  }
}

function addSegment(columns: Columns, from: Node, to: Node): void {
  const [start, end] = [columns.numberOf(from.u), columns.numberOf(to.u)];
  around(columns.all, start).nodes.push(from);
  if (start === end)
    around(columns.all, start).bounded.push([Math.min(from.v, to.v), Math.max(from.v, to.v)]);
  const step = Math.sign(end - start);
  let before = from;
  for (let number = start + step; number !== end + step; number += step) {
    let node = to;
    if (number !== end) {
      const u = columns.valueOf(number);
      const share = (u - from.u) / (to.u - from.u);
      node = { u, v: from.v + share * (to.v - from.v), point: interpolate(from.point, to.point, share) };
      around(columns.all, number).nodes.push(node);
    }
    const [left, right] = step > 0 ? [before, node] : [node, before];
    around(columns.all, Math.min(number, number - step)).crossings.push({ left, right, runsRight: step > 0 });
    before = node;
  }
}

/** The corners on a column from one bound up to the next. */
function sideOf(surface: Surface, { u, nodes, bounded }: Column, low: Node, high: Node): Node[] {
  const inner = stepsBetween(surface.v, low.v, high.v)
    .filter((v) => !bounded.some(([from, to]) => from <= v && v <= to))
    .map((v): Node => ({ u, v, point: surface.pointAt(u, v) }));
  const between = [...nodes.filter(({ v }) => v > low.v && v < high.v), ...inner].sort((a, b) => a.v - b.v);
  return [low, ...between, high].filter(
    ({ point }, i, side) => i === 0 || distance(point, side[i - 1]!.point) > SAME_POINT,
  );
}

/** Triangles between two sides of a strip, anticlockwise in the parameters. */
function zipped(left: readonly Node[], right: readonly Node[]): Triangle[] {
  const triangles: Triangle[] = [];
  for (let i = 0, k = 0; i + 1 < left.length || k + 1 < right.length;) {
    const [a, b] = [left[i]!.point, right[k]!.point];
    const isLeftNext = (left[i + 1]?.v ?? Infinity) < (right[k + 1]?.v ?? Infinity);
    triangles.push([a, b, isLeftNext ? left[++i]!.point : right[++k]!.point]);
  }
  return triangles;
}

/**
 * Triangles for the part of a surface within some rings, in strips along v. Their rim lies on the rings, so that
 * neighbouring faces meet. Nothing if the rings leave open which part is meant, as one circle on a sphere does.
 */
export function coverCurvedFace(surface: Surface, rings: readonly Ring[]): Triangle[] | undefined {
  const paths: Node[][] = [];
  for (const ring of rings) {
    const others = paths[0]?.map(({ v }) => v).sort((a, b) => a - b);
    const path = pathOf(surface, ring, others && (others[0]! + others.at(-1)!) / 2);
    // Two rings around a torus bound both its halves.
    if (!path || (surface.v.period && Math.abs(path[0]!.u - path.at(-1)!.u) > 1e-9)) return undefined;
    paths.push(path);
  }
  const columns = new Columns(
    surface.u,
    gather(paths, (path) => path.map(({ u }) => u)),
  );
  if (columns.all.length * surface.v.steps.length > MAX_NODES) return undefined;
  for (const path of paths) path.slice(1).forEach((to, i) => addSegment(columns, path[i]!, to));
  if (columns.all.some(({ crossings }) => crossings.length % 2 === 1)) return undefined;
  const triangles = gather(columns.all, (column, number) => {
    const crossings = column.crossings.sort((a, b) => a.left.v + a.right.v - b.left.v - b.right.v);
    return gather(crossings, (low, i) => {
      if (i % 2 === 1) return [];
      const high = crossings[i + 1]!;
      const strip = zipped(
        sideOf(surface, column, low.left, high.left),
        sideOf(surface, around(columns.all, number + 1), low.right, high.right),
      );
      return low.runsRight ? strip : strip.map(flipped);
    });
  });
  return withoutSlivers(triangles);
}
