import type { Facing } from '../../../criteria/verdict-format.js';
import { fail, note, pass, type CriterionResult } from '../../../findings/rule-result.js';
import { VERDICT_CRITERIA, type Rule } from '../../../findings/rule.js';
import { areaVector, type Face } from '../../../geometry/polygons/polygon.js';
import { dot, mean, type Vec3 } from '../../../geometry/vector.js';
import type { PlacedSurface } from './boundary-shape.js';

export const BOUNDARY_FACING: Rule = {
  id: 'boundary-facing',
  title: 'Each boundary faces out of its space',
  source: VERDICT_CRITERIA,
  severity: 'fail',
  why: 'An importer takes the outward normal from the boundary. A reversed normal puts the sun and the weather on the wrong side.',
  defect: 'Boundaries face into their space',
  mend: "Point the plane's axis out of the space, and list the points anticlockwise as seen from outside.",
};

/** It faces inward only if its winding and its plane's axis, where it has one, both say so. */
export function facesInward({ faces, axis }: PlacedSurface, outwardAt: (point: Vec3) => Vec3): boolean {
  return !windsOut(faces, outwardAt) && !(axis && dot(axis, outwardAt(mean(faces[0]!.outer))) > 0);
}

function windsOut(faces: readonly Face[], outwardAt: (point: Vec3) => Vec3): boolean {
  return faces.every(({ outer }) => dot(areaVector(outer), outwardAt(mean(outer))) > 0);
}

export function checkFacing(
  expected: Facing,
  surface: PlacedSurface,
  outwardAt: (point: Vec3) => Vec3,
): CriterionResult {
  const { faces, axis } = surface;
  const actual = facesInward(surface, outwardAt) ? 'inward' : 'outward';
  const inward = `It faces into the space by ${axis ? "both its plane's axis and its winding" : 'its winding'}`;
  if (actual !== expected)
    return fail(`${actual === 'inward' ? inward : 'It faces out of the space'}, expected ${expected}.`, {
      expected,
      actual,
    });
  if (actual === 'inward') return pass(`${inward}, as stated.`);
  if (!axis) return pass('Its winding points out of the space.');
  return dot(axis, outwardAt(mean(faces[0]!.outer))) > 0
    ? pass("Its plane's axis points out of the space.")
    : note("Its plane's axis points into the space; its winding points out.");
}
