import type { GraphObject, ObjectGraph } from '../../model/object-graph.js';
import { Problem } from '../../model/problem.js';
import { listOf, type Profile, type Requirement } from '../../suite/profile-format.js';
import type { Finding } from '../finding.js';
import type { Assessment } from '../result.js';
import type { Rule } from '../rule.js';
import { capitalised, quoted } from '../wording.js';
import type { Answer, ProfileContext } from './answer.js';
import { testOf } from './conditions.js';

function ruleOf({ source }: Profile, { id, title, clause, severity, why, mend }: Requirement): Rule {
  return { id, title, source: `${source}, ${clause}`, severity, ...(why && { why }), mend };
}

export function rulesOf(profile: Profile): Rule[] {
  return profile.requirements.map((requirement) => ruleOf(profile, requirement));
}

function subjectsOf(requirement: Requirement, graph: ObjectGraph): Iterable<GraphObject | undefined> {
  if (requirement.for === undefined) return [undefined];
  return new Set(listOf(requirement.for).flatMap((className) => graph.all(className)));
}

/** The key outlasts a renumbering: the GlobalId, or else the class and name. */
function identify(object: GraphObject | undefined): { key: string; subject: string } {
  if (!object) return { key: 'file', subject: 'The file' };
  const { type, globalId } = object.entity;
  const name = ['Name', 'LayerSetName', 'ContextIdentifier']
    .flatMap((attribute) => object.get(attribute))
    .find((value) => typeof value === 'string');
  return {
    key: globalId ?? (name ? `${type}:${name}` : type),
    subject: name ? `${type} ${quoted(name)}` : type,
  };
}

function outcomeOf(rule: Rule, { holds, fact }: Answer): Pick<Finding, 'status' | 'message'> {
  return holds instanceof Problem
    ? { status: 'unchecked', message: `Cannot be evaluated: ${holds.message}` }
    : { status: rule.severity, message: `${capitalised(fact())}.` };
}

export function checkProfile(profile: Profile, context: ProfileContext): Assessment {
  const findings: Finding[] = [];
  const passes: Record<string, number> = {};
  for (const requirement of profile.requirements) {
    const rule = ruleOf(profile, requirement);
    const where = requirement.where && testOf(requirement.where, context);
    const must = testOf(requirement.must, context);
    const uses = new Map<string, number>();
    let passed = 0;
    for (const object of subjectsOf(requirement, context.graph)) {
      const applies = where?.(object);
      if (applies?.holds === false) continue;
      const answer = must(object);
      if (answer.holds === true) {
        passed++;
        continue;
      }
      const { key, subject } = identify(object);
      const use = (uses.get(key) ?? 0) + 1;
      uses.set(key, use);
      findings.push({
        id: `${rule.id}/${key}${use > 1 ? `/${use}` : ''}`,
        rule: rule.id,
        subject,
        ...outcomeOf(rule, applies?.holds instanceof Problem ? applies : answer),
        clause: rule.source,
        ...(object && { entity: object.entity }),
      });
    }
    passes[rule.id] = passed;
  }
  return { findings, passes, tables: [] };
}
