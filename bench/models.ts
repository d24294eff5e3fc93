import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { isZip, unzipModel } from '../src/ifc/file/ifczip.js';
import { writeCampus } from './campus.js';

/** A real model may fail its check, or have a space that cannot be bounded. */
export const REAL_STATUSES = [0, 1];

/** From the folder of real exports: the two offices, and the tower beside that folder. */
const BUILDINGS = [
  'ifc/revit2019_digital-hub.ifczip',
  'ifc/ifc2sb_digital-hub.ifczip',
  '../exports/towers/forty-storeys.ifczip',
];

export interface Model {
  title: string;
  file: string;
  statuses: number[];
}

const fromUser = (path: string): string => resolve(process.env.INIT_CWD ?? '.', path);

/** Those that are there. They are not in the repository. */
export function buildings(): string[] {
  const corpus = process.env.BPEA_CORPUS;
  return corpus ? BUILDINGS.map((path) => fromUser(join(corpus, path))).filter(existsSync) : [];
}

/** Writes a campus of so many buildings, or unpacks a model beforehand, so that all read the same bytes. */
export async function prepare(subject: string, folder: string): Promise<Model> {
  const file = join(folder, 'model.ifc');
  const titled = (name: string): string => `${name} (${(statSync(file).size / 1e6).toFixed(1)} MB)`;
  if (/^\d+$/.test(subject)) {
    writeCampus(file, Number(subject));
    return { title: titled(`Campus of ${subject} buildings`), file, statuses: [0] };
  }
  const content = readFileSync(fromUser(subject));
  writeFileSync(file, isZip(content) ? await unzipModel(content, subject, Infinity) : content);
  return { title: titled(basename(subject)), file, statuses: REAL_STATUSES };
}
