import type { ChalkInstance } from 'chalk';
import type { Result } from '../../findings/result.js';
import { capitalised, counted } from '../../findings/wording.js';
import { causesIn, causesLine, type ShownCause } from '../causes.js';
import { printable } from '../safe-text.js';
import { LINE_WIDTH, shortened, wrapped } from './columns.js';
import { byRule, placeOf } from './rules.js';

/** So many causes have their example and fix, even if the screen is then too small. */
const MIN_IN_FULL = 3;
const MAX_CAUSES = 15;
const MIN_RULE_LINES = 3;
const SUBJECT_WIDTH = 30;
const INDENT = '   ';
const LESSER = [
  ['unchecked', 'magenta'],
  ['warn', 'yellow'],
  ['note', 'cyan'],
] as const;

export function titleLine({ title, extent, actor }: ShownCause, index: number, chalk: ChalkInstance): string {
  const who = actor ? `. ${chalk.cyan(`${capitalised(actor)} must act.`)}` : '';
  return `${chalk.bold(`${index + 1}. ${printable(title).replace(/\.$/, '')}`)}: ${extent}${who}`;
}

function detailLines({ example, mend }: ShownCause, chalk: ChalkInstance): string[] {
  const { rule, entity, subject, message } = example;
  return [
    `${chalk.red.bold('FAIL')} ${printable(rule)}${entity ? chalk.dim(`  ${printable(placeOf(entity))}`) : ''}`,
    `${printable(subject)}: ${printable(message)}`,
    `${chalk.green('To fix:')} ${printable(mend)}`,
  ].map((line) => INDENT + line);
}

/** The first `inFull` causes have their example and their fix. */
function causeLines(causes: readonly ShownCause[], inFull: number, chalk: ChalkInstance): string[] {
  const shown = causes.slice(0, Math.max(inFull, MAX_CAUSES));
  const lines = shown.flatMap((cause, i) => [
    titleLine(cause, i, chalk),
    ...(i < inFull ? detailLines(cause, chalk) : []),
  ]);
  const hidden =
    causes.length > shown.length ? `${counted(causes.length - shown.length, 'more cause')}. ` : '';
  if (inFull < causes.length)
    lines.push(chalk.dim(`${hidden}--verbose gives an example and the fix for every cause.`));
  return lines.flatMap((line) => wrapped(line, INDENT.length + 2));
}

/** A line for each rule that has findings other than failures, with the start of the first message. */
function ruleLines({ findings }: Result, chalk: ChalkInstance): string[] {
  return LESSER.flatMap(([status, colour]) =>
    byRule(findings.filter((one) => one.status === status)).map(
      ({ id, extent, findings: { length, 0: first } }) => {
        const text = printable(
          `${id} (${length}${extent})  ${shortened(first!.subject, SUBJECT_WIDTH)}: ${first!.message}`,
        );
        return `${chalk[colour].bold(status.toUpperCase())} ${shortened(text, LINE_WIDTH - status.length - 1)}`;
      },
    ),
  );
}

/** Every cause in full. */
export function allCauseLines(result: Result, chalk: ChalkInstance): string[] {
  return [`${causesLine(result)}:`, ...causeLines(causesIn(result), Infinity, chalk), ''];
}

/** The causes, then the other findings in brief, in `room` lines if possible. The other findings give way first. */
export function briefLines(result: Result, chalk: ChalkInstance, room: number): string[] {
  const causes = causesIn(result);
  const rules = ruleLines(result, chalk);
  const { blocked } = result.counts;
  const around = (inFull: number, ofRules: readonly string[]): string[] => [
    `${causesLine(result)}:`,
    ...causeLines(causes, inFull, chalk),
    '',
    ...ofRules,
    ...(blocked > 0
      ? [
          `${chalk.gray.bold('BLOCKED')} ${counted(blocked, 'finding waits', 'findings wait')} for the failures above to be fixed.`,
        ]
      : []),
  ];
  const most = Math.min(causes.length, MAX_CAUSES);
  let inFull = Math.min(most, MIN_IN_FULL);
  while (inFull < most && around(inFull + 1, rules.slice(0, MIN_RULE_LINES)).length <= room) inFull++;
  const left = Math.max(MIN_RULE_LINES, room - around(inFull, []).length);
  if (rules.length <= left) return around(inFull, rules);
  const rest = chalk.dim(`${rules.length - left + 1} more rules have findings that are not failures.`);
  return around(inFull, [...rules.slice(0, left - 1), rest]);
}
