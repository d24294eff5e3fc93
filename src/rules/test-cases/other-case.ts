import { maxBy } from '../../collections.js';
import type { CaseCriteria, ExpectedElement } from '../../criteria/case-criteria.js';
import type { Finding } from '../../findings/finding.js';
import { fail } from '../../findings/rule-result.js';
import { VERDICT_CRITERIA, type Rule } from '../../findings/rule.js';
import { Alignment } from '../../matching/alignment.js';
import type { CheckedModel } from '../../matching/checked-model.js';
import { matchElements } from '../../matching/element-matching.js';
import { isShapedKind } from '../../matching/found-shapes.js';
import type { Matching } from '../../matching/matching.js';
import { kindOf } from '../../matching/roofs.js';
import type { Element } from '../../model/building.js';
import type { CaseContext } from './case-context.js';

export const OTHER_CASE: Rule = {
  id: 'other-case',
  title: 'The file contains the building of the requested test case',
  source: VERDICT_CRITERIA,
  severity: 'fail',
  why: 'An export of another building fails almost every criterion, and those failures say nothing about the exporter.',
  defect: 'The file has the building of another test case',
  mend: 'Run the test case that the message names, or give the export of the requested test case.',
};

/** A test case that the file may have been meant for. */
export interface OtherCase {
  name: string;
  criteria: CaseCriteria;
}

const TOPIC = { id: 'case', label: 'Test case' };
/** The share of elements in place from which a file is taken for a case's building. */
const SAME_BUILDING = 0.9;
/** In metres: another join moves each end of a wall by a wall's thickness. */
const SAME_PLACE = 1;
/** No case has nearly so many, so a larger model is none of them. */
const MAX_ELEMENTS = 1000;

function likeness(
  model: CheckedModel,
  criteria: CaseCriteria,
  matching: Matching<ExpectedElement, Element>,
): number {
  const expected = criteria.elements.filter(({ kind }) => isShapedKind(kind));
  const found = model.elements.filter((element) => isShapedKind(kindOf(element)));
  const inPlace = expected.filter((element) => matching.differenceOf(element) <= SAME_PLACE);
  return inPlace.length / Math.max(expected.length, found.length, 1);
}

/** `otherCases` is called only for a file that is far from this case. */
export function reportOtherCase(context: CaseContext, otherCases: () => OtherCase[]): void {
  const { model, criteria, collector, elements } = context;
  if (model.elements.length > MAX_ELEMENTS || likeness(model, criteria, elements) >= SAME_BUILDING) return;
  const scored = otherCases().map((other) => ({
    ...other,
    score: likeness(
      model,
      other.criteria,
      matchElements(model, other.criteria, new Alignment(model, other.criteria)),
    ),
  }));
  const best = maxBy(scored, ({ score }) => score);
  if (!best || best.score < SAME_BUILDING) return;
  const message = `The file holds the building of ${best.name}, not of ${criteria.id}. Run it as \`bpea-test run ${best.name}\`.`;
  const failure = fail(message, { expected: criteria.id, actual: best.name });
  const explains = ({ subject }: Finding): boolean => subject !== 'File';
  collector.about(TOPIC, undefined).record('other', OTHER_CASE, failure, { explains });
}
