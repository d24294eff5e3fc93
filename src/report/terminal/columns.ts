const COLOUR_CODE = new RegExp(`${String.fromCharCode(27)}\\[[\\d;]*m`, 'g');
export const LINE_WIDTH = 120;

const widthOf = (text = ''): number => text.replace(COLOUR_CODE, '').length;

export function shortened(text: string, width: number): string {
  return text.length > width ? `${text.slice(0, width - 1)}…` : text;
}

/** Breaks a long line, which may be coloured, between words. The lines that follow are indented. */
export function wrapped(line: string, indentWidth = 7): string[] {
  if (widthOf(line) <= LINE_WIDTH) return [line];
  const indent = ' '.repeat(indentWidth);
  const [first = '', ...words] = line.match(/ *[^ ]+/g) ?? [];
  const lines = [first];
  for (const word of words) {
    if (widthOf(lines.at(-1) + word) > LINE_WIDTH) lines.push(indent + word.trimStart());
    else lines[lines.length - 1] += word;
  }
  return lines;
}

/** Lines up cells, which may be coloured, in columns. */
export function inColumns(rows: readonly (readonly string[])[], indent = ''): string[] {
  const widths = (rows[0] ?? []).map((_, i) =>
    rows.reduce((widest, row) => Math.max(widest, widthOf(row[i])), 0),
  );
  return rows.map((row) =>
    (indent + row.map((cell, i) => cell + ' '.repeat(widths[i]! - widthOf(cell))).join('  ')).trimEnd(),
  );
}
