import { gather } from '../../collections.js';
import type { GraphObject, ObjectGraph } from '../../model/object-graph.js';
import { Problem } from '../../model/problem.js';
import { listOf, type Profile, type Requirement } from '../../suite/profile-format.js';
import type { Finding } from '../finding.js';
import type { Assessment } from '../result.js';
import type { Rule } from '../rule.js';
import { capitalised } from '../wording.js';
import type { Answer, Case, ProfileContext } from './answer.js';
import { TABLES } from './computations.js';
import { testMaker } from './conditions.js';
import { nameOf, titleOf } from './objects.js';

function ruleOf({ source }: Profile, { id, title, clause, severity, why, mend }: Requirement): Rule {
  return { id, title, source: `${source}, ${clause}`, severity, ...(why && { why }), mend };
}

export function rulesOf(profile: Profile): Rule[] {
  return profile.requirements.map((requirement) => ruleOf(profile, requirement));
}

function subjectsOf(requirement: Requirement, graph: ObjectGraph): Iterable<GraphObject | undefined> {
  if (requirement.for === undefined) return [undefined];
  const classes = listOf(requirement.for);
  return classes.length === 1
    ? graph.all(classes[0]!)
    : new Set(gather(classes, (className) => graph.all(className)));
}

/** Outlasts a renumbering: the GlobalId, or else the class and name. */
function keyOf(object: GraphObject): string {
  const { type, globalId } = object.entity;
  const name = nameOf(object);
  return globalId ?? (name ? `${type}:${name}` : type);
}

function outcomeOf(rule: Rule, { holds, fact }: Answer): Pick<Finding, 'status' | 'message'> {
  return holds instanceof Problem
    ? { status: 'unchecked', message: `Cannot be evaluated: ${holds.message}` }
    : { status: rule.severity, message: `${capitalised(fact())}.` };
}

/** A case is about its own object, and names the requirement's subject as related. */
function findingOf(rule: Rule, subject: GraphObject | undefined, answer: Answer | Case): Finding {
  const [object, ...others] = [...('object' in answer ? [answer.object] : []), ...listOf(subject)];
  const related = [...others, ...(answer.related ?? [])].map(({ entity }) => entity);
  return {
    id: [rule.id, ...(object ? [object, ...others].map(keyOf) : ['file'])].join('/'),
    rule: rule.id,
    subject: object ? titleOf(object) : 'The file',
    ...outcomeOf(rule, answer),
    clause: rule.source,
    ...(object && { entity: object.entity }),
    ...(related.length > 0 && { related }),
  };
}

export function checkProfile(profile: Profile, context: ProfileContext): Assessment {
  const findings: Finding[] = [];
  const passes: Record<string, number> = {};
  const testOf = testMaker(profile.conditions, context);
  for (const requirement of profile.requirements) {
    const rule = ruleOf(profile, requirement);
    const where = requirement.where && testOf(requirement.where);
    const must = testOf(requirement.must);
    const uses = new Map<string, number>();
    let passed = 0;
    for (const subject of subjectsOf(requirement, context.graph)) {
      const applies = where?.(subject);
      if (applies?.holds === false) continue;
      const whole = must(subject);
      for (const answer of whole.cases ?? [whole]) {
        if (answer.holds === true) {
          passed++;
          continue;
        }
        const finding = findingOf(rule, subject, applies?.holds instanceof Problem ? applies : answer);
        const use = (uses.get(finding.id) ?? 0) + 1;
        uses.set(finding.id, use);
        findings.push(use > 1 ? { ...finding, id: `${finding.id}/${use}` } : finding);
      }
    }
    passes[rule.id] = passed;
  }
  return { findings, passes, tables: profile.tables.map((id) => ({ id, ...TABLES[id](context) })) };
}
