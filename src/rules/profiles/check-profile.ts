import { append, gather, interned } from '../../collections.js';
import { listOf, type Profile, type Requirement } from '../../criteria/profile-format.js';
import { FindingCollector } from '../../findings/collector.js';
import { forAuthor } from '../../findings/actor.js';
import type { CheckResult } from '../../findings/result.js';
import type { Rule } from '../../findings/rule.js';
import type { ProfileContext } from './answer.js';
import { TABLES } from './computations.js';
import { testMaker } from './conditions.js';
import { checkSpecifications, rulesOfSpecifications } from './ids/check-specifications.js';
import { RequirementCheck } from './requirement-check.js';

function ruleOf({ source }: Profile, { id, title, clause, severity, why, mend, actor }: Requirement): Rule {
  return { id, title, source: `${source}, ${clause}`, severity, ...(why && { why }), mend, actor };
}

export function rulesOf(profile: Profile): Rule[] {
  return forAuthor([
    ...profile.requirements.map((requirement) => ruleOf(profile, requirement)),
    ...rulesOfSpecifications(profile),
  ]);
}

export function checkProfile(
  profile: Profile,
  context: ProfileContext,
): CheckResult & { appliesToNothing: boolean } {
  const graph = context.graph.uncached();
  const testOf = testMaker(profile.conditions, graph, context);
  const checks = gather(profile.requirements, (requirement) => {
    const rule = ruleOf(profile, requirement);
    const where = requirement.where && testOf(requirement.where);
    const must = testOf(requirement.must);
    if (requirement.for === undefined) return [new RequirementCheck(rule, where, must, undefined, [])];
    const classes = listOf(requirement.for).map(interned);
    return classes.map(
      (className, i) => new RequirementCheck(rule, where, must, className, classes.slice(0, i)),
    );
  });
  const byClass = new Map<string, RequirementCheck[]>();
  for (const one of checks) {
    if (one.className === undefined) one.check(undefined);
    else append(byClass, one.className, one);
  }
  // All requirements on an object in a row, while it is in the processor's cache.
  graph.each(byClass, (subject, ofClass) => {
    for (const one of ofClass) one.check(subject);
  });
  const collector = new FindingCollector();
  for (const check of checks) check.reportTo(collector);
  const appliesToNothing = checkSpecifications(profile, graph, collector);
  return {
    ...collector.result(profile.tables.map((id) => ({ id, ...TABLES[id](context) }))),
    appliesToNothing,
  };
}
