import type { Body } from '../../model/body.js';
import type { Element } from '../../model/building.js';
import { Problem } from '../../model/problem.js';
import type { ExpectedBody, Verdict } from '../../suite/verdict.js';
import { blocked, fail, note, pass, unreadable, type Outcome } from '../outcome.js';
import { VERDICT_CRITERIA, type Rule } from '../rule.js';
import { tokensOf } from '../text-match.js';
import { listed, located, quoted } from '../wording.js';
import type { Sheet } from './ledger.js';

export const REPRESENTATION: Rule = {
  id: 'representation',
  title: 'Each body is of the stated representation type',
  source: VERDICT_CRITERIA,
  severity: 'fail',
  mend: "Write a 'Body' representation of one extruded area, clipped where the case says so, and label it with its type.",
};

/** What IFC4 added for bodies that IFC2X3 would write as a Brep or a swept solid. */
const LATER_BODY_TYPES = ['Tessellation', 'AdvancedBrep', 'AdvancedSweptSolid'];

function isAmong(text: string | undefined, accepted: readonly string[]): boolean {
  // The report's "Bounding Box" is the identifier that IFC calls Box.
  const spelled = (label: string): string =>
    tokensOf(label)
      .join('')
      .replace(/^boundingbox$/, 'box');
  return text !== undefined && accepted.some((label) => spelled(label) === spelled(text));
}

/** Judges the body if there is one. Its absence is reported once, by the criterion on the identifier. */
export function withBody(
  sheet: Sheet<Element>,
  judge: (body: Body) => Outcome,
): (actual: Element) => Outcome {
  return ({ body }) =>
    body instanceof Problem ? unreadable(body) : body ? judge(body) : blocked(sheet.id('identifier'));
}

function judgeLabel(
  attribute: string,
  accepted: readonly string[],
  actual: string | undefined,
  { entity }: Body,
): Outcome {
  const details = { expected: accepted.join(' or '), actual: actual ?? null, related: [entity] };
  if (isAmong(actual, accepted)) return pass(`${attribute} is ${quoted(actual)}.`, details);
  const message = `${attribute} of ${located(entity)} is ${quoted(actual)}, expected ${listed(accepted.map(quoted), 'or')}.`;
  return fail(message, { ...details, cause: `${attribute} ${actual}` });
}

function judgeType(accepted: readonly string[], body: Body): Outcome {
  if (body.items.length === 0) return fail(`${located(body.entity)} has no items.`, { cause: 'empty' });
  const types = body.items.map(({ representationType }) => representationType);
  const wrong = types.findIndex((type) => !isAmong(type, accepted));
  const outcome = judgeLabel('RepresentationType', accepted, types[Math.max(wrong, 0)], body);
  return outcome.status === 'pass' && body.isMapped
    ? { ...outcome, status: 'note', message: `The body is mapped. Its inner ${outcome.message}` }
    : outcome;
}

function judgeItems(expected: ExpectedBody, { items }: Body): Outcome {
  const isClipped = expected.cuts.length > 0;
  const wanted = `one IfcExtrudedAreaSolid${isClipped ? ' less half spaces (DIFFERENCE)' : ''}`;
  const [item] = items;
  const details = { expected: wanted, actual: items.map(({ entity }) => entity.type) };
  if (items.length === 1 && item?.extrusion && item.extrusion.cuts.length > 0 === isClipped)
    return pass(`The body is ${wanted}.`, details);
  const message = `The body is ${listed(items.map(({ entity }) => located(entity))) || 'empty'}, expected ${wanted}.`;
  return fail(message, { ...details, cause: details.actual.join() });
}

function checkIdentifier(accepted: readonly string[], sheet: Sheet<Element>): void {
  const judge = withBody(sheet, (body) =>
    judgeLabel('RepresentationIdentifier', accepted, body.identifier, body),
  );
  const absent = fail(`It has no ${listed(accepted.map(quoted), 'or')} representation.`, {
    expected: accepted.join(' or '),
    actual: null,
    cause: 'none',
  });
  sheet.check('identifier', REPRESENTATION, (actual) => (actual.body ? judge(actual) : absent));
}

export function checkRepresentation(expected: ExpectedBody, type: string, sheet: Sheet<Element>): void {
  checkIdentifier([expected.identifier], sheet);
  sheet.check(
    'representation',
    REPRESENTATION,
    withBody(sheet, (body) => judgeType([type], body)),
  );
  sheet.check(
    'items',
    REPRESENTATION,
    withBody(sheet, (body) => judgeItems(expected, body)),
    { explainedBy: [sheet.id('representation')] },
  );
}

export function checkFillingRepresentation(
  { identifiers, bodyTypes }: NonNullable<Verdict['doorsAndWindows']>,
  sheet: Sheet<Element>,
): void {
  checkIdentifier(identifiers, sheet);
  const judge = (body: Body): Outcome => {
    if (!isAmong(body.identifier, ['Body']))
      return pass(`Any type will do for a ${quoted(body.identifier)} representation.`);
    const outcome = judgeType(bodyTypes, body);
    if (outcome.status !== 'fail' || judgeType([...bodyTypes, ...LATER_BODY_TYPES], body).status === 'fail')
      return outcome;
    const { expected, actual } = outcome;
    return note(`RepresentationType is ${quoted(String(actual))}, which came after IFC2X3.`, {
      expected,
      actual,
    });
  };
  sheet.check('representation', REPRESENTATION, withBody(sheet, judge), { needs: [sheet.id('identifier')] });
}
