// What stands between the heading and the verdict of `run` and `compare`.
import type { ChalkInstance } from 'chalk';
import { groupBy } from '../../collections.js';
import type { Finding, Status } from '../../findings/finding.js';
import type { Result } from '../../findings/result.js';
import { counted } from '../../findings/wording.js';
import { causesIn, causesLine } from '../causes.js';
import { printable } from '../safe-text.js';
import { hasStrictVerdict, QUESTIONS, verdictLabel } from '../summary.js';
import { titleLine } from './causes.js';
import { placeOf } from './rules.js';

const MAX_CAUSES = 25;
const FAILURES_OF_CAUSE = 3;
const LESSER: [Status, 'magenta' | 'yellow' | 'cyan', number][] = [
  ['unchecked', 'magenta', 5],
  ['warn', 'yellow', 5],
  ['note', 'cyan', 0],
];

function findingLines(finding: Finding, label: string, chalk: ChalkInstance): string[] {
  const { id, subject, message, entity, erratum } = finding;
  const place = entity && placeOf(entity);
  return [
    `${label} ${chalk.bold(printable(subject))}  ${chalk.dim(printable(id))}`,
    ...[message, erratum, place].flatMap((text) => (text ? `     ${printable(text)}` : [])),
  ];
}

function causeLines(result: Result, chalk: ChalkInstance, verbose: boolean): string[] {
  const causes = causesIn(result);
  if (causes.length === 0) return [];
  const byId = new Map(result.findings.filter(({ status }) => status === 'fail').map((one) => [one.id, one]));
  const more = (count: number, what: string): string[] =>
    count > 0 ? [chalk.dim(`${counted(count, what)}. --verbose lists them.`)] : [];
  const shown = verbose ? causes : causes.slice(0, MAX_CAUSES);
  const blocks = shown.flatMap((cause, i) => {
    const ids = verbose ? cause.findings : cause.findings.slice(0, FAILURES_OF_CAUSE);
    const lines = [
      ...ids.flatMap((id) => findingLines(byId.get(id)!, chalk.red.bold('FAIL'), chalk)),
      ...more(cause.count - ids.length, 'more failure'),
      `${chalk.green('To fix:')} ${printable(cause.mend)}`,
    ];
    return [titleLine(cause, i, chalk), ...lines.map((line) => `   ${line}`), ''];
  });
  return [`${causesLine(result)}:`, '', ...blocks, ...more(causes.length - shown.length, 'more cause')];
}

/** With gbXML, the few notes say what only one side states. Otherwise they are conventions, and may be many. */
function listsNotes({ file, reference }: Result): boolean {
  return [file, reference].some((one) => one?.schema.startsWith('gbXML'));
}

function verdictLines(result: Result, chalk: ChalkInstance): string[] {
  const { verdicts, mode, counts } = result;
  const line = (key: Result['mode']): string => `${verdictLabel(verdicts[key], chalk)}  ${QUESTIONS[key]}`;
  if (mode === 'strict') return [line('default') + chalk.dim(' (decides without --strict)'), line('strict')];
  const notes =
    counts.note > 0 && !listsNotes(result)
      ? `${counted(counts.note, 'convention')} other than the test case's. --verbose lists them.`
      : '';
  const strict = hasStrictVerdict(result)
    ? `With --strict, which asks for the numbers of NISTIR 7687, it would ${verdicts.strict}. `
    : '';
  return [line('default'), ...(strict || notes ? [chalk.dim(`${strict}${notes}`.trim())] : [])];
}

export function caseLines(result: Result, chalk: ChalkInstance, verbose: boolean): string[] {
  const byStatus = groupBy(result.findings, ({ status }) => status);
  const lesser = LESSER.flatMap(([status, colour, limit]) => {
    const all = byStatus.get(status) ?? [];
    const shown = verbose || (status === 'note' && listsNotes(result)) ? all : all.slice(0, limit);
    const hidden = status === 'note' ? 0 : all.length - shown.length;
    return [
      ...shown.flatMap((finding) => [
        ...findingLines(finding, chalk[colour].bold(status.toUpperCase()), chalk),
        '',
      ]),
      ...(hidden > 0 ? [chalk.dim(`${hidden} more of status ${status}. --verbose lists them.`), ''] : []),
    ];
  });
  const advice =
    result.counts.fail > 0 ? [chalk.dim('`bpea-test explain <id>` says why a criterion matters.'), ''] : [];
  return [...causeLines(result, chalk, verbose), ...lesser, ...advice, ...verdictLines(result, chalk), ''];
}
