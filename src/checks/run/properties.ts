import type { Element, PropertyValue } from '../../model/building.js';
import type { ExpectedElement } from '../../suite/verdict.js';
import { fail, pass, type Outcome } from '../outcome.js';
import { VERDICT_CRITERIA, type Rule } from '../rule.js';
import { holdsCode } from '../text-match.js';
import { capitalised, quoted } from '../wording.js';
import type { RunContext } from './context.js';
import { judgeName, NAME } from './identity.js';
import type { Sheet } from './ledger.js';
import { judgeUniformat, UNIFORMAT } from './uniformat.js';

export const PROPERTY: Rule = {
  id: 'property',
  title: 'Properties such as IsExternal, and the side of a space, have their values',
  source: VERDICT_CRITERIA,
  severity: 'fail',
  mend: 'Write the property into the common property set of the element or its type, with a value of the right type.',
};

export const CONSTRUCTION_CODE: Rule = {
  id: 'construction-code',
  title: 'Each element names its construction type',
  source: VERDICT_CRITERIA,
  severity: 'fail',
  mend: "Put the code, as a word of its own, into the common property set's Reference or into the element's Name.",
};

export const FILLING_SIZE: Rule = {
  id: 'filling-size',
  title: 'Doors and windows have their overall width and height',
  source: VERDICT_CRITERIA,
  severity: 'fail',
  mend: 'Set OverallHeight and OverallWidth, in that order, to the size of the opening.',
};

const SAME_SHARE = 1e-3;

/** Other kinds of element have theirs named after their class. */
export function commonSetOf({ kind, properties }: Element): string {
  if (kind !== 'other') return `Pset_${capitalised(kind)}Common`;
  return [...properties().keys()].find((set) => /^Pset_.*Common$/.test(set)) ?? 'The common property set';
}

export function judgeProperty(
  set: string,
  name: string,
  expected: PropertyValue,
  actual: PropertyValue = null,
): Outcome {
  const found = `${set}.${name} is ${actual === null ? 'missing' : typeof actual === 'string' ? `the text ${quoted(actual)}` : actual}`;
  const isClose =
    typeof actual === 'number' &&
    typeof expected === 'number' &&
    Math.abs(actual - expected) <= SAME_SHARE * Math.abs(expected) + 1e-9;
  if (actual === expected || isClose) return pass(`${found}.`, { expected, actual });
  return fail(`${found}, expected ${typeof expected === 'string' ? quoted(expected) : expected}.`, {
    expected,
    actual,
    cause: `${name} ${actual}`,
  });
}

function judgeConstruction(element: Element, code: string): Outcome {
  const { properties, name } = element;
  const set = commonSetOf(element);
  const value = properties().get(set)?.get('Reference');
  const reference = typeof value === 'string' ? value : undefined;
  if (holdsCode(reference, code))
    return pass(`${set}.Reference is ${quoted(reference)}.`, { expected: code, actual: reference });
  if (holdsCode(name, code)) return pass(`Name is ${quoted(name)}.`, { expected: code, actual: name });
  const message = `${set}.Reference is ${quoted(reference)} and Name is ${quoted(name)}, expected either to hold "${code}".`;
  return fail(message, { expected: code, actual: reference ?? name ?? null, cause: reference ?? 'unset' });
}

function judgeSideOfSpace({ side }: Element, expected: string): Outcome {
  const details = { expected, actual: side ?? null };
  if (side === expected) return pass(`The space is ${side}.`, details);
  const where = 'Set InteriorOrExteriorSpace, or from IFC4 on Pset_SpaceCommon.IsExternal.';
  return fail(
    `The space is ${side ?? 'neither INTERNAL nor EXTERNAL'}, expected ${expected}. ${where}`,
    details,
  );
}

export function checkProperties(
  { measures, unlessUnitIsWrong, properties }: RunContext,
  expected: ExpectedElement,
  sheet: Sheet<Element>,
): void {
  const { kind, width, height, names, construction, uniformat, external } = expected;
  const code = construction?.code;
  if (height)
    sheet.check(
      'height',
      FILLING_SIZE,
      (actual) => measures.compareLength('OverallHeight', height, actual.overallHeight),
      unlessUnitIsWrong,
    );
  if (width)
    sheet.check(
      'width',
      FILLING_SIZE,
      (actual) => measures.compareLength('OverallWidth', width, actual.overallWidth),
      unlessUnitIsWrong,
    );
  if (names)
    sheet.check('name', NAME, ({ name, longName }) => judgeName(names, { Name: name, LongName: longName }));
  if (code) sheet.check('construction', CONSTRUCTION_CODE, (actual) => judgeConstruction(actual, code));
  if (uniformat) sheet.check('uniformat', UNIFORMAT, (actual) => judgeUniformat(actual, uniformat));
  const judgeValue = (actual: Element, set: string, name: string, value: PropertyValue): Outcome =>
    judgeProperty(set, name, value, properties.valueOf(actual, set, name));
  if (external !== undefined) {
    sheet.check('external', PROPERTY, (actual) =>
      kind === 'space'
        ? judgeSideOfSpace(actual, external ? 'EXTERNAL' : 'INTERNAL')
        : judgeValue(actual, commonSetOf(actual), 'IsExternal', external),
    );
  }
  for (const [set, values] of Object.entries(expected.properties ?? {})) {
    for (const [name, value] of Object.entries(values))
      sheet.check(`${set}.${name}`, PROPERTY, (actual) => judgeValue(actual, set, name, value));
  }
}
