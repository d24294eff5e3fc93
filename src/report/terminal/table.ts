import type { ChalkInstance } from 'chalk';
import { maxBy, sumBy } from '../../collections.js';
import type { Table } from '../../findings/result.js';
import { printable } from '../safe-text.js';
import { decimalsOf, isLoads, isThermal } from '../table-figures.js';
import { LINE_WIDTH, shortened, wrapped } from './columns.js';

const FIRST_ROWS = 10;
const [MIN_WIDTH, MAX_WIDTH] = [16, 32];
const GAP = '  ';

interface Column {
  /** The lines of its title. */
  head: string[];
  cells: string[];
  isFigure: boolean;
}

function cellText(
  value: string | number | null | undefined,
  unit: string | undefined,
  isWhole: boolean,
): string {
  if (typeof value === 'number')
    return unit !== undefined || !Number.isInteger(value)
      ? value.toFixed(decimalsOf(unit) ?? 2)
      : String(value);
  return shortened(printable(value ?? '-'), isWhole ? Infinity : MAX_WIDTH);
}

function widthOf({ head, cells }: Column): number {
  return [...head, ...cells].reduce((widest, cell) => Math.max(widest, cell.length), 0);
}

function excessOf(columns: readonly Column[]): number {
  return sumBy(columns, widthOf) + GAP.length * (columns.length - 1) - LINE_WIDTH;
}

function inTwoLines(title: string): string[] {
  const splits = [...title.matchAll(/ /g)].map(({ index }) => [
    title.slice(0, index),
    title.slice(index + 1),
  ]);
  return maxBy(splits, (lines) => -Math.max(...lines.map(({ length }) => length))) ?? [title, ''];
}

/** A table of figures that is too wide gets titles of two lines, and then shorter row names. */
function fitted(columns: Column[], mustFit: boolean): Column[] {
  if (excessOf(columns) <= 0 || !(mustFit || columns.at(-1)!.isFigure)) return columns;
  const narrow = columns.map((column) => ({ ...column, head: inTwoLines(column.head[0]!) }));
  const names = narrow[0]!;
  const width = Math.max(MIN_WIDTH, widthOf(names) - excessOf(narrow));
  return narrow.with(0, { ...names, cells: names.cells.map((cell) => shortened(cell, width)) });
}

/** The first column, which names the row, and those with figures. */
export function tableLines(table: Table, chalk: ChalkInstance, verbose: boolean): string[] {
  const { id, title, columns, rows, notes = [] } = table;
  if (rows.length === 0) return [];
  // Heat loss has few rows, and none can be spared.
  const shown = verbose || id === 'heat-loss' ? rows : rows.slice(0, FIRST_ROWS);
  // The names of constructions often differ only at the end, so they get all the room there is.
  const isWhole = (i: number, count: number): boolean =>
    isThermal(table) ? i === 0 : verbose && i === count - 1;
  const chosen = fitted(
    columns
      .filter(({ unit, brief }, i) => i === 0 || (unit && !(isLoads(table) && unit.endsWith('/m²'))) || brief)
      .map(({ key, title, unit }, i, all) => ({
        head: [unit ? `${title} ${unit}` : title],
        cells: shown.map((row) => cellText(row[key], unit, isWhole(i, all.length))),
        isFigure: !!unit,
      })),
    isThermal(table),
  );
  const padded = chosen.map((column, i) => {
    const width = widthOf(column);
    return [...column.head, ...column.cells].map((cell) =>
      column.isFigure ? cell.padStart(width) : cell.padEnd(i === chosen.length - 1 ? 0 : width),
    );
  });
  const lines = padded[0]!.map((_, row) => padded.map((cells) => cells[row]).join(GAP));
  const hidden = rows.length - shown.length;
  return [
    ...(isThermal(table) || isLoads(table) ? [chalk.bold(printable(title))] : []),
    ...lines.map((line, i) => (i < chosen[0]!.head.length ? chalk.bold(line) : line)),
    ...(hidden > 0 ? [chalk.dim(`${hidden} more. --verbose lists them.`)] : []),
    ...notes.flatMap((note) => wrapped(printable(note), 2)).map((line) => chalk.dim(line)),
    '',
  ];
}
