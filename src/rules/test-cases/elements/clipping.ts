import { allOf, type Measures } from '../../../findings/measures.js';
import { fail, pass, type CriterionResult } from '../../../findings/rule-result.js';
import { VERDICT_CRITERIA, type Rule } from '../../../findings/rule.js';
import { IDENTITY } from '../../../geometry/frame.js';
import type { HalfSpace } from '../../../geometry/solids/half-space.js';
import { compareAxes } from './local-placement.js';
import { compareCorners } from './outlines.js';

export const CLIPPING: Rule = {
  id: 'clipping',
  title: 'The half spaces that clip a body match the test case',
  source: VERDICT_CRITERIA,
  severity: 'note',
  why: 'NISTIR 7687 gives exact values, so that exports can be compared number by number. Other half spaces that give the same solid do not change the analysis, and fail only with --strict.',
  defect: 'Bodies are clipped by other half spaces than the test case lists',
  mend: 'Write the expected plane, AgreementFlag and polygonal boundary.',
};

export function checkBound(
  measures: Measures,
  { bound: expected }: HalfSpace,
  { bound: actual }: HalfSpace,
): CriterionResult {
  if (!expected && !actual) return pass('The half space is unbounded.');
  if (!expected || !actual)
    return fail(
      `The half space is ${actual ? '' : 'un'}bounded, expected ${expected ? 'a ' : 'an un'}bounded one.`,
    );
  return allOf([
    measures.comparePoint("The boundary's origin", expected.position.origin, actual.position.origin),
    compareAxes(expected.position, actual.position, "The boundary's "),
    compareCorners(measures, [expected.outline, IDENTITY], [actual.outline, IDENTITY]),
  ]);
}
