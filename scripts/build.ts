// What the build does after tsc. It moves work out of the program's start, and bundles the report's page.
import { chmodSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { Ajv, type SchemaObject } from 'ajv';
import standalone from 'ajv/dist/standalone/index.js';
import { buildSync } from 'esbuild';
import { packagePath, readPackageJson } from '../src/package-files.js';

function compileSchemas(): void {
  const ajv = new Ajv({ allErrors: true, allowUnionTypes: true, inlineRefs: false, code: { source: true } });
  const files = readdirSync(packagePath('schemas'));
  for (const file of files) ajv.addSchema(readPackageJson<SchemaObject>('schemas', file), file);
  const exported = Object.fromEntries(files.map((file) => [file.replace('.schema.json', ''), file]));
  writeFileSync(packagePath('dist', 'validators.cjs'), standalone.default(ajv, exported));
}

/** Node loads one file much faster than a hundred. Dependencies stay packages of their own. */
function bundleProgram(): void {
  const outfile = packagePath('dist', 'bpea-test.js');
  buildSync({
    entryPoints: [packagePath('src', 'cli', 'bin.ts')],
    outfile,
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
  });
  chmodSync(outfile, 0o755);
}

/** The script and the style that every HTML report holds. */
function bundleViewer(): void {
  const licence = readFileSync(packagePath('node_modules', 'three', 'LICENSE'), 'utf8');
  buildSync({
    entryPoints: {
      viewer: packagePath('src', 'viewer', 'main.ts'),
      report: packagePath('src', 'viewer', 'report.css'),
    },
    outdir: packagePath('dist'),
    bundle: true,
    minify: true,
    target: 'es2022',
    legalComments: 'none',
    banner: { js: `/* Holds three.js.\n${licence}*/` },
  });
}

compileSchemas();
bundleViewer();
bundleProgram();
