import { fail, pass, type CriterionResult } from '../../../findings/rule-result.js';
import type { Rule } from '../../../findings/rule.js';
import { located } from '../../../findings/wording.js';
import type { BoundaryLinks } from '../../../matching/boundary-links.js';
import type { Boundary } from '../../../model/building.js';

export const BOUNDARY_LINKS: Rule = {
  id: 'boundary-links',
  title: 'A boundary lies inside its ParentBoundary, and opposite its CorrespondingBoundary',
  source: 'ISO 16739 (IFC), IfcRelSpaceBoundary1stLevel and IfcRelSpaceBoundary2ndLevel',
  severity: 'fail',
  why: 'An importer that trusts these links connects the wrong zones, or puts a window into the wrong wall.',
  defect: 'Boundaries name the wrong parent or corresponding boundary',
  mend: "Set the ParentBoundary of a door or window to the wall's or slab's boundary that contains it. Set CorrespondingBoundary to the boundary on the other side.",
};

export function checkLinks(
  links: BoundaryLinks,
  expected: 'right' | 'wrong',
  boundary: Boundary,
): CriterionResult {
  const fault = links.faultOf(boundary);
  if (expected === 'wrong')
    return fault
      ? pass(`${fault.attribute} is wrong, as in the reference.`)
      : fail('It names no wrong boundary, and in the reference it does.');
  if (!fault) return pass('It names no boundary that it does not lie on.');
  const { attribute, other, reason } = fault;
  return fail(`${attribute} is ${located(other)}, which ${reason}.`, { related: [other], cause: attribute });
}
