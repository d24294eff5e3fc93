import type { ComparedResult } from '../checks/baseline.js';
import { baselineLine } from './description.js';
import { printable } from './safe-text.js';

const MAX_SHOWN = 25;

/** What changed since the baseline, for a terminal. */
export function formatBaseline({ baseline, findings, file }: ComparedResult): string {
  if (!baseline) return '';
  const fresh = new Set(baseline.new);
  const lines = (label: string, all: readonly { subject: string; message: string }[]): string[] => [
    ...all.slice(0, MAX_SHOWN).map(({ subject, message }) => `  ${label} ${subject}: ${message}`),
    ...(all.length > MAX_SHOWN ? [`  ${label} and ${all.length - MAX_SHOWN} more`] : []),
  ];
  return [
    `${baselineLine(baseline)}, in ${file.name}`,
    ...lines(
      'NEW',
      findings.filter(({ id }) => fresh.has(id)),
    ),
    ...lines('MENDED', baseline.mended),
  ]
    .map((line) => `${printable(line)}\n`)
    .join('');
}
