import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { isZip, unzipModel } from '../src/ifc/file/ifczip.js';
import { writeCampus } from './campus.js';
import { hallText } from './hall.js';
import { PROGRAM } from './jobs.js';

/** By name, from the folder of real exports. The tower lies beside that folder. */
const BUILDINGS: Record<string, string> = {
  house: 'ifc/archicad20_fzk-haus.ifc',
  office: 'ifc/revit2019_digital-hub.ifczip',
  tower: '../exports/towers/forty-storeys.ifczip',
  institute: 'ifc/archicad20_institute-var-2.ifczip',
  linear: 'architects/revit2022_linear-office.ifczip',
};

export interface Model {
  title: string;
  file: string;
}

const fromUser = (path: string): string => resolve(process.env.INIT_CWD ?? '.', path);

function pathOf(subject: string, corpus?: string): string {
  return fromUser(corpus && Object.hasOwn(BUILDINGS, subject) ? join(corpus, BUILDINGS[subject]!) : subject);
}

/** The names of those that are there. They are not in the repository. */
export function buildings(corpus?: string): string[] {
  return Object.keys(BUILDINGS).filter((name) => corpus && existsSync(pathOf(name, corpus)));
}

/** The hall, with the boundaries that `generate` gives it. */
function writeHall(file: string, corners: number): void {
  writeFileSync(`${file}.bare.ifc`, hallText(corners));
  rmSync(file, { force: true });
  execFileSync(process.execPath, [PROGRAM, 'generate', `${file}.bare.ifc`, '--out', file]);
}

/** Writes `campus-<buildings>` or `hall-<corners>`, or unpacks a model beforehand, so that all read the same bytes. */
export async function prepare(subject: string, folder: string, corpus?: string): Promise<Model> {
  const file = join(folder, 'input.ifc');
  const [, kind, size] = /^(campus|hall)-(\d+)$/.exec(subject) ?? [];
  if (kind) (kind === 'hall' ? writeHall : writeCampus)(file, Number(size));
  else {
    const content = readFileSync(pathOf(subject, corpus));
    writeFileSync(file, isZip(content) ? await unzipModel(content, subject, Infinity) : content);
  }
  return { title: `${basename(subject)}, ${(statSync(file).size / 1e6).toFixed(1)} MB`, file };
}
