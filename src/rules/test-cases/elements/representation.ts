import type { CaseCriteria, ExpectedBody, ExpectedElement } from '../../../criteria/case-criteria.js';
import {
  asConvention,
  blocked,
  fail,
  pass,
  unreadable,
  type CriterionResult,
} from '../../../findings/rule-result.js';
import { VERDICT_CRITERIA, type Rule } from '../../../findings/rule.js';
import { listed, located, quoted } from '../../../findings/wording.js';
import type { Solid } from '../../../geometry/solids/solid.js';
import { mean } from '../../../geometry/vector.js';
import { boxDifference } from '../../../matching/matching.js';
import { tokensOf } from '../../../matching/text-match.js';
import type { Body, BodyItem } from '../../../model/body.js';
import type { Element } from '../../../model/building.js';
import { Unreadable, valueOf } from '../../../model/unreadable.js';
import type { CaseContext } from '../case-context.js';
import type { Dependencies, SubjectContext } from '../criteria-collector.js';

export const REPRESENTATION: Rule = {
  id: 'representation',
  title: 'Walls and slabs are extruded solids',
  source: VERDICT_CRITERIA,
  severity: 'fail',
  why: 'Importers read the thickness and direction of a wall or slab from its extrusion. A Brep or mesh does not state them.',
  defect: 'Bodies are not written as extruded solids',
  mend: "Give each wall and slab a 'Body' representation of an extruded area, clipped where needed, and label it with its type. Switch off any setting that exports Breps or meshes.",
};

const CLIPPED_TYPES = ['Clipping', 'CSG', 'SolidModel'];
const SWEPT_TYPES = ['SweptSolid', 'AdvancedSweptSolid', ...CLIPPED_TYPES];

function isAmong(text: string | undefined, accepted: readonly string[]): boolean {
  // The report's "Bounding Box" is the identifier that IFC calls Box.
  const spelled = (label: string): string =>
    tokensOf(label)
      .join('')
      .replace(/^boundingbox$/, 'box');
  return text !== undefined && accepted.some((label) => spelled(label) === spelled(text));
}

/** Checks the body if there is one. Its absence is reported once, by the criterion on the identifier. */
export function withBody(
  subject: SubjectContext<Element>,
  check: (body: Body) => CriterionResult,
): (actual: Element) => CriterionResult {
  return ({ body }) =>
    body instanceof Unreadable ? unreadable(body) : body ? check(body) : blocked(subject.id('identifier'));
}

function checkLabel(
  attribute: string,
  accepted: readonly string[],
  actual: string | undefined,
  { entity, items }: Body,
): CriterionResult {
  const details = { expected: accepted.join(' or '), actual: actual ?? null, related: [entity] };
  if (isAmong(actual, accepted)) return pass(`${attribute} is ${quoted(actual)}.`, details);
  const message = `${attribute} of ${located(entity)} is ${quoted(actual)}, expected ${listed(accepted.map(quoted), 'or')}.`;
  const defect = {
    id: `wrong-${attribute}`,
    title: `Bodies have the wrong ${attribute}`,
    mend: `Change ${attribute} to the expected label.`,
  };
  const isLabelAlone = attribute === 'RepresentationIdentifier' || items.every(({ extrusion }) => extrusion);
  return fail(message, {
    ...details,
    cause: `${attribute} ${actual}`,
    defect: isLabelAlone ? defect : undefined,
  });
}

function checkType(accepted: readonly string[], body: Body): CriterionResult {
  if (body.items.length === 0) return fail(`${located(body.entity)} has no items.`, { cause: 'empty' });
  const types = body.items.map(({ representationType }) => representationType);
  const wrong = types.findIndex((type) => !isAmong(type, accepted));
  const outcome = checkLabel('RepresentationType', accepted, types[Math.max(wrong, 0)], body);
  return outcome.status === 'pass' && body.isMapped
    ? { ...outcome, status: 'note', message: `The body is mapped. Its inner ${outcome.message}` }
    : outcome;
}

function checkItems(expected: ExpectedBody, { items }: Body): CriterionResult {
  const isClipped = expected.cuts.length > 0;
  const wanted = `one IfcExtrudedAreaSolid${isClipped ? ' less half spaces (DIFFERENCE)' : ''}`;
  const [item] = items;
  const details = { expected: wanted, actual: items.map(({ entity }) => entity.type) };
  if (items.length === 1 && item?.extrusion && item.extrusion.cuts.length > 0 === isClipped)
    return pass(`The body is ${wanted}.`, details);
  const message = `The body is ${listed(items.map(({ entity }) => located(entity))) || 'empty'}, expected ${wanted}.`;
  return fail(message, { ...details, cause: details.actual.join() });
}

function checkIdentifier(accepted: readonly string[], { body }: Element): CriterionResult {
  if (body instanceof Unreadable) return unreadable(body);
  if (!body) {
    const details = { expected: accepted.join(' or '), actual: null, cause: 'none' };
    return fail(`It has no ${listed(accepted.map(quoted), 'or')} representation.`, details);
  }
  const outcome = checkLabel('RepresentationIdentifier', accepted, body.identifier, body);
  return body.identifier ? outcome : asConvention(outcome);
}

function hasFittingLabel({ extrusion, representationType }: BodyItem): boolean {
  return (
    extrusion !== undefined &&
    isAmong(representationType, extrusion.cuts.length > 0 ? CLIPPED_TYPES : SWEPT_TYPES)
  );
}

/** An item that is written twice adds nothing to the shape, and doubles the volume. */
function hasOverlappingItems(solids: readonly Solid[]): boolean {
  return solids.some((solid) => {
    const centre = mean(solid.corners());
    const overlaps = (other: Solid): boolean =>
      (solid.contains(centre) && other.contains(centre)) || boxDifference(other.box, solid.box) === 0;
    return solids.some((other) => other !== solid && overlaps(other));
  });
}

/** A wall or slab must be extruded, since its layers lie across the extrusion. Any body will do for the rest. */
export function reportRepresentation(
  context: CaseContext,
  { kind }: ExpectedElement,
  expected: ExpectedBody & { type: string },
  subject: SubjectContext<Element>,
): void {
  const report = (
    key: string,
    check: (body: Body) => CriterionResult,
    isHarmless: (body: Body, actual: Element) => boolean,
    dependencies?: Dependencies,
  ): void => {
    const lenient = (actual: Element, body: Body): CriterionResult => {
      const outcome = check(body);
      const isFree =
        body.items.length > 0 && ((kind !== 'wall' && kind !== 'slab') || isHarmless(body, actual));
      return isFree ? asConvention(outcome) : outcome;
    };
    subject.check(
      key,
      REPRESENTATION,
      (actual) => withBody(subject, (body) => lenient(actual, body))(actual),
      dependencies,
    );
  };
  subject.check('identifier', REPRESENTATION, (actual) => checkIdentifier([expected.identifier], actual));
  report(
    'representation',
    (body) => checkType([expected.type], body),
    ({ items }) => items.every(hasFittingLabel),
  );
  report(
    'items',
    (body) => checkItems(expected, body),
    ({ items }, actual) =>
      items.every(({ extrusion }) => extrusion) &&
      !hasOverlappingItems(valueOf(context.solidsOf(actual)) ?? []),
    { explainedBy: [subject.id('representation')] },
  );
}

/** A door or window is checked by its size and its opening, so its body gives notes at most. */
export function reportFillingRepresentation(
  { identifiers, bodyTypes }: NonNullable<CaseCriteria['doorsAndWindows']>,
  subject: SubjectContext<Element>,
): void {
  subject.check('identifier', REPRESENTATION, (actual) => asConvention(checkIdentifier(identifiers, actual)));
  const check = (body: Body): CriterionResult =>
    isAmong(body.identifier, ['Body'])
      ? asConvention(checkType(bodyTypes, body))
      : pass(`Any type will do for a ${quoted(body.identifier)} representation.`);
  subject.check('representation', REPRESENTATION, withBody(subject, check), {
    needs: [subject.id('identifier')],
  });
}
