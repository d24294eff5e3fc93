import type { ExpectedElement } from '../../../criteria/case-criteria.js';
import { allOf, compareDirection } from '../../../findings/measures.js';
import { asConvention, unreadable, type CriterionResult } from '../../../findings/rule-result.js';
import { VERDICT_CRITERIA, type Rule } from '../../../findings/rule.js';
import { compose, type Frame } from '../../../geometry/frame.js';
import type { Element, Product } from '../../../model/building.js';
import { Unreadable } from '../../../model/unreadable.js';
import type { CaseContext } from '../case-context.js';
import type { SubjectContext } from '../criteria-collector.js';

export const LOCAL_PLACEMENT: Rule = {
  id: 'local-placement',
  title: 'Local origins and axes match the test case',
  source: VERDICT_CRITERIA,
  severity: 'note',
  why: 'NISTIR 7687 gives exact values, so that exports can be compared number by number. Another local origin for the same shape does not change the analysis, and fails only with --strict.',
  defect: 'Products have other local placements than the test case lists',
  mend: 'Place the product at the expected origin, with the expected axes.',
};

export function compareAxes(expected: Frame, actual: Frame, owner = ''): CriterionResult {
  return allOf(
    (['x', 'y', 'z'] as const).map((axis) =>
      compareDirection(`${owner}${axis.toUpperCase()}`, expected[axis], actual[axis]),
    ),
  );
}

/** Checks a product's placement in the coordinates that `fromWorld` leads to. */
export function withPlacement(
  { placement }: Product,
  fromWorld: Frame,
  check: (frame: Frame) => CriterionResult,
): CriterionResult {
  return placement instanceof Unreadable ? unreadable(placement) : check(compose(fromWorld, placement));
}

export function reportPlacement(
  { alignment, measures }: CaseContext,
  expected: ExpectedElement,
  subject: SubjectContext<Element>,
): void {
  const report = (key: string, check: (frame: Frame) => CriterionResult): void =>
    subject.check(
      key,
      LOCAL_PLACEMENT,
      (actual) => asConvention(withPlacement(actual, alignment.fromWorld, check)),
      { explainedBy: [subject.id('shape')] },
    );
  report('origin', (frame) => measures.comparePoint('Origin', expected.frame.origin, frame.origin));
  report('axes', (frame) => compareAxes(expected.frame, frame));
}
