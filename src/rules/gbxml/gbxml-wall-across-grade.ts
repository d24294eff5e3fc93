import { maxBy } from '../../collections.js';
import { cannotTell, type Violation } from '../../findings/rule-result.js';
import type { Rule } from '../../findings/rule.js';
import { BoxTree } from '../../geometry/search/box-tree.js';
import { centreOf, gapBetween } from '../../geometry/search/box.js';
import { isSlabOnGrade } from '../../model/gbxml-types.js';
import type { Space } from '../../model/gbxml.js';
import type { EntityRef } from '../../model/unreadable.js';
import type { Enclosure, ShapedSurface } from './enclosure.js';
import type { GbxmlContext } from './gbxml-context.js';
import { guide } from './sources.js';

export const GBXML_WALL_ACROSS_GRADE: Rule = {
  id: 'gbxml-wall-across-grade',
  title: 'A wall that starts below grade and ends above it is split there',
  source: guide('Modeling Walls that Originate Below-Grade and Terminate above-Grade'),
  severity: 'fail',
  defect: 'Walls are not split at grade',
  why: 'Without the split, the buried part is simulated in sun and wind, or the exposed part is simulated in the ground.',
  mend: 'Split the wall at grade, into an UndergroundWall and an ExteriorWall.',
};

/** A wall may reach this far past grade, in metres: the depth of a slab and a step. */
const MARGIN = 0.5;

/** The surfaces that show where grade is: slabs on it, and underground walls that an exterior wall stands on. */
function gradeMarks(
  surfaces: readonly ShapedSurface[],
  enclosing: ReadonlySet<ShapedSurface>,
  tolerance: number,
): ShapedSurface[] {
  const exterior = new BoxTree(
    surfaces.filter(({ type }) => type === 'ExteriorWall'),
    ({ polygon }) => polygon!.box,
  );
  const carriesWall = ({ polygon }: ShapedSurface): boolean =>
    exterior
      .near(polygon!.box, tolerance)
      .some((wall) => Math.abs(wall.polygon!.box.min[2] - polygon!.box.max[2]) <= tolerance);
  return surfaces.filter(
    (surface) =>
      (isSlabOnGrade(surface) && enclosing.has(surface)) ||
      (surface.type === 'UndergroundWall' && carriesWall(surface)),
  );
}

function nearestMarks(wall: ShapedSurface, tree: BoxTree<ShapedSurface>, tolerance: number): ShapedSurface[] {
  const { box } = wall.polygon!;
  const point = [centreOf(box)[0], centreOf(box)[1], box.min[2]] as const;
  const foot = { min: point, max: point };
  const gapTo = ({ polygon }: ShapedSurface): number => gapBetween(polygon!.box, foot);
  const nearest = tree.nearest(point, gapTo);
  const reach = nearest ? gapTo(nearest) + tolerance : 0;
  return tree.near(foot, reach).filter((mark) => gapTo(mark) <= reach);
}

/** A slab on grade at z = 0 is a surer sign than the top of a wall that stands on it. */
function slabAtZero(wall: ShapedSurface, around: readonly ShapedSurface[]): ShapedSurface | undefined {
  const isAtZero = ({ polygon }: ShapedSurface): boolean => Math.abs(polygon!.box.min[2]) <= MARGIN;
  const isStorey = around.every(({ polygon }) => polygon!.box.max[2] <= wall.polygon!.box.max[2] + MARGIN);
  return isStorey && isAtZero(wall) ? around.find((one) => isSlabOnGrade(one) && isAtZero(one)) : undefined;
}

function judged(
  wall: ShapedSurface,
  mark: ShapedSurface | undefined,
  around: readonly ShapedSurface[],
  context: GbxmlContext,
): Violation | 'pass' {
  const { box } = wall.polygon!;
  const has = (type: string): boolean => around.some((one) => one.type === type);
  const grade = mark?.polygon!.box.max[2] ?? 0;
  const [below, above] = [grade - box.min[2], box.max[2] - grade];
  const { measures } = context;
  const evidence = `Grade is taken as z = ${measures.length(grade)}, ${mark ? `by ${context.label(mark.entity)}` : 'for want of any other sign'}.`;
  const isExterior = wall.type === 'ExteriorWall';
  const [right, wrong] = isExterior ? [above, below] : [below, above];
  const isShown = mark !== undefined || (isExterior && has('UndergroundSlab'));
  if (isShown && (right < -MARGIN || (right <= MARGIN && wrong > 2 * MARGIN))) {
    const side = isExterior ? 'below' : 'above';
    const how =
      right <= context.tolerance ? `lies wholly ${side}` : `reaches ${measures.length(wrong)} ${side}`;
    // It only warns, since a slope or a light well would explain it.
    return {
      status: 'warn',
      cause: 'side',
      message: `This ${wall.type} ${how} grade. ${evidence}`,
      related: mark && [mark.entity],
    };
  }
  if (below <= MARGIN || above <= MARGIN) return 'pass';
  const isSure = isExterior && has('UndergroundSlab') && !has('UndergroundWall');
  return {
    status: isSure ? undefined : 'warn',
    message: `This ${wall.type} reaches from ${measures.length(below)} below grade to ${measures.length(above)} above it. ${evidence}`,
    area: (wall.polygon!.area * wrong) / (below + above),
    related: mark && [mark.entity],
  };
}

/** A file does not state its grade, so a wall fails only if the rest of its space agrees that it is in the ground. */
export function checkGrade(
  all: readonly ShapedSurface[],
  enclosures: ReadonlyMap<Space | undefined, Enclosure>,
  root: EntityRef,
  context: GbxmlContext,
): void {
  const surfaces = all.filter(({ polygon }) => polygon);
  const walls = surfaces.filter(({ type }) => type === 'ExteriorWall' || type === 'UndergroundWall');
  const enclosing = new Set([...enclosures.values()].flatMap(({ faces }) => [...faces.keys()]));
  const marks = gradeMarks(surfaces, enclosing, context.tolerance);
  const reaches = (side: 'min' | 'max', sign: number): boolean =>
    walls.some(({ polygon }) => sign * polygon!.box[side][2] >= -MARGIN);
  if (marks.length === 0 && !(reaches('max', 1) && reaches('min', -1))) {
    if (surfaces.some(({ type }) => type?.startsWith('Underground')))
      context.on(
        GBXML_WALL_ACROSS_GRADE,
        root,
        cannotTell('no surface shows where grade is, and the building is not at z = 0.'),
      );
    return;
  }
  const tree = new BoxTree(marks, ({ polygon }) => polygon!.box);
  const marking = new Set(marks);
  for (const wall of walls) {
    const around = [...(enclosures.get(wall.adjacent[0])?.faces.keys() ?? [])];
    const own = marking.has(wall)
      ? [slabAtZero(wall, around) ?? wall]
      : nearestMarks(wall, tree, context.tolerance);
    const results = (own.length > 0 ? own : [undefined]).map((mark) => judged(wall, mark, around, context));
    // Between marks that are equally near, the wall gets the benefit of the doubt.
    const mildest = maxBy(results, (result) => (result === 'pass' ? 2 : Number(result.status === 'warn')));
    context.onSurface(GBXML_WALL_ACROSS_GRADE, wall, mildest);
  }
}
