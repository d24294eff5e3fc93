// The build compiles the commands ahead of time. Parsing and compiling them would be a third of a short run.
import type * as Crypto from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Script } from 'node:vm';
import { resetHeapSettings } from './engine.js';
import { packagePath, readPackageText } from './node.js';

export const COMMANDS_BUNDLE = ['dist', 'bundled', 'commands.cjs'];
const CODE_CACHE = [
  'dist',
  'bundled',
  `commands-${process.platform}-${process.arch}-${process.versions.v8}.cache`,
];
const CHECKSUM_BYTES = 32;

function readSource(): string {
  return `(function (exports, require, __filename, importModule) {${readPackageText(...COMMANDS_BUNDLE)}\n})`;
}

/** V8 checks its own version and settings. It would run a cache of another source, and crash on a damaged one. */
function checksumOf(source: string, cache: Buffer): Buffer {
  // A process that only starts a second one does not need this module.
  const { createHash } = createRequire(import.meta.url)('node:crypto') as typeof Crypto;
  return createHash('sha256').update(source).update(cache).digest();
}

function readCache(source: string): Buffer | undefined {
  try {
    const content = readFileSync(packagePath(...CODE_CACHE));
    const cache = content.subarray(CHECKSUM_BYTES);
    return checksumOf(source, cache).equals(content.subarray(0, CHECKSUM_BYTES)) ? cache : undefined;
  } catch {
    // The package was built with another Node.
    return undefined;
  }
}

/** Without a cache that fits, V8 compiles the source as usual. */
export function commandsScript(): Script {
  resetHeapSettings();
  const source = readSource();
  return new Script(source, { filename: packagePath(...COMMANDS_BUNDLE), cachedData: readCache(source) });
}

/** For the build. */
export function writeCodeCache(script: Script): void {
  const cache = script.createCachedData();
  writeFileSync(packagePath(...CODE_CACHE), Buffer.concat([checksumOf(readSource(), cache), cache]));
}

/** What `cli/main.ts` and `library/serve.ts` export. Load it before V8's settings are changed. */
export function loadCommands<Exports>(): Exports {
  const filename = packagePath(...COMMANDS_BUNDLE);
  const exports = {};
  const run = commandsScript().runInThisContext() as (...parameters: unknown[]) => void;
  // A script that comes from a cache cannot use `import()` itself.
  run(exports, createRequire(filename), filename, (name: string) => import(name));
  return exports as Exports;
}
