// Prints the table of docs/repair.md: what `generate --repair` makes of each real model in the corpus.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { sumBy } from '../src/collections.js';
import type { Result, Table } from '../src/findings/result.js';
import { counted } from '../src/findings/wording.js';
import { generateBoundaries } from '../src/index.js';

const HEADINGS = ['Model', 'Status', 'Reshaped', 'Added', 'Roof m²', 'Floor m²', 'No element', 'Cause'];

const rowsOf = ({ tables = [] }: Result, id: string): Table['rows'] =>
  tables.find((table) => table.id === id)?.rows ?? [];

function areaOf(result: Result, types: readonly string[], column: string): number {
  const rows = rowsOf(result, 'areas').filter(({ type }) => types.includes(String(type)));
  return sumBy(rows, (row) => Number(row[column]));
}

function causeOf({ findings }: Result): string {
  const failures = findings.filter(({ status }) => status === 'fail');
  const [first] = failures;
  if (!first) return '';
  const text =
    first.rule === 'space-not-bounded'
      ? `${counted(failures.length, 'space')}: ${first.message}`
      : first.message;
  return text.replace(/, such as Space .*?, (?=have|reach|end)/g, ' ').replaceAll('|', '/');
}

async function cellsOf(path: string): Promise<(string | number)[]> {
  const { result } = await generateBoundaries(path, { repair: true, config: false });
  const count = (kind: string): number =>
    rowsOf(result, 'repair').filter(({ change }) => change === kind).length;
  const envelope = ['External', 'Ground'];
  const open = areaOf(result, ['No element'], 'total');
  const all = open + areaOf(result, envelope, 'total');
  return [
    result.verdict === 'pass' ? 0 : 1,
    count('reshaped'),
    count('added'),
    Math.round(areaOf(result, envelope, 'up')),
    Math.round(areaOf(result, envelope, 'down')),
    all > 0 ? `${((100 * open) / all).toFixed(1)} %` : '-',
    causeOf(result),
  ];
}

const root = process.argv[2] ?? process.env.BPEA_CORPUS;
if (!root) {
  console.error('Name the folder of real exports; see docs/measurements.md.');
  process.exit(2);
}
const print = (cells: readonly (string | number)[]): void => console.log(`| ${cells.join(' | ')} |`);
print(HEADINGS);
print(HEADINGS.map(() => '---'));
for (const folder of ['architects', 'ifc'].map((name) => join(root, name)))
  for (const name of readdirSync(folder).sort())
    if (/\.ifc(zip)?$/i.test(name))
      print([name.replace(/\.\w+$/, ''), ...(await cellsOf(join(folder, name)))]);
