// Node loads a few files much faster than hundreds. Bundling is Rollup's work, since esbuild turns constants into
// variables, which V8 cannot build into the code that it optimises.
import { chmodSync, copyFileSync, rmSync, writeFileSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { buildSync, transformSync } from 'esbuild';
import { rollup, type Plugin } from 'rollup';
import { COMMANDS_BUNDLE, commandsScript, writeCodeCache } from '../src/platform/code-cache.js';
import { packagePath } from '../src/platform/node.js';
import { licenceOf } from './licences.js';

/** By the name of the file in dist/, which for the library takes the place of tsc's. */
const MODULES = { 'check-worker': 'cli/check-worker', index: 'index', mocha: 'mocha' };
/** The files in dist/ that a process starts with. They are CommonJS, which spares Node its loader for ES modules. */
const STARTERS = {
  'bpea-test': 'cli/launcher',
  'bundled/program': 'cli/bin',
  'bundled/library-child': 'library/child',
};
const COMMANDS = ['cli/main', 'library/serve'];
/** Every command needs these, so they are compiled with it. Other dependencies stay packages of their own. */
const BUNDLED_LIBRARIES = ['chalk', 'clipper2-ts', 'commander', 'earcut'];

const compiled = (source: string): string => packagePath('dist', `${source}.js`);
const isPackage = (id: string): boolean => !id.startsWith('.') && !isAbsolute(id);

/** V8 scans ASCII with no comments faster. */
const COMPACT: Plugin = {
  name: 'compact',
  renderChunk: (code) =>
    transformSync(code, { minifyWhitespace: true, lineLimit: 200, charset: 'ascii', legalComments: 'none' })
      .code,
};

async function bundleModules(): Promise<void> {
  const input = Object.fromEntries(Object.entries(MODULES).map(([name, source]) => [name, compiled(source)]));
  const bundle = await rollup({ input, external: isPackage, treeshake: false });
  await bundle.write({
    dir: packagePath('dist'),
    format: 'es',
    chunkFileNames: 'chunks/[name].js',
    minifyInternalExports: false,
    plugins: [COMPACT],
  });
}

async function bundleStarter(name: string, source: string): Promise<void> {
  const bundle = await rollup({
    input: compiled(source),
    external: isPackage,
    treeshake: { moduleSideEffects: 'no-external' },
  });
  await bundle.write({ file: packagePath('dist', `${name}.cjs`), format: 'cjs' });
}

/** As one ES module, whatever it is made of. */
function libraryCode(library: string): string {
  const { outputFiles } = buildSync({
    entryPoints: [library],
    absWorkingDir: packagePath(),
    bundle: true,
    platform: 'node',
    format: 'esm',
    write: false,
  });
  return outputFiles[0]!.text;
}

async function bundleCommands(): Promise<void> {
  const entry = 'commands';
  const sources = new Map([
    [entry, COMMANDS.map((source) => `export * from ${JSON.stringify(compiled(source))};`).join('')],
    ...BUNDLED_LIBRARIES.map((library) => [library, libraryCode(library)] as const),
  ]);
  const inMemory: Plugin = {
    name: 'in-memory',
    resolveId: (id) => (sources.has(id) ? id : undefined),
    load: (id) => sources.get(id),
    renderDynamicImport: ({ targetModuleId }) =>
      isPackage(targetModuleId ?? '') ? { left: 'importModule(', right: ')' } : undefined,
  };
  const bundle = await rollup({
    input: entry,
    external: (id) => isPackage(id) && !sources.has(id),
    treeshake: false,
    plugins: [inMemory],
  });
  await bundle.write({
    file: packagePath(...COMMANDS_BUNDLE),
    format: 'cjs',
    inlineDynamicImports: true,
    plugins: [COMPACT],
  });
  writeFileSync(
    packagePath('dist', 'bundled', 'LICENSES.txt'),
    BUNDLED_LIBRARIES.map(licenceOf).join('\n\n'),
  );
}

function compileCommands(): void {
  // V8 would compile a function only when it is first called. The cache is marked with the settings of its making.
  setFlagsFromString('--no-lazy');
  const script = commandsScript();
  setFlagsFromString('--lazy');
  writeCodeCache(script);
}

/** The package's root is found from the place of platform/node.js, so each file that holds it lies as deep. */
export async function bundleForNode(): Promise<void> {
  for (const folder of ['chunks', 'bundled'])
    rmSync(packagePath('dist', folder), { recursive: true, force: true });
  await bundleCommands();
  compileCommands();
  for (const [name, source] of Object.entries(STARTERS)) await bundleStarter(name, source);
  await bundleModules();
  // For scripts that start the program by this path.
  copyFileSync(compiled('cli/launcher'), compiled('bpea-test'));
  for (const name of ['bpea-test.cjs', 'bpea-test.js']) chmodSync(packagePath('dist', name), 0o755);
}
