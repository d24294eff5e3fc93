import { sumBy } from '../../../collections.js';
import type { ExpectedBoundary } from '../../../criteria/case-criteria.js';
import type { Defect } from '../../../findings/causes.js';
import { fail, note, pass, type CriterionResult } from '../../../findings/rule-result.js';
import { VERDICT_CRITERIA, type Rule } from '../../../findings/rule.js';
import { counted, listed, located } from '../../../findings/wording.js';
import type { BoundaryMatches } from '../../../matching/boundary-matching.js';
import type { Boundary } from '../../../model/building.js';

export const BOUNDARY_COUNT: Rule = {
  id: 'boundary-count',
  title: 'The file and each space have the expected number of boundaries',
  source: VERDICT_CRITERIA,
  severity: 'fail',
  why: 'A missing boundary transfers no heat, and a duplicate boundary transfers it twice.',
  defect: 'The number of boundaries is wrong',
  mend: 'Write each boundary once, and leave out those that the message names.',
};

const NO_BOUNDARIES: Defect = {
  id: 'boundaries-missing',
  title: 'The file has no space boundaries',
  mend: "Switch on second-level space boundaries in the exporter's settings, or add them to the exporter. To see the expected answer, run `bpea-test generate <file> --out <copy.ifc>`: it computes them from the solids.",
  isGlobal: true,
};

export const BOUNDARY_TOTAL = 'boundaries/count';

export function checkCount(
  expected: number,
  list: readonly ExpectedBoundary[],
  found: readonly Boundary[],
  paired: BoundaryMatches,
): CriterionResult {
  const details = { expected, actual: found.length };
  const are = `Found ${counted(found.length, 'space boundary', 'space boundaries')}`;
  const members = new Set(found);
  const surplus = paired.surplus.filter((one) => members.has(one)).map(({ entity }) => entity);
  // One surface's facets count as one boundary.
  const extraFacets = sumBy(list, (one) =>
    'count' in one.shape && paired.actualOf.has(one) ? paired.actualOf.get(one)!.length - one.shape.count : 0,
  );
  if (surplus.length === 0 && found.length === expected) return pass(`${are}.`, details);
  if (surplus.length === 0 && found.length - extraFacets === expected)
    return note(`${are}, for the stated ${expected}: a curved surface has other facets.`, details);
  const hint = surplus.length > 0 ? ` Not expected: ${listed(surplus.map(located))}.` : '';
  return fail(`${are}, expected ${expected}.${hint}`, {
    ...details,
    defect: found.length === 0 ? NO_BOUNDARIES : undefined,
    entity: surplus[0],
    related: surplus.slice(1, 100),
  });
}
