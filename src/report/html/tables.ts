import { groupBy } from '../../collections.js';
import type { Result, Table } from '../../findings/result.js';
import { rounded } from '../../findings/wording.js';
import { markup, type Content, type Markup } from '../safe-text.js';
import { decimalsOf } from '../table-figures.js';
import { impactAppendix } from './impact.js';
import { withCode } from './labels.js';

/** A longer table starts closed, so that those after it can be seen. */
const MAX_OPEN_ROWS = 30;
const NUMBER = markup` class="number"`;

function figureText(value: number, unit: string | undefined): string | number {
  const decimals = decimalsOf(unit);
  return decimals === undefined ? rounded(value, 3) : value.toFixed(decimals);
}

/** A table with its heading and notes. */
export interface Appendix {
  title: string;
  content: Markup;
}

function appendix(
  { title, columns, rows, notes = [] }: Omit<Table, 'id'>,
  isOpen = rows.length <= MAX_OPEN_ROWS,
): Appendix[] {
  if (rows.length === 0) return [];
  const numeric = new Set(
    columns
      .filter(({ key, unit }) => unit || rows.some((row) => typeof row[key] === 'number'))
      .map(({ key }) => key),
  );
  const align = (key: string): Content => numeric.has(key) && NUMBER;
  const cell = (
    { key, unit }: Table['columns'][number],
    value: Table['rows'][number][string] = null,
  ): Markup =>
    markup`<td${align(key)}>${typeof value === 'number' ? figureText(value, unit) : (value ?? '–')}</td>`;
  const content = markup`<details class="appendix"${isOpen && markup` open`}><summary><h2>${title} <small>${rows.length}</small></h2></summary><div class="scroll" tabindex="0"><table>
<thead><tr>${columns.map(({ key, title: name, unit }) => markup`<th${align(key)}>${name}${unit && (unit.includes('(') ? ` in ${unit}` : ` (${unit})`)}</th>`)}</tr></thead>
<tbody>${rows.map((row) => markup`<tr>${columns.map((column) => cell(column, row[column.key]))}</tr>\n`)}</tbody></table></div>${notes.map((note) => markup`<p class="next">${withCode(note)}</p>`)}</details>\n`;
  return [{ title, content }];
}

function columnsOf(titles: Record<string, string>): Table['columns'] {
  return Object.entries(titles).map(([key, title]) => ({ key, title }));
}

function ruleRows({ rules = [], findings }: Result): Table['rows'] {
  const byRule = groupBy(findings, ({ rule }) => rule);
  return rules
    .map(({ id, title, passes }) => {
      const own = byRule.get(id) ?? [];
      const count = (status: string): number => own.filter((finding) => finding.status === status).length;
      return {
        id,
        title,
        passes,
        fail: count('fail'),
        warn: count('warn'),
        open: count('unchecked') + count('blocked'),
      };
    })
    .sort((a, b) => b.fail - a.fail || b.warn - a.warn);
}

/** The failures that are fixed, the command's own tables, and the tally of each rule. */
export function tablesOf(result: Result): Appendix[] {
  const mended = result.baseline?.mended.map((finding) => ({ ...finding })) ?? [];
  const rules = ruleRows(result);
  const tally = columnsOf({
    title: 'Rule',
    id: 'Id',
    fail: 'Failed',
    warn: 'Warned',
    open: 'Not checked',
    passes: 'Passed',
  });
  return [
    ...appendix({
      title: 'Fixed since the baseline',
      columns: columnsOf({ subject: 'Subject', message: 'Was' }),
      rows: mended,
    }),
    ...impactAppendix(result),
    ...(result.tables ?? [])
      .filter(({ id }) => id !== 'impact')
      .flatMap((table, i) => appendix(table, i === 0 || undefined)),
    ...appendix({
      title: 'Rules',
      columns: tally.filter(({ key }) => rules.some((row) => row[key])),
      rows: rules,
    }),
  ];
}
