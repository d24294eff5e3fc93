import type { ChalkInstance } from 'chalk';
import { printable } from '../safe-text.js';
import { inColumns } from '../terminal/columns.js';
import type { Brief } from './brief.js';

export function formatBriefText({ title, introduction, sections }: Brief, chalk: ChalkInstance): string {
  const body = sections.flatMap(({ title: heading, entries }) => {
    const rows = entries.flatMap(([name, lines]) =>
      lines.map((line, i) => [i === 0 ? printable(name) : '', printable(line)]),
    );
    return ['', chalk.bold(heading), ...inColumns(rows, '  ')];
  });
  return [chalk.bold(printable(title)), ...introduction.map(printable), ...body, ''].join('\n');
}
