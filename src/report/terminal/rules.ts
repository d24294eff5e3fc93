import type { ChalkInstance } from 'chalk';
import { groupBy, sumBy } from '../../collections.js';
import { squareMetres } from '../../findings/areas.js';
import type { Finding, Status } from '../../findings/finding.js';
import type { Result } from '../../findings/result.js';
import { counted, identified } from '../../findings/wording.js';
import type { EntityRef } from '../../model/unreadable.js';
import { printable } from '../safe-text.js';
import { STATUS_LABELS } from '../summary.js';

/** Worst first, with the number of examples to show. */
const SHOWN: [Status, 'red' | 'magenta' | 'yellow' | 'cyan' | 'gray', number][] = [
  ['fail', 'red', 3],
  ['unchecked', 'magenta', 1],
  ['warn', 'yellow', 1],
  ['note', 'cyan', 1],
  ['blocked', 'gray', 1],
];

/** Each space that `generate` cannot bound needs a repair of its own, so examples are not enough. */
const UNBOUNDED_SHOWN = 25;

/** The file's path is in the heading. A space that a repair adds has no line in that file. */
export function placeOf(entity: EntityRef): string {
  return `${entity.line > 0 ? `line ${entity.line}` : 'added'}  ${identified(entity)}`;
}

function exampleLines({ subject, message, entity }: Finding, chalk: ChalkInstance): string[] {
  const place = entity ? [chalk.dim(`       ${printable(placeOf(entity))}`)] : [];
  return [`     ${chalk.bold(printable(subject))}: ${printable(message)}`, ...place];
}

export function ignoredLines({ ignored = [], settings }: Result, chalk: ChalkInstance): string[] {
  const byFlag = ignored.filter((id) => !settings?.rules.some(({ rule }) => rule === id));
  return byFlag.length > 0 ? [chalk.yellow(`Skipped by --ignore: ${printable(byFlag.join(', '))}`)] : [];
}

const areaOf = ({ area }: Finding): number => area ?? 0;

/** The rule with the largest area comes first, then the most frequent. So does each rule's largest finding. */
export function byRule(findings: readonly Finding[]): { id: string; findings: Finding[]; extent: string }[] {
  return [...groupBy(findings, ({ rule }) => rule)]
    .map(([id, some]) => ({ id, some, area: sumBy(some, areaOf) }))
    .sort((a, b) => b.area - a.area || b.some.length - a.some.length)
    .map(({ id, some, area }) => ({
      id,
      findings: some.sort((a, b) => areaOf(b) - areaOf(a)),
      extent: area > 0 ? `, ${squareMetres(area)}` : '',
    }));
}

/** The findings on a whole model, grouped by status and then by rule. */
export function linesByRule(result: Result, chalk: ChalkInstance, verbose: boolean): string[] {
  const rules = new Map(result.rules?.map((rule) => [rule.id, rule]));
  const byStatus = groupBy(result.findings, ({ status }) => status);
  const groups = SHOWN.flatMap(([status, colour, limit]) =>
    byRule(byStatus.get(status) ?? []).flatMap(({ id, findings, extent }) => {
      const rule = rules.get(id);
      const isUnbounded = result.command === 'generate' && status === 'fail';
      const shown = verbose ? findings : findings.slice(0, isUnbounded ? UNBOUNDED_SHOWN : limit);
      const hidden = findings.length - shown.length;
      const tally = `${findings.length} ${STATUS_LABELS[status]}, ${rule?.passes ?? 0} passed`;
      return [
        `${chalk[colour].bold(status.toUpperCase())} ${chalk.bold(printable(id))}  ${printable(rule?.title ?? '')} (${tally})${extent}`,
        ...shown.flatMap((finding) => exampleLines(finding, chalk)),
        ...(hidden > 0 ? [chalk.dim(`     ${hidden} more. --verbose lists them.`)] : []),
        ...(rule && status === 'fail' ? [chalk.dim(`     To fix: ${printable(rule.mend)}`)] : []),
        '',
      ];
    }),
  );
  const broken = new Set(result.findings.map(({ rule }) => rule));
  const held = [...rules.values()].filter(({ id, passes }) => passes > 0 && !broken.has(id));
  return [
    ...groups,
    ...(verbose
      ? held.map(({ id, passes }) => `${chalk.green('PASS')} ${printable(id)} (${passes} passed)`)
      : []),
    `${counted(held.length, 'rule')} fully passed.${groups.length > 0 ? ' `bpea-test explain <rule>` says why a rule matters.' : ''}`,
    ...ignoredLines(result, chalk),
  ];
}
