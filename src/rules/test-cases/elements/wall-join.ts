import { maxBy } from '../../../collections.js';
import { criterionId, type ExpectedElement } from '../../../criteria/case-criteria.js';
import { expectedSolid } from '../../../criteria/expected-shapes.js';
import { blocked, fail, note, pass, type CriterionResult } from '../../../findings/rule-result.js';
import type { Rule } from '../../../findings/rule.js';
import type { Solid } from '../../../geometry/solids/solid.js';
import { defectsOf, sliverOverlap, type Side } from '../../../matching/joint-defects.js';
import type { Joint } from '../../../matching/joints.js';
import type { Element } from '../../../model/building.js';
import { valueOf } from '../../../model/unreadable.js';
import type { CaseContext } from '../case-context.js';
import type { SubjectContext } from '../criteria-collector.js';
import type { Shapes } from './element-shape.js';

export const WALL_JOIN: Rule = {
  id: 'wall-join',
  title: 'Where two walls meet, the corner is filled',
  source: 'NISTIR 7687, section 7.1, note on wall intersections',
  severity: 'fail',
  why: 'A gap in a corner leaves the envelope open, and a wall that extends past the corner adds area that does not exist.',
  defect: 'Walls do not meet cleanly at their corners',
  mend: 'Mitre the two walls, or extend one wall through the corner and end the other at its face.',
};

function checkJoint(context: CaseContext, shapes: Shapes, joint: Joint): CriterionResult {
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
    const strays = shapes.straysBetween(wall, joint.solids[i]!, solids).map(({ point }) => point);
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
export function reportJoins(
  context: CaseContext,
  shapes: Shapes,
  wall: ExpectedElement,
  subject: SubjectContext<Element>,
): void {
  for (const joint of shapes.joints.get(wall) ?? []) {
    if (joint.walls[0] !== wall) continue;
    const needs = joint.walls.map((one) => criterionId(one, 'shape'));
    subject.check(`join-${joint.walls[1].id}`, WALL_JOIN, () => checkJoint(context, shapes, joint), {
      needs,
    });
  }
}
