// Prints the table of docs/convert.md: what `convert` and EnergyPlus make of each real model in $BPEA_CORPUS.
// An argument is a pattern for the names of the files to take.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { groupBy, sumBy } from '../src/collections.js';
import { executeConvert } from '../src/commands/simulation/convert.js';
import type { Result } from '../src/findings/result.js';
import { counted } from '../src/findings/wording.js';
import { InputError } from '../src/input-error.js';
import { complaintsOf, corpusFolder, forDays, runEngine } from './run-engine.js';

const FOLDERS = ['architects', 'ifc', 'gbxml'];
const HEADINGS = ['Model', 'Status', 'Zones', 'Assumed', 'EnergyPlus', 'Reason for the status'];

function reasons({ findings }: Result): string {
  return [
    ...groupBy(
      findings.filter(({ status }) => status === 'fail'),
      ({ rule }) => rule,
    ),
  ]
    .map(([rule, all]) => {
      const area = Math.round(sumBy(all, (one) => one.area ?? 0));
      return `\`${rule}\` ${all.length}${area > 0 ? ` (${area} m²)` : ''}`;
    })
    .join(', ');
}

function outcomeOf(text: string, name: string): string {
  const run = runEngine(JSON.stringify(forDays(text)));
  const complaints = complaintsOf(run);
  for (const complaint of complaints.slice(0, 5)) console.error(`${name}: ${complaint}`);
  if (!run.isComplete) return 'stops';
  const severe = run.messages.filter(({ level }) => level === 'severe').length;
  if (severe > 0) return counted(severe, 'severe error');
  return complaints.length > 0 ? counted(complaints.length, 'warning') : 'clean';
}

async function rowOf(folder: string, name: string): Promise<string[]> {
  try {
    const { result, text } = await executeConvert(join(corpusFolder(), folder, name), {});
    const rowsOf = (id: string): Record<string, unknown>[] =>
      result.tables!.find((table) => table.id === id)!.rows;
    const assumed = sumBy(rowsOf('envelope'), ({ values, share }) =>
      values === 'assumed' ? Number(share) : 0,
    );
    const status = result.verdict === 'pass' ? '0' : '1';
    return [
      name,
      status,
      String(rowsOf('zones').length),
      `${Math.round(assumed)} %`,
      outcomeOf(text, name),
      reasons(result),
    ];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return [name, '2', '', '', '', error.reason.split(/[,.]/)[0]!];
  }
}

const wanted = new RegExp(process.argv[2] ?? '');
const print = (cells: readonly string[]): void => console.log(`| ${cells.join(' | ')} |`);
print(HEADINGS);
print(HEADINGS.map(() => '---'));
for (const folder of FOLDERS)
  for (const name of readdirSync(join(corpusFolder(), folder)).sort())
    if (/\.(ifc|ifczip|xml)$/i.test(name) && wanted.test(name)) print(await rowOf(folder, name));
