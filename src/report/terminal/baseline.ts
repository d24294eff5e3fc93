import { passesGate } from '../../findings/baseline.js';
import type { Result } from '../../findings/result.js';
import type { CheckRuns, SuiteResult } from '../../findings/suite-result.js';
import { counted, listed } from '../../findings/wording.js';
import { baselineLine } from '../description.js';
import { printable } from '../safe-text.js';

const MAX_SHOWN = 25;

function linesOf(label: string, all: readonly { subject: string; message: string }[]): string[] {
  const lines = all.slice(0, MAX_SHOWN).map(({ subject, message }) => `${subject}: ${message}`);
  if (all.length > MAX_SHOWN) lines.push(`and ${all.length - MAX_SHOWN} more`);
  return lines.map((line) => `  ${label} ${line}`);
}

/** What changed since the baseline, for a terminal. Of several files, it names those that have or had failures. */
export function formatBaseline(outcome: Result | SuiteResult | CheckRuns): string {
  const results = 'runs' in outcome ? outcome.runs.flatMap(({ result }) => result ?? []) : [outcome];
  const vanished = vanishedIn(outcome);
  if (vanished.length === 0 && !results.some(({ baseline }) => baseline)) return '';
  const lines = results.flatMap(({ baseline, findings, file, verdict }) => {
    const isOneOfMany = results.length > 1;
    if (!baseline || (isOneOfMany && verdict === 'pass' && baseline.mended.length === 0)) return [];
    const fresh = new Set(baseline.new);
    const changes = new Map(baseline.grown?.map(({ id, change }) => [id, change]));
    return [
      `${baselineLine(baseline)}${isOneOfMany ? `, in ${file.name}` : ''}`,
      ...linesOf(
        'NEW',
        findings.filter(({ id }) => fresh.has(id) && !changes.has(id)),
      ),
      ...linesOf(
        'WORSE',
        findings
          .filter(({ id }) => changes.has(id))
          .map(({ id, subject, message }) => ({
            subject,
            message: `It has grown ${changes.get(id)}. ${message}`,
          })),
      ),
      ...linesOf('FIXED', baseline.mended),
    ];
  });
  if (vanished.length > 0) lines.push(vanishedLine(vanished));
  else if (results.every(passesGate)) lines.push('No failure is new.');
  return lines.map((line) => `${printable(line)}\n`).join('');
}

export function vanishedIn(outcome: Result | SuiteResult | CheckRuns): string[] {
  return ('runs' in outcome ? outcome.vanished : outcome.baseline?.vanished) ?? [];
}

export function vanishedLine(files: readonly string[]): string {
  return `FAIL  The baseline has ${counted(files.length, 'model that is', 'models that are')} gone: ${listed(files)}. If that is meant, write the baseline again.`;
}
