import { ruleGroups } from '../src/commands/explain.js';
import { ACTOR_NAMES, actorOf } from '../src/findings/actor.js';
import type { Rule } from '../src/findings/rule.js';

const INTRODUCTION = `This page lists every built-in rule under its id. \`bpea-test explain <rule>\` prints the same text.
A rule's severity is the worst status that it gives by default. [The two modes](cases.md#the-two-modes) explains the statuses.
\`npm run generate\` writes this page from the source and from \`profiles/\`.`;

/** Keeps Markdown from reading `*` and `\\` as markup. */
function escaped(text: string): string {
  return text.replace(/[\\*]|(?<!\w)_|_(?!\w)/g, '\\$&');
}

function entry({ id, title, severity, why = '', mend, actor, source }: Rule): string {
  return `### \`${id}\`

${escaped(title.replace(/\.?$/, '.'))}

- **Why:** ${escaped(why)}
- **To fix:** ${escaped(mend)}
- **Who must act:** ${ACTOR_NAMES[actorOf({ actor })]}
- **Severity:** ${severity}
- **Source:** ${escaped(source)}`;
}

export function ruleList(): string {
  const sections = ruleGroups().flatMap(({ title, rules }) => [`## ${title}`, ...rules.map(entry)]);
  return `${['# Rules', INTRODUCTION, ...sections].join('\n\n')}\n`;
}
