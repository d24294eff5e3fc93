import type { CaseCriteria } from '../../../criteria/case-criteria.js';
import { fail, pass, type CriterionResult } from '../../../findings/rule-result.js';
import { VERDICT_CRITERIA, type Rule } from '../../../findings/rule.js';
import { quoted } from '../../../findings/wording.js';
import { companionOf } from '../../../matching/roofs.js';
import { codesIn, holdsCode } from '../../../matching/text-match.js';
import type { Element } from '../../../model/building.js';
import { elsewhere } from '../name.js';
import { bearerOf, commonSetOf, ownCommonValue } from './common-sets.js';

export const CONSTRUCTION_CODE: Rule = {
  id: 'construction-code',
  title: 'Each element names its construction type',
  source: VERDICT_CRITERIA,
  severity: 'fail',
  why: "The analysis finds an element's thermal properties by its construction code.",
  defect: 'Construction codes are wrong or missing',
  mend: "Write the construction code as a separate word in the Reference of the common property set, or in the element's Name.",
};

type Place = [where: string, text: string | undefined];

function lettersOf(code: string): string {
  return /^\D*/.exec(code)![0].toUpperCase();
}

/** The names that may hold the code, other than its own. */
export function furtherNamesOf(element: Element): Place[] {
  const companion = companionOf(element);
  return [element, ...(companion ? [companion] : [])].flatMap((one): Place[] => {
    const owner = one === element ? '' : ` of its ${one.entity.type}`;
    return [
      [`The name of the type${owner}`, one.typeObject?.name],
      [`ObjectType${owner}`, one.objectType],
      ...(one === element ? [] : [[`Name${owner}`, one.name] satisfies Place]),
    ];
  });
}

export function checkConstructionCode(
  element: Element,
  code: string,
  criteria: CaseCriteria,
): CriterionResult {
  const bearer = bearerOf(element, 'Reference');
  const value = ownCommonValue(bearer, 'Reference');
  const reference: Place = [
    `${commonSetOf(bearer)}.Reference`,
    typeof value === 'string' ? value : undefined,
  ];
  const name: Place = ['Name', element.name];
  const companion = companionOf(element);
  const ofRoof = companion && ownCommonValue(companion, 'Reference');
  const names = [name, ...furtherNamesOf(element)];
  if (typeof ofRoof === 'string') names.push([`Reference of its ${companion!.entity.type}`, ofRoof]);
  const said = ([where, text]: Place): string => `${where} is ${quoted(text)}`;

  const holder = [...(bearer === element ? [reference] : []), name, reference, ...names].find(([, text]) =>
    holdsCode(text, code),
  );
  if (!holder) {
    const message = `${said(reference)} and ${said(name)}, expected either to hold "${code}".`;
    return fail(message, {
      expected: code,
      actual: reference[1] ?? name[1] ?? null,
      cause: reference[1] ?? 'unset',
    });
  }
  const isOfSeries = (other: string): boolean => lettersOf(other) === lettersOf(code);
  const isKnown = (other: string): boolean =>
    criteria.elements.some(({ construction }) => construction?.code?.toUpperCase() === other.toUpperCase());
  const namesAnother = ([, text]: Place, isRival: (other: string) => boolean): boolean =>
    !holdsCode(text, code) && codesIn(text).some(isRival);
  // A name may hold a mark such as D1, and two programs mark one element differently.
  const isRivalName = (other: string): boolean =>
    !criteria.ignoreConventions && lettersOf(other).length > 1 && (isOfSeries(other) || isKnown(other));
  const rival = namesAnother(
    reference,
    (other) => isOfSeries(other) || isKnown(other) || /^[A-Z]{2}/.test(other),
  )
    ? reference
    : names.find((place) => namesAnother(place, isRivalName));
  if (rival) {
    const message = `${said(rival)}, which names another construction than "${code}". ${said(holder)}.`;
    return fail(message, { expected: code, actual: rival[1], cause: rival[1] });
  }
  const outcome = pass(`${said(holder)}.`, { expected: code, actual: holder[1] });
  return holder === name || (holder === reference && bearer === element)
    ? outcome
    : elsewhere(outcome, 'Reference or Name');
}
