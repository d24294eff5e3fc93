import { criterionId, type ExpectedElement } from '../../../criteria/case-criteria.js';
import { note, type CriterionResult } from '../../../findings/rule-result.js';
import { VERDICT_CRITERIA, type Rule } from '../../../findings/rule.js';
import { sizeOfOpening } from '../../../matching/filling-geometry.js';
import type { Element } from '../../../model/building.js';
import type { CaseContext } from '../case-context.js';
import type { SubjectContext } from '../criteria-collector.js';
import { checkInOpening, FILLING_POSITION } from './filling-position.js';

export const FILLING_SIZE: Rule = {
  id: 'filling-size',
  title: 'Doors and windows have the expected overall width and height',
  source: VERDICT_CRITERIA,
  severity: 'fail',
  why: 'Some importers calculate the area of a door or window from these two attributes.',
  defect: 'Doors or windows have the wrong size',
  mend: 'Write the expected size into the attribute that the message names. In the instance, OverallHeight comes before OverallWidth.',
};

const ATTRIBUTES = { height: 'OverallHeight', width: 'OverallWidth' } as const;

function checkSize(
  context: CaseContext,
  size: keyof typeof ATTRIBUTES,
  expected: number,
  actual: Element,
): CriterionResult {
  const { measures } = context;
  const stated = size === 'height' ? actual.overallHeight : actual.overallWidth;
  const ofOpening = stated === undefined ? sizeOfOpening(context, actual)?.[size] : undefined;
  return ofOpening !== undefined && Math.abs(ofOpening - expected) <= measures.tolerance
    ? note(`${ATTRIBUTES[size]} is unset. The opening gives ${measures.length(ofOpening)}.`, {
        expected,
        actual: null,
      })
    : measures.compareLength(ATTRIBUTES[size], expected, stated);
}

export function reportFilling(
  context: CaseContext,
  expected: ExpectedElement,
  subject: SubjectContext<Element>,
): void {
  const { fills, inOpening } = expected;
  const ofOpening = fills
    ? [
        subject.id('opening'),
        criterionId(fills, 'shape'),
        criterionId(fills, 'host'),
        fills.host && criterionId(fills.host, 'shape'),
      ]
    : [];
  const found = context.actualOf(expected);
  for (const size of ['height', 'width'] as const) {
    const wanted = expected[size];
    const isUnset = (size === 'height' ? found?.overallHeight : found?.overallWidth) === undefined;
    const explainedBy = [...(context.unlessUnitIsWrong.explainedBy ?? []), ...(isUnset ? ofOpening : [])];
    if (wanted)
      subject.check(size, FILLING_SIZE, (actual) => checkSize(context, size, wanted, actual), {
        explainedBy,
      });
  }
  if (inOpening !== undefined)
    subject.check('position', FILLING_POSITION, (actual) => checkInOpening(context, inOpening, actual), {
      needs: [subject.id('opening')],
      explainedBy: ofOpening,
    });
}
