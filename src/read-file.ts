import { readFileSync, statSync } from 'node:fs';
import { InputError } from './input-error.js';

const REASONS: Record<string, string> = {
  ENOENT: 'There is no such file.',
  ENOTDIR: 'There is no such file.',
  EISDIR: 'This is a folder, not a file.',
  EACCES: 'There is no permission to read this file.',
};

/** Reads a file that the user named, or says plainly why it cannot. */
export function readUserFile(file: string, maxBytes: number): Buffer {
  try {
    if (statSync(file).size <= maxBytes) return readFileSync(file);
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new InputError(REASONS[code] ?? `The file cannot be read: ${message}`, 'Check the path.', { file });
  }
  const limit = `${Math.round(maxBytes / 2 ** 20)} MB`;
  throw new InputError(`The file is larger than the limit of ${limit}.`, 'Split it into smaller files.', {
    file,
  });
}
