// What the build does after tsc. It moves work out of the program's start, and bundles the pages.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { Ajv, type SchemaObject } from 'ajv';
import standalone from 'ajv/dist/standalone/index.js';
import { buildSync } from 'esbuild';
import { loadProfile } from '../src/criteria/profiles.js';
import { parsedPathOf, YamlFile } from '../src/criteria/yaml/yaml-file.js';
import { readPackageJson } from '../src/package-files.js';
import { packagePath } from '../src/platform/node.js';
import { buildPage } from './build-page.js';
import { builtInYaml } from './built-in-yaml.js';
import { licenceOf } from './licences.js';
import { bundleForNode } from './node-bundles.js';

function compileSchemas(): void {
  const ajv = new Ajv({ allErrors: true, allowUnionTypes: true, inlineRefs: false, code: { source: true } });
  const files = readdirSync(packagePath('schemas'));
  for (const file of files) ajv.addSchema(readPackageJson<SchemaObject>('schemas', file), file);
  const exported = Object.fromEntries(files.map((file) => [file.replace('.schema.json', ''), file]));
  writeFileSync(packagePath('dist', 'validators.cjs'), standalone.default(ajv, exported));
}

/** Parsing and checking a built-in verdict would be a quarter of a run. */
function parseBuiltInYaml(): void {
  rmSync(packagePath('dist', 'parsed'), { recursive: true, force: true });
  mkdirSync(packagePath('dist', 'parsed'));
  for (const { path, schema } of builtInYaml()) {
    const file = packagePath(path);
    if (schema === 'profile') loadProfile(file);
    const { data } = new YamlFile<unknown>(file, schema);
    const json = JSON.stringify(data);
    // JSON has no infinity, for one. Such a file is left to be parsed at run time.
    if (isDeepStrictEqual(JSON.parse(json), data))
      writeFileSync(packagePath(...parsedPathOf(schema, readFileSync(file))), json);
  }
}

/** The script and the style that every HTML report holds. */
function bundleViewer(): void {
  const licences = ['three', 'clipper2-ts', 'earcut'].map(licenceOf).join('\n\n');
  buildSync({
    entryPoints: {
      viewer: packagePath('src', 'viewer', 'main.ts'),
      report: packagePath('src', 'viewer', 'styles', 'report.css'),
    },
    outdir: packagePath('dist'),
    bundle: true,
    minify: true,
    target: 'es2022',
    legalComments: 'none',
    banner: { js: `/* Holds these libraries.\n\n${licences}*/` },
  });
}

compileSchemas();
parseBuiltInYaml();
bundleViewer();
// esbuild works in a process of its own, so the two run side by side.
const [page] = await Promise.all([buildPage(), bundleForNode()]);
writeFileSync(packagePath('dist', 'web.html'), page);
