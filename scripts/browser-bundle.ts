import { dirname } from 'node:path';
import { build, type Plugin } from 'esbuild';
import { parsedPathOf } from '../src/criteria/yaml/yaml-file.js';
import { packageVersion } from '../src/package-files.js';
import { filesIn, hasPackageFile, packagePath, readPackageText } from '../src/platform/node.js';
import { builtInYaml } from './built-in-yaml.js';

/** What the commands and the HTML report read from the package. */
function packageFiles(): Record<string, string> {
  const criteria = builtInYaml();
  const parsed = criteria.map(({ path, schema }) =>
    parsedPathOf(schema, Buffer.from(readPackageText(path))).join('/'),
  );
  const paths = [
    ...criteria.map(({ path }) => path),
    ...parsed.filter((path) => hasPackageFile(path)),
    ...filesIn(packagePath('ifc-tables')).map((name) => `ifc-tables/${name}`),
    'schemas/settings.schema.json',
    'dist/viewer.js',
    'dist/report.css',
  ];
  return {
    ...Object.fromEntries(paths.map((path) => [path, readPackageText(path)])),
    'package.json': JSON.stringify({ version: packageVersion() }),
  };
}

const platform: Plugin = {
  name: 'platform',
  setup(bundler) {
    bundler.onResolve({ filter: /platform\/node\.js$/ }, () => ({
      path: packagePath('src', 'platform', 'browser.ts'),
    }));
    // The libraries ask for these only under Node.
    bundler.onResolve({ filter: /^(node:.*|module|fs|path)$/ }, ({ path, importer }) =>
      importer.includes('node_modules') ? { path, external: true } : undefined,
    );
    // Its modules import each other in a circle, and one awaits. Loaded on demand one by one, they would never start.
    bundler.onLoad({ filter: /libxml2-wasm.lib.index\.mjs$/ }, async ({ path }) => {
      const { outputFiles } = await build({
        entryPoints: [path],
        bundle: true,
        format: 'esm',
        external: ['module', 'node:*'],
        write: false,
      });
      return { contents: outputFiles[0]!.text };
    });
    bundler.onResolve({ filter: /^bundled:/ }, ({ path }) => ({ path, namespace: 'bundled' }));
    bundler.onLoad({ filter: /install$/, namespace: 'bundled' }, () => ({
      contents: `import validators from './dist/validators.cjs';
        import webIfcWasm from './node_modules/web-ifc/web-ifc.wasm';
        import { install } from './src/platform/browser.js';
        install({ files: ${JSON.stringify(packageFiles())}, validators, webIfcWasm });`,
      resolveDir: packagePath(),
    }));
  },
};

/**
 * The script of a worker that holds `entry` and all that it needs, and the names of the libraries in it.
 * The package must be built.
 */
export async function bundleWorker(entry: string): Promise<{ script: string; libraries: string[] }> {
  const { outputFiles, metafile } = await build({
    stdin: {
      contents: `import 'bundled:install'; import ${JSON.stringify(entry)};`,
      resolveDir: dirname(entry),
    },
    inject: [packagePath('scripts', 'browser-globals.ts')],
    plugins: [platform],
    loader: { '.wasm': 'binary' },
    platform: 'browser',
    // A page from a file:// URL cannot start a module worker, and libxml2 awaits at the top level.
    format: 'esm',
    banner: { js: '(async () => { "use strict";' },
    footer: { js: '})().catch(reportError);' },
    define: { 'import.meta.url': '"file:///"' },
    target: 'es2022',
    bundle: true,
    minify: true,
    metafile: true,
    write: false,
  });
  const libraries = Object.keys(metafile.inputs).flatMap(
    (path) => /node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? [],
  );
  return { script: outputFiles[0]!.text, libraries: [...new Set(libraries)] };
}
