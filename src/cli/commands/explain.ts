import type { Command } from 'commander';
import { ACTOR_NAMES, actorOf } from '../../findings/actor.js';
import type { Rule } from '../../findings/rule.js';
import { printable } from '../../report/safe-text.js';
import type { Invocation } from '../terminal.js';

function explanation({ id, title, severity, source, why, mend, actor }: Rule, group: string): string[] {
  const facts = {
    Group: group,
    Severity: severity,
    Source: source,
    Why: why,
    'To fix': mend,
    Who: ACTOR_NAMES[actorOf({ actor })],
  };
  return [
    `${id}: ${title}`,
    ...Object.entries(facts).flatMap(([label, text]) => (text ? `  ${`${label}:`.padEnd(10)}${text}` : [])),
  ];
}

export function addExplainCommand(program: Command, { stdout }: Invocation): void {
  program
    .command('explain')
    .description('explain a rule: its source, why it matters and how to fix a failure')
    .argument('[rule]', 'the id of a rule, a finding or a criterion; omit it to list all rules')
    .option('--profile <name or path>', 'look in this profile or IDS file instead of the built-in profiles')
    .addHelpText('after', '\nExample:\n  bpea-test explain space-not-closed')
    .action(async (asked: string | undefined, { profile }: { profile?: string }) => {
      const { ruleGroups, ruleIdsFor, unknownRule } = await import('../../commands/explain.js');
      const { loadProfiles } = await import('../../criteria/profiles.js');
      const groups = ruleGroups(profile === undefined ? undefined : (await loadProfiles([profile])).named);
      const all = groups.flatMap(({ rules }) => rules);
      const ids = asked === undefined ? undefined : ruleIdsFor(asked, all);
      const blocks = groups.flatMap(({ title, rules }) =>
        !ids
          ? [[title, ...rules.map((rule) => `  ${rule.id.padEnd(30)} ${rule.title}`)]]
          : rules.filter(({ id }) => ids.includes(id)).map((rule) => explanation(rule, title)),
      );
      if (asked !== undefined && blocks.length === 0) throw unknownRule(asked, all);
      stdout.write(`${blocks.map((lines) => lines.map(printable).join('\n')).join('\n\n')}\n`);
    });
}
