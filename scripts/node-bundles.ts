// Node loads a few files much faster than hundreds. Bundling is Rollup's work, since esbuild turns constants into
// variables, which V8 cannot build into the code that it optimises.
import { chmodSync, rmSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { transformSync } from 'esbuild';
import { rollup, type Plugin } from 'rollup';
import { packagePath } from '../src/platform/node.js';

/** By the name of the file in dist/, which takes the place of tsc's. */
const ENTRIES = { index: 'index', mocha: 'mocha', worker: 'worker', start: 'cli/start' };

const compiled = (source: string): string => packagePath('dist', `${source}.js`);
const isPackage = (id: string): boolean => !id.startsWith('.') && !isAbsolute(id);

/** V8 scans ASCII with no comments faster. */
const COMPACT: Plugin = {
  name: 'compact',
  renderChunk: (code) =>
    transformSync(code, { minifyWhitespace: true, lineLimit: 200, charset: 'ascii', legalComments: 'none' })
      .code,
};

/** The package's root is found from the place of platform/node.js, so the chunk that holds it lies as deep. */
export async function bundleForNode(): Promise<void> {
  rmSync(packagePath('dist', 'chunks'), { recursive: true, force: true });
  const input = Object.fromEntries(Object.entries(ENTRIES).map(([name, source]) => [name, compiled(source)]));
  const modules = await rollup({ input, external: isPackage, treeshake: false });
  await modules.write({
    dir: packagePath('dist'),
    format: 'es',
    chunkFileNames: 'chunks/[name].js',
    minifyInternalExports: false,
    plugins: [COMPACT],
  });
  const launcher = await rollup({
    input: compiled('cli/launcher'),
    external: (_, importer) => importer !== undefined,
  });
  await launcher.write({ file: packagePath('dist', 'bpea-test.cjs'), format: 'cjs' });
  chmodSync(packagePath('dist', 'bpea-test.cjs'), 0o755);
}
