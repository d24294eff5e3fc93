// A binary space partition. However its convex cells are shared out, the faces between the shares close each of them.
import { gather, groupBy, maxBy, sumBy } from '../../collections.js';
import { frameAround, transformPoint } from '../../geometry/frame.js';
import {
  areaOf,
  heightAbove,
  sideOf,
  splitConvex,
  type Plane,
  type Ring,
} from '../../geometry/polygons/polygon.js';
import { AXES, boxAround, centreOf, type Box } from '../../geometry/search/box.js';
import { advanced, distance, mean, scale, vec3, type Vec3 } from '../../geometry/vector.js';

/** A convex part of a plane that no cell may reach across. */
export interface Blade {
  plane: Plane;
  ring: Ring;
}

export interface Cell {
  faces: CellFace[];
  /** Set if it lies at the edge of all that was divided. */
  isOutermost: boolean;
}

/** What two cells share. Its ring winds about the plane's normal, which points from `below` to `above`. */
export interface CellFace extends Blade {
  area: number;
  below: Cell;
  above: Cell;
}

interface Fork {
  plane: Plane;
  below: Fork | Cell;
  above: Fork | Cell;
}

/** In square metres. A smaller polygon may be rounded to a point, which the polygon library cannot take. */
const NO_AREA = 1e-8;
/** In metres. */
const SAME_PLANE = 1e-4;

/** Unlike `splitConvex`, it leaves a ring whole that only touches the plane. */
export function divided(ring: Ring, plane: Plane): { below?: Ring; above?: Ring } {
  let [isBelow, isAbove] = [false, false];
  for (const point of ring) {
    const side = sideOf(plane, point);
    isBelow ||= side < 0;
    isAbove ||= side > 0;
  }
  return isBelow && isAbove ? splitConvex(ring, plane) : isAbove ? { above: ring } : { below: ring };
}

/** A large plane cuts few others, and one near the middle keeps the tree shallow. */
function bestPlane(blades: readonly Blade[]): Plane {
  const box = boxAround(blades.map(({ ring }) => ring[0]!));
  const middle = centreOf(box);
  return maxBy(
    groupBy(blades, ({ plane }) => plane),
    ([plane, own]) => {
      const reach = sumBy(AXES, (i) => Math.abs(plane.normal[i]) * (box.max[i] - middle[i]));
      const balance = 1 - Math.abs(heightAbove(plane, middle)) / (reach || 1);
      return sumBy(own, ({ ring }) => areaOf(ring)) * (0.5 + Math.max(0, balance));
    },
  )![0];
}

function treeOf(blades: readonly Blade[], cells: Cell[]): Fork | Cell {
  if (blades.length === 0) return cells[cells.push({ faces: [], isOutermost: false }) - 1]!;
  const plane = bestPlane(blades);
  const [lower, upper]: [Blade[], Blade[]] = [[], []];
  for (const blade of blades) {
    if (
      blade.plane === plane ||
      blade.ring.every((corner) => Math.abs(heightAbove(plane, corner)) < SAME_PLANE)
    )
      continue;
    const { below, above } = divided(blade.ring, plane);
    if (below) lower.push(above ? { plane: blade.plane, ring: below } : blade);
    if (above) upper.push(below ? { plane: blade.plane, ring: above } : blade);
  }
  return { plane, below: treeOf(lower, cells), above: treeOf(upper, cells) };
}

/** Hands each part of a ring to the cell that it lies in. */
function sink(ring: Ring, node: Fork | Cell, take: (part: Ring, cell: Cell) => void): void {
  if ('faces' in node) return take(ring, node);
  const { below, above } = divided(ring, node.plane);
  if (below) sink(below, node.below, take);
  if (above) sink(above, node.above, take);
}

const reversed = ({ normal, offset }: Plane): Plane => ({ normal: scale(normal, -1), offset: -offset });

/** The part of a plane that lies below all the `limits`, of which the first are the sides of the box. */
function sectionOf(plane: Plane, limits: readonly Plane[], box: Box): Ring | undefined {
  const [middle, size] = [centreOf(box), distance(box.min, box.max)];
  const frame = frameAround(advanced(middle, plane.normal, -heightAbove(plane, middle)), plane.normal);
  const square = [vec3(-size, -size, 0), vec3(size, -size, 0), vec3(size, size, 0), vec3(-size, size, 0)];
  let ring: Ring | undefined = square.map((corner) => transformPoint(frame, corner));
  for (let i = limits.length - 1; ring && i >= 0; i--) ring = divided(ring, limits[i]!).below;
  return ring;
}

function link(node: Fork | Cell, limits: Plane[], box: Box): void {
  if ('faces' in node) return;
  const { plane } = node;
  const section = sectionOf(plane, limits, box);
  if (section)
    sink(section, node.below, (part, below) =>
      sink(part, node.above, (ring, above) => {
        const face = { plane, ring, area: areaOf(ring), below, above };
        if (face.area > NO_AREA) for (const cell of [below, above]) cell.faces.push(face);
      }),
    );
  link(node.below, [...limits, plane], box);
  link(node.above, [...limits, reversed(plane)], box);
}

export function cellsBetween(blades: readonly Blade[]): Cell[] {
  const { min, max } = boxAround(gather(blades, ({ ring }) => ring));
  const sides = AXES.flatMap((i): Plane[] => {
    const normal = vec3(+(i === 0), +(i === 1), +(i === 2));
    return [{ normal, offset: max[i] + 1 }, reversed({ normal, offset: min[i] - 1 })];
  });
  const box = { min: advanced(min, [1, 1, 1], -1), max: advanced(max, [1, 1, 1], 1) };
  const cells: Cell[] = [];
  const tree = treeOf(blades, cells);
  link(tree, sides, box);
  for (const side of sides) {
    const others = sides.filter((other) => other !== side);
    sink(sectionOf(side, others, box)!, tree, (_, cell) => (cell.isOutermost = true));
  }
  return cells.filter(({ faces }) => faces.length > 0);
}

/** A point well inside. */
export function middleOf({ faces }: Cell): Vec3 {
  const whole = sumBy(faces, ({ area }) => area);
  return faces.reduce<Vec3>((sum, { ring, area }) => advanced(sum, mean(ring), area / whole), vec3(0, 0, 0));
}

export function volumeOf(cell: Cell): number {
  const middle = middleOf(cell);
  return sumBy(cell.faces, ({ plane, area }) => (area * Math.abs(heightAbove(plane, middle))) / 3);
}

export function beyond({ below, above }: CellFace, cell: Cell): Cell {
  return below === cell ? above : below;
}
