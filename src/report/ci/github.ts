import { isFailure, passesGate } from '../../findings/baseline.js';
import type { Finding } from '../../findings/finding.js';
import type { Result } from '../../findings/result.js';
import { nextSteps } from '../advice.js';
import { causesIn, causesLine } from '../causes.js';
import { baselineLine, linesOf, remarksOf, titleOf } from '../description.js';
import { printable, withoutCommands } from '../safe-text.js';
import { countsLine } from '../summary.js';

/** GitHub shows no more than this many annotations of each level for a step. */
const MAX_ANNOTATIONS = 10;
const MAX_ROWS = 50;

function encoded(text: string, characters: RegExp): string {
  return withoutCommands(printable(text)).replace(characters, encodeURIComponent);
}

export function annotation(
  level: 'error' | 'warning',
  properties: Record<string, string | number | undefined>,
  lines: string[],
): string {
  const pairs = Object.entries(properties).flatMap(([key, value]) =>
    value === undefined ? [] : `${key}=${encoded(String(value), /[%:,]/g)}`,
  );
  return `::${level} ${pairs.join(',')}::${lines.map((line) => encoded(line, /%/g)).join('%0A')}\n`;
}

/** The failures that decide, and then what else is worth a look. */
function ranked(result: Result): { error: Finding[]; warning: Finding[] } {
  const known = new Set(result.baseline?.known);
  const isError = (finding: Finding): boolean => isFailure(finding, result) && !known.has(finding.id);
  return {
    error: result.findings.filter(isError),
    warning: ['fail', 'unchecked', 'warn'].flatMap((status) =>
      result.findings.filter((one) => one.status === status && !isError(one)),
    ),
  };
}

/** Workflow commands that put findings on the lines of their files. Each `file` is a path within the repository. */
export function formatAnnotations(
  runs: readonly { file: string; result?: Result; error?: string }[],
): string {
  const ofLevel = (level: 'error' | 'warning'): string[] => {
    const byRun = runs.map(({ file, result, error = '' }) => {
      if (!result) return level === 'error' ? [annotation(level, { file }, [error])] : [];
      const findings = ranked(result)[level];
      return findings.slice(0, MAX_ANNOTATIONS).map((finding) => {
        const line = /zip$/i.test(file) ? undefined : finding.entity?.line;
        return annotation(
          level,
          { file, line, title: `${finding.subject} (${finding.rule})` },
          linesOf(finding, result),
        );
      });
    });
    // Each file gets its first before any gets its second.
    const inTurn = Array.from({ length: MAX_ANNOTATIONS }, (_, i) => byRun.flatMap((some) => some[i] ?? []));
    return inTurn.flat().slice(0, MAX_ANNOTATIONS);
  };
  return [...ofLevel('error'), ...ofLevel('warning')].join('');
}

/** Character references leave Markdown, HTML and mentions nothing to act on. */
function plain(text: string): string {
  return printable(text).replace(/[\\`*_[\]<>|&~$@#!:]/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function formatErrorSummary(file: string, error: string): string {
  return `### Not checked: ${plain(file)}\n\n${plain(error)}\n\n`;
}

function causeBlocks(result: Result): string[] {
  const causes = causesIn(result);
  const items = causes.slice(0, MAX_ROWS).map(({ title, extent, example, mend, who }, i) => {
    const { subject, message, entity, rule } = example;
    const place = entity ? `line ${entity.line}, ${rule}` : rule;
    const lines = [
      `Example: ${subject}: ${message} (${place})`,
      `To fix: ${mend}`,
      ...(who ? [`Who must act: ${who}`] : []),
    ].map(plain);
    return [`${i + 1}. **${plain(title.trim())}**: ${extent}`, ...lines].join('<br>');
  });
  return items.length > 0 ? [`${causesLine(result)}:`, items.join('\n'), ...nextSteps(result)] : [];
}

export function formatJobSummary(result: Result): string {
  const { error, warning } = ranked(result);
  const findings = [...error, ...warning];
  const known = new Set(result.baseline?.known);
  const outcome = result.verdict === 'pass' ? 'PASS' : passesGate(result) ? 'No new failure' : 'FAIL';
  const rows = findings
    .slice(0, MAX_ROWS)
    .map(
      ({ id, status, subject, message, entity }) =>
        `| ${known.has(id) ? 'known' : status} | ${plain(subject)} | ${plain(message)} | ${entity?.line ?? ''} |`,
    );
  const blocks = [
    `### ${outcome}: ${plain(result.file.name)}`,
    `${plain(titleOf(result))}: ${countsLine(result)}.`,
    ...remarksOf(result).map(plain),
    result.baseline && `${plain(baselineLine(result.baseline))}.`,
    ...causeBlocks(result),
    rows.length > 0 &&
      ['| Status | Subject | Finding | Line |', '| --- | --- | --- | --: |', ...rows].join('\n'),
    findings.length > MAX_ROWS && `The reports list ${findings.length - MAX_ROWS} more.`,
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n\n`;
}
