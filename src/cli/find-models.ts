import { readdirSync, realpathSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { compareTexts } from '../collections.js';
import { isXmlModel } from '../commands/check-each.js';
import { InputError } from '../input-error.js';
import { statOf } from '../library/stat.js';
import { startOf } from '../platform/node.js';
import { STDIN_ARGUMENT, STDIN_NAME } from './standard-input.js';

export interface FoundModel {
  file: string;
  /** Its path from the folder that holds all the arguments, with forward slashes. */
  name: string;
  /** Set if there is nothing to check, as in a folder with no model. */
  error?: Error;
}

const MODEL_FILE = /\.(ifc(xml)?(zip)?|gbxml)$/i;

function realPathOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return resolve(path);
  }
}

function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

/** A file that cannot be read may be a model, so it is kept, and reported. */
function mayBeXmlModel(path: string): boolean {
  const start = startOf(path);
  return !start || isXmlModel(start);
}

type Found = Omit<FoundModel, 'name'>;

function modelsBelow(root: string): Found[] {
  const found: Found[] = [];
  const links: string[] = [];
  const searched = new Set<string>();
  const search = (folder: string): void => {
    const real = realPathOf(folder);
    if (searched.has(real)) return;
    searched.add(real);
    try {
      for (const entry of readdirSync(folder, { withFileTypes: true }).sort(byName)) {
        if (entry.name.startsWith('.') || entry.name === 'node_modules') continue;
        if (entry.isSymbolicLink()) links.push(join(folder, entry.name));
        else visit(join(folder, entry.name));
      }
    } catch (error) {
      const reason = `The folder cannot be read (${(error as NodeJS.ErrnoException).code}).`;
      found.push({ file: folder, error: new InputError(reason, 'Check its permissions.', { file: folder }) });
    }
  };
  const visit = (path: string): void => {
    const stats = statOf(path);
    if (stats?.isDirectory()) {
      // A link to a folder above would bring in all its neighbours.
      if (!isWithin(realPathOf(path), realPathOf(root))) search(path);
    } else if (stats?.isFile() !== false) {
      if (MODEL_FILE.test(path) || (/\.xml$/i.test(path) && mayBeXmlModel(path))) found.push({ file: path });
    }
  };
  search(root);
  // Links come last, so that a model is known by its own path.
  for (const link of links) visit(link);
  if (found.length > 0) return found;
  const advice = 'Give a folder with .ifc, .ifczip, .ifcxml or gbXML files.';
  return [{ file: root, error: new InputError('There is no model in this folder.', advice, { file: root }) }];
}

const byName = (a: { name: string }, b: { name: string }): number => compareTexts(a.name, b.name);

function commonFolder(folders: readonly string[]): string {
  let common = resolve(folders[0] ?? '.');
  while (dirname(common) !== common && !folders.every((folder) => isWithin(common, folder)))
    common = dirname(common);
  return common;
}

/** The models that the arguments name or hold, each once, in the order of their names. */
export function findModels(args: readonly string[]): FoundModel[] {
  const paths = args.filter((path) => path !== STDIN_ARGUMENT);
  const folders = new Set(paths.filter((path) => statOf(path)?.isDirectory()));
  const root = commonFolder(paths.map((path) => (folders.has(path) ? path : dirname(path))));
  const models = new Map<string, FoundModel>();
  for (const found of paths.flatMap((file) => (folders.has(file) ? modelsBelow(file) : { file }))) {
    const real = realPathOf(found.file);
    const name = relative(root, found.file).replaceAll(sep, '/') || '.';
    if (!models.has(real)) models.set(real, { ...found, name });
  }
  const piped = paths.length < args.length ? [{ file: STDIN_NAME, name: STDIN_NAME }] : [];
  return [...piped, ...[...models.values()].sort(byName)];
}
