import { maxBy } from '../../collections.js';
import { areaVector } from '../../geometry/polygon.js';
import type { Solid } from '../../geometry/solid.js';
import { add, distance, interpolate, mean, normalise, scale, type Vec3 } from '../../geometry/vector.js';
import type { Element } from '../../model/building.js';
import { valueOf } from '../../model/problem.js';
import type { ExpectedElement } from '../../suite/verdict.js';
import { blocked, fail, note, pass, type Outcome } from '../outcome.js';
import type { Rule } from '../rule.js';
import type { RunContext } from './context.js';
import { expectedSolid } from './expected-shapes.js';
import type { Joint } from './joints.js';
import { criterionId, type Sheet } from './ledger.js';
import type { Shapes } from './shape.js';

export const WALL_JOIN: Rule = {
  id: 'wall-join',
  title: 'Where two walls meet, the corner is filled',
  source: 'NISTIR 7687, section 7.1, note on wall intersections',
  severity: 'fail',
  mend: 'Mitre the two walls, or let one run through and end the other at its face.',
};

interface Side {
  wall: ExpectedElement;
  actual: Element;
  solids: Solid[];
  /** Where, within the joint, it differs from the report's wall. */
  strays: Vec3[];
}

interface Defect {
  side: Side;
  point: Vec3;
  gap: number;
  what: string;
}

function distanceToSurface(solids: readonly Solid[], point: Vec3): number {
  return Math.min(...solids.map((solid) => distance(point, solid.nearestOnSurface(point))));
}

/** Points within each face, since on an edge it cannot be told what lies in front. */
function facePoints(solids: readonly Solid[]): { point: Vec3; normal: Vec3 }[] {
  return solids
    .flatMap(({ triangles }) => triangles)
    .flatMap((triangle) => {
      const [centre, normal] = [mean(triangle), normalise(areaVector(triangle))];
      return [centre, ...triangle.map((corner) => interpolate(centre, corner, 0.6))].map((point) => ({
        point,
        normal,
      }));
    });
}

/** `neighbours` are the other walls that reach into the joint, as expected and as found. */
function defectsOf(
  side: Side,
  joint: Joint,
  neighbours: { expected: Solid[]; actual: Solid[] },
  tolerance: number,
): Defect[] {
  const own = expectedSolid(side.wall)!;
  const expected = [own, ...neighbours.expected];
  const actual = [...side.solids, ...neighbours.actual];
  const beyond = (solids: Solid[], points: Vec3[], what: string): Defect[] =>
    points
      .filter((point) => !solids.some((solid) => solid.reaches(point, tolerance)))
      .map((point) => ({ side, point, what, gap: distanceToSurface(solids, point) }));
  const isWithinWalls = (point: Vec3): boolean =>
    expected.some((solid) => solid.reaches(point, tolerance / 100));
  const buried = facePoints(side.solids)
    .filter(({ point }) => joint.distanceTo(point) <= tolerance && !own.touches(point, tolerance))
    .filter(({ point, normal }) =>
      [1.5, -1.5].every((steps) => isWithinWalls(add(point, scale(normal, steps * tolerance)))),
    )
    .filter(({ point }) => side.solids.filter((solid) => solid.touches(point, tolerance)).length === 1)
    .map(({ point }) => point);
  return [
    ...beyond(expected, side.strays, 'sticks out of the corner'),
    ...beyond(actual, side.strays, 'leaves the corner unfilled'),
    ...beyond(neighbours.actual, buried, 'leaves a gap in the corner'),
  ];
}

/** Both walls may fill a corner. An overlap of a few centimetres is no kind of join, but a wall that is too long. */
function sliverOverlap(
  sides: Side[],
  bodies: Solid[][],
  what: string,
  joint: Joint,
  tolerance: number,
): Defect | undefined {
  const overlaps = sides.flatMap((side, i) => {
    const other = bodies[1 - i]!;
    return side.strays
      .filter(
        (point) =>
          bodies[i]!.some((solid) => solid.touches(point, tolerance)) &&
          other.some((solid) => solid.contains(point)),
      )
      .map((point) => ({
        side,
        point,
        what,
        gap: distanceToSurface(other, point),
      }));
  });
  const deepest = maxBy(overlaps, ({ gap }) => gap);
  return deepest && deepest.gap > tolerance && deepest.gap < joint.thinnest / 5 ? deepest : undefined;
}

function judgeJoint(context: RunContext, shapes: Shapes, joint: Joint): Outcome {
  const { measures } = context;
  const { tolerance } = measures;
  const solidsOf = (wall: ExpectedElement): Solid[] => {
    const actual = context.actualOf(wall);
    return (actual && valueOf(context.solidsOf(actual))) ?? [];
  };
  const lacking = joint.walls.find((wall) => solidsOf(wall).length === 0);
  if (lacking) return blocked(criterionId(lacking, 'shape'));
  const sides = joint.walls.map((wall, i): Side => {
    const [actual, solids] = [context.actualOf(wall)!, solidsOf(wall)];
    const strays = shapes.straysBetween(wall, joint.solids[i]!, actual, solids).map(({ point }) => point);
    return { wall, actual, solids, strays: strays.filter((point) => joint.distanceTo(point) <= tolerance) };
  });
  const names = joint.walls.map(({ label }) => label).join(' and ');
  if (sides.every(({ strays }) => strays.length === 0)) return pass(`${names} join as stated.`);

  const defects = sides.flatMap((side) => {
    const others = (shapes.joints.get(side.wall) ?? []).flatMap(({ walls }) =>
      walls.filter((wall) => wall !== side.wall),
    );
    const neighbours = {
      expected: others.map((wall) => expectedSolid(wall)!),
      actual: others.flatMap(solidsOf),
    };
    return defectsOf(side, joint, neighbours, tolerance);
  });
  const defect =
    maxBy(defects, ({ gap }) => gap) ??
    sliverOverlap(
      sides,
      sides.map(({ solids }) => solids),
      'runs into the other wall',
      joint,
      tolerance,
    ) ??
    sliverOverlap(
      sides,
      joint.solids.map((solid) => [solid]),
      'ends short of its stated overlap',
      joint,
      tolerance,
    );
  if (!defect) return note(`${names} join otherwise than stated; the corner is filled.`);
  const { side, point, gap, what } = defect;
  return fail(
    `Where ${names} meet, ${side.wall.label} ${what} at ${measures.point(point)}: ${measures.offBy(gap)}.`,
    {
      deviation: gap,
      unit: 'm',
      entity: side.actual.entity,
      related: sides.filter((other) => other !== side).map(({ actual }) => actual.entity),
      cause: what,
    },
  );
}

/** Each joint is listed with the first of its two walls. */
export function checkJoins(
  context: RunContext,
  shapes: Shapes,
  wall: ExpectedElement,
  sheet: Sheet<Element>,
): void {
  for (const joint of shapes.joints.get(wall) ?? []) {
    if (joint.walls[0] !== wall) continue;
    const needs = joint.walls.map((one) => criterionId(one, 'shape'));
    sheet.check(`join-${joint.walls[1].id}`, WALL_JOIN, () => judgeJoint(context, shapes, joint), { needs });
  }
}
