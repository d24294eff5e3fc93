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
import { open } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type * as Zlib from 'node:zlib';
import type { ValidateFunction } from 'ajv';
import type * as WebIfc from 'web-ifc';
import type * as XsPattern from 'xspattern';
import type * as Yaml from 'yaml';
import { crc32 as ownCrc32 } from './crc32.js';
import { InputError, tooLarge } from '../input-error.js';
import { MAX_MODEL_BYTES, type ModelFile } from '../model-file.js';

export { isAscii, isUtf8 } from 'node:buffer';
export { basename, extname, join as joinPath } from 'node:path';

// What is slow to load waits until it is needed. `require` is twice as quick as `import`.
const load = createRequire(import.meta.url);
const zlib = (): typeof Zlib => load('node:zlib') as typeof Zlib;

export function deflate(data: NodeJS.ArrayBufferView): Buffer {
  return zlib().deflateSync(data);
}

export function crc32(bytes: Uint8Array): number {
  // Node 21, 22.0 and 22.1 have none.
  return ((zlib() as Partial<typeof Zlib>).crc32 ?? ownCrc32)(bytes);
}

const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** The path of a file that ships with the package. */
export function packagePath(...parts: string[]): string {
  return join(ROOT, ...parts);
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
const PART_BYTES = 2 ** 22;

/** Node's threads read the parts while this one hashes those that have come. Nothing if the file has changed size. */
async function readInParts(path: string, size: number, needsHash: boolean): Promise<ModelFile | undefined> {
  const handle = await open(path);
  try {
    const content = Buffer.allocUnsafeSlow(size);
    const readings = Array.from({ length: Math.ceil(size / PART_BYTES) }, async (_, number) => {
      const part = content.subarray(number * PART_BYTES, (number + 1) * PART_BYTES);
      const read = await handle.read(part, 0, part.length, number * PART_BYTES).catch(() => undefined);
      return read?.bytesRead === part.length ? part : undefined;
    });
    const hash = needsHash ? createHash('sha256') : undefined;
    for (const reading of readings) {
      const part = await reading;
      if (!part) return undefined;
      hash?.update(part);
    }
    return (await handle.stat()).size === size
      ? { path, content, sha256: hash?.digest('hex') ?? '' }
      : undefined;
  } finally {
    await handle.close();
  }
}

/** Unless it `needsHash`, the file's `sha256` is empty. */
export async function readModelFile(path: string, needsHash = true): Promise<ModelFile> {
  const size = sizeOf(path);
  // If anything goes wrong there, the plain reading names it.
  const large =
    size > PART_BYTES &&
    size <= MAX_MODEL_BYTES &&
    (await readInParts(path, size, needsHash).catch(() => undefined));
  if (large) return large;
  const content = readUserFile(path, MAX_MODEL_BYTES);
  return { path, content, sha256: needsHash ? sha256(content) : '' };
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
