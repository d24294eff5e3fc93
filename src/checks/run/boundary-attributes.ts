import { statedLevel } from '../../model/boundary-level.js';
import type { Boundary } from '../../model/building.js';
import type { ExpectedBoundary } from '../../suite/verdict.js';
import { STATUSES } from '../finding.js';
import { maxBy } from '../../collections.js';
import { fail, note, pass, warn, type Outcome } from '../outcome.js';
import { VERDICT_CRITERIA, type Rule } from '../rule.js';
import { holdsCode, holdsPhrase } from '../text-match.js';
import { listed, quoted } from '../wording.js';
import type { RunContext } from './context.js';
import type { Sheet } from './ledger.js';
import { judgeRelated, RELATIONSHIP } from './relationships.js';

export const BOUNDARY_ATTRIBUTES: Rule = {
  id: 'boundary-attributes',
  title: 'Each boundary is second-level, and physical or virtual, internal or external as stated',
  source: VERDICT_CRITERIA,
  severity: 'fail',
  mend: "Set Name to '2ndLevel', and PhysicalOrVirtualBoundary and InternalOrExternalBoundary to what lies behind.",
};

/** Judges each facet of a curved boundary, or the one boundary of a plane face, and keeps the worst. */
export function worstOf(judge: (boundary: Boundary) => Outcome): (boundaries: Boundary[]) => Outcome {
  return (boundaries) => {
    const outcomes = boundaries.map((boundary) => ({ entity: boundary.entity, ...judge(boundary) }));
    return maxBy(outcomes, ({ status }) => -STATUSES.indexOf(status))!;
  };
}

function judgeName({ names }: ExpectedBoundary, { name, declaredLevel, entity }: Boundary): Outcome {
  const details = { expected: names[0], actual: name ?? null };
  const isNamed = names.some((accepted) => holdsPhrase(name, accepted));
  if (declaredLevel === 1) return fail(`It is an ${entity.type}, expected a second-level boundary.`, details);
  if (declaredLevel === 2 && (isNamed || !name))
    return note(`Name is ${quoted(name)}, on an ${entity.type}, which came after IFC2X3.`, details);
  return isNamed
    ? pass(`Name is ${quoted(name)}.`, details)
    : fail(`Name is ${quoted(name)}, expected ${listed(names.map(quoted), 'or')}.`, {
        ...details,
        cause: 'name',
      });
}

function judgeLevel(expected: 1 | 2, boundary: Boundary): Outcome {
  const actual = statedLevel(boundary) ?? expected;
  return actual === expected
    ? pass(`Nothing says that it is of another level than ${expected}.`)
    : fail(`It is of level ${actual} by its class or name, expected level ${expected}.`, {
        expected,
        actual,
      });
}

function judgeType({ type, external }: ExpectedBoundary, { description }: Boundary): Outcome {
  const details = { expected: type, actual: description ?? null };
  const contradicts = holdsCode(description, type === '2a' ? '2b' : '2a');
  if (!contradicts)
    return pass(`It is of type ${type} by its place, and Description is ${quoted(description)}.`, details);
  const behind = type === '2b' ? 'an element' : external ? 'the outside' : 'a space';
  return warn(
    `Description is ${quoted(description)}, but ${behind} lies behind it, which makes it ${type}.`,
    details,
  );
}

function judgeEnumeration(attribute: string, expected: string, actual = 'unset'): Outcome {
  const details = { expected, actual };
  if (actual === expected) return pass(`${attribute} is ${actual}.`, details);
  if (actual === `${expected}_EARTH`)
    return note(`${attribute} is ${actual}, the later spelling of ${expected}.`, details);
  return fail(`${attribute} is ${actual}, expected ${expected}.`, details);
}

export function checkBoundaryAttributes(
  context: RunContext,
  expected: ExpectedBoundary,
  sheet: Sheet<Boundary[]>,
): void {
  const check = (key: string, rule: Rule, judge: (boundary: Boundary) => Outcome): void =>
    sheet.check(key, rule, worstOf(judge));
  const { names, level, virtual, external, type, element } = expected;
  if (names.length > 0) check('name', BOUNDARY_ATTRIBUTES, (actual) => judgeName(expected, actual));
  if (level) check('level', BOUNDARY_ATTRIBUTES, (actual) => judgeLevel(level, actual));
  if (virtual !== undefined) {
    check('physical', BOUNDARY_ATTRIBUTES, ({ physical }) =>
      judgeEnumeration('PhysicalOrVirtualBoundary', virtual ? 'VIRTUAL' : 'PHYSICAL', physical),
    );
  }
  if (external !== undefined) {
    check('side', BOUNDARY_ATTRIBUTES, ({ side }) =>
      judgeEnumeration('InternalOrExternalBoundary', external ? 'EXTERNAL' : 'INTERNAL', side),
    );
  }
  if (type) check('type', BOUNDARY_ATTRIBUTES, (actual) => judgeType(expected, actual));
  check('space', RELATIONSHIP, ({ space }) => judgeRelated(context, 'RelatingSpace', expected.space, space));
  if (element)
    check('element', RELATIONSHIP, (actual) =>
      judgeRelated(context, 'RelatedBuildingElement', element, actual.element),
    );
}
