import type { ExpectedElement } from '../../../criteria/case-criteria.js';
import type { Defect } from '../../../findings/causes.js';
import { fail, note, pass, type CriterionResult } from '../../../findings/rule-result.js';
import { VERDICT_CRITERIA, type Rule } from '../../../findings/rule.js';
import { quoted } from '../../../findings/wording.js';
import { companionOf, kindOf } from '../../../matching/roofs.js';
import { holdsPhrase } from '../../../matching/text-match.js';
import type { Element, PropertyValue } from '../../../model/building.js';
import type { CaseContext } from '../case-context.js';
import type { SubjectContext } from '../criteria-collector.js';
import { checkName, elsewhere, NAME } from '../name.js';
import { bearerOf, commonSetOf, ownCommonValue } from './common-sets.js';
import { checkConstructionCode, CONSTRUCTION_CODE } from './construction-code.js';
import { checkUniformat, UNIFORMAT } from './uniformat.js';

export const PROPERTY: Rule = {
  id: 'property',
  title:
    'Properties such as IsExternal have the expected values, and each space is internal or external as expected',
  source: VERDICT_CRITERIA,
  severity: 'fail',
  why: 'Importers use these values to choose constructions, and to decide what is exposed to the weather.',
  defect: 'Properties have wrong values',
  mend: 'Change the value to the expected one, with the right type.',
};

const MISSING_PROPERTY: Defect = {
  id: 'property-missing',
  title: 'Properties are missing',
  mend: 'Write the property into the property set that the message names, on the element or its type.',
};

const SAME_SHARE = 1e-3;

export function isSameValue(expected: PropertyValue, actual: PropertyValue): boolean {
  return typeof actual === 'number' && typeof expected === 'number'
    ? Math.abs(actual - expected) <= SAME_SHARE * Math.abs(expected) + 1e-9
    : actual === expected;
}

export function checkProperty(
  set: string,
  name: string,
  expected: PropertyValue,
  actual: PropertyValue = null,
): CriterionResult {
  const found = `${set}.${name} is ${actual === null ? 'missing' : typeof actual === 'string' ? `the text ${quoted(actual)}` : actual}`;
  if (isSameValue(expected, actual)) return pass(`${found}.`, { expected, actual });
  return fail(`${found}, expected ${typeof expected === 'string' ? quoted(expected) : expected}.`, {
    expected,
    actual,
    cause: `${name} ${typeof actual === 'number' && typeof expected === 'number' ? (actual / expected).toPrecision(3) : actual}`,
    defect: actual === null ? MISSING_PROPERTY : undefined,
  });
}

function isSide(text: string | undefined): boolean {
  return text === 'INTERNAL' || text === 'EXTERNAL';
}

/** INTERNAL or EXTERNAL, if the space or its type says so. */
export function statedSideOf({ side, typeObject }: Element): string | undefined {
  return [side, typeObject?.predefinedType].find(isSide);
}

function checkSideOfSpace(space: Element, external: boolean, mindsConflicts: boolean): CriterionResult {
  const [expected, side] = [external ? 'EXTERNAL' : 'INTERNAL', statedSideOf(space)];
  const details = { expected, actual: side ?? null };
  if (mindsConflicts && ownCommonValue(space, 'IsExternal') === !external)
    return checkProperty('Pset_SpaceCommon', 'IsExternal', external, !external);
  if (side === expected)
    return side === space.side
      ? pass(`The space is ${side}.`, details)
      : note(`Its type is ${side}.`, details);
  if (!side && !external) return note('The space does not say that it is INTERNAL.', details);
  const where = 'Set InteriorOrExteriorSpace, or from IFC4 on Pset_SpaceCommon.IsExternal.';
  return fail(
    `The space is ${side ?? 'neither INTERNAL nor EXTERNAL'}, expected ${expected}. ${where}`,
    details,
  );
}

function checkSpaceName(
  { criteria }: CaseContext,
  names: readonly string[],
  { name, longName }: Element,
): CriterionResult {
  const attributes = { Name: name, LongName: longName };
  const outcome = checkName(names, attributes);
  if (outcome.status !== 'pass' || criteria.ignoreConventions) return outcome;
  const holdsAny = (text: string | undefined, all: readonly string[] = []): boolean =>
    all.some((one) => holdsPhrase(text, one));
  const rival = Object.entries(attributes).find(
    ([, text]) => !holdsAny(text, names) && criteria.elements.some((other) => holdsAny(text, other.names)),
  );
  return rival
    ? fail(`${rival[0]} is ${quoted(rival[1])}, which is another space. ${outcome.message}`, {
        expected: names[0],
        actual: rival[1],
      })
    : outcome;
}

/** Pset_SlabCommon and Pset_RoofCommon are one set, as the slab and its roof are one element. */
function checkValue(element: Element, set: string, name: string, value: PropertyValue): CriterionResult {
  const valueIn = (one: Element, ofSet: string): PropertyValue =>
    one.properties().get(ofSet)?.get(name) ?? null;
  const isOfSlab =
    kindOf(element) === 'slab' &&
    valueIn(element, set) === null &&
    (set === commonSetOf(element) || /^Pset_(Slab|Roof)Common$/.test(set));
  const bearer = isOfSlab ? bearerOf(element, name) : element;
  const found = isOfSlab ? commonSetOf(bearer) : set;
  const outcome = checkProperty(found, name, value, valueIn(bearer, found));
  return bearer === element ? outcome : elsewhere(outcome, set);
}

export function reportProperties(
  context: CaseContext,
  expected: ExpectedElement,
  subject: SubjectContext<Element>,
): void {
  const { criteria } = context;
  const { kind, names, construction, uniformat, external } = expected;
  const code = construction?.code;
  // Contradictions within a trusted file are no difference between two files.
  const mindsConflicts = !criteria.ignoreConventions;
  if (names) subject.check('name', NAME, (actual) => checkSpaceName(context, names, actual));
  if (code)
    subject.check('construction', CONSTRUCTION_CODE, (actual) =>
      checkConstructionCode(actual, code, criteria),
    );
  if (uniformat)
    subject.check('uniformat', UNIFORMAT, (actual) => checkUniformat(actual, uniformat, mindsConflicts));
  if (external !== undefined) {
    const check = (actual: Element): CriterionResult => {
      if (kind === 'space') return checkSideOfSpace(actual, external, mindsConflicts);
      const roof = mindsConflicts ? companionOf(actual) : undefined;
      return roof && ownCommonValue(roof, 'IsExternal') === !external
        ? { ...checkProperty(commonSetOf(roof), 'IsExternal', external, !external), entity: roof.entity }
        : checkValue(actual, commonSetOf(actual), 'IsExternal', external);
    };
    subject.check('external', PROPERTY, check);
  }
  for (const [set, values] of Object.entries(expected.properties ?? {})) {
    for (const [name, value] of Object.entries(values))
      subject.check(`${set}.${name}`, PROPERTY, (actual) => checkValue(actual, set, name, value));
  }
}
