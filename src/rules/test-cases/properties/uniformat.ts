import { describeUniformat, type ExpectedElement } from '../../../criteria/case-criteria.js';
import { fail, note, pass, type CriterionResult } from '../../../findings/rule-result.js';
import { VERDICT_CRITERIA, type Rule } from '../../../findings/rule.js';
import { listed, quoted } from '../../../findings/wording.js';
import { companionOf } from '../../../matching/roofs.js';
import { holdsCode, holdsPhrase, isTitle, tokensOf } from '../../../matching/text-match.js';
import type { Element } from '../../../model/building.js';

export const UNIFORMAT: Rule = {
  id: 'uniformat',
  title: 'Each element has the expected UniFormat class',
  source: VERDICT_CRITERIA,
  severity: 'fail',
  why: 'The class tells the receiving tool what an element is used for, such as an exterior wall or a partition.',
  defect: 'UniFormat codes are wrong or missing',
  mend: "Put the code into the element's Description, or associate an IfcClassificationReference with it.",
};

type Accepted = NonNullable<ExpectedElement['uniformat']>;

interface ClassText {
  /** The code and the title. */
  text: string;
  title?: string;
  /** Whether it is on the element itself. That overrides what its type or its roof says. */
  isOwn: boolean;
  /** Whether the report asks for it there. */
  isAsPrinted: boolean;
}

const UNIFORMAT_CODE = /^[a-gz]\d{4,}$/;
/** The report's codes for doors, and UniFormat's own. */
const DOOR_CODES = { d2030: 'b2030', c1010: 'c1020' };

/** `isCompanion` is set for the roof of the slab in question, or the other way round. */
function textsOn({ description, classifications }: Element, isCompanion = false): ClassText[] {
  const isAsPrinted = !isCompanion;
  const texts: ClassText[] = description
    ? [{ text: description, title: description, isOwn: isAsPrinted, isAsPrinted }]
    : [];
  for (const { code, title, isOfType } of classifications) {
    const text = code && title ? `${code} ${title}` : code || title;
    if (text) texts.push({ text, title, isOwn: isAsPrinted && !isOfType, isAsPrinted });
  }
  return texts;
}

export function classTextsOf(element: Element): ClassText[] {
  const companion = companionOf(element);
  const ofType = element.typeObject?.description;
  const texts = textsOn(element);
  if (ofType) texts.push({ text: ofType, title: ofType, isOwn: false, isAsPrinted: false });
  return companion ? texts.concat(textsOn(companion, true)) : texts;
}

function codesOf({ text }: ClassText): string[] {
  return tokensOf(text).filter((token) => UNIFORMAT_CODE.test(token));
}

export function hasUniformatCode(element: Element): boolean {
  return textsOn(element).some((one) => codesOf(one).length > 0);
}

/** Whether one code lies within the other, as C1010140 does within C1010. */
function isSameClass({ kind }: Element, a: string, b: string): boolean {
  const proper = (code: string): string =>
    Object.entries(kind === 'door' ? DOOR_CODES : {}).reduce(
      (text, [printed, right]) => (text.startsWith(printed) ? text.replace(printed, right) : text),
      code.toLowerCase(),
    );
  return proper(a).startsWith(proper(b)) || proper(b).startsWith(proper(a));
}

export function checkUniformat(
  element: Element,
  accepted: Accepted,
  mindsConflicts: boolean,
): CriterionResult {
  const texts = classTextsOf(element);
  const isExact = ({ text }: ClassText): boolean => accepted.some(({ code }) => holdsCode(text, code));
  const isWithin = (one: ClassText): boolean =>
    isExact(one) ||
    codesOf(one).some((found) => accepted.some(({ code }) => isSameClass(element, found, code)));
  const coded = texts.filter((one) => isExact(one) || codesOf(one).length > 0);
  const hasTitle = (one: ClassText): boolean =>
    accepted.some(({ title }) => title && (isTitle(one.title, title) || holdsPhrase(one.title, title)));
  // A title counts only where no code contradicts it.
  const holder = coded.length > 0 ? (coded.find(isExact) ?? coded.find(isWithin)) : texts.find(hasTitle);
  const rival = mindsConflicts && coded.find((one) => one.isOwn && !isWithin(one));
  const wanted = accepted.map(describeUniformat);
  if (holder && !rival) {
    const details = { expected: wanted[0], actual: holder.text };
    const found = `Classified as ${quoted(holder.text)}`;
    if (coded.length > 0 && !isExact(holder))
      return note(`${found}, which counts as ${quoted(wanted[0])}.`, details);
    return holder.isAsPrinted
      ? pass(`${found}.`, details)
      : note(`${found}, by its type or its roof.`, details);
  }
  const found =
    texts.length > 0
      ? `Classified as ${listed(texts.map(({ text }) => quoted(text)))}`
      : 'There is no Description and no classification reference';
  return fail(`${found}, expected ${holder ? 'only ' : ''}${listed(wanted.map(quoted), 'or')}.`, {
    expected: wanted[0],
    actual: (rival || texts[0])?.text ?? null,
    cause: found,
  });
}
