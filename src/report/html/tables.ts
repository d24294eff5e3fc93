import { groupBy } from '../../collections.js';
import type { Result, Table } from '../../findings/result.js';
import { rounded } from '../../findings/wording.js';
import { markup, type Content, type Markup } from '../safe-text.js';
import { decimalsOf, isLoads } from '../table-figures.js';
import { impactAppendix } from './impact.js';
import { withCode } from './labels.js';

/** A longer table starts closed, so that those after it can be seen. */
const MAX_OPEN_ROWS = 30;
const NUMBER = markup` class="number"`;

/** The same for a whole column, so that its figures line up. */
function decimalsIn({ key, unit }: Table['columns'][number], rows: Table['rows']): number {
  const fit = (decimals: number): boolean =>
    rows.every(
      ({ [key]: value }) => typeof value !== 'number' || rounded(value, decimals) === rounded(value, 3),
    );
  return decimalsOf(unit) ?? [0, 1, 2].find(fit) ?? 3;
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
  const decimals = columns.map((column) => decimalsIn(column, rows));
  const rowOf = (row: Table['rows'][number]): Markup => {
    const cells = columns.map(({ key }, i) => {
      const value = row[key] ?? '–';
      return markup`<td${align(key)}>${typeof value === 'number' ? value.toFixed(decimals[i]) : value}</td>`;
    });
    return markup`<tr${row.globalId ? markup` data-id="${row.globalId}"` : ''}>${cells}</tr>\n`;
  };
  const content = markup`<details class="appendix"${isOpen && markup` open`}><summary><h2>${title} <small>${rows.length}</small></h2></summary><div class="scroll" tabindex="0"><table>
<thead><tr>${columns.map(({ key, title: name, unit }) => markup`<th${align(key)}>${name}${unit && (unit.includes('(') ? ` in ${unit}` : ` (${unit})`)}</th>`)}</tr></thead>
<tbody>${rows.map(rowOf)}</tbody></table></div>${notes.map((note) => markup`<p class="next">${withCode(note)}</p>`)}</details>\n`;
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
      .flatMap((table, i) => appendix(table, i === 0 || isLoads(table) || undefined)),
    ...appendix({
      title: 'Rules',
      columns: tally.filter(({ key }) => rules.some((row) => row[key])),
      rows: rules,
    }),
  ];
}

/** The loads of the whole building, which are the answer of a simulation. */
export function keyFigures({ tables }: Result): Content {
  const { columns = [], rows: [building] = [] } = tables?.find(({ id }) => id === 'loads') ?? {};
  const figures = columns.flatMap(({ key, title, unit }) => {
    const value = building?.[key];
    return unit?.includes('W') && typeof value === 'number'
      ? { title, text: `${value.toFixed(decimalsOf(unit))} ${unit}` }
      : [];
  });
  const items = [...groupBy(figures, ({ title }) => title)].map(
    ([title, alike]) =>
      markup`<div><dt>${title}</dt>${alike.map(({ text }) => markup`<dd>${text}</dd>`)}</div>`,
  );
  return items.length > 0 && markup`<dl class="figures">${items}</dl>`;
}
