import type { OwnFiles } from './messages.js';

type FileKind = 'model' | 'requirements' | 'settings';

/** An XML file's root comes this early, in bytes. */
const START = 8192;

/** Settings and profiles are both YAML, and gbXML and IDS both XML, so the ending is not enough. */
async function kindOf(file: File): Promise<FileKind> {
  // The worker says why a file cannot be read.
  const textOf = (blob: Blob): Promise<string> => blob.text().catch(() => '');
  if (/\.ya?ml$/i.test(file.name))
    return /(^|[{,]\s*)["']?(title|requirements|extends)["']?\s*:/m.test(await textOf(file))
      ? 'requirements'
      : 'settings';
  if (/\.xml$/i.test(file.name))
    return /<(\w+:)?ids[\s>]/.test(await textOf(file.slice(0, START))) ? 'requirements' : 'model';
  return /\.ids$/i.test(file.name) ? 'requirements' : 'model';
}

export interface SortedFiles extends Pick<OwnFiles, 'requirements'> {
  models: File[];
  settings: File[];
}

export async function sortFiles(files: readonly File[]): Promise<SortedFiles> {
  const kinds = await Promise.all(files.map(kindOf));
  const of = (kind: FileKind): File[] => files.filter((_, i) => kinds[i] === kind);
  return { models: of('model'), requirements: of('requirements'), settings: of('settings') };
}
