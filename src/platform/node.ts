// All that the core needs from Node. A build for a browser puts browser.ts in the place of this file.
import { createHash } from 'node:crypto';
import {
  closeSync,
  existsSync,
  fstatSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  statSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { ValidateFunction } from 'ajv';
import type * as WebIfc from 'web-ifc';
import type * as XsPattern from 'xspattern';
import type * as Yaml from 'yaml';
import { InputError, tooLarge } from '../input-error.js';

export { isAscii, isUtf8 } from 'node:buffer';
export { basename, extname, join as joinPath } from 'node:path';
export { crc32, deflateSync as deflate } from 'node:zlib';

// What is slow to load waits until it is needed. `require` is twice as quick as `import`.
const load = (name: string): unknown => createRequire(packagePath('package.json'))(name);

let root: string | undefined;

/** A bundler moves this code away from the files that it needs. */
function findRoot(): string {
  const folder = import.meta.url?.startsWith('file:')
    ? join(dirname(fileURLToPath(import.meta.url)), '..', '..')
    : '';
  if (folder && existsSync(join(folder, 'ifc-tables')) && existsSync(join(folder, 'verdicts'))) return folder;
  throw new InputError(
    'bpea-test cannot find its own files, most likely because it was bundled into another program.',
    'Mark the package bpea-test as external in your bundler, such as with --external:bpea-test for esbuild.',
  );
}

/** The path of a file that ships with the package. */
export function packagePath(...parts: string[]): string {
  return join((root ??= findRoot()), ...parts);
}

export function readPackageText(...parts: string[]): string {
  return readFileSync(packagePath(...parts), 'utf8');
}

export function hasPackageFile(...parts: string[]): boolean {
  return existsSync(packagePath(...parts));
}

/** The names of the files in a folder, in order. */
export function filesIn(folder: string): string[] {
  return readdirSync(folder)
    .filter((name) => !statSync(join(folder, name), { throwIfNoEntry: false })?.isDirectory())
    .sort();
}

/** The whole path of a file that is named from the folder of another. Nothing if it is not there. */
export function fileBeside(other: string, name: string): string | undefined {
  const path = resolve(dirname(other), name);
  return existsSync(path) ? path : undefined;
}

export function sha256(content: string | Uint8Array, encoding: 'hex' | 'base64' = 'hex'): string {
  return createHash('sha256').update(content).digest(encoding);
}

/** In bytes, or 0 for a file that cannot be looked at. */
export function sizeOf(file: string): number {
  try {
    return statSync(file).size;
  } catch {
    // Reading the file says what is wrong with it.
    return 0;
  }
}

const REASONS: Record<string, string> = {
  ENOENT: 'There is no such file.',
  ENOTDIR: 'There is no such file.',
  EISDIR: 'This is a folder, not a file.',
  EACCES: 'There is no permission to read this file.',
};

const CHUNK_BYTES = 2 ** 16;

/** Nothing if there is more than `maxBytes`. A pipe has no size to ask for, so it is counted as it comes. */
function readAtMost(descriptor: number, maxBytes: number): Buffer | undefined {
  const stats = fstatSync(descriptor);
  if (stats.isFile()) return stats.size <= maxBytes ? readFileSync(descriptor) : undefined;
  const chunks: Buffer[] = [];
  const chunk = Buffer.alloc(CHUNK_BYTES);
  for (let total = 0; total <= maxBytes;) {
    const length = readSync(descriptor, chunk);
    if (length === 0) return Buffer.concat(chunks);
    chunks.push(Buffer.from(chunk.subarray(0, length)));
    total += length;
  }
  return undefined;
}

/** Reads a file that the user named, or says plainly why it cannot. */
export function readUserFile(file: string, maxBytes: number): Buffer {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(file, 'r');
    const content = readAtMost(descriptor, maxBytes);
    if (content) return content;
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new InputError(REASONS[code] ?? `The file cannot be read: ${message}`, 'Check the path.', { file });
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
  throw tooLarge(file, maxBytes);
}
/** The first bytes of a file, which show its format. Nothing if it cannot be read. */
export function startOf(file: string): Buffer | undefined {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(file, 'r');
    const start = Buffer.alloc(CHUNK_BYTES);
    return start.subarray(0, readSync(descriptor, start));
  } catch {
    return undefined;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

export function yaml(): typeof Yaml {
  return load('yaml') as typeof Yaml;
}

export function xspattern(): typeof XsPattern {
  return load('xspattern') as typeof XsPattern;
}

/** By the name of the schema. The build has ajv compile them, which at run time would double a run. */
export function schemaValidators(): Record<string, ValidateFunction> {
  return load(packagePath('dist', 'validators.cjs')) as Record<string, ValidateFunction>;
}

export async function startWebIfc(): Promise<WebIfc.IfcAPI> {
  const webIfc = load('web-ifc') as typeof WebIfc;
  const api = new webIfc.IfcAPI();
  await api.Init(undefined, true);
  api.SetLogLevel(webIfc.LogLevel.LOG_LEVEL_OFF);
  return api;
}
