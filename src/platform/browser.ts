// What node.ts offers, for a browser. Files live in memory: the package's own, and those that a page adds.
import { sha256 as hash } from '@noble/hashes/sha2.js';
import type { ValidateFunction } from 'ajv';
import { Buffer } from 'buffer';
import crc from 'crc-32';
import { zlibSync } from 'fflate';
import type * as WebIfc from 'web-ifc';
import * as XsPattern from 'xspattern';
import * as Yaml from 'yaml';
import { InputError, tooLarge } from '../input-error.js';

/** What the build puts into the bundle. */
export interface Bundled {
  /** The text of the package's files, by their paths within it. */
  files: Record<string, string>;
  validators: Record<string, ValidateFunction>;
  webIfcWasm: Uint8Array<ArrayBuffer>;
}

const ROOT = '/bpea-test';
const files = new Map<string, Buffer>();
let bundled: Bundled;

export function install(content: Bundled): void {
  bundled = content;
  // The browser's own encoder and decoder are much quicker than those of `buffer`.
  const encoder = new TextEncoder();
  for (const [path, text] of Object.entries(content.files)) addFile(packagePath(path), encoder.encode(text));
}

/** Makes bytes readable under a path. */
export function addFile(path: string, bytes: Uint8Array): void {
  files.set(path, Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
}

export function joinPath(...parts: string[]): string {
  return parts.join('/');
}

export function basename(path: string, ending = ''): string {
  const name = path.slice(path.lastIndexOf('/') + 1);
  return ending && name.endsWith(ending) ? name.slice(0, -ending.length) : name;
}

export function extname(path: string): string {
  return /(?<=.)\.[^.]*$/.exec(basename(path))?.[0] ?? '';
}

export function packagePath(...parts: string[]): string {
  return joinPath(ROOT, ...parts);
}

export function readPackageText(...parts: string[]): string {
  return new TextDecoder().decode(readUserFile(packagePath(...parts), Infinity));
}

export function hasPackageFile(...parts: string[]): boolean {
  return files.has(packagePath(...parts));
}

export function filesIn(folder: string): string[] {
  return [...files.keys()]
    .filter((path) => path === joinPath(folder, basename(path)))
    .map((path) => basename(path))
    .sort();
}

export function sizeOf(file: string): number {
  return files.get(file)?.length ?? 0;
}

export function readUserFile(file: string, maxBytes: number): Buffer {
  const content = files.get(file);
  if (!content) throw new InputError('There is no such file.', 'Check the path.', { file });
  if (content.length > maxBytes) throw tooLarge(file, maxBytes);
  return content;
}

export function startOf(file: string): Buffer | undefined {
  return files.get(file)?.subarray(0, 2 ** 16);
}

export function fileBeside(_other: string, name: string): string | undefined {
  return files.has(basename(name)) ? basename(name) : undefined;
}

export function sha256(content: string | Uint8Array, encoding: 'hex' | 'base64' = 'hex'): string {
  return Buffer.from(hash(typeof content === 'string' ? Buffer.from(content) : content)).toString(encoding);
}

export function isAscii(bytes: Uint8Array): boolean {
  return bytes.every((byte) => byte < 0x80);
}

export function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

export function crc32(bytes: Uint8Array): number {
  return crc.buf(bytes) >>> 0;
}

export function deflate(data: ArrayBufferView, options?: { level: 1 }): Buffer {
  return Buffer.from(zlibSync(new Uint8Array(data.buffer, data.byteOffset, data.byteLength), options));
}

export function yaml(): typeof Yaml {
  return Yaml;
}

export function xspattern(): typeof XsPattern {
  return XsPattern;
}

export function schemaValidators(): Record<string, ValidateFunction> {
  return bundled.validators;
}

export async function startWebIfc(): Promise<WebIfc.IfcAPI> {
  const webIfc = await import('web-ifc');
  const api = new webIfc.IfcAPI();
  const url = URL.createObjectURL(new Blob([bundled.webIfcWasm], { type: 'application/wasm' }));
  await api.Init(() => url, true);
  URL.revokeObjectURL(url);
  api.SetLogLevel(webIfc.LogLevel.LOG_LEVEL_OFF);
  return api;
}
