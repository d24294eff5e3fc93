import { loadProfile, loadProfiles, profileNames } from '../criteria/profiles.js';
import type { Rule } from '../findings/rule.js';
import { listed, quoted } from '../findings/wording.js';
import { InputError } from '../input-error.js';
import { RULE_GROUPS } from '../rules/index.js';
import { rulesOf } from '../rules/profiles/check-profile.js';
import { rulesOfCriterion } from '../rules/test-cases/criterion-rules.js';

/** The built-in rules, and those of these profiles or else of all that come with the package. */
export function ruleGroups(profiles = profileNames().map(loadProfile)): typeof RULE_GROUPS {
  return [
    ...RULE_GROUPS,
    ...profiles
      .map((one) => ({ title: `Profile ${one.id}: ${one.title}`, rules: rulesOf(one) }))
      .filter(({ rules }) => rules.length > 0),
  ];
}

/** Offers the rules whose ids share the most words with the one that was asked for. */
export function unknownRule(id: string, rules: readonly Rule[], where = ''): InputError {
  const words = id
    .toLowerCase()
    .split(/[^a-z0-9]+/)
    .filter(Boolean);
  const shared = (rule: Rule): number => words.filter((word) => rule.id.includes(word)).length;
  const most = Math.max(1, ...rules.map(shared));
  const near = [...new Set(rules.filter((rule) => shared(rule) === most).map((rule) => rule.id))].slice(0, 5);
  const offer = near.length > 0 ? `Did you mean ${listed(near, 'or')}? ` : '';
  return new InputError(
    `There is no rule ${quoted(id)}${where}.`,
    `${offer}\`bpea-test explain\` lists the rules.`,
  );
}

/** Those of the package, and those of these further profiles. */
export async function allRuleIds(profiles: readonly string[]): Promise<string[]> {
  const { all } = await loadProfiles(profiles);
  return [...ruleGroups().flatMap(({ rules }) => rules), ...all.flatMap(rulesOf)].map(({ id }) => id);
}

/** The id of a finding of `check` starts with its rule. That of a criterion starts with its subject. */
export function ruleIdsFor(asked: string, rules: readonly Rule[]): string[] {
  const [start = ''] = asked.split('/');
  return rules.some(({ id }) => id === start) ? [start] : rulesOfCriterion(asked);
}

export function requireRules(ids: readonly string[], rules: readonly Rule[], where: string): void {
  const unknown = ids.find((id) => !rules.some((rule) => rule.id === id));
  if (unknown !== undefined) throw unknownRule(unknown, rules, where);
}
