import { fail, type CriterionResult } from '../../findings/rule-result.js';
import { VERDICT_CRITERIA, type Rule } from '../../findings/rule.js';
import { located } from '../../findings/wording.js';
import type { EntityRef } from '../../model/unreadable.js';

export const PRESENT: Rule = {
  id: 'present',
  title: 'Every object of the test case is in the file',
  source: VERDICT_CRITERIA,
  severity: 'fail',
  why: 'An object that is not exported is missing from the analysis.',
  defect: 'Objects are missing',
  mend: 'Export the missing object.',
};

export function present(entity: EntityRef, related?: EntityRef[]): CriterionResult {
  return { status: 'pass', message: `Found as ${located(entity)}.`, related };
}

export function checkPresence(entity: EntityRef | undefined, whenMissing: string): CriterionResult {
  return entity ? present(entity) : fail(whenMissing);
}
