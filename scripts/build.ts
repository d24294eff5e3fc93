// What the build does after tsc. Both steps move work out of the program's start.
import { chmodSync, readdirSync, writeFileSync } from 'node:fs';
import { Ajv, type SchemaObject } from 'ajv';
import standalone from 'ajv/dist/standalone/index.js';
import { buildSync } from 'esbuild';
import { packagePath, readPackageJson } from '../src/package-files.js';

function compileSchemas(): void {
  const ajv = new Ajv({ allErrors: true, allowUnionTypes: true, inlineRefs: false, code: { source: true } });
  const names = readdirSync(packagePath('schemas')).map((file) => file.replace('.schema.json', ''));
  for (const name of names)
    ajv.addSchema(readPackageJson<SchemaObject>('schemas', `${name}.schema.json`), name);
  const exported = Object.fromEntries(names.map((name) => [name, name]));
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

compileSchemas();
bundleProgram();
