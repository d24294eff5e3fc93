import { ruleGroups } from '../src/commands/explain.js';

export function ruleList(): string {
  const sections = ruleGroups().map(({ title, rules }) => {
    const rows = rules.map(
      (rule) => `| \`${rule.id}\` | ${rule.severity} | ${rule.title} | ${rule.mend} | ${rule.source} |`,
    );
    return [
      `## ${title}`,
      '',
      '| Rule | At worst | What must hold | How to mend it | Source |',
      '| --- | --- | --- | --- | --- |',
      ...rows,
    ].join('\n');
  });
  const intro =
    "Generated from the rules' declarations by `npm run generate`. [The two modes](modes.md) explains the statuses, and `bpea-test explain <rule>` says why a rule matters.";
  return `${['# Rules', intro, ...sections].join('\n\n')}\n`;
}
