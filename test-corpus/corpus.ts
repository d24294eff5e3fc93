import { readdirSync } from 'node:fs';
import { join } from 'node:path';

const root = process.env.BPEA_CORPUS;
if (!root) throw new Error('Set BPEA_CORPUS to the folder of real exports; see docs/contributing.md.');

export const corpusPath = (...parts) => join(root, ...parts);

/** The names, under one folder of the corpus, that match. There must be some. */
export function corpusFiles(folder, pattern) {
  const names = readdirSync(corpusPath(folder), { recursive: true, encoding: 'utf8' }).filter((name) =>
    pattern.test(name),
  );
  if (names.length === 0) throw new Error(`No file of ${folder} matches ${pattern}.`);
  return names.sort();
}
