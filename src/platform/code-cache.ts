// The build compiles the commands ahead of time. Parsing and compiling them would be a third of a short run.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Script } from 'node:vm';
import { hasPackageFile, packagePath } from './node.js';

export const COMMANDS_BUNDLE = ['dist', 'bundled', 'commands.cjs'];
/** V8 also checks that a cache is its own, and that it was made with the same settings. */
export const CODE_CACHE = [
  'dist',
  'bundled',
  `commands-${process.platform}-${process.arch}-${process.versions.v8}.cache`,
];

/** Without a cache that fits, V8 compiles the source as usual. */
export function commandsScript(cachedData?: Buffer): Script {
  const filename = packagePath(...COMMANDS_BUNDLE);
  const source = `(function (exports, require, __filename, importModule) {${readFileSync(filename, 'utf8')}\n})`;
  return new Script(source, { filename, cachedData });
}

export function readCodeCache(): Buffer | undefined {
  return hasPackageFile(...CODE_CACHE) ? readFileSync(packagePath(...CODE_CACHE)) : undefined;
}

/** What `cli/main.ts` and `library/serve.ts` export. Load it before V8's settings are changed. */
export function loadCommands<Exports>(): Exports {
  const filename = packagePath(...COMMANDS_BUNDLE);
  const exports = {};
  const run = commandsScript(readCodeCache()).runInThisContext() as (...parameters: unknown[]) => void;
  // A script that comes from a cache cannot use `import()` itself.
  run(exports, createRequire(filename), filename, (name: string) => import(name));
  return exports as Exports;
}
