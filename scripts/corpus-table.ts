// Prints a table of docs/measurements.md: what `check` says of each real export in <corpus>/ifc.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Result } from '../src/findings/result.js';
import { groupBy } from '../src/collections.js';
import { checkModel } from '../src/index.js';

const HEADINGS = ['Exporter', 'Model', 'Schema', 'Verdict', 'Spaces closed', 'Failures by rule'];

function closure({ tables = [] }: Result): string {
  const spaces = tables.find(({ id }) => id === 'spaces')?.rows;
  return spaces ? `${spaces.filter(({ gapArea }) => gapArea === 0).length} of ${spaces.length}` : '-';
}

function failures({ findings }: Result): string {
  const failed = findings.filter(({ status }) => status === 'fail');
  return [...groupBy(failed, ({ rule }) => rule)]
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([rule, { length }]) => `\`${rule}\` ${length}`)
    .join(', ');
}

/** A file's name is its exporter's, an underscore and the model's. The header often names only the first tool of several. */
async function rowOf(folder: string, name: string): Promise<string[]> {
  const result = await checkModel(join(folder, name));
  const [exporter = '', ...model] = name.replace(/\.\w+$/, '').split('_');
  return [exporter, model.join('_'), result.file.schema, result.verdict, closure(result), failures(result)];
}

const root = process.argv[2] ?? process.env.BPEA_CORPUS;
if (!root) {
  console.error('Name the folder of real exports; see docs/measurements.md.');
  process.exit(2);
}
const folder = join(root, 'ifc');
const names = readdirSync(folder).filter((name) => /\.ifc(zip)?$/i.test(name));
const print = (cells: readonly string[]): void => console.log(`| ${cells.join(' | ')} |`);
print(HEADINGS);
print(HEADINGS.map(() => '---'));
for (const name of names.sort()) print(await rowOf(folder, name));
