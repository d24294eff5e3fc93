import stringWidth from 'string-width';
import wrapAnsi from 'wrap-ansi';

export const LINE_WIDTH = 120;

/** Each of these fills one cell. Measuring any other text is slow. */
const LATIN = /^[ -~\u00a0-\u00ac\u00ae-\u024f]*$/;

function widthOf(text: string): number {
  return LATIN.test(text) ? text.length : stringWidth(text);
}

export function shortened(text: string, width: number): string {
  if (widthOf(text) <= width) return text;
  if (LATIN.test(text)) return `${text.slice(0, width - 1)}…`;
  return `${wrapAnsi(text, width - 1, { hard: true, wordWrap: false, trim: false }).split('\n')[0]}…`;
}

/** Breaks a long line, which may be coloured, between words. The lines that follow are indented. */
export function wrapped(line: string, indentWidth = 7): string[] {
  if (widthOf(line) <= LINE_WIDTH) return [line];
  const own = /^ */.exec(line)![0];
  const [first, ...rest] = wrapAnsi(line, LINE_WIDTH - Math.max(indentWidth, own.length)).split('\n');
  return [own + first!, ...rest.map((one) => ' '.repeat(indentWidth) + one)];
}

/** Lines up cells, which may be coloured, in columns. */
export function inColumns(rows: readonly (readonly string[])[], indent = ''): string[] {
  const widths = (rows[0] ?? []).map((_, i) =>
    rows.reduce((widest, row) => Math.max(widest, widthOf(row[i] ?? '')), 0),
  );
  return rows.map((row) =>
    (indent + row.map((cell, i) => cell + ' '.repeat(widths[i]! - widthOf(cell))).join('  ')).trimEnd(),
  );
}
