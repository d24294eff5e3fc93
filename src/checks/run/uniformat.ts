import type { Element } from '../../model/building.js';
import type { ExpectedElement } from '../../suite/verdict.js';
import { fail, pass, type Outcome } from '../outcome.js';
import { VERDICT_CRITERIA, type Rule } from '../rule.js';
import { holdsCode, holdsPhrase, isTitle, tokensOf } from '../text-match.js';
import { listed, quoted } from '../wording.js';

export const UNIFORMAT: Rule = {
  id: 'uniformat',
  title: 'Each element has its UniFormat class',
  source: VERDICT_CRITERIA,
  severity: 'fail',
  mend: "Put the code into the element's Description, or associate an IfcClassificationReference with it.",
};

const UNIFORMAT_CODE = /^[a-gz]\d{4,}$/;

export function describeUniformat({ code, title }: { code: string; title?: string }): string {
  return title ? `${code} ${title}` : code;
}

function classTextsOf({ description = '', classifications }: Element): string[] {
  const references = classifications.map(({ code, title }) => [code, title].filter(Boolean).join(' '));
  return [description, ...references].filter((text) => text);
}

export function hasUniformatCode(element: Element): boolean {
  return classTextsOf(element)
    .flatMap(tokensOf)
    .some((token) => UNIFORMAT_CODE.test(token));
}

export function judgeUniformat(
  element: Element,
  accepted: NonNullable<ExpectedElement['uniformat']>,
): Outcome {
  const { description, classifications } = element;
  const texts = classTextsOf(element);
  const titles = [description, ...classifications.map(({ title }) => title)];
  // A title counts only where no other code contradicts it.
  const hasSomeCode = hasUniformatCode(element);
  const holder =
    texts.find((text) => accepted.some(({ code }) => holdsCode(text, code))) ??
    titles.find(
      (text) =>
        !hasSomeCode &&
        accepted.some(({ title }) => title && (isTitle(text, title) || holdsPhrase(text, title))),
    );
  const wanted = accepted.map(describeUniformat);
  if (holder) return pass(`Classified as ${quoted(holder)}.`, { expected: wanted[0], actual: holder });
  const found =
    texts.length > 0
      ? `Classified as ${listed(texts.map(quoted))}`
      : 'There is no Description and no classification reference';
  return fail(`${found}, expected ${listed(wanted.map(quoted), 'or')}.`, {
    expected: wanted[0],
    actual: texts[0] ?? null,
    cause: found,
  });
}
