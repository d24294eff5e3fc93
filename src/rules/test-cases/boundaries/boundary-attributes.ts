import { isAir } from '../../../boundaries/bounded-space.js';
import { maxBy } from '../../../collections.js';
import type { ExpectedBoundary } from '../../../criteria/case-criteria.js';
import { STATUSES } from '../../../findings/finding.js';
import { fail, note, pass, unreadable, type CriterionResult } from '../../../findings/rule-result.js';
import { VERDICT_CRITERIA, type Rule } from '../../../findings/rule.js';
import { listed, located, quoted } from '../../../findings/wording.js';
import { holdsCode, holdsPhrase } from '../../../matching/text-match.js';
import { statedLevel } from '../../../model/boundary-level.js';
import type { Boundary } from '../../../model/building.js';
import { Unreadable } from '../../../model/unreadable.js';
import type { CaseContext } from '../case-context.js';
import type { SubjectContext } from '../criteria-collector.js';
import { checkRelated, RELATIONSHIP } from '../elements/relationship.js';
import { BOUNDARY_LINKS, checkLinks } from './boundary-links.js';

export const BOUNDARY_ATTRIBUTES: Rule = {
  id: 'boundary-attributes',
  title: 'Each boundary is second-level, and is physical or virtual and internal or external as expected',
  source: VERDICT_CRITERIA,
  severity: 'fail',
  why: 'These attributes decide whether a boundary is imported, and whether it is simulated as a construction or as open air, indoors or exposed to the weather.',
  defect: 'Boundaries have wrong attributes',
  mend: 'Change the attribute that the message names to the expected value.',
};

/** Checks each facet of a curved boundary, or the one boundary of a plane face, and keeps the worst. */
export function worstOf(
  check: (boundary: Boundary) => CriterionResult,
): (boundaries: Boundary[]) => CriterionResult {
  return (boundaries) => {
    // The finding names the first boundary anyway.
    if (boundaries.length === 1) return check(boundaries[0]!);
    const outcomes = boundaries.map((boundary) => ({ entity: boundary.entity, ...check(boundary) }));
    return maxBy(outcomes, ({ status }) => -STATUSES.indexOf(status))!;
  };
}

function checkName({ names, type }: ExpectedBoundary, boundary: Boundary): CriterionResult {
  const { name, declaredLevel, entity } = boundary;
  const details = { expected: names[0], actual: name ?? null };
  if (declaredLevel === 1) return fail(`It is an ${entity.type}, expected a second-level boundary.`, details);
  if (declaredLevel === 2)
    return note(`Name is ${quoted(name)}, on an ${entity.type}, which came after IFC2X3.`, details);
  if (names.some((accepted) => holdsPhrase(name, accepted))) return pass(`Name is ${quoted(name)}.`, details);
  const isSecondLevel = statedLevel(boundary) === 2 && (type === '2b' || !holdsPhrase(name, '3rd level'));
  if (isSecondLevel && holdsPhrase(names[0], '2nd level'))
    return note(
      `Name is ${quoted(name)}. The name or the description says that it is second-level.`,
      details,
    );
  return fail(`Name is ${quoted(name)}, expected ${listed(names.map(quoted), 'or')}.`, {
    ...details,
    cause: 'name',
  });
}

function checkLevel(expected: 1 | 2, boundary: Boundary): CriterionResult {
  const actual = statedLevel(boundary) ?? expected;
  return actual === expected
    ? pass(`Nothing says that it is of another level than ${expected}.`)
    : fail(`It is of level ${actual} by its class or name, expected level ${expected}.`, {
        expected,
        actual,
      });
}

function checkType({ type, external }: ExpectedBoundary, { description }: Boundary): CriterionResult {
  const details = { expected: type, actual: description ?? null };
  const contradicts = holdsCode(description, type === '2a' ? '2b' : '2a');
  if (!contradicts)
    return pass(`It is of type ${type} by its place, and Description is ${quoted(description)}.`, details);
  const behind = type === '2b' ? 'an element' : external ? 'the outside' : 'a space';
  return fail(`Description is ${quoted(description)}, but ${behind} lies behind it, expected "${type}".`, {
    ...details,
    cause: `type ${type}`,
  });
}

function checkEnumeration(attribute: string, expected: string, actual = 'unset'): CriterionResult {
  const details = { expected, actual };
  if (actual === expected) return pass(`${attribute} is ${actual}.`, details);
  return fail(`${attribute} is ${actual}, expected ${expected}.`, details);
}

function checkSide(
  { marksEarth }: CaseContext,
  { external, earth }: ExpectedBoundary,
  { internalOrExternal: side }: Boundary,
): CriterionResult {
  const attribute = 'InternalOrExternalBoundary';
  if (external && side === 'EXTERNAL_EARTH') {
    const details = { expected: 'EXTERNAL', actual: side };
    return earth === false
      ? fail(`${attribute} is ${side}, but the outside air lies behind it. Expected EXTERNAL.`, details)
      : note(`${attribute} is ${side}, the later spelling of EXTERNAL.`, details);
  }
  // EXTERNAL covers the ground too, but not in a file that tells the two apart.
  return checkEnumeration(
    attribute,
    !external ? 'INTERNAL' : earth && marksEarth ? 'EXTERNAL_EARTH' : 'EXTERNAL',
    side,
  );
}

/** A virtual boundary may name a virtual element, an empty opening, or nothing. */
function checkElement(
  context: CaseContext,
  { element, virtual }: ExpectedBoundary,
  actual: Boundary,
): CriterionResult {
  const role = 'RelatedBuildingElement';
  if (actual.element instanceof Unreadable) return unreadable(actual.element);
  const found = actual.element;
  const isAsStated = element && found && context.actualOf(element) === found;
  if (element && (isAsStated || !virtual || !isAir(element)))
    return checkRelated(context, role, element, found);
  const what = `${role} is ${found ? located(found.entity) : 'unset'}`;
  const details = { expected: element?.label ?? null, actual: found?.entity.type ?? null };
  return !found || found.kind === 'virtual' || (found.kind === 'opening' && !element)
    ? (element ? note : pass)(`${what}, which will do for a virtual boundary.`, details)
    : fail(`${what}, expected ${element?.label ?? 'a virtual element or none'}.`, {
        ...details,
        cause: found.entity.type,
      });
}

export function reportBoundaryAttributes(
  context: CaseContext,
  expected: ExpectedBoundary,
  subject: SubjectContext<Boundary[]>,
): void {
  const report = (key: string, rule: Rule, check: (boundary: Boundary) => CriterionResult): void =>
    subject.check(key, rule, worstOf(check));
  const { names, level, virtual, external, type, element, links } = expected;
  if (names.length > 0) report('name', BOUNDARY_ATTRIBUTES, (actual) => checkName(expected, actual));
  if (level) report('level', BOUNDARY_ATTRIBUTES, (actual) => checkLevel(level, actual));
  if (virtual !== undefined) {
    report('physical', BOUNDARY_ATTRIBUTES, ({ physical }) =>
      checkEnumeration('PhysicalOrVirtualBoundary', virtual ? 'VIRTUAL' : 'PHYSICAL', physical),
    );
  }
  if (external !== undefined)
    report('side', BOUNDARY_ATTRIBUTES, (actual) => checkSide(context, expected, actual));
  if (type) report('type', BOUNDARY_ATTRIBUTES, (actual) => checkType(expected, actual));
  report('space', RELATIONSHIP, ({ space }) => checkRelated(context, 'RelatingSpace', expected.space, space));
  if (element ?? virtual)
    report('element', RELATIONSHIP, (actual) => checkElement(context, expected, actual));
  if (links !== 'any') {
    const check = worstOf((actual) => checkLinks(context.links, links, actual));
    subject.check('links', BOUNDARY_LINKS, check, {
      explainedBy: [subject.id('space'), subject.id('shape')],
    });
  }
}
