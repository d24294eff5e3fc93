// Checks the specifications of an IDS, each requirement as one of the profile engine.
import { gather } from '../../../collections.js';
import type { Cardinality, RequiredFacet, Specification } from '../../../criteria/ids/ids-format.js';
import type { Profile } from '../../../criteria/profile-format.js';
import type { FindingCollector } from '../../../findings/collector.js';
import { cannotTell } from '../../../findings/rule-result.js';
import type { Rule } from '../../../findings/rule.js';
import { listed, quoted } from '../../../findings/wording.js';
import type { GraphObject, ObjectGraph } from '../../../model/object-graph.js';
import type { Unreadable } from '../../../model/unreadable.js';
import { unknownAnswer, type Answer, type Test } from '../answer.js';
import { RequirementCheck } from '../requirement-check.js';
import { classesFor } from './entity-facet.js';
import { describeFacet, expectedBy, observerOf } from './facets.js';
import { allowsText, Undecided } from './restrictions.js';

const VERBS: Record<Cardinality, string> = {
  required: 'requires the',
  optional: 'allows only the',
  prohibited: 'prohibits the',
};
/** What a specification with no entity facet is tried on. An attribute may be on any instance. */
const OBJECTS = /^Ifc(Material|.*ProfileDef)/;

const titleOfSpecification = ({ name }: Specification): string => `Specification ${quoted(name)}`;
const scopeOf = ({ applicability }: Specification): string =>
  listed(applicability.map((facet) => `the ${describeFacet(facet)}`));

/** A prohibited specification has no objects for its requirements to be asked of. */
function requirementsOf({ cardinality, requirements }: Specification): RequiredFacet[] {
  return cardinality === 'prohibited' ? [] : requirements;
}

function instructionsOf(...texts: (string | undefined)[]): string | undefined {
  return [...new Set(texts)].filter(Boolean).join(' ') || undefined;
}

function ruleOfSpecification(specification: Specification, source: string): Rule {
  const { id, cardinality, description, instructions } = specification;
  const [name, scope] = [titleOfSpecification(specification), scopeOf(specification)];
  const isProhibited = cardinality === 'prohibited';
  return {
    id,
    title: `${name} ${cardinality === 'optional' ? 'applies to objects' : isProhibited ? 'prohibits objects' : 'requires an object'} with ${scope}`,
    source: `${source}, ${name}`,
    severity: 'fail',
    defect: `${name}: the model has ${isProhibited ? 'objects that it prohibits' : 'no object that it applies to'}`,
    why: description,
    mend:
      instructions ??
      `${isProhibited ? 'Remove or change each' : 'Export at least one'} object with ${scope}.`,
  };
}

function ruleOfFacet(
  specification: Specification,
  { id, facet, cardinality, instructions }: RequiredFacet,
  source: string,
): Rule {
  const name = titleOfSpecification(specification);
  const title = `${name} ${VERBS[cardinality]} ${describeFacet(facet)}`;
  const advice = cardinality === 'prohibited' ? 'Remove the' : 'Export each such object with the';
  return {
    id,
    title,
    source: `${source}, ${name}`,
    severity: 'fail',
    defect: `${name}: objects ${cardinality === 'prohibited' ? 'have' : 'lack'} the ${describeFacet(facet)}`,
    why: specification.description,
    mend: instructionsOf(instructions, specification.instructions) ?? `${advice} ${describeFacet(facet)}.`,
  };
}

export function rulesOfSpecifications({ specifications = [], source }: Profile): Rule[] {
  return specifications.flatMap((one) => [
    ruleOfSpecification(one, source),
    ...requirementsOf(one).map((facet) => ruleOfFacet(one, facet, source)),
  ]);
}

function decided(test: (object: GraphObject) => Answer): Test {
  return (subject) => {
    try {
      return test(subject as GraphObject);
    } catch (error) {
      if (error instanceof Undecided) return unknownAnswer(error.problem);
      throw error;
    }
  };
}

function testOf(specification: Specification, required: RequiredFacet, graph: ObjectGraph): Test {
  const { facet, cardinality } = required;
  const observe = observerOf(facet, graph);
  const demand = `${titleOfSpecification(specification)} ${VERBS[cardinality]} ${describeFacet(facet)}`;
  const expected = cardinality === 'prohibited' ? `no ${describeFacet(facet)}` : expectedBy(facet);
  const instructions = instructionsOf(required.instructions, specification.instructions);
  return decided((object) => {
    const { outcome, isPartlyMet, fact, actual } = observe(object);
    return {
      holds:
        cardinality === 'prohibited'
          ? outcome !== 'met' && !isPartlyMet
          : outcome === 'met' || (cardinality === 'optional' && outcome === 'absent'),
      fact: () => `${demand}, but it ${fact()}`,
      details: () => ({ expected, actual: actual?.() ?? null, instructions }),
    };
  });
}

/** The instances that a specification may apply to. */
function candidatesOf(
  { applicability }: Specification,
  graph: ObjectGraph,
  present: readonly string[],
): GraphObject[] {
  const entity = applicability.find((facet) => facet.kind === 'entity');
  const attributes = applicability.filter((facet) => facet.kind === 'attribute');
  const mayApply = (className: string): boolean => {
    const sample = graph.all(className).find((one) => one.className === className);
    if (!sample || attributes.some(({ name }) => !sample.attributes.some((one) => allowsText(name, one))))
      return false;
    return (
      attributes.length === applicability.length ||
      sample.isA('IfcObjectDefinition') ||
      OBJECTS.test(className)
    );
  };
  return gather(entity ? classesFor(entity, graph, present) : present.filter(mayApply), (className) =>
    graph.all(className).filter((one) => one.className === className),
  );
}

/** Says whether it certainly applies to nothing. */
function checkSpecification(
  specification: Specification,
  source: string,
  graph: ObjectGraph,
  present: readonly string[],
  collector: FindingCollector,
): boolean {
  const { cardinality, instructions } = specification;
  const rule = ruleOfSpecification(specification, source);
  const name = titleOfSpecification(specification);
  const observers = specification.applicability.map((facet) => observerOf(facet, graph));
  const applies = decided((object) => ({
    holds: observers.every((observe) => observe(object).outcome === 'met'),
    fact: () => '',
  }));
  let current: Answer;
  const checkOf = (own: Rule, must: Test): RequirementCheck =>
    new RequirementCheck(own, () => current, must, undefined, []);
  const prohibition: Test = () => ({
    holds: false,
    fact: () => `${name} prohibits objects with ${scopeOf(specification)}`,
    details: () => ({ instructions }),
  });
  const checks =
    cardinality === 'prohibited'
      ? [checkOf(rule, prohibition)]
      : specification.requirements.map((one) =>
          checkOf(ruleOfFacet(specification, one, source), testOf(specification, one, graph)),
        );
  let [count, problem] = [0, undefined as Unreadable | undefined];
  for (const object of candidatesOf(specification, graph, present)) {
    current = applies(object);
    if (current.holds === true) count++;
    else if (current.holds) problem = current.holds;
    for (const check of checks) check.check(object);
  }
  const subject = { id: `${rule.id}/file`, label: 'The file' };
  const message = `${name} applies to nothing: no object has ${scopeOf(specification)}.`;
  if (count === 0 && problem) collector.report(rule, subject, cannotTell(problem.message));
  else if ((count === 0) === (cardinality === 'prohibited')) collector.countPasses(rule);
  else if (count === 0)
    collector.report(rule, subject, {
      status: cardinality === 'optional' ? 'note' : 'fail',
      message,
      instructions,
    });
  if (specification.unknownNames.length > 0)
    collector.report(
      rule,
      { ...subject, id: `${subject.id}/names` },
      {
        status: 'warn',
        message: `${name} names ${listed(specification.unknownNames)}, which IFC does not have. Classes and data types must be in upper case.`,
      },
    );
  for (const check of checks) check.reportTo(collector);
  return count === 0 && !problem;
}

/** Says whether the IDS asks something of objects, and the model has none of them. */
export function checkSpecifications(
  { specifications = [], source }: Profile,
  graph: ObjectGraph,
  collector: FindingCollector,
): boolean {
  let unused = 0;
  const present = specifications.length > 0 ? graph.classNames() : [];
  for (const specification of specifications) {
    try {
      if (checkSpecification(specification, source, graph, present, collector)) unused++;
    } catch (error) {
      if (!(error instanceof Undecided)) throw error;
      collector.report(
        ruleOfSpecification(specification, source),
        { id: `${specification.id}/file`, label: 'The file' },
        cannotTell(error.message),
      );
    }
  }
  return (
    unused === specifications.length && specifications.some(({ cardinality }) => cardinality !== 'prohibited')
  );
}
