import type { CaseCriteria } from '../../criteria/case-criteria.js';
import { fail, pass, type CriterionResult } from '../../findings/rule-result.js';
import { VERDICT_CRITERIA, type Rule } from '../../findings/rule.js';
import { listed, quoted } from '../../findings/wording.js';
import { holdsPhrase, worded } from '../../matching/text-match.js';

export const NAME: Rule = {
  id: 'name',
  title: 'The project, site, building, storeys and spaces have the expected names',
  source: VERDICT_CRITERIA,
  severity: 'fail',
  why: 'Analysts assign loads and read results by these names.',
  defect: 'Names are wrong or missing',
  mend: 'Write the name into the attribute that the message names. Letter case, punctuation and added words do not matter.',
};

/** Passes if any of the attributes holds any of the names, or all do together, as a room's name and its number. */
export function checkName(
  names: readonly string[],
  attributes: Record<string, string | undefined>,
): CriterionResult {
  const entries = Object.entries(attributes);
  const holder = entries.find(([, text]) => names.some((name) => holdsPhrase(text, name)));
  const found = listed(
    (holder ? [holder] : entries).map(([attribute, text]) => `${attribute} is ${quoted(text)}`),
  );
  const actual = holder?.[1] ?? entries.findLast(([, text]) => text)?.[1] ?? null;
  const together = entries
    .map(([, text]) => text ?? '')
    .reverse()
    .join(' ');
  if (holder || names.some((name) => holdsPhrase(together, name)))
    return pass(`${found}.`, { expected: names[0], actual });
  return fail(`${found}, expected ${listed(names.map(quoted), 'or')}.`, {
    expected: names[0],
    actual,
    cause: Object.keys(attributes).join(),
  });
}

/** A right value that is not where the report asks for it. */
export function elsewhere(outcome: CriterionResult, asked: string): CriterionResult {
  return outcome.status === 'pass'
    ? { ...outcome, status: 'note', message: `${outcome.message} The report asks for it in ${asked}.` }
    : outcome;
}

/** `id` is that of the project, the site or the building in the verdict. */
export function checkLongName(
  { lacks }: CaseCriteria,
  id: 'project' | 'site' | 'building',
  expected: string,
  { name, longName }: { name?: string; longName?: string },
): CriterionResult {
  if (worded(longName)) return checkName([expected], { LongName: longName });
  // Name often holds a program's default, so two Names alone are no difference.
  if (lacks?.longName?.includes(id)) return pass('LongName is unset, as in the reference.');
  return elsewhere(checkName([expected], { Name: name, LongName: longName }), 'LongName');
}
