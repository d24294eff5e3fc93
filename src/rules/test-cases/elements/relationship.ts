import { criterionId, type ExpectedElement } from '../../../criteria/case-criteria.js';
import type { Defect } from '../../../findings/causes.js';
import {
  blocked,
  fail,
  note,
  pass,
  unreadable,
  type CriterionResult,
} from '../../../findings/rule-result.js';
import { VERDICT_CRITERIA, type Rule } from '../../../findings/rule.js';
import { located } from '../../../findings/wording.js';
import { standsForSlab } from '../../../matching/roofs.js';
import type { Element } from '../../../model/building.js';
import { Unreadable } from '../../../model/unreadable.js';
import type { CaseContext } from '../case-context.js';
import type { SubjectContext } from '../criteria-collector.js';
import { checkStorey, CONTAINMENT } from './containment.js';

export const RELATIONSHIP: Rule = {
  id: 'relationship',
  title: 'Openings, doors, windows and boundaries are related to the right element and space',
  source: VERDICT_CRITERIA,
  severity: 'fail',
  why: 'These relationships tell an importer which wall a door or window is in, and which space and construction a boundary belongs to.',
  defect: 'Relationships refer to the wrong instance',
  mend: 'Make the relationship or attribute that the message names refer to the expected instance.',
};

const NO_VOIDS: Defect = {
  id: 'voids-missing',
  title: 'Openings have no IfcRelVoidsElement',
  mend: 'Write an IfcRelVoidsElement from each wall or slab to each of its openings.',
};
const NO_FILLS: Defect = {
  id: 'fills-missing',
  title: 'Doors and windows have no IfcRelFillsElement',
  mend: 'Write an IfcRelFillsElement from each opening to the door or window in it.',
};

/** The other end is in the file, and only the relationship is not. */
function unrelated(
  context: CaseContext,
  expected: ExpectedElement,
  defect: Defect,
  what: string,
): CriterionResult {
  const wanted = context.actualOf(expected);
  if (!wanted) return blocked(criterionId(expected, 'exists'));
  const details = { expected: expected.label, actual: null, related: [wanted.entity], defect };
  return fail(`No ${what} ${expected.label}, ${located(wanted.entity)}.`, details);
}

/** `role` names the end of the relationship that should lead to `expected`. */
export function checkRelated(
  context: CaseContext,
  role: string,
  expected: ExpectedElement,
  actual: Element | Unreadable | undefined,
): CriterionResult {
  if (actual instanceof Unreadable) return unreadable(actual);
  const wanted = context.actualOf(expected);
  if (!wanted) return blocked(criterionId(expected, 'exists'));
  const label = actual && (context.elements.expectedOf.get(actual)?.label ?? actual.entity.type);
  const details = { expected: expected.label, actual: label ?? null };
  if (actual === wanted) return pass(`${role} is ${expected.label}.`, details);
  if (standsForSlab(actual, wanted))
    return note(`${role} is ${located(actual!.entity)}, which stands for ${expected.label}.`, details);
  const found = actual
    ? [context.elements.expectedOf.get(actual)?.label, located(actual.entity)].filter(Boolean).join(', ')
    : 'unset';
  const message = `${role} is ${found}, expected ${expected.label}, ${located(wanted.entity)}.`;
  // Naming the opening for what fills it, or the other way round, is one habit of an exporter.
  const isOtherEnd = actual && (wanted.opening === actual || actual.opening === wanted);
  return fail(message, {
    ...details,
    related: [wanted.entity],
    cause: `${role} ${isOtherEnd ? 'opening' : found}`,
  });
}

export function reportRelationships(
  context: CaseContext,
  { host, fills, storey }: ExpectedElement,
  subject: SubjectContext<Element>,
): void {
  if (host)
    subject.check('host', RELATIONSHIP, (actual) =>
      actual.host
        ? checkRelated(context, 'The element that it voids', host, actual.host)
        : unrelated(context, host, NO_VOIDS, 'IfcRelVoidsElement says that it is cut from'),
    );
  if (fills)
    subject.check('opening', RELATIONSHIP, (actual) =>
      actual.opening
        ? checkRelated(context, 'The opening that it fills', fills, actual.opening)
        : unrelated(context, fills, NO_FILLS, 'IfcRelFillsElement says that it fills'),
    );
  if (storey && !host) subject.check('storey', CONTAINMENT, (actual) => checkStorey(context, storey, actual));
}
