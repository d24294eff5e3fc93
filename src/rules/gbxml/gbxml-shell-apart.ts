import type { BoundaryFace } from '../../boundaries/bounded-space.js';
import { THICKEST } from '../../boundaries/crossing.js';
import { maxBy } from '../../collections.js';
import { blockedBy, type RuleResult } from '../../findings/rule-result.js';
import type { Rule } from '../../findings/rule.js';
import { BoxTree } from '../../geometry/search/box-tree.js';
import { dot } from '../../geometry/vector.js';
import { isSlabOnGrade } from '../../model/gbxml-types.js';
import type { Enclosure } from './enclosure.js';
import type { GbxmlContext } from './gbxml-context.js';
import { checkScale } from './scale.js';
import type { Shell } from './shells.js';
import { guide } from './sources.js';

export const GBXML_SHELL_APART: Rule = {
  id: 'gbxml-shell-apart',
  title: "Each loop of a ShellGeometry lies on the inner side of one of the space's surfaces",
  source: guide('Summary of Important Features of the Shell Geometry and Surface Boundary Element'),
  severity: 'warn',
  why: 'Daylight and airflow tools take the thickness of a wall from the distance between the two.',
  mend: 'Write the shell on the inner faces and the surfaces on the centre lines, in the same unit. At a slab on grade and at an Air surface the two share a plane.',
};

export function checkShellPlace(
  { boundedSpace, obstacle }: Shell,
  enclosure: Enclosure,
  context: GbxmlContext,
): void {
  const { tolerance, measures } = context;
  const blocker = obstacle ?? enclosure.obstacle ?? checkScale(boundedSpace, enclosure.boundedSpace, context);
  if (blocker) return void context.onElement(GBXML_SHELL_APART, boundedSpace.space, blockedBy(blocker));
  const tree = new BoxTree([...enclosure.faces], ([, { polygon }]) => polygon.box);
  const check = ({ polygon, outward, boundary }: BoundaryFace): RuleResult => {
    const behind = tree
      .near(polygon.box, THICKEST)
      .filter(
        ([, face]) =>
          dot(face.outward!, outward!) > 0.99 &&
          polygon.mayOverlap(
            face.polygon.outer,
            Math.min(tolerance, polygon.extent.max[1] - polygon.extent.min[1]) / 2,
          ),
      )
      .map(([surface, face]) => ({
        surface,
        depth: -face.polygon.heightOf(polygon.inner) * dot(face.polygon.normal, face.outward!),
      }));
    const nearest = maxBy(behind, ({ depth }) => -Math.abs(depth));
    const start = `The loop on line ${boundary.entity.line}`;
    if (!nearest) return { cause: 'unmatched', message: `${start} has no surface of the space behind it.` };
    const { surface, depth } = nearest;
    const what = context.label(surface.entity);
    if (depth < -tolerance)
      return { cause: 'outside', message: `${start} lies ${measures.gap(-depth)} outside ${what}.` };
    if (depth <= tolerance || !(isSlabOnGrade(surface) || surface.type === 'Air')) return 'pass';
    return {
      cause: 'thickness',
      message: `${start} is ${measures.gap(depth)} from ${what}, which is given no thickness.`,
    };
  };
  const violating = boundedSpace.faces.flatMap((face) => {
    const result = check(face);
    return typeof result === 'object' ? { result, outline: face.polygon.outer } : [];
  });
  context.countPasses(GBXML_SHELL_APART, boundedSpace.faces.length - violating.length);
  const first = violating[0]?.result;
  if (!first) return;
  const others =
    violating.length > 1
      ? ` ${violating.length} of its ${boundedSpace.faces.length} loops are out of place.`
      : '';
  context.onElement(GBXML_SHELL_APART, boundedSpace.space, {
    message: first.message + others,
    outlines: { actual: violating.map(({ outline }) => outline) },
  });
}
